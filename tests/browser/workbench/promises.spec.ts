import { expect, type Locator } from '@playwright/test';
import { violations } from '../site/support.ts';
import { openPlayground } from './bench.ts';
import { openBoard, RIGHT, savedRecord, test, WEAK } from './promises-site.ts';

const marksIn = (place: Locator) =>
  place
    .getByRole('img', { name: /guarded/i })
    .evaluateAll((marks) => marks.map((mark) => mark.ariaLabel));

test('the verdict marks each promise, and gives the plan away one step at a time', async ({
  page,
  site,
}) => {
  const bench = await openBoard(page, site);
  const seeChange = bench.button('See the change (counts as a hint)');
  await bench.press('Check');
  await expect(bench.status).toContainText('Not yet. Guarded 1 of 3 promises');
  expect(await marksIn(bench.root.locator('.wb-task'))).toEqual([
    'Guarded',
    'Not guarded',
    'Not guarded',
  ]);
  expect(await marksIn(bench.results)).toEqual(['Not guarded', 'Not guarded', 'Guarded']);
  await expect(bench.results).toContainText('Riders are sent to a full station.');
  await expect(bench.results).not.toContainText(/server is down|Counts every dock/);
  await expect(seeChange).toBeHidden();
  await bench.button('Show the next symptom').click();
  await expect(page.locator(':focus')).toContainText('blank when the server is down');
  await expect(bench.button('Show the next symptom')).toBeHidden();

  await bench.write(WEAK);
  await bench.press('Check');
  await seeChange.click();
  await expect(bench.results.locator('ins')).toContainText('`${docks} free`');
  expect((await savedRecord(page)).record.changesSeen).toEqual(['Counts every dock']);
  expect(await violations(page)).toEqual([]);

  await bench.write(`${RIGHT}test.todo('more');`);
  await bench.press('Check');
  await expect(bench.results).toContainText('Broke a rule: No test is skipped');
  await expect(bench.results).not.toContainText('no-skips');
});

test('an exercise can withhold even the first symptom', async ({ page, site }) => {
  const bench = await openBoard(page, site, 'alone');
  await bench.press('Check');
  await expect(bench.results).toContainText('It then shows the free docks');
  await expect(bench.results).not.toContainText('full station');
  await bench.button('Show a symptom').click();
  await expect(bench.results).toContainText('full station');
});

test('going further shows what a pass still misses, and leaves the pass alone', async ({
  page,
  site,
}) => {
  const bench = await openBoard(page, site);
  const scripts: string[] = [];
  await bench.write(RIGHT.replace("'Try later'", '/later/i').replace("'3 free'", '/^3/'));
  await bench.press('Check');
  await expect(bench.results).toContainText('only a sample');
  const before = await savedRecord(page);
  page.on('request', (request) => scripts.push(request.url()));

  await bench.press('Go further');
  await expect(bench.status).toHaveText(/^Tried \d+ changes. 1 got past your tests.$/);
  await expect(bench.results.locator('ins')).toHaveText([
    'board.textContent = `${docks - bikes} other`;',
  ]);
  expect(scripts).toContainEqual(expect.stringContaining('survivors'));
  expect(await savedRecord(page)).toEqual(before);
  expect(await violations(page)).toEqual([]);
});

test('a pass from before a bug was added keeps its tick, and is offered the bug', async ({
  page,
  site,
}) => {
  const bench = await openBoard(page, site);
  await bench.write(RIGHT);
  await bench.press('Check');
  await expect(bench.root).not.toContainText('since you passed');
  const { key, record } = await savedRecord(page);
  record.passing.checks.splice(2, 1);
  await page.evaluate(
    ([key, text]) => localStorage.setItem(key!, text!),
    [key, JSON.stringify(record)],
  );
  await page.reload();
  await bench.ready();
  await expect(bench.root).toContainText('has a new bug since you passed it');

  await bench.write(WEAK);
  await bench.press('Check');
  await expect(bench.results).toContainText('Your earlier pass stands.');
  await expect(bench.root.locator('.passed')).toBeVisible();
  await bench.write(RIGHT);
  await bench.press('Check');
  await expect(bench.root).not.toContainText('since you passed');
});

test('the Playground goes further on any code, and can be stopped', async ({ page }) => {
  const bench = await openPlayground(page);
  const addFile = async (name: string, text: string) => {
    await bench.button('New file').click();
    await bench.root.getByLabel('File name').fill(name);
    await bench.button('Create').click();
    await bench.write(text);
  };
  await addFile(
    'steps.ts',
    'export function steps(n: number) { let count = 0; while (n > 1) { n /= 2; count += 1; } return count; }',
  );
  await addFile('steps.test.js', "test('t', () => expect(require('./steps').steps(7)).toBe(0));");
  await bench.press('Go further');
  await expect(bench.results).toContainText('The tests must pass first.');

  await bench.write("test('t', () => expect(require('./steps').steps(7)).toBe(3));");
  await bench.press('Go further');
  await expect(bench.results.locator('ins').filter({ hasText: 'while (n >= 1)' })).toBeVisible();

  // From the first change on, this test never ends.
  await bench.write(
    "test('t', async () => { const { steps } = require('./steps'); if (steps(7) !== 3) for (;;) await new Promise(setImmediate); }, 50_000);",
  );
  await bench.button('Go further').click();
  await expect(bench.results).toContainText(/Tried \d+ of \d+ changes/);
  await bench.button('Stop').click();
  await expect(bench.button('Start again')).toBeVisible();
  await expect(bench.results).toHaveAttribute('aria-busy', 'false');
});
