import path from 'node:path';
import type { ReadResult } from '../../course/read-course.ts';
import type { Problem } from '../../course/types.ts';
import { astroConfig, loadAstro } from '../build/astro-config.ts';
import { SiteError } from '../build/site-error.ts';
import { addRunner, createWorkspace } from '../build/workspace.ts';
import { LiveSite } from './live-site.ts';
import { takeSnapshot, type Snapshot } from './snapshot.ts';
import { watchCourse } from './watch-course.ts';

/** Not that of `npm start`, whose offline copy would stand in for a page that is slow to come. */
const DEFAULT_PORT = 4322;

const PREBUNDLING = {
  // Found only when an editor first loads, its packages would cost that page a reload.
  entries: ['src/workbench/*.tsx', 'src/site/{author,scripts}/main.ts'],
  // Sandpack reads this as it loads, and only a build replaces `process.env`.
  rolldownOptions: { transform: { define: { 'process.env.SANDPACK_CLIENT_VERSION': '""' } } },
};

export interface DevOptions {
  directory: string;
  read: () => Promise<ReadResult>;
  /** Without one, the first free port from the default. */
  port?: number;
  /** Called at the start, and after every save. */
  onRead: (problems: Problem[]) => void;
}

export interface DevServer {
  url: string;
  close: () => Promise<void>;
}

export async function startDev({ directory, read, port, onRead }: DevOptions): Promise<DevServer> {
  const workspace = await createWorkspace();
  const runners = new Map<string, string>();
  const snapshot = async (): Promise<Snapshot> => {
    const result = await read();
    const packages = result.course.packages.join();
    const runner = runners.get(packages) ?? (await addRunner(workspace, result.course));
    runners.set(packages, runner);
    return takeSnapshot(result, `/${runner}`);
  };

  const site = new LiveSite(await snapshot());
  onRead(site.snapshot.content.problems ?? []);
  const stopWatching = await watchCourse(directory, async () => {
    const next = await snapshot().catch((error: unknown) => {
      const problems = [unreadable(directory, error)];
      return { ...site.snapshot, content: { ...site.snapshot.content, problems } };
    });
    site.show(next);
    onRead(next.content.problems ?? []);
  });

  try {
    // React's hot reloading exists only in its development build.
    process.env.NODE_ENV = 'development';
    const config = astroConfig(workspace, '/', site.plugin);
    const server = await (
      await loadAstro()
    ).dev({
      ...config,
      server: { host: '127.0.0.1', port: port ?? DEFAULT_PORT },
      vite: {
        ...config.vite,
        optimizeDeps: PREBUNDLING,
        server: { ...config.vite?.server, strictPort: port !== undefined },
      },
    });
    return {
      url: `http://127.0.0.1:${server.address.port}/`,
      close: () => stopWatching().then(() => server.stop()),
    };
  } catch (error) {
    await stopWatching();
    if (!(error instanceof Error) || !error.message.includes('already in use')) throw error;
    throw new SiteError(`Port ${port} is in use. Give --port another one.`);
  }
}

/** Such as a file that was removed while it was being read. The last good pages stay up. */
function unreadable(directory: string, error: unknown): Problem {
  return {
    file: path.join(directory, 'course.yaml'),
    line: 1,
    severity: 'error',
    cause: error instanceof Error ? error.message : String(error),
    fix: 'Mend that and save again. Until then, the pages show the course as it was before.',
  };
}
