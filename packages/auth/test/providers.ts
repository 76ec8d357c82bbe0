// Stand-ins for the named providers, each as its documentation and public reports describe it.
import { generateKeyPairSync } from 'node:crypto';
import { jwtVerify } from 'jose';
import {
  apple,
  discord,
  github,
  gitlab,
  google,
  linkedin,
  microsoft,
  oauth2,
  oidc,
  slack,
  twitch,
} from '../src/oauth/index.ts';
import { basicOf, CLIENT, EMAIL, openIdStandIn, standIn } from './stand-in.ts';

export { CLIENT, callbackOf, OTHER_KEY } from './stand-in.ts';

const APPLE_KEY = generateKeyPairSync('ec', { namedCurve: 'P-256' });
export const [TENANT, CONSUMERS] = [
  '11111111-2222-3333-4444-555555555555',
  '9188040d-6c67-4c5b-b112-36a304b66dad',
];
export const atMicrosoft = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;

const endpoints = (issuer, authorize, token, keys) => ({
  issuer,
  authorization_endpoint: issuer + authorize,
  token_endpoint: issuer + token,
  jwks_uri: issuer + keys,
});
const VERIFIED = { sub: '1076', email: EMAIL, email_verified: true, name: 'Ann' };
const withProvider = (site, create, options) =>
  Object.assign(site, { provider: create({ ...CLIENT, fetch: site.fetch, ...options }) });

/** A route of a provider's API, which needs the access token. */
const api =
  (value) =>
  ({ headers }) =>
    headers.get('authorization') === 'Bearer made-up-access'
      ? Response.json(value())
      : new Response('{}', { status: 401 });

function plainStandIn(tokenUrl, userUrl, user, more) {
  const granted = {
    access_token: 'made-up-access',
    token_type: 'Bearer',
    expires_in: 604_800,
    refresh_token: 'made-up-refresh',
  };
  const site = standIn({ tokenUrl, tokens: () => Response.json(granted), ...more });
  site.routes[userUrl] = api(() => ({ ...user, ...site.claims }));
  return site;
}

/** Each gives the stand-in, with `provider` set up to call it. */
export const STAND_INS = {
  google(options) {
    const issuer = 'https://accounts.google.com';
    const metadata = {
      issuer,
      authorization_endpoint: `${issuer}/o/oauth2/v2/auth`,
      token_endpoint: 'https://oauth2.googleapis.com/token',
      jwks_uri: 'https://www.googleapis.com/oauth2/v3/certs',
      authorization_response_iss_parameter_supported: true,
    };
    const usual = {
      iss: issuer,
      sub: '1076',
      email: EMAIL,
      email_verified: true,
      hd: 'example.com',
      name: 'Ann',
    };
    const site = openIdStandIn(issuer, metadata, usual, { callbackIssuer: issuer });
    return Object.assign(site, { provider: google({ ...CLIENT, fetch: site.fetch, ...options }) });
  },

  microsoft({ tenant = 'common', ...options } = {}) {
    const base = `https://login.microsoftonline.com/${tenant}`;
    const metadata = {
      issuer: atMicrosoft(
        { common: '{tenantid}', organizations: '{tenantid}', consumers: CONSUMERS }[tenant] ?? tenant,
      ),
      authorization_endpoint: `${base}/oauth2/v2.0/authorize`,
      token_endpoint: `${base}/oauth2/v2.0/token`,
      jwks_uri: `${base}/discovery/v2.0/keys`,
    };
    const usual = {
      iss: atMicrosoft(TENANT),
      tid: TENANT,
      sub: '1076',
      email: EMAIL,
      xms_edov: true,
      name: 'Ann',
    };
    const site = openIdStandIn(atMicrosoft(tenant), metadata, usual);
    return Object.assign(site, { provider: microsoft({ ...CLIENT, tenant, fetch: site.fetch, ...options }) });
  },

  apple(options) {
    const issuer = 'https://appleid.apple.com';
    const metadata = {
      issuer,
      authorization_endpoint: `${issuer}/auth/authorize`,
      token_endpoint: `${issuer}/auth/token`,
      jwks_uri: `${issuer}/auth/keys`,
    };
    const rules = {
      issuer: 'TEAM',
      subject: CLIENT.clientId,
      audience: issuer,
      algorithms: ['ES256'],
      maxTokenAge: 15_777_000,
      requiredClaims: ['exp'],
    };
    const isClient = (form) =>
      jwtVerify(form.get('client_secret'), APPLE_KEY.publicKey, rules).then(
        ({ protectedHeader }) => protectedHeader.kid === 'KEY',
        () => false,
      );
    const site = openIdStandIn(
      issuer,
      metadata,
      { iss: issuer, sub: '1076', email: EMAIL, email_verified: 'true' },
      { isClient },
    );
    // We must not depend on it.
    delete site.routes[site.discoveryUrl];
    site.discoveryUrl = undefined;
    const key = APPLE_KEY.privateKey.export({ format: 'pem', type: 'pkcs8' });
    return Object.assign(site, {
      posts: true,
      provider: apple({
        clientId: CLIENT.clientId,
        teamId: 'TEAM',
        keyId: 'KEY',
        key,
        fetch: site.fetch,
        ...options,
      }),
    });
  },

  github(options) {
    const granted = { access_token: 'made-up-access', scope: 'repo,user:email', token_type: 'bearer' };
    const site = standIn({
      tokenUrl: 'https://github.com/login/oauth/access_token',
      callbackIssuer: 'https://github.com/login/oauth',
      refuse: (what) =>
        Response.json({ error: what === 'code' ? 'bad_verification_code' : 'incorrect_client_credentials' }),
      tokens: (_, { headers }) =>
        headers.get('accept') === 'application/json'
          ? Response.json(granted)
          : new Response(new URLSearchParams(granted)),
    });
    const githubApi =
      (value) =>
      ({ headers }) =>
        headers.has('user-agent') && headers.get('authorization') === 'Bearer made-up-access'
          ? Response.json(value())
          : new Response('', { status: 403 });
    site.emails = [
      { email: 'old@example.com', primary: false, verified: true },
      { email: EMAIL, primary: true, verified: true },
    ];
    site.routes['https://api.github.com/user'] = githubApi(() => ({
      id: 1076,
      login: 'ann',
      name: 'Ann',
      email: 'public@example.com',
      ...site.claims,
    }));
    site.routes['https://api.github.com/user/emails'] = githubApi(() => site.emails);
    return Object.assign(site, { provider: github({ ...CLIENT, fetch: site.fetch, ...options }) });
  },

  gitlab(options) {
    const issuer = options?.url?.replace(/\/$/, '') ?? 'https://gitlab.com';
    const metadata = {
      ...endpoints(issuer, '/oauth/authorize', '/oauth/token', '/oauth/discovery/keys'),
      userinfo_endpoint: `${issuer}/oauth/userinfo`,
    };
    const site = openIdStandIn(issuer, metadata, { iss: issuer, sub: '1076' });
    site.routes[metadata.userinfo_endpoint] = api(() => ({ ...VERIFIED, ...site.claims, sub: '1076' }));
    return withProvider(site, gitlab, options);
  },

  linkedin(options) {
    const issuer = 'https://www.linkedin.com/oauth';
    const site = openIdStandIn(
      issuer,
      endpoints(issuer, '/v2/authorization', '/v2/accessToken', '/openid/jwks'),
      { iss: issuer, ...VERIFIED, email_verified: 'true', nonce: undefined },
      {
        isClient: (form) => form.get('client_secret') === CLIENT.clientSecret && !form.has('code_verifier'),
        refuse: (what) =>
          Response.json(
            what === 'code'
              ? {
                  error: 'invalid_request',
                  error_description: 'Unable to retrieve access token: authorization code not found',
                }
              : { error: 'invalid_client' },
            { status: 401 },
          ),
      },
    );
    site.answer = { token_type: undefined, scope: 'email,openid,profile' };
    return withProvider(site, linkedin, options);
  },

  slack(options) {
    const issuer = 'https://slack.com';
    const site = openIdStandIn(
      issuer,
      endpoints(issuer, '/openid/connect/authorize', '/api/openid.connect.token', '/openid/connect/keys'),
      { iss: issuer, ...VERIFIED },
      {
        refuse: (what) =>
          Response.json({ ok: false, error: what === 'code' ? 'invalid_code' : 'bad_client_secret' }),
      },
    );
    site.answer = { ok: true };
    return withProvider(site, slack, options);
  },

  twitch(options) {
    const issuer = 'https://id.twitch.tv/oauth2';
    const user = { ...VERIFIED, name: undefined, preferred_username: 'Ann' };
    const claimsFor = (asked) => ({
      iss: issuer,
      sub: user.sub,
      ...Object.fromEntries(
        Object.keys(JSON.parse(asked.get('claims')).id_token).map((name) => [name, user[name]]),
      ),
    });
    const site = openIdStandIn(issuer, endpoints(issuer, '/authorize', '/token', '/keys'), claimsFor, {
      refuse: (what) =>
        Response.json(
          what === 'code'
            ? { status: 400, message: 'Invalid authorization code' }
            : { status: 403, message: 'invalid client secret' },
          { status: what === 'code' ? 400 : 403 },
        ),
    });
    site.answer = { token_type: 'bearer', scope: ['openid', 'user:read:email'] };
    return withProvider(site, twitch, options);
  },

  discord(options) {
    const user = { id: '1076', username: 'ann', global_name: 'Ann', email: EMAIL, verified: true };
    const site = plainStandIn(
      'https://discord.com/api/oauth2/token',
      'https://discord.com/api/v10/users/@me',
      user,
      { callbackIssuer: 'https://discord.com' },
    );
    return withProvider(site, discord, options);
  },

  /** It takes HTTP Basic alone and, like GitLab, does not decode it. */
  work({ issuer = 'https://login.example/realms/main', ...options } = {}) {
    const site = openIdStandIn(
      issuer,
      endpoints(issuer, '/auth', '/token', '/certs'),
      { iss: issuer, ...VERIFIED },
      { isClient: (_form, request) => basicOf(request) === `client:${CLIENT.clientSecret}` },
    );
    return withProvider(site, oidc, { name: 'work', issuer, ...options });
  },

  plain(options) {
    const [tokenUrl, userUrl] = ['https://api.plain.example/token', 'https://api.plain.example/me'];
    const site = plainStandIn(
      tokenUrl,
      userUrl,
      { id: 1076, mail: EMAIL, confirmed: true },
      { isClient: (_form, request) => basicOf(request) === `client:${CLIENT.clientSecret}` },
    );
    async function user({ accessToken }, fetch) {
      const { id, mail, confirmed } = await (
        await fetch(userUrl, { headers: { authorization: `Bearer ${accessToken}` } })
      ).json();
      return { subject: id, email: mail, emailVerified: confirmed };
    }
    return withProvider(site, oauth2, {
      name: 'plain',
      authorizationUrl: 'https://plain.example/authorize',
      tokenUrl,
      user,
      ...options,
    });
  },
};
