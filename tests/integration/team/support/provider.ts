import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import Provider from 'oidc-provider';
import { onTestFinished } from 'vitest';
import { Visitor } from './visitor.ts';

/** A real OpenID provider on loopback. Whoever `signIn` names is taken to know their password. */
export async function startProvider(accounts: Record<string, object>) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  let login: string | undefined;

  function register(home: string) {
    const provider = new Provider(issuer, {
      clients: [
        {
          client_id: 'course',
          client_secret: 'secret',
          redirect_uris: [`${home}team/auth/callback`],
        },
      ],
      claims: { email: ['email', 'email_verified'], profile: ['name', 'groups'] },
      pkce: { required: () => true },
      features: { devInteractions: { enabled: false } },
      ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 600, Session: 600 },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...accounts[sub] }) }),
    });
    const protocol = provider.callback();
    server.on('request', async (request, response) => {
      if (!request.url!.startsWith('/interaction/')) return protocol(request, response);
      if (!login)
        return provider.interactionFinished(request, response, { error: 'access_denied' });
      const grant = new provider.Grant({ accountId: login, clientId: 'course' });
      grant.addOIDCScope('openid email profile');
      const result = { login: { accountId: login }, consent: { grantId: await grant.save() } };
      return provider.interactionFinished(request, response, result);
    });
  }

  /** Goes to the provider and back, and gives the address that it sends the visitor to. */
  async function authorise(visitor: Visitor, account?: string, next = '') {
    login = account;
    const there = new Visitor(issuer);
    let response = await visitor.fetch(`team/auth/company?next=${next}`);
    const target = () => new URL(response.headers.get('Location')!, issuer);
    while (target().origin === issuer) response = await there.fetch(target().href);
    return target().href;
  }

  return {
    env: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'course', OIDC_CLIENT_SECRET: 'secret' },
    register,
    authorise,
    signIn: async (visitor: Visitor, account?: string, next?: string) =>
      visitor.fetch(await authorise(visitor, account, next)),
    stop: () => server.close().closeAllConnections(),
  };
}
