// Stand-ins for the four named providers, each as its documentation describes it. They answer through `fetch`.
import { createHash, generateKeyPairSync, randomUUID } from 'node:crypto';
import { jwtVerify, SignJWT } from 'jose';
import { apple, github, google, microsoft } from '../src/oauth/index.ts';

const rsa = () => generateKeyPairSync('rsa', { modulusLength: 2048 });
const [SIGNING, APPLE_KEY] = [rsa(), generateKeyPairSync('ec', { namedCurve: 'P-256' })];
export const OTHER_KEY = rsa().privateKey;
export const [TENANT, CONSUMERS] = [
  '11111111-2222-3333-4444-555555555555',
  '9188040d-6c67-4c5b-b112-36a304b66dad',
];
export const CLIENT = { clientId: 'client', clientSecret: 'made-up-client-secret' };
export const atMicrosoft = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`;

const hasOurSecret = (form) => form.get('client_secret') === CLIENT.clientSecret;

/** A test changes `claims`, `key` or `routes` to make it misbehave. `approve` is the user at the provider's page. */
function standIn({ tokenUrl, callbackIssuer, isClient = hasOurSecret, refuse, tokens }) {
  const codes = new Map();
  const site = {
    calls: [],
    claims: {},
    key: SIGNING.privateKey,
    routes: {
      async [tokenUrl](request) {
        const form = new URLSearchParams(await request.text());
        const asked = codes.get(form.get('code'));
        codes.delete(form.get('code'));
        if (form.get('client_id') !== CLIENT.clientId || !(await isClient(form))) return refuse('client');
        const challenge = form.has('code_verifier')
          ? createHash('sha256').update(form.get('code_verifier')).digest('base64url')
          : null;
        const isRight =
          asked?.get('code_challenge') === challenge &&
          asked.get('redirect_uri') === form.get('redirect_uri');
        return isRight ? tokens(asked, request) : refuse('code');
      },
    },
    async fetch(url, init) {
      site.calls.push(url);
      return site.routes[url.split('?')[0]](new Request(url, init));
    },
    approve(url) {
      const [asked, code] = [new URL(url).searchParams, randomUUID()];
      codes.set(code, asked);
      return { code, state: asked.get('state'), ...(callbackIssuer && { iss: callbackIssuer }) };
    },
  };
  return site;
}

function openIdStandIn(address, metadata, usual, more = {}) {
  const site = standIn({
    tokenUrl: metadata.token_endpoint,
    refuse: (what) =>
      Response.json({ error: what === 'code' ? 'invalid_grant' : 'invalid_client' }, { status: 400 }),
    async tokens(asked) {
      const now = Math.floor(Date.now() / 1000);
      const claims = {
        aud: CLIENT.clientId,
        iat: now,
        exp: now + 3600,
        nonce: asked.get('nonce'),
        ...usual,
        ...site.claims,
      };
      return Response.json({
        access_token: 'made-up-access',
        token_type: 'Bearer',
        expires_in: 3600,
        refresh_token: asked.get('access_type') === 'offline' ? 'made-up-refresh' : undefined,
        id_token: await new SignJWT(claims).setProtectedHeader({ alg: 'RS256', kid: 'k' }).sign(site.key),
      });
    },
    ...more,
  });
  site.discoveryUrl = `${address}/.well-known/openid-configuration`;
  site.routes[site.discoveryUrl] = () =>
    Response.json({ id_token_signing_alg_values_supported: ['RS256'], ...metadata });
  site.routes[metadata.jwks_uri] = () =>
    Response.json({ keys: [{ ...SIGNING.publicKey.export({ format: 'jwk' }), kid: 'k' }] });
  return site;
}

const EMAIL = 'ann@example.com';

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
    const usual = { iss: issuer, sub: '1076', email: EMAIL, email_verified: true, name: 'Ann' };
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
    const api =
      (value) =>
      ({ headers }) =>
        headers.has('user-agent') && headers.get('authorization') === 'Bearer made-up-access'
          ? Response.json(value())
          : new Response('', { status: 403 });
    site.emails = [
      { email: 'old@example.com', primary: false, verified: true },
      { email: EMAIL, primary: true, verified: true },
    ];
    site.routes['https://api.github.com/user'] = api(() => ({
      id: 1076,
      login: 'ann',
      name: 'Ann',
      email: 'public@example.com',
      ...site.claims,
    }));
    site.routes['https://api.github.com/user/emails'] = api(() => site.emails);
    return Object.assign(site, { provider: github({ ...CLIENT, fetch: site.fetch, ...options }) });
  },
};

/** The request with which the provider sends the browser back. */
export function callbackOf(site, redirectUri, parameters, cookie = '') {
  const form = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined));
  const headers = { cookie, 'sec-fetch-site': 'cross-site' };
  return site.posts
    ? new Request(redirectUri, { method: 'POST', headers, body: form })
    : new Request(`${redirectUri}?${form}`, { headers });
}
