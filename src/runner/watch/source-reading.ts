import path from 'node:path';
import { isScript } from '../is-script.ts';
import { callers, inProject } from '../kernel/stacks.ts';
import { ROOT } from '../manifest.ts';
import { viewOf } from './call-views.ts';
import { intercept } from './intercept.ts';
import type { Scene, Watcher } from './watchers.ts';

const READERS = [['readFileSync'], ['readFile'], ['promises', 'readFile']];

/** Clears the failures of tests that read these modules' text, from the disk or from a function. */
export function forgiveSourceReading(
  { runtime, request, output }: Scene,
  files: string[],
): Watcher {
  // A classic script can only be tested by reading and evaluating it.
  const modules = files
    .filter((file) => isScript(file) && /\bexports?\b/.test(request.files[file] ?? ''))
    .map((file) => `${ROOT}/${file}`);
  /** Indexes of tests. `undefined`: it was read outside any, for all of them to use. */
  const readers = new Set<number | undefined>();

  intercept<[], string>(Function.prototype, 'toString', (call) => {
    const text = call();
    const compiled = (file: string): string =>
      Reflect.get(runtime, 'transformCache').getCachedSource(file) ?? '';
    if (!modules.some((file) => compiled(file).includes(text))) return text;
    const caller = callers(6).find(({ file }) => !file.includes('/@jest/session/'));
    if (inProject(caller) && !modules.includes(caller?.file ?? '')) readers.add(output.test);
    return text;
  });
  const onCall = ([file]: unknown[]): void => {
    if (typeof file === 'string' && modules.includes(path.resolve(file))) readers.add(output.test);
  };
  const taps = READERS.map((names) => ({ path: names, onCall }));
  intercept<[string, string]>(runtime, 'requireModuleOrMock', (call, [from, specifier]) =>
    inProject({ file: from, line: 1, column: 1 }) && /^(node:)?fs(\/promises)?$/.test(specifier)
      ? viewOf(call(), taps)
      : call(),
  );

  return {
    onEvent(event) {
      if (event.name !== 'test_done' || !(readers.has(output.test) || readers.has(undefined)))
        return;
      event.test.errors = [];
    },
    ofTest: () => ({}),
    stop: () => undefined,
  };
}
