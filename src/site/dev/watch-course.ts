import { once } from 'node:events';
import path from 'node:path';
import { watch } from 'chokidar';

/** An editor's save is often several writes and a rename. */
const SETTLE_MS = 40;

/**
 * Calls `refresh` after anything in the folder changes. Calls never overlap, and a change made
 * during one gets another. Gives the way to stop.
 */
export async function watchCourse(
  directory: string,
  refresh: () => Promise<void>,
): Promise<() => Promise<void>> {
  const watcher = watch(directory, {
    ignoreInitial: true,
    ignored: (file) => /(^|[\\/])(\.|node_modules$)|~$/.test(path.relative(directory, file)),
  });
  let timer: NodeJS.Timeout | undefined;
  let running = Promise.resolve();
  let queued = false;

  const enqueue = (): void => {
    if (queued) return;
    queued = true;
    running = running.then(() => {
      queued = false;
      return refresh();
    });
  };
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(enqueue, SETTLE_MS);
  });
  await once(watcher, 'ready');
  watcher.on('error', (error) => console.error(`Some changes may go unnoticed: ${error}`));

  return async () => {
    clearTimeout(timer);
    await watcher.close();
    await running;
  };
}
