// One author's day with the installed package. The tests build on each other, in order.
import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { startStaticServer } from '../../../src/cli/static-server.ts';
import {
  changedAt,
  commitRepository,
  contentOf,
  createProject,
  differences,
  install,
  listen,
  OLD_NODE,
  packTarball,
  shell,
  survey,
} from './installation.ts';
import { CHECKOUT } from './support.ts';

const TUTORIAL = readFileSync(path.join(CHECKOUT, 'docs/authoring.md'), 'utf8');
const LESSON = /^````mdx\n(.*?)^````$/ms.exec(TUTORIAL)![1]!;
const CHAPTERS = /^```yaml\n(.*?)^```$/ms.exec(TUTORIAL)![1]!;

const top = mkdtempSync(path.join(tmpdir(), 'redgreen-install-'));
const project = path.join(top, 'our course');
const modules = path.join(project, 'node_modules');
const bin = path.join(modules, '.bin/redgreen');

const redgreen = (...args: string[]) => shell(project, bin, ...args);
const json = async (...args: string[]) => JSON.parse(await redgreen(...args, '--json'));
const page = async (url: string) => (await fetch(url)).text();
const idsOf = ({ lessons }: { lessons: { id: string }[] }) => lessons.map(({ id }) => id);

afterAll(() => rmSync(top, { recursive: true, force: true }));

describe('from a tarball', () => {
  let installed: Map<string, number>;

  beforeAll(async () => {
    mkdirSync(project);
    createProject(project);
    await install(project, await packTarball(top));
    installed = survey(modules, changedAt);
  });

  test('has none of our development tools to lean on', () => {
    expect(existsSync(path.join(modules, 'vitest'))).toBe(false);
  });

  test.skipIf(!OLD_NODE)('all of this starts under a Node that is too old', async () => {
    expect(await shell(project, 'node', '--version')).toMatch(/^v2[0-3]\./);
    expect(await redgreen('--version')).toMatch(/^\d+\.\d+\.\d+/);
  });

  test('with no ./lessons, works on the bundled course', async () => {
    expect(idsOf(await json('list'))).toContain('timers/advancing-time');
  });

  test('init and new write lessons that pass check with no warning', async () => {
    await redgreen('init');
    await redgreen('new', 'money/split-a-bill');
    expect(await json('check')).toMatchObject({ passed: true, exercises: 2, problems: [] });
  });

  test('dev previews the course', async () => {
    const url = await listen(project, bin, 'dev');
    expect(await page(`${url}money/split-a-bill/`)).toContain('Test the delivery fee');
  });

  test('serve runs the team server', async () => {
    const url = await listen(project, bin, 'serve');
    expect(await page(`${url}team/`)).toContain('Our course');
  });

  test("backup and restore move the team's data", async () => {
    await redgreen('backup', 'team.jsonl.gz');
    expect(await redgreen('restore', 'team.jsonl.gz', '--data', 'moved')).toMatch(
      /^Restored [1-9]/,
    );
  });

  test("the tutorial's lesson passes check, from any folder", async () => {
    writeFileSync(path.join(project, 'lessons/02-money/01-split-a-bill.mdx'), LESSON);
    const report = await shell(top, bin, 'check', 'money', '--course', 'our course', '--json');
    expect(JSON.parse(report)).toMatchObject({ passed: true, exercises: 1, problems: [] });
  });

  test('an exported solution runs, and is graded', async () => {
    await redgreen('export', 'money/split-a-bill#shares', 'answer', '--solution');
    expect(await json('run', 'answer')).toMatchObject({ success: true, numPassedTests: 1 });
    expect(await json('grade', 'money/split-a-bill#shares', 'answer')).toMatchObject({
      passed: true,
    });
  });

  test('build gives a branded, translated site with bundled chapters, under a sub-path', async () => {
    const strings = (await redgreen('strings')).replace('Skip to the content', 'Aller au contenu');
    writeFileSync(path.join(project, 'lessons/fr.yaml'), strings);
    writeFileSync(path.join(project, 'lessons/logo.svg'), '<svg width="9" height="9">ours</svg>');
    appendFileSync(
      path.join(project, 'lessons/course.yaml'),
      `${CHAPTERS}strings: fr.yaml\nlogo: logo.svg\naccent: teal\n`,
    );
    rmSync(path.join(project, 'lessons/01-getting-started'), { recursive: true });
    await redgreen('build', '--base', '/learn/');

    const site = await startStaticServer({
      directory: path.join(project, 'dist'),
      base: '/learn/',
    });
    onTestFinished(site.close);
    const home = await page(site.url);
    expect(home).toMatch(
      /first-tests\/first-test\/.*money\/split-a-bill\/.*timers\/fake-timers\//s,
    );
    expect(home).not.toContain('/learn/assertions/');

    const lesson = await page(`${site.url}money/split-a-bill/`);
    for (const text of ['Test the shares', 'Aller au contenu', 'teal'])
      expect(lesson).toContain(text);
    const logo = /rel="icon" href="([^"]+)"/.exec(lesson)![1]!;
    expect(await page(new URL(logo, site.url).href)).toContain('ours');
    for (const [, address] of lesson.matchAll(/ (?:href|src)="(\/[^"]*)"/g)) {
      expect((await fetch(new URL(address!, site.url))).status, address).toBe(200);
    }
  });

  test('nothing was written inside node_modules', () => {
    expect(differences(installed, survey(modules, changedAt))).toEqual([]);
  });
});

describe('from a git URL', () => {
  test('installs the very files that the tarball did', async () => {
    const fromTarball = survey(path.join(modules, 'redgreen'), contentOf);
    rmSync(path.join(modules, 'redgreen'), { recursive: true });
    await install(project, `redgreen@${await commitRepository(top)}`);
    expect(readFileSync(path.join(project, 'package.json'), 'utf8')).toContain('git+file:');
    expect(differences(fromTarball, survey(path.join(modules, 'redgreen'), contentOf))).toEqual([]);
  });

  test("checks an exercise that imports the team's private package", async () => {
    const money = path.join(top, 'money');
    mkdirSync(money);
    writeFileSync(
      path.join(money, 'package.json'),
      '{ "name": "@acme/money", "version": "1.0.0" }',
    );
    writeFileSync(path.join(money, 'index.js'), 'exports.floor = Math.floor;');
    await install(project, money);
    appendFileSync(path.join(project, 'lessons/course.yaml'), "packages: ['@acme/money']\n");
    const importing = LESSON.replace('Math.floor', 'floor').replace(
      'readonly\n',
      "readonly\nimport { floor } from '@acme/money';\n",
    );
    writeFileSync(path.join(project, 'lessons/02-money/01-split-a-bill.mdx'), importing);
    expect(await json('check', 'money')).toMatchObject({
      passed: true,
      exercises: 1,
      problems: [],
    });
  });
});
