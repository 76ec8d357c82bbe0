// What the stand-ins for providers share. They answer through `fetch`.
import { createHash, generateKeyPairSync, randomUUID } from 'node:crypto';
import { SignJWT } from 'jose';

const rsa = () => generateKeyPairSync('rsa', { modulusLength: 2048 });
const [SIGNING, OTHER] = [rsa(), rsa()];
export const [OTHER_KEY, OTHER_PUBLIC_KEY] = [OTHER.privateKey, OTHER.publicKey];
export const CLIENT = { clientId: 'client', clientSecret: 'made-up-client_secret.1' };
export const EMAIL = 'ann@example.com';

export const basicOf = ({ headers }) => atob(headers.get('authorization')?.replace('Basic ', '') ?? '');

const hasOurSecret = (form) =>
  form.get('client_id') === CLIENT.clientId && form.get('client_secret') === CLIENT.clientSecret;
const refuseByTheStandard = (what) =>
  Response.json({ error: what === 'code' ? 'invalid_grant' : 'invalid_client' }, { status: 400 });

/** A test changes `claims`, `answer`, `key` or `routes` to make it misbehave. `approve` is the user at the provider's page. */
export function standIn({
  tokenUrl,
  callbackIssuer,
  isClient = hasOurSecret,
  refuse = refuseByTheStandard,
  tokens,
}) {
  const codes = new Map();
  const site = {
    calls: [],
    claims: {},
    key: SIGNING.privateKey,
    kid: 'k',
    routes: {
      async [tokenUrl](request) {
        const form = new URLSearchParams(await request.text());
        const asked = codes.get(form.get('code'));
        codes.delete(form.get('code'));
        if (!(await isClient(form, request))) return refuse('client');
        if (form.get('grant_type') === 'refresh_token')
          return form.get('refresh_token') === 'made-up-refresh'
            ? Response.json({
                access_token: 'made-up-next',
                token_type: 'Bearer',
                expires_in: 60,
                ...site.answer,
              })
            : refuse('code');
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

export function openIdStandIn(address, metadata, usual, more = {}) {
  const site = standIn({
    tokenUrl: metadata.token_endpoint,
    async tokens(asked) {
      const now = Math.floor(Date.now() / 1000);
      const claims = {
        aud: CLIENT.clientId,
        iat: now,
        exp: now + 3600,
        nonce: asked.get('nonce'),
        ...(typeof usual === 'function' ? usual(asked) : usual),
        ...site.claims,
      };
      return Response.json({
        access_token: 'made-up-access',
        token_type: 'Bearer',
        expires_in: 3600,
        refresh_token: asked.get('access_type') === 'offline' ? 'made-up-refresh' : undefined,
        id_token: await new SignJWT(claims)
          .setProtectedHeader({ alg: 'RS256', kid: site.kid })
          .sign(site.key),
        ...site.answer,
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

/** The request with which the provider sends the browser back. */
export function callbackOf(site, redirectUri, parameters, cookie = '') {
  const form = new URLSearchParams(Object.entries(parameters).filter(([, value]) => value !== undefined));
  const headers = { cookie, 'sec-fetch-site': 'cross-site' };
  return site.posts
    ? new Request(redirectUri, { method: 'POST', headers, body: form })
    : new Request(`${redirectUri}?${form}`, { headers });
}
