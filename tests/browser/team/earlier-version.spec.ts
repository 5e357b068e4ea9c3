import { expect } from '@playwright/test';
import { passed } from '../../integration/team/support/records.ts';
import { Visitor } from '../../integration/team/support/visitor.ts';
import { WEAK } from '../workbench/answers.ts';
import { button, card, FARE, link, makeLink, test } from './support.ts';

test('Verify counts a pass from before the exercise gained bugs, and says so', async ({
  server,
  lead,
  device,
}) => {
  const page = await device(lead);
  await page.goto('team/dashboard/');
  await link(page, 'Invitations').click();
  const learner = await new Visitor(server.url).join(await makeLink(page, 'Make a link'), 'Early');
  const record = passed({ 'fare.test.js': WEAK });
  record.passing!.checks = [{ kind: 'bug', name: 'Charges from the first minute', passed: true }];
  await learner.save({ [FARE]: record });

  await page.goto('team/dashboard/');
  await button(page, 'Verify').click();
  await expect(card(page, /^No pass is waiting/)).toContainText(
    'Verified: 0. Flagged: 0. Passed an earlier version: 1.',
  );
  await link(page, 'Fares: Done').click();
  await expect(card(page, 'Exercises')).toContainText(
    /Done · Passed an earlier version.*asks for more/s,
  );
});
