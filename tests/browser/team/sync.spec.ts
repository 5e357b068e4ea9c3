import { expect } from '@playwright/test';
import { GUEST, spacePrefix } from '../../../src/progress/page.ts';
import { ProgressStore } from '../../../src/progress/store.ts';
import { drafted } from '../../integration/team/support/records.ts';
import { BASE } from '../support/build.ts';
import { button, editFare, FARE, join, link, returnTo, syncStatus, test } from './support.ts';

const stored = async (visitor: { work(): Promise<object> }) => JSON.stringify(await visitor.work());

test('work done offline is merged, and a conflict keeps both versions', async ({
  lead,
  device,
}) => {
  const learner = await lead.invite('Learner');
  const [train, desk] = [await device(learner), await device(learner)];
  const [onTrain, atDesk] = [await editFare(train), await editFare(desk)];
  await train.context().setOffline(true);
  await onTrain.write('// On the train');
  await expect(syncStatus(train)).toHaveText('Offline: not synced');
  await atDesk.write('// At the desk');
  await expect.poll(() => stored(learner)).toContain('At the desk');

  await train.context().setOffline(false);
  await expect(syncStatus(train)).toHaveText('Saved');
  await expect(onTrain.root).toContainText('also edited in another tab or on another device');
  await expect(onTrain.code).toHaveText('// On the train');
  expect((await learner.work())[FARE]!.drafts).toHaveLength(2);
  await onTrain.button('Keep this version').click();
  await expect.poll(() => stored(learner)).not.toContain('At the desk');
  await returnTo(desk);
  await expect(atDesk.code).toHaveText('// On the train');
});

test('on a shared browser, each person has only their own work', async ({ lead, device }) => {
  const first = await lead.invite('First');
  const oldTab = await device(first);
  const bench = await editFare(oldTab);
  await bench.write('// Written by First');
  await expect.poll(() => stored(first)).toContain('Written by First');

  const newTab = await oldTab.context().newPage();
  await join(newTab, (await lead.call('POST', 'lead/links', {})).url, 'Second');
  const reloads: string[] = [];
  oldTab.on('request', (request) => {
    if (request.isNavigationRequest()) reloads.push(request.url());
  });
  await returnTo(oldTab);
  await expect(oldTab.locator('[data-team]')).toContainText('Second');
  expect(reloads).toHaveLength(1);
  await expect((await bench.ready()).code).not.toContainText('Written by First');
  await expect(syncStatus(oldTab)).toHaveText('Saved');
  expect(await (await newTab.request.get('team/api/me/export')).text()).not.toContain('by First');

  await newTab.goto('team/account/');
  await button(newTab, 'Sign out').click();
  for (const tab of [newTab, oldTab])
    await expect(tab.getByRole('heading', { level: 1 })).toHaveText('Sign in');
});

test('work from before signing in is added when its owner says so', async ({ lead, device }) => {
  const learner = await lead.invite('Learner');
  const page = await device(learner);
  await page.goto('');
  const guest = spacePrefix(BASE, GUEST);
  const storage = { length: 0, key: () => null, getItem: () => null, removeItem() {} };
  const entries: [string, string][] = [];
  new ProgressStore({ ...storage, setItem: (...entry) => entries.push(entry) }, guest).add(
    FARE,
    drafted('As a guest'),
  );
  await page.evaluate((all) => all.forEach((entry) => localStorage.setItem(...entry)), entries);
  await page.reload();
  await expect(syncStatus(page)).toHaveText('Saved');
  expect(await stored(learner)).not.toContain('As a guest');
  await button(page, 'Add it to my account').click();
  await expect.poll(() => stored(learner)).toContain('As a guest');
});

test('work done after a session ends is synced on signing in again', async ({ lead, device }) => {
  const learner = await lead.invite('Learner');
  const page = await device(learner);
  const bench = await editFare(page);
  await lead.call('DELETE', `lead/people/${learner.id}/sessions`);
  await bench.write('// While signed out');
  await expect(syncStatus(page)).toHaveText('Signed out: not synced');
  await link(page, 'Sign in').click();
  await page.goto((await lead.call('POST', `lead/people/${learner.id}/link`)).url);
  await button(page, 'Sign in').click();
  await expect(syncStatus(page)).toHaveText('Saved');
  expect(await (await page.request.get('team/api/me/export')).text()).toContain('While signed out');
});

test('the course opens offline, and its copy goes with the account', async ({ lead, device }) => {
  const page = await device(await lead.invite('Learner'), { serviceWorkers: 'allow' });
  await page.goto('progress/');
  await expect(page.locator('[data-offline]')).toContainText('The whole course is saved');
  await page.context().setOffline(true);
  await page.goto('reading/prose/');
  await expect(page.locator('[data-team]')).toContainText(/Learner\s*Offline/);

  await page.context().setOffline(false);
  await page.goto('team/account/');
  await button(page, 'Delete my account').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Sign in');
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual([]);
  expect((await lead.get('lead/dashboard')).rows).toMatchObject([{ name: 'Lead' }]);
});
