import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { expect, test, type Page } from '@playwright/test';
import { BIN, FIXTURE_COURSE } from '../support/build.ts';
import { contents, copyOfCourse, editor, EXERCISE, temporaryFolder } from './support.ts';

const PROSE = '01-reading/01-prose.mdx';
const course = copyOfCourse();
const scratch = temporaryFolder();
let server: ChildProcess;
let url: string;

test.describe.configure({ mode: 'serial' });

test.beforeAll(async () => {
  server = spawn(process.execPath, [BIN, 'dev', '--port', '0'], {
    cwd: course.directory,
    env: { ...process.env, TMPDIR: scratch },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  for await (const line of createInterface(server.stdout!)) {
    url = /http:\S+/.exec(line)?.[0] ?? '';
    if (url) return;
  }
  throw new Error('redgreen dev ended without serving.');
});

test.afterAll(() => server.kill());

/** A save reloads only a page that is already listening. */
async function open(page: Page, address: string) {
  const listening = page.waitForEvent('console', (line) => line.text() === '[vite] connected.');
  await page.goto(url + address);
  await listening;
}

test('a save reloads the page, and the search follows', async ({ page }) => {
  await open(page, 'reading/prose/');
  course.edit(PROSE, '**tandem**', '**unicycle**');
  await expect(page.getByText('A rider unlocks a unicycle')).toBeVisible();
  await page.waitForLoadState();
  await page.keyboard.press('/');
  await page.getByRole('searchbox').fill('unicycle');
  await expect(page.getByRole('dialog').getByRole('link')).toContainText(['Prose of every kind']);
});

test('drafts are shown, and lessons come and go', async ({ page }) => {
  const added = course.at('01-reading/04-added.mdx');
  await open(page, 'reading/unfinished/');
  await expect(page.getByText('Draft', { exact: true })).toBeVisible();
  writeFileSync(added, '---\ntitle: Just added\nsummary: New.\nminutes: 1\n---\n');
  await expect(contents(page)).toContainText('Just added');

  await open(page, 'reading/added/');
  await expect(page).toHaveTitle(/^Just added/);
  rmSync(added);
  await expect(page).toHaveTitle(/^Page not found/);
});

test('a mistake is shown with its file and line, until it is mended', async ({ page }) => {
  await open(page, 'reading/prose/');
  course.edit(PROSE, 'A rider unlocks', '<Asid>Oops</Asid> A rider unlocks');
  await expect(page.locator('.problems')).toContainText(`${PROSE}:8`);
  await expect(page.locator('.problems')).toContainText('Did you mean <Aside>?');

  await open(page, 'reading/questions/');
  course.edit(PROSE, '<Asid>Oops</Asid> ', '');
  await expect(page.locator('.problems')).toBeHidden();
});

test('the author’s panel grades every answer, and again after a save', async ({ page }) => {
  await open(page, EXERCISE);
  await expect(editor(page)).toBeVisible();
  const panel = page.locator('.author');
  await panel.getByText('Author’s panel').click();
  await expect(panel.getByRole('status')).toHaveText('Every answer gets its verdict.');
  const bug = panel.getByRole('row', { name: 'Ignores the bikes' });
  await expect(bug.getByRole('cell')).toHaveText(['caught', 'missed']);
  await bug.getByRole('button', { name: 'missed' }).click();
  await expect(panel).toContainText('A full station looks empty');

  course.edit('02-practice/01-free-docks.mdx', 'verdict="fail"', 'verdict="pass"');
  await expect(panel.getByRole('status')).toHaveText('Not as marked: Only an empty station.');
});

test('Ctrl+C leaves nothing behind', async () => {
  const workspaces = () => readdirSync(scratch).filter((name) => name.startsWith('redgreen-site'));
  expect(workspaces()).toHaveLength(1);
  server.kill('SIGINT');
  await once(server, 'exit');
  expect(workspaces()).toEqual([]);
  expect(readdirSync(course.directory)).toEqual(readdirSync(FIXTURE_COURSE));
});
