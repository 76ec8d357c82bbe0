import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { errorResponse } from '../src/index.ts';
import { apple, createOAuth, gitlab, google, microsoft, OAuthError, oidc } from '../src/oauth/index.ts';
import { cookieJar, MINUTE, request, SECRET } from './helpers.ts';
import { atMicrosoft, CLIENT, CONSUMERS, callbackOf, OTHER_KEY, STAND_INS, TENANT } from './providers.ts';
import { OTHER_PUBLIC_KEY } from './stand-in.ts';

const redirectUri = 'https://app.example/callback';

function setUp(name, options, jar = cookieJar()) {
  const [site, clock] = [STAND_INS[name](options), { ahead: 0 }];
  const oauth = createOAuth({
    provider: site.provider,
    redirectUri,
    secret: SECRET,
    now: () => Date.now() + clock.ahead,
  });
  async function start(given) {
    const started = await oauth.start(request({ cookie: jar.header() }), given);
    jar.keep(started);
    return { ...started, answer: site.approve(started.url) };
  }
  const finish = (answer, cookie = jar.header()) =>
    oauth.finish(callbackOf(site, redirectUri, answer, cookie));
  const signIn = async (changes) => finish({ ...(await start()).answer, ...changes });
  return { site, clock, jar, oauth, start, finish, signIn };
}

const outcome = (promise) =>
  promise.then(
    () => 'ok',
    (error) => (error instanceof OAuthError ? error.code : Promise.reject(error)),
  );

describe.each(Object.keys(STAND_INS))('%s', (name) => {
  test('says who has come back, and ends the flow', async () => {
    const { jar, start, finish } = setUp(name);
    const { answer, headers } = await start({ returnTo: '/notes?q=é#top', data: { plan: 'secret plan' } });
    const sameSite = name === 'apple' ? 'None' : 'Lax';
    expect(headers.getSetCookie()).toEqual([
      expect.stringMatching(
        `^__Host-oauth-\\w+=.*; Max-Age=600; Path=/; HttpOnly; Secure; SameSite=${sameSite}$`,
      ),
    ]);
    expect(
      jar
        .header()
        .split('.')
        .map((part) => Buffer.from(part, 'base64url'))
        .join(),
    ).not.toContain('secret plan');
    const proof = await finish(answer);
    expect(proof).toMatchObject({
      provider: name,
      subject: '1076',
      email: 'ann@example.com',
      tokens: { accessToken: 'made-up-access' },
      returnTo: '/notes?q=%C3%A9#top',
      data: { plan: 'secret plan' },
    });
    const before = jar.header();
    jar.keep(proof);
    expect([await outcome(finish(answer)), await outcome(finish(answer, before))]).toEqual([
      'bad_state',
      'bad_response',
    ]);
  });

  test('refuses a callback in another browser, with another state, or after ten minutes, and asks the provider nothing', async () => {
    const { site, clock, start, finish } = setUp(name);
    const [{ answer }, stranger] = [await start(), setUp(name)];
    await stranger.start();
    site.calls.length = 0;
    for (const cookie of ['', stranger.jar.header()])
      expect(await outcome(finish(answer, cookie))).toBe('bad_state');
    for (const state of [undefined, '', 'other', `${answer.state}x`, '\0', 'a'.repeat(1e5)])
      expect(await outcome(finish({ ...answer, state }))).toBe('bad_state');
    clock.ahead = 10 * MINUTE;
    expect([await outcome(finish(answer)), site.calls]).toEqual(['bad_state', []]);
  });

  test("refuses another provider's flow, another issuer's callback, and another flow's code", async () => {
    const { jar, start, finish, signIn } = setUp(name);
    const other = await setUp(name === 'github' ? 'google' : 'github', {}, jar).start();
    expect(await outcome(finish(other.answer))).toBe('bad_state');
    for (const changes of [
      { iss: 'https://evil.example' },
      { code: undefined },
      // With neither PKCE nor a nonce, nothing ties LinkedIn's code to its flow.
      ...(name === 'linkedin' ? [] : [{ code: (await start()).answer.code }]),
    ])
      expect(await outcome(signIn(changes))).toBe('bad_response');
  });

  test("a user who says no gets denied, and the provider's text goes nowhere", async () => {
    const { jar, signIn } = setUp(name);
    const word = name === 'apple' ? 'user_cancelled_authorize' : 'access_denied';
    const error = await signIn({ code: undefined, error: word, error_description: '<script>' }).catch(
      (thrown) => thrown,
    );
    const response = errorResponse(error);
    jar.keep(response);
    expect([response.status, await response.json(), jar.header()]).toEqual([403, { error: 'denied' }, '']);
    expect(
      inspect([error, await signIn({ error: '<script>\nforged line' }).catch((thrown) => thrown)]),
    ).not.toContain('script>');
  });

  test.each([
    ['is down', () => Promise.reject(new TypeError('fetch failed'))],
    ['throws no Error', () => Promise.reject(undefined)],
    ['hangs', () => new Promise(() => {})],
    ['never ends its answer', () => new Response(new ReadableStream())],
    ['answers 502', () => new Response('{}', { status: 502 })],
    ['redirects', () => Response.redirect('https://other.example')],
    ['sends a page', () => new Response('<html>')],
    ['sends other JSON', () => Response.json({ some: 'thing' })],
    ['sends null', () => Response.json(null)],
    ['sends too much', () => new Response(' '.repeat(2 ** 20 + 1))],
  ])('a provider that %s at any call is unavailable, and that is not remembered', async (_, fault) => {
    for (const url of Object.keys(setUp(name).site.routes)) {
      const { site, signIn } = setUp(name, { timeout: '300ms' });
      const good = site.routes[url];
      site.routes[url] = fault;
      const failed = await outcome(signIn());
      site.routes[url] = good;
      expect([url, failed, await outcome(signIn())]).toEqual([url, 'provider_unavailable', 'ok']);
    }
  });

  test("a wrong client secret is the operator's to hear of, and no error holds a secret", async () => {
    const error = await setUp(name, name === 'apple' ? { keyId: 'OTHER' } : { clientSecret: 'made-up-wrong' })
      .signIn()
      .catch((thrown) => thrown);
    expect([error.status, error.cause.message]).toEqual([
      503,
      expect.stringMatching(/said (invalid_client|incorrect_client_credentials|bad_client_secret|403)/),
    ]);
    expect(inspect(error, { depth: null })).not.toContain('made-up');
  });

  test('refresh gives new tokens, and tells a dead refresh token from an outage', async () => {
    const { site, oauth } = setUp(name);
    expect(await oauth.refresh('made-up-refresh')).toMatchObject({
      accessToken: 'made-up-next',
      refreshToken: 'made-up-refresh',
      expiresAt: expect.any(Date),
    });
    site.answer = { refresh_token: 'made-up-rotated', id_token: 'not.checked.here' };
    expect(await oauth.refresh('made-up-refresh')).toMatchObject({
      refreshToken: 'made-up-rotated',
      idToken: undefined,
    });
    site.answer = { access_token: undefined };
    expect([
      await outcome(oauth.refresh('made-up-dead')),
      await outcome(oauth.refresh('made-up-refresh')),
    ]).toEqual(['bad_response', 'provider_unavailable']);
    await expect(oauth.refresh(undefined)).rejects.toThrow('refreshToken must be');
  });

  if (['github', 'discord', 'plain'].includes(name)) return;

  test.each([
    ['nonce', { nonce: 'other' }],
    ...(name === 'linkedin' ? [] : [['lack of a nonce', { nonce: undefined }]]),
    ['issuer', { iss: 'https://evil.example' }],
    ['audience', { aud: 'other' }],
    ['party', { aud: ['client', 'other'], azp: 'other' }],
    ['expiry', { exp: 1 }],
    ['subject', { sub: '' }],
    ['signature', {}, OTHER_KEY],
  ])('refuses an ID token for its %s', async (_, claims, key) => {
    const { site, signIn } = setUp(name);
    Object.assign(site, { claims }, key && { key });
    const error = await signIn().catch((thrown) => thrown);
    expect([error.code, inspect(error, { depth: null }).includes('made-up')]).toEqual([
      'bad_response',
      false,
    ]);
  });

  test('gives no address that the provider does not vouch for', async () => {
    const { site, signIn } = setUp(name);
    for (const mark of [undefined, false, 'false', 0, [true]]) {
      site.claims =
        name === 'microsoft' ? { xms_edov: mark, email_verified: true } : { email_verified: mark };
      expect(await signIn()).toMatchObject({ email: undefined, unverifiedEmail: 'ann@example.com' });
    }
  });

  test('discovery and keys are fetched once', async () => {
    const { site, start, signIn } = setUp(name);
    await Promise.all([start(), start()]);
    for (let count = 0; count < 3; count++) await signIn();
    expect(site.calls.filter((url) => !/token$|userinfo$/i.test(url))).toEqual(
      [site.discoveryUrl ?? [], expect.stringMatching(/keys|certs|jwks/)].flat(),
    );
  });

  test('a token under a new key fetches the keys again, at most once in ten seconds', async () => {
    const { site, signIn } = setUp(name);
    await signIn();
    const keysUrl = site.calls.find((url) => /keys|certs|jwks/.test(url));
    site.routes[keysUrl] = () =>
      Response.json({ keys: [{ ...OTHER_PUBLIC_KEY.export({ format: 'jwk' }), kid: 'new' }] });
    Object.assign(site, { key: OTHER_KEY, kid: 'new' });
    expect(await Promise.all([outcome(signIn()), outcome(signIn())])).toEqual(['ok', 'ok']);
    Object.assign(site, { kid: 'unknown', calls: [] });
    expect([await outcome(signIn()), site.calls.includes(keysUrl)]).toEqual(['bad_response', false]);
  });
});

test("Google's two spellings are one issuer, and it gives a refresh token when asked", async () => {
  const [plain, offline] = [setUp('google'), setUp('google', { scopes: ['offline_access', 'calendar'] })];
  plain.site.claims = { iss: 'accounts.google.com' };
  expect(await plain.signIn()).toMatchObject({
    issuer: 'https://accounts.google.com',
    name: 'Ann',
    tokens: { refreshToken: undefined },
  });
  expect((await offline.start()).url).toContain('&scope=openid%20email%20profile%20calendar&');
  expect((await offline.signIn()).tokens.refreshToken).toBe('made-up-refresh');
  expect(await outcome(plain.signIn({ iss: undefined }))).toBe('bad_response');
});

test.each([
  ['common', TENANT, TENANT, 'ok'],
  ['common', CONSUMERS, CONSUMERS, 'ok'],
  ['common', TENANT, CONSUMERS, 'bad_response'],
  ['common', '{tenantid}', '{tenantid}', 'bad_response'],
  ['common', '{tenantid}', undefined, 'bad_response'],
  ['organizations', TENANT, TENANT, 'ok'],
  ['organizations', CONSUMERS, CONSUMERS, 'bad_response'],
  ['consumers', CONSUMERS, CONSUMERS, 'ok'],
  ['consumers', TENANT, TENANT, 'bad_response'],
  [TENANT, TENANT, TENANT, 'ok'],
  [TENANT, CONSUMERS, CONSUMERS, 'bad_response'],
])('Microsoft for %s, with the issuer of %s and the tid %s, is %s', async (tenant, issuer, tid, expected) => {
  const { site, signIn } = setUp('microsoft', { tenant });
  site.claims = { iss: atMicrosoft(issuer), tid };
  expect(
    await signIn().then(
      (proof) => proof.issuer,
      ({ code }) => code,
    ),
  ).toBe(expected === 'ok' ? atMicrosoft(issuer) : expected);
});

test("Apple's unsigned form gives a name, and never an address", async () => {
  const { site, start, signIn } = setUp('apple');
  expect((await start()).url).toMatch(
    /&scope=name%20email&state=[\w-]+&nonce=[\w-]+&response_mode=form_post$/,
  );
  site.claims = { email: undefined };
  const user = JSON.stringify({
    name: { firstName: '<b>Ann', lastName: 'Lee' },
    email: 'victim@example.com',
  });
  expect(await signIn({ user })).toMatchObject({ name: '<b>Ann Lee', email: undefined });
  for (const junk of [undefined, '{', 'null', '{"name":{"firstName":{}}}'])
    expect((await signIn({ user: junk })).name).toBeUndefined();
});

test("GitHub's address is the verified primary one, or none", async () => {
  const { site, signIn } = setUp('github');
  expect((await signIn()).tokens.scopes).toEqual(['repo', 'user:email']);
  site.emails[1].verified = false;
  expect((await signIn()).email).toBeUndefined();
  site.routes['https://api.github.com/user/emails'] = () => new Response('{}', { status: 404 });
  expect(await signIn()).toMatchObject({ subject: '1076', email: undefined });
});

describe('oidc', () => {
  test('takes the ways of Entra External ID, Authentik and Cognito', async () => {
    const { site, signIn } = setUp('work');
    const emailWith = async (claims) => {
      site.claims = claims;
      return (await signIn()).email;
    };
    expect(await emailWith({ email_verified: undefined, xms_edov: true })).toBe('ann@example.com');
    expect(await emailWith({ email_verified: false, xms_edov: true })).toBeUndefined();
    expect(await emailWith({ email_verified: 'true' })).toBe('ann@example.com');
  });

  test('finds Azure AD B2C under its user flow, with no access token and a list of addresses', async () => {
    const issuer = 'https://contoso.b2clogin.com/775527ff/v2.0/';
    const discoveryUrl =
      'https://contoso.b2clogin.com/contoso.onmicrosoft.com/B2C_1_in/v2.0/.well-known/openid-configuration';
    const { site, start, signIn } = setUp('work', {
      issuer,
      discoveryUrl,
      parameters: { ui_locales: 'de fr' },
    });
    site.routes[discoveryUrl] = site.routes[site.discoveryUrl];
    delete site.routes[site.discoveryUrl];
    Object.assign(site, {
      claims: { email: undefined, email_verified: undefined, emails: ['ann@example.com'] },
      answer: { access_token: undefined, expires_in: '3600' },
    });
    expect((await start()).url).toContain('&ui_locales=de%20fr');
    expect(await signIn()).toMatchObject({
      issuer,
      email: undefined,
      unverifiedEmail: 'ann@example.com',
      tokens: { accessToken: '' },
    });

    const other = setUp('work', { discoveryUrl });
    other.site.routes[discoveryUrl] = site.routes[discoveryUrl];
    expect(await outcome(other.signIn())).toBe('provider_unavailable');
  });

  test("Keycloak's expired tab means start again, and its real outage does not", async () => {
    const { signIn } = setUp('work');
    const errorFor = (text) =>
      outcome(signIn({ code: undefined, error: 'temporarily_unavailable', error_description: text }));
    expect([await errorFor('authentication_expired'), await errorFor('maintenance')]).toEqual([
      'bad_state',
      'provider_unavailable',
    ]);
  });

  test('clientAuth chooses where the secret goes', async () => {
    const { site, signIn } = setUp('work', { clientAuth: 'post' });
    const url = 'https://login.example/realms/main/token';
    let sent;
    site.routes[url] = async (request) => {
      sent = [
        request.headers.get('authorization'),
        new URLSearchParams(await request.text()).get('client_secret'),
      ];
      return Response.json({});
    };
    await outcome(signIn());
    expect(sent).toEqual([null, CLIENT.clientSecret]);
  });
});

test.each([
  ['work', { email_verified: undefined }, true],
  ['work', { email: 'Ann@EXAMPLE.com' }, true],
  ['work', { email: 'ann@xn--bcher-kva.example' }, true],
  ['work', { email_verified: false }, false],
  ['work', { email_verified: 'false' }, false],
  ['work', { email: 'ann@other.example' }, false],
  ['work', { email: 'ann@mail.example.com' }, false],
  ['work', { email: 'ann@example.com@evil.example' }, false],
  ['work', { email: 'eve@evil.example@example.com' }, false],
  ['work', { email: '\u212Aate@example.com' }, false],
  ['work', { email: '\u00a0ann@example.com' }, false],
  ['google', {}, true],
  ['google', { hd: undefined }, false],
  ['google', { hd: 'other.example' }, false],
  ['microsoft', { xms_edov: undefined }, true],
  ['microsoft', { idp: `https://sts.windows.net/${TENANT}/` }, true],
  ['microsoft', { xms_edov: false }, false],
  ['microsoft', { acct: 1 }, false],
  ['microsoft', { idp: 'live.com' }, false],
])(
  'with trustedDomains, an email address from %s with %j is verified: %s',
  async (name, claims, isVerified) => {
    const { site, signIn } = setUp(name, {
      trustedDomains: ['Example.com', 'bücher.example'],
      ...(name === 'microsoft' && { tenant: TENANT }),
    });
    site.claims = claims;
    const { email, unverifiedEmail } = await signIn();
    expect([typeof email, typeof unverifiedEmail]).toEqual(
      isVerified ? ['string', 'undefined'] : ['undefined', 'string'],
    );
  },
);

test("oidc with Google's issuer keeps Google's rule for trusted domains", async () => {
  const { site, signIn } = setUp('work', {
    issuer: 'https://accounts.google.com',
    trustedDomains: ['example.com'],
  });
  expect((await signIn()).email).toBeUndefined();
  site.claims = { hd: 'example.com' };
  expect((await signIn()).email).toBe('ann@example.com');
});

test('only LinkedIn may leave out the nonce, and its two issuers are one', async () => {
  const { site, start, signIn } = setUp('linkedin');
  site.claims = { iss: 'https://www.linkedin.com' };
  expect((await start()).url).not.toContain('code_challenge');
  expect(await signIn()).toMatchObject({
    issuer: 'https://www.linkedin.com/oauth',
    tokens: { scopes: ['email', 'openid', 'profile'] },
  });
  expect(await outcome(signIn({ code: undefined, error: 'user_cancelled_login' }))).toBe('denied');
});

test("Twitch's list of scopes, a GitLab of your own, and Discord's users with no verified address", async () => {
  expect(await setUp('twitch').signIn()).toMatchObject({
    name: 'Ann',
    tokens: { scopes: ['openid', 'user:read:email'] },
  });
  expect((await setUp('gitlab', { url: 'https://code.example/git/' }).signIn()).issuer).toBe(
    'https://code.example/git',
  );
  const { site, signIn } = setUp('discord');
  site.claims = { verified: false, global_name: null };
  expect(await signIn()).toMatchObject({ email: undefined, unverifiedEmail: 'ann@example.com', name: 'ann' });
  site.claims = { email: null };
  expect(await signIn()).toSatisfy(({ email, unverifiedEmail }) => !email && !unverifiedEmail);
});

test('oauth2 lets nobody in when its user function hangs, throws or names nobody, and no error holds a token', async () => {
  const faults = [
    () => new Promise(() => {}),
    ({ accessToken }) => Promise.reject(new Error(accessToken)),
    () => {},
    ...[undefined, '', 1.5, 'undefined'].map((subject) => () => ({ subject })),
  ];
  for (const user of faults) {
    const error = await setUp('plain', { user, timeout: '200ms' })
      .signIn()
      .catch((thrown) => thrown);
    expect([error.code, inspect(error, { depth: null }).includes('made-up')]).toEqual([
      'provider_unavailable',
      false,
    ]);
  }
  const { start, signIn } = setUp('plain', {
    pkce: false,
    user: () => ({ subject: 'a', email: 'ann@example.com', emailVerified: 'yes' }),
  });
  expect((await start()).url).not.toMatch(/scope|code_challenge/);
  expect(await signIn({ iss: 'https://plain.example' })).toMatchObject({
    issuer: 'oauth2:plain',
    email: undefined,
  });
});

test('two tabs both finish, and flows do not pile up', async () => {
  const { jar, start, finish } = setUp('github');
  const flows = [];
  for (let count = 0; count < 20; count++) flows.push(await start());
  expect(await Promise.all([0, 14, 15, 19].map((at) => outcome(finish(flows[at].answer))))).toEqual([
    'bad_state',
    'bad_state',
    'ok',
    'ok',
  ]);
  for (let count = 0; count < 5; count++) await start({ data: 'a'.repeat(2000) });
  expect(jar.header().length).toBeLessThan(5000);
  await expect(start({ data: 'a'.repeat(4000) })).rejects.toThrow('keep less in data');
});

test.each([
  '//x',
  '/\\x',
  '/.//x',
  '/a/..//x',
  '/%2e//x',
  '/\t/x',
  '/a\nb',
  'https://x',
  'x',
  ['/a'],
  `/${'a'.repeat(2000)}`,
])('returnTo %j is refused', async (returnTo) => {
  expect(await outcome(setUp('github').start({ returnTo }))).toBe('bad_state');
});

test.each([
  [() => google({ clientId: 'a' }), 'clientSecret must be'],
  [() => google({ ...CLIENT, clientId: '' }), 'clientId must have'],
  [() => google({ ...CLIENT, scope: ['a'] }), 'Unknown option scope'],
  [() => google({ ...CLIENT, scopes: 'a b' }), 'scopes must be'],
  [() => microsoft(CLIENT), 'tenant must be'],
  [() => microsoft({ ...CLIENT, tenant: '../common' }), 'tenant must be'],
  [() => apple({ clientId: 'a', teamId: 'b', keyId: 'c', key: 'no key' }), 'must be PEM'],
  [() => oidc({ ...CLIENT, name: 'work', issuer: 'http://login.example' }), 'must be https'],
  [() => oidc({ ...CLIENT, name: 'a/b', issuer: 'https://login.example' }), 'name must be'],
  [() => gitlab({ ...CLIENT, url: 'gitlab.example' }), 'url must be'],
  [
    () => STAND_INS.work({ parameters: { redirect_uri: 'https://evil.example' } }),
    'must not have redirect_uri',
  ],
  [() => STAND_INS.work({ clientAuth: 'jwt' }), 'clientAuth must be'],
  [() => STAND_INS.work({ clientAuth: 'post', clientSecret: undefined }), 'clientSecret must be'],
  [() => STAND_INS.work({ discoveryUrl: 'http://login.example' }), 'must be https'],
  ...['example.com', [], ['*.example.com'], ['@example.com'], ['com']].map((trustedDomains) => [
    () => STAND_INS.work({ trustedDomains }),
    'trustedDomains must be',
  ]),
  ...['common', 'consumers', CONSUMERS].map((tenant) => [
    () => microsoft({ ...CLIENT, tenant, trustedDomains: ['example.com'] }),
    "your directory's id",
  ]),
  [() => STAND_INS.github({ trustedDomains: ['example.com'] }), 'Unknown option trustedDomains'],
  [() => STAND_INS.plain({ user: undefined }), 'user must be'],
  [() => STAND_INS.plain({ tokenUrl: 'http://plain.example' }), 'must be https'],
  [() => createOAuth({ provider: google, redirectUri, secret: SECRET }), 'provider must be'],
  [
    () => createOAuth({ provider: google(CLIENT), redirectUri: '/callback', secret: SECRET }),
    'redirectUri must be',
  ],
])('a mistake fails at start-up (%#)', (create, message) => {
  expect(create).toThrow(message);
});
