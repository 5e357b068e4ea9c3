import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { failed, passed } from '../../integration/team/support/records.ts';
import { ENDLESS, RIGHT } from '../workbench/answers.ts';
import { button, card, FARE, link, makeLink, test } from './support.ts';

test('a lead finds, moves, promotes and removes people, and revokes a link', async ({
  lead,
  device,
}) => {
  const { id } = await lead.call('POST', 'lead/cohorts', { name: 'Spring', due: '2020-01-31' });
  for (let number = 1; number <= 26; number++) await lead.invite(`Learner ${number}`);
  const page = await device(lead);
  await page.goto('team/dashboard/');
  await button(page, 'Next').click();
  await expect(page.getByRole('rowheader')).toHaveText(['Learner 26']);

  await link(page, 'People').click();
  await page.getByLabel('Find a person').fill('learner 1');
  await page.getByLabel('Select everyone listed').check();
  await page.getByLabel('Move to').selectOption('Spring');
  await button(page, 'Move 11 selected').click();
  await expect(page.getByRole('cell', { name: 'Spring' })).toHaveCount(11);

  await link(page, 'Learner 12').click();
  await page.getByRole('combobox', { name: 'Role' }).selectOption('Lead');
  await expect(page.getByRole('combobox', { name: 'Role' })).toHaveValue('lead');
  const signIn = await makeLink(page, 'New sign-in link');
  await link(page, 'Invitations').click();
  await expect(card(page, 'Open links')).toContainText('Signs in as Learner 12');
  await button(page, 'Revoke').click();
  await expect(card(page, 'Open links')).toContainText('No link is open.');
  expect((await lead.fetch(signIn)).status).toBe(410);

  await page.goBack();
  await button(page, 'Remove').click();
  await link(page, 'Lead').click();
  await page.getByRole('combobox', { name: 'Role' }).selectOption('Learner');
  await expect(page.getByText('The team would be left with no lead')).toBeVisible();

  await page.goto(`team/dashboard/?cohort=${id}`);
  await expect(page.getByRole('rowheader')).toHaveCount(10);
  await expect(page.locator('[data-total=overdue]')).toHaveText('Overdue10');
  await link(page, 'Cohorts').click();
  await button(page, 'Edit').click();
  await page.getByLabel('Due date').fill('');
  await button(page, 'Save').click();
  await expect(card(page, 'Cohorts')).toContainText('People: 10 · The whole course');
  await button(page, 'Delete').click();
  await expect(card(page, 'Cohorts')).toContainText('There are no cohorts yet');
});

test('Verify flags nobody for its own faults, and can be stopped', async ({ lead, device }) => {
  const records = {
    A: { ...passed(), passing: undefined },
    B: passed({ 'fare.test.js': RIGHT }),
    C: passed({ 'fare.test.js': ENDLESS }),
  };
  for (const [name, record] of Object.entries(records)) {
    await (await lead.invite(name)).save({ [FARE]: record });
  }
  const page = await device(lead);
  await page.route('**/_runner/**', (route) => route.abort());
  await page.goto('team/dashboard/');
  await button(page, 'Verify').click();
  await expect(button(page, 'Dismiss')).toBeVisible();
  await expect(card(page, 'Passes to verify: 2')).toContainText('Verified: 0. Flagged: 1.');

  await page.unrouteAll();
  await button(page, 'Verify').click();
  await expect(page.getByText('Verifying: 1 of 2')).toBeVisible();
  await button(page, 'Stop').click();
  await expect(card(page, 'Passes to verify: 1')).toContainText('Verified: 1. Flagged: 0.');
  await link(page, 'A: Test the fare').click();
  await expect(card(page, 'Exercises')).toContainText('A pass was reported with no code.');
});

/** In the light on a wide screen, and in the dark on a phone. */
async function expectAccessible(page: Page) {
  for (const [colorScheme, width] of [
    ['light', 1440],
    ['dark', 360],
  ] as const) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    const where = `${page.url()} (${colorScheme})`;
    // These pages have no frames, so axe need not open a page of its own for each look.
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    expect.soft(violations, where).toEqual([]);
    const used = await page.evaluate(() => document.documentElement.scrollWidth);
    expect.soft(used, where).toBeLessThanOrEqual(width);
  }
}

test("axe finds nothing on the team's pages, and none scrolls sideways", async ({
  lead,
  device,
}) => {
  const cohort = { name: 'Spring', due: '2020-01-31', chapterIds: ['workbench'] };
  const { id: cohortId } = await lead.call('POST', 'lead/cohorts', cohort);
  const learner = await lead.invite('<b>Long'.padEnd(100, 'g'), { cohortId });
  await learner.save({
    [FARE]: failed(4, ['Drops the guard']),
    'practice/free-docks#free': passed({ 'docks.test.js': RIGHT }),
    'workbench/stages#red': { ...passed(), passing: undefined },
  });
  const { url } = await lead.call('POST', 'lead/links', {});

  const stranger = await device();
  for (const address of ['', url]) {
    await stranger.goto(address);
    await expectAccessible(stranger);
  }
  const account = await device(learner);
  await account.goto('team/account/');
  await makeLink(account, 'Make a link for another device');
  await expectAccessible(account);

  const page = await device(lead);
  await page.goto('team/dashboard/');
  await expect(card(page, 'Who is stuck where')).toContainText(
    /<b>Long.*Test the fare.*4 attempts/,
  );
  await expectAccessible(page);
  await link(page, 'Count the free docks: Done').click();
  await expect(page.locator('pre')).toBeVisible();
  await expectAccessible(page);
  for (const [view, text] of [
    ['People', 'Last active'],
    ['Cohorts', 'Was due'],
    ['Invitations', 'Uses left'],
  ]) {
    await link(page, view!).click();
    await expect(page.getByRole('main')).toContainText(text!);
    await expectAccessible(page);
  }
});
