import { expect, test } from 'vitest';
import { DAY, LIMITS } from '../../../src/team/limits.ts';
import { drafted } from './support/records.ts';
import { dump, onEachDatabase, startEmpty, startTeam } from './support/team.ts';

const FARE = 'basics/fares#fare';

onEachDatabase((newDatabase) => {
  test("the first lead's link bears previews and mistakes, then works once", async () => {
    const { firstLeadLink: link = '', visitor } = await startEmpty(await newDatabase());
    expect(await (await visitor().fetch(link)).text()).toContain('Join as a lead');
    const mistaken = await visitor().redeem(link, { name: ' ', email: '"><b>' });
    expect(mistaken.status).toBe(400);
    const page = await mistaken.text();
    expect(page).toContain('Please correct name: must not be empty.');
    expect(page).toContain('value="&quot;&gt;&lt;b&gt;"');

    const lead = await visitor().join(link, 'Zoë', 'zoe@example.com');
    expect((await lead.get('me')).person).toMatchObject({ name: 'Zoë', role: 'lead' });
    expect((await visitor().redeem(link, { name: 'Again' })).status).toBe(410);
  });

  test('a team that is locked out can ask for another lead', async () => {
    const { location } = await startTeam(newDatabase);
    const { firstLeadLink, visitor } = await startEmpty(location, { leadLink: true });
    const lead = await visitor().join(firstLeadLink!, 'Rescuer');
    expect((await lead.get('lead/dashboard')).rows).toHaveLength(2);
  });

  test('an invitation admits as many as it says, even all at once', async () => {
    const { lead, visitor } = await startTeam(newDatabase);
    const { url } = await lead.call('POST', 'lead/links', { uses: 3 });
    const tries = Array.from({ length: 10 }, () => visitor().redeem(url, { name: 'Learner' }));
    const statuses = (await Promise.all(tries)).map(({ status }) => status).sort();
    expect(statuses).toEqual([...Array(3).fill(303), ...Array(7).fill(410)]);
    expect((await lead.send('POST', 'lead/links', { role: 'lead', uses: 2 })).status).toBe(400);
  });

  test('a link ends when it is revoked, expires or its maker stops being a lead', async () => {
    const { lead, visitor, db } = await startTeam(newDatabase);
    const other = await lead.invite('Other', { role: 'lead' });
    const revoked = await lead.call('POST', 'lead/links', {});
    const expired = await lead.call('POST', 'lead/links', { days: 2 });
    const orphaned = await other.call('POST', 'lead/links', { role: 'lead' });
    expect((expired.expiresAt - Date.now()) / DAY).toBeCloseTo(2, 1);
    expect(await lead.get('lead/links')).toHaveLength(3);

    await lead.call('DELETE', `lead/links/${revoked.id}`);
    await db
      .updateTable('links')
      .set({ expires_at: Date.now() })
      .where('id', '=', expired.id)
      .execute();
    await lead.call('PUT', `lead/people/${other.id}/role`, { role: 'learner' });
    for (const { url } of [revoked, expired, orphaned]) {
      expect((await visitor().redeem(url, { name: 'Late' })).status).toBe(410);
    }
    expect(await lead.get('lead/links')).toEqual([]);
  });

  test('a new link brings someone back to their work, and ends the link before it', async () => {
    const { lead, visitor } = await startTeam(newDatabase);
    const learner = await lead.invite('<i>%CONTENT% $&');
    await learner.save({ [FARE]: drafted('kept') });
    await lead.call('DELETE', `lead/people/${learner.id}/sessions`);
    expect((await learner.send('GET', 'me')).status).toBe(401);

    const lost = await lead.call('POST', `lead/people/${learner.id}/link`);
    const { url } = await lead.call('POST', `lead/people/${learner.id}/link`);
    expect((await visitor().redeem(lost.url)).status).toBe(410);
    const page = await (await visitor().fetch(url)).text();
    expect(page).toContain('<title>Sign in as &lt;i&gt;%CONTENT% $&amp;</title>');
    expect(await (await visitor().join(url)).work()).toEqual({ [FARE]: drafted('kept') });
  });

  test('the last lead can neither leave nor step down', async () => {
    const { lead } = await startTeam(newDatabase);
    expect((await lead.send('DELETE', 'me')).status).toBe(409);
    const demotion = await lead.send('PUT', `lead/people/${lead.id}/role`, { role: 'learner' });
    expect(await demotion.json()).toMatchObject({ code: 'lastLead' });
  });

  test('no token reaches the database or the log', async () => {
    const { lead, visitor, db, logs } = await startTeam(newDatabase);
    const { url } = await lead.call('POST', 'lead/links', { uses: 2 });
    const learner = await visitor().join(url, 'Learner');
    const tokens = [url, lead.cookie, learner.cookie].map((text) => /[0-9a-f]{64}/.exec(text)![0]);
    const kept = JSON.stringify(await dump(db)) + logs.join('');
    for (const token of tokens) expect(kept).not.toContain(token);
    expect(logs.map((line) => JSON.parse(line))).toContainEqual(
      expect.objectContaining({ method: 'POST', route: '/team/auth/link/:token', status: 303 }),
    );
  });

  test('behind a TLS proxy under a sub-path, links, cookies and headers are the public ones', async () => {
    const publicUrl = new URL('https://intranet.example/learn/');
    const server = await startEmpty(await newDatabase(), { publicUrl, base: '/learn/' });
    expect(server.firstLeadLink).toMatch(/^https:\/\/intranet\.example\/learn\/team\/auth\/link\//);
    const lead = server.visitor();
    lead.headers = { Origin: publicUrl.origin };
    const { headers } = await lead.redeem(server.firstLeadLink!, { name: 'Lead' });
    expect(headers.get('Location')).toBe('/learn/team/dashboard/');
    expect(headers.getSetCookie()[0]).toMatch(
      /^__Secure-.*; Path=\/learn\/; HttpOnly; Secure; SameSite=Lax$/,
    );

    const page = await lead.fetch('basics/fares/');
    expect(await page.text()).toBe('A lesson');
    expect(Object.fromEntries(page.headers)).toMatchObject({
      'strict-transport-security': 'max-age=31536000',
      'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-cache',
    });
    expect((await lead.fetch('/learn')).headers.get('Location')).toBe('/learn/');
    expect((await lead.fetch('/basics/fares/')).status).toBe(404);
  });

  test('signing in leads only to a page of the course', async () => {
    const { lead } = await startTeam(newDatabase);
    const after = async (next: string) =>
      (await lead.fetch(`team/auth/sign-in?next=${encodeURIComponent(next)}`)).headers.get(
        'Location',
      );
    expect(await after('/basics/fares/?a=1')).toBe('/basics/fares/?a=1');
    for (const next of [
      '//other.example',
      '/\\other.example',
      '/.//other.example',
      'javascript:1',
    ]) {
      expect(await after(next)).toBe('/');
    }
  });

  test('failed sign-ins are limited for each address that the proxy saw', async () => {
    const { lead, visitor } = await startTeam(newDatabase, { proxies: 1 });
    const { url } = await lead.call('POST', 'lead/links', {});
    const from = (forwarded: string, link: string) =>
      visitor().fetch(link, { headers: { 'X-Forwarded-For': forwarded } });
    for (let count = 0; count < LIMITS.failedSignInsPerMinute; count++) {
      expect((await from(`198.51.100.${count}, 192.0.2.1`, `${url}0`)).status).toBe(410);
    }
    const refused = await from('192.0.2.1', url);
    expect(refused.status).toBe(429);
    expect(Number(refused.headers.get('Retry-After'))).toBeGreaterThan(0);
    expect((await from('192.0.2.2', url)).status).toBe(200);
  });
});
