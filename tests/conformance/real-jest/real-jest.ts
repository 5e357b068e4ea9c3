import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { exportProject } from '../../../src/runner/project/export-project.ts';
import type { Files, RunRequest } from '../../../src/runner/types.ts';
import { UNFINISHED, type Outcome } from './outcome.ts';
import type { Job, Reply } from './worker.ts';

/** Inside the repository, so that projects find its packages. */
const SCRATCH = path.resolve(import.meta.dirname, '../../../.cache/real-jest');
const WORKERS = Math.min(4, Math.max(2, availableParallelism()));
/** Jest keeps some memory for every test file that it has run. */
const PROJECTS_PER_WORKER = 80;
const HUNG_MS = 120_000;

type Request = Pick<RunRequest, 'files' | 'environment' | 'testFiles' | 'updateSnapshots'>;

interface Worker {
  child: ChildProcess;
  projects: number;
}

/** Real Jest in Node, set up as `redgreen export` sets it up. Runs may overlap. */
export function openRealJest() {
  mkdirSync(SCRATCH, { recursive: true });
  const root = mkdtempSync(path.join(SCRATCH, 'run-'));
  const children = new Set<ChildProcess>();
  /** A free place holds a warm worker, or `undefined` where one is yet to start. */
  const free: (Worker | undefined)[] = Array.from({ length: WORKERS });
  const waiting: ((worker?: Worker) => void)[] = [];

  async function takeWorker(): Promise<Worker> {
    const worker = await new Promise<Worker | undefined>((resolve) =>
      free.length > 0 ? resolve(free.pop()) : waiting.push(resolve),
    );
    if (worker) return worker;
    const child = fork(path.join(import.meta.dirname, 'worker.ts'), {
      execArgv: [],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      env: {
        PATH: process.env.PATH,
        NODE_ENV: 'test',
        NODE_COMPILE_CACHE: `${SCRATCH}/compiled`,
        // Projects that run side by side would otherwise write to the same temporary files.
        TMPDIR: mkdtempSync(path.join(root, 'tmp-')),
      },
    });
    children.add(child);
    await once(child, 'message', { signal: AbortSignal.timeout(HUNG_MS) });
    return { child, projects: 0 };
  }

  function giveBack(worker: Worker, spent: boolean) {
    const worn = spent || ++worker.projects >= PROJECTS_PER_WORKER;
    if (worn) worker.child.kill('SIGKILL');
    const next = waiting.shift() ?? ((place) => free.push(place));
    next(worn ? undefined : worker);
  }

  return {
    /** A project that takes longer than `limitMs`, once it has started, counts as unfinished. */
    async run(request: Request, limitMs = HUNG_MS): Promise<Outcome> {
      const worker = await takeWorker();
      const job = prepare(request, root);
      const { outcome, spent } = await ask(worker.child, job, limitMs);
      giveBack(worker, spent);
      return outcome;
    },
    async close() {
      const running = [...children].filter((child) => child.kill('SIGKILL'));
      await Promise.all(running.map((child) => once(child, 'exit')));
      rmSync(root, { recursive: true, force: true });
    },
  };
}

export type RealJest = ReturnType<typeof openRealJest>;

function prepare({ files, environment, testFiles, updateSnapshots }: Request, root: string): Job {
  const directory = mkdtempSync(path.join(root, 'project-'));
  const project = exportProject({ name: 'project', files, environment });
  writeFiles(directory, project);
  const env = /--env=(\w+)/.exec(project['package.json'] ?? '')?.[1];
  const options = {
    cacheDirectory: path.join(root, 'cache'),
    ci: updateSnapshots === 'none',
    updateSnapshot: updateSnapshots === 'all',
    ...(env && { env }),
    ...(testFiles && { testMatch: testFiles.map((file) => `<rootDir>/${file}`) }),
  };
  return { directory, options };
}

function writeFiles(directory: string, files: Files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), text);
  }
}

function ask(child: ChildProcess, job: Job, limitMs: number): Promise<Reply> {
  return new Promise((resolve) => {
    const settle = (reply: Reply) => {
      clearTimeout(timer);
      child.off('exit', giveUp).off('message', settle);
      resolve(reply);
    };
    const giveUp = () => settle({ outcome: UNFINISHED, spent: true });
    const timer = setTimeout(giveUp, limitMs);
    child.on('exit', giveUp).on('message', settle).send(job);
  });
}
