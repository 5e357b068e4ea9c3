import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import { isSupported } from '../../../bin/node-version.js';
import { CHECKOUT, execute } from './support.ts';

const PATH = (process.env.PATH ?? '').split(path.delimiter);

/** The folder of a Node on this machine that is too old to run Redgreen by itself. */
export const OLD_NODE = PATH.find((folder) => {
  const node = path.join(folder, 'node');
  if (!existsSync(node)) return false;
  const version = execFileSync(node, ['-p', 'process.versions.node'], { encoding: 'utf8' });
  return parseInt(version) >= 20 && !isSupported(version.trim());
});

/** A user's shell: the old Node first, and no way back to the checkout's packages. */
const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_(ENV|PATH)$|DATABASE_URL$|VITEST|GIT_)/.test(name),
    ),
  ),
  PATH: [OLD_NODE ?? [], PATH.filter((folder) => !folder.startsWith(CHECKOUT))]
    .flat()
    .join(path.delimiter),
  PORT: '0',
};

/** Runs a command that must succeed, and gives its standard output. */
export async function shell(cwd: string, ...command: string[]): Promise<string> {
  const { status, stdout, stderr } = await execute(cwd, command, ENV);
  expect(status, `${command.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** Starts a server that lasts as long as the test, and gives the address that it prints. */
export function listen(cwd: string, program: string, ...args: string[]): Promise<string> {
  const child = spawn(program, args, { cwd, env: ENV });
  const closed = once(child, 'close');
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return new Promise((resolve, reject) => {
    let output = '';
    child.stderr.on('data', (chunk) => (output += chunk));
    child.stdout.on('data', (chunk) => {
      const origin = /http:\/\/(localhost|127\.0\.0\.1):\d+\//.exec((output += chunk));
      if (origin) resolve(origin[0]);
    });
    void closed.then(() => reject(new Error(`It stopped early:\n${output}`)));
  });
}

export async function packTarball(folder: string): Promise<string> {
  await shell(CHECKOUT, 'npm', 'pack', '--pack-destination', folder);
  return path.join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz'))!,
  );
}

/** A repository of the checkout as it stands, uncommitted changes included. */
export async function commitRepository(folder: string): Promise<string> {
  const repository = path.join(folder, 'redgreen.git');
  const git = ['git', '--git-dir', repository, '--work-tree', CHECKOUT];
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  await shell(folder, 'git', 'init', '--bare', repository);
  await shell(CHECKOUT, ...git, 'add', '--all');
  await shell(CHECKOUT, ...git, ...settings.flatMap((each) => ['-c', each]), 'commit', '-m', 'All');
  return `git+${pathToFileURL(repository).href}`;
}

/**
 * Starts a project from our own lockfile, so that npm finds each package in its cache and has no
 * versions to look up. It still installs only what Redgreen's `dependencies` lead to.
 */
export function createProject(project: string): void {
  const { packages } = JSON.parse(readFileSync(path.join(CHECKOUT, 'package-lock.json'), 'utf8'));
  const lockfile = { lockfileVersion: 3, packages: { ...packages, '': {} } };
  writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
  writeFileSync(path.join(project, 'package-lock.json'), JSON.stringify(lockfile));
}

export async function install(project: string, source: string): Promise<void> {
  const flags = ['--prefer-offline', '--ignore-scripts', '--no-audit', '--no-fund'];
  await shell(project, 'npm', 'install', ...flags, source);
}

/** Everything below `folder`, with what `describe` says of it. */
export function survey<T>(folder: string, describe: (file: string) => T): Map<string, T> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return new Map(names.map((name) => [name, describe(path.join(folder, name))]));
}

/** A folder's time also changes when a file in it is created and removed again. */
export const changedAt = (file: string) => lstatSync(file).mtimeMs;

export const contentOf = (file: string) => lstatSync(file).isFile() && readFileSync(file, 'base64');

export function differences<T>(before: Map<string, T>, after: Map<string, T>): string[] {
  const names = new Set([...before.keys(), ...after.keys()]);
  return [...names].filter((name) => before.get(name) !== after.get(name));
}
