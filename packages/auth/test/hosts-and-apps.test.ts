// What hosts do to paths and IP addresses, and the origins of packaged apps.
import { takeWarnings } from '@ids/testing';
import { expect, test } from 'vitest';
import { nodeAuth } from '../src/adapters/node/index.ts';
import { checkOrigin } from '../src/index.ts';
import { ANN, ORIGIN, PASSWORD, repeat, startApp, withOwner } from './accounts.ts';
import { request } from './helpers.ts';

test('a route is found with a slash at its end, and on Next.js alone without the start of basePath', async () => {
  const { accounts } = startApp({ basePath: '/shop/api/auth' });
  const paths = [
    '/shop/api/auth/session',
    '/shop/api/auth/session/',
    '/api/auth/session/',
    '/session',
    '/other/api/auth/session',
  ];
  const statusesWith = (extras) =>
    repeat(
      paths.length,
      async (at) =>
        (
          await accounts.handle(Object.assign(new Request(ORIGIN + paths[at]), extras), {
            address: false,
            waitUntil: false,
          })
        ).status,
    );
  expect([await statusesWith({}), await statusesWith({ nextUrl: {} })]).toEqual([
    [200, 200, 404, 404, 404],
    [200, 200, 200, 404, 404],
  ]);
});

test("handle warns when it gets the proxy's IP address, and not when it gets the client's", async () => {
  const app = startApp();
  const warningsFor = (address, forwarded) =>
    app.browser(address).get('session', { 'x-forwarded-for': forwarded }).then(takeWarnings);
  expect(await warningsFor('::ffff:192.0.2.1', '198.51.100.1, 192.0.2.1:5000, 10.0.0.2')).toEqual([]);
  expect(await warningsFor('10.0.0.1', '110.0.0.12')).toEqual([expect.stringMatching(/through a proxy/)]);
});

test('clients whose IP address is unknown can sign in, and share one limit', async () => {
  const { app } = await withOwner({ limits: { mailsFromAddress: { limit: 1 } } });
  expect((await app.browser('unknown').signIn()).status).toBe('signed_in');
  expect([
    await app.browser('unknown').try('forgot', { email: ANN }),
    await app.browser('_hidden').try('forgot', { email: ANN }),
  ]).toEqual(['mail_sent', 'throttled']);
  expect(takeWarnings()).toEqual([expect.stringMatching(/no IP address/)]);
});

const APPS = [
  'capacitor://localhost',
  'tauri://localhost',
  'chrome-extension://abcdefghijklmnopabcdefghijklmnop',
];

test.each(APPS)('%s is compared exactly', async (origin) => {
  const { thief: phone } = await withOwner({ origins: [`${origin}/`] });
  const from = (each) => ({ origin: each, 'sec-fetch-site': 'cross-site' });
  const fields = { email: ANN, password: PASSWORD, cookies: false };
  const { status, response } = await phone.post('sign-in', fields, from(origin));
  expect([
    status,
    response.headers.get('access-control-allow-origin'),
    checkOrigin(request(from(origin), 'POST'), origin),
  ]).toEqual(['signed_in', origin, true]);
  for (const other of ['null', `${origin}x`, `${origin}:8080`, 'ionic://localhost']) {
    const { error, response } = await phone.post('sign-in', fields, from(other));
    expect([error, response.headers.get('access-control-allow-origin')]).toEqual(['csrf', null]);
    expect(() => checkOrigin(request(from(other), 'POST'), origin)).toThrow('another site');
  }
});

test.each([
  '*',
  'https://*.example.com',
  'chrome-extension://*',
  'null',
  'htps://front.example',
  'file://',
  'file://host',
  'capacitor://localhost/page',
])('%s is no origin', (origins) => {
  const guard = nodeAuth(startApp().accounts.auth);
  const message = origins.includes('*') ? /no wildcard/ : /must be/;
  for (const create of [
    () => startApp({ origins }),
    () => startApp({ origin: origins }),
    () => guard.sameOrigin(origins),
    () => guard.required({ csrf: 'origin', origins }),
  ])
    expect(create).toThrow(message);
});
