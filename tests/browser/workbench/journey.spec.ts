import { expect, test } from '@playwright/test';
import { BRITTLE, RIGHT, WEAK } from './answers.ts';
import { openFare } from './bench.ts';

test('a learner goes from a red starter to a pass, with no other origin', async ({
  page,
  context,
  baseURL,
}) => {
  const requests: string[] = [];
  const errors: Error[] = [];
  context.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error));
  const bench = await openFare(page);

  await test.step("the starter fails with Jest's message and the learner's line", async () => {
    await bench.press('Run');
    await expect(bench.status).toHaveText('1 failed');
    await expect(bench.results).toContainText('expect(received).toBe(expected)');
    await expect(bench.results).toContainText(/Expected: 100\s+Received: 0/);
    await expect(bench.results.locator('[data-at=true]')).toHaveText('expect(fare(10)).toBe(100);');
    expect(requests.filter((url) => /_hidden\/workbench-fares-fare\./.test(url))).toEqual([]);
    await bench.press('Check');
    await expect(bench.results).toContainText('get to green before you check');
  });

  await test.step('a weak test is told what it missed, and not the edit', async () => {
    await bench.write(WEAK);
    await bench.press('Check');
    await expect(bench.status).toContainText('Not yet. Caught 1 of 3 bugs');
    await expect(bench.results).toContainText('Bug 2 got through A long ride costs £3 too much.');
    await expect(bench.results).toContainText('A ride that ends before it starts is accepted.');
    await expect(bench.results).not.toContainText(/Drops the guard|PENCE_PER_MINUTE/);
  });

  await test.step('a brittle test is named beside the refactor that broke it', async () => {
    await bench.write(BRITTLE);
    await bench.press('Check');
    await expect(bench.results).toContainText(
      /Rewords the error Failing: “negative”.*not its wording/,
    );
  });

  await test.step('a right one passes, and sees each bug with the test that caught it', async () => {
    await bench.write(RIGHT);
    await bench.press('Check');
    await expect(bench.status).toContainText('Passed. Caught 3 of 3 bugs');
    const bug = bench.results.getByRole('listitem').filter({ hasText: 'Forgets the free half' });
    await expect(bug).toContainText('Caught by “long”');
    await expect(bug.locator('ins')).toContainText('0 : minutes * PENCE_PER_MINUTE');
  });

  await test.step('a reload keeps the work and the pass', async () => {
    await page.reload();
    await bench.ready();
    await expect(bench.code).toContainText("test('negative'");
    await expect(bench.results).toContainText('You have passed this exercise');
    await expect(bench.root.locator('.passed')).toBeVisible();
  });

  const elsewhere = requests.filter((url) => /^(http|ws)/.test(url) && !url.startsWith(baseURL!));
  expect(elsewhere).toEqual([]);
  expect(errors).toEqual([]);
});
