import * as oidc from 'openid-client';
import { Refusal } from '../refusal.ts';
import type { Role } from '../types.ts';
import type { CompanySettings } from './company-settings.ts';

/** Kept in a cookie while the person is at the provider, so any instance can finish the sign-in. */
export interface Handshake {
  state: string;
  nonce: string;
  verifier: string;
}

export interface Identity {
  subject: string;
  name: string;
  email: string | null;
  /** Absent when the settings name no leads, and the dashboard decides. */
  role?: Role;
}

const printable = (value: unknown, most: number): string =>
  typeof value === 'string'
    ? value
        .replace(/\p{Cc}/gu, ' ')
        .trim()
        .slice(0, most)
        .toWellFormed()
    : '';

/** OpenID Connect's authorization code flow, with PKCE. */
export class CompanySignIn {
  readonly #settings: CompanySettings;
  #configuration: oidc.Configuration | undefined;

  constructor(settings: CompanySettings) {
    this.#settings = settings;
  }

  get decidesRoles(): boolean {
    return this.#settings.leadEmails.length + this.#settings.leadGroups.length > 0;
  }

  async begin(redirectUri: string): Promise<{ url: URL; handshake: Handshake }> {
    const handshake = {
      state: oidc.randomState(),
      nonce: oidc.randomNonce(),
      verifier: oidc.randomPKCECodeVerifier(),
    };
    const url = oidc.buildAuthorizationUrl(await this.#discover(), {
      redirect_uri: redirectUri,
      scope: this.#settings.scopes,
      state: handshake.state,
      nonce: handshake.nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(handshake.verifier),
      code_challenge_method: 'S256',
    });
    return { url, handshake };
  }

  async finish(callback: URL, handshake: Handshake): Promise<Identity> {
    const configuration = await this.#discover();
    const tokens = await oidc.authorizationCodeGrant(configuration, callback, {
      expectedState: handshake.state,
      expectedNonce: handshake.nonce,
      pkceCodeVerifier: handshake.verifier,
    });
    const claims = tokens.claims();
    if (!claims) throw new Error('The provider sent no ID token');
    // Many providers keep the address and the groups out of the ID token.
    const profile = configuration.serverMetadata().userinfo_endpoint
      ? await oidc.fetchUserInfo(configuration, tokens.access_token, claims.sub)
      : {};
    return this.#judge({ ...profile, ...claims });
  }

  /** On first use, so that the server starts, and links work, while the provider is down. */
  async #discover(): Promise<oidc.Configuration> {
    const { issuer, clientId, clientSecret } = this.#settings;
    const authentication = clientSecret ? oidc.ClientSecretBasic(clientSecret) : oidc.None();
    this.#configuration ??= await oidc.discovery(issuer, clientId, undefined, authentication, {
      execute: issuer.protocol === 'http:' ? [oidc.allowInsecureRequests] : [],
      timeout: 10,
    });
    return this.#configuration;
  }

  #judge(claims: oidc.IDToken): Identity {
    const { allowedDomains, leadEmails, leadGroups, groupsClaim, trustEmail } = this.#settings;
    const email = printable(claims.email, Infinity);
    const verified = String(claims.email_verified ?? trustEmail) === 'true';
    const address = verified && email.length <= 254 ? email.toLowerCase() : '';
    if (!allowedDomains.includes('*')) {
      if (!address) throw new Refusal(403, 'team.error.unverified');
      if (!allowedDomains.some((domain) => address.endsWith(`@${domain}`))) {
        throw new Refusal(403, 'team.error.domain', { email });
      }
    }
    const groups = [claims[groupsClaim]].flat();
    const lead = leadEmails.includes(address) || leadGroups.some((group) => groups.includes(group));
    return {
      subject: JSON.stringify([claims.iss, claims.sub]),
      name: printable(claims.name, 100) || printable(email || claims.sub, 100),
      email: address ? email : null,
      ...(this.decidesRoles && { role: lead ? 'lead' : 'learner' }),
    };
  }
}
