import { expect, test } from '@playwright/test';
import { Bench, open } from './bench.ts';

const SOLUTION_TEST = 'names a station with nothing in it';

test("red comes first, and the next stage starts from the learner's own test", async ({ page }) => {
  const red = await open(page, 'stages', 'red');
  const green = new Bench(page, '#green');
  await expect(red.root).toContainText('The goal is red');
  await expect(green.root).toContainText('carries on from “See it fail”');

  await red.press('Check');
  await expect(red.results).toContainText('this step needs one that fails');
  await red.write(
    "import { label } from './label';\ntest('my own', () => expect(label(0)).toBe('Empty'));",
  );
  await red.press('Check');
  await expect(red.status).toContainText('Passed');

  await green.ready();
  await green.press('Run');
  await expect(green.results.getByRole('listitem')).toHaveText([/my own.*Received: "0 bikes"/s]);
  await green.write("export const label = (n) => (n ? `${n} bikes` : 'Empty');");
  await green.press('Check');
  await expect(green.status).toHaveText('Passed. Passed 1 of 1 check');

  await green.button('Reset').click();
  await green.tab('label.test.js').click();
  await expect(green.code).toContainText('my own');
});

test('a stage can start from the solution before, which is not in the page', async ({ page }) => {
  const response = await page.goto('workbench/stages/');
  expect(await response!.text()).not.toContain(SOLUTION_TEST);
  const green = new Bench(page, '#green');
  await green.root.scrollIntoViewIfNeeded();
  await green.button('Start from its solution').click();
  await green.tab('label.test.js').click();
  await expect(green.code).toContainText(SOLUTION_TEST);
});
