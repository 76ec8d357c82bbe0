// What the example does not reach: route handlers, a static page, the edge runtime, and mistakes.
import { createAuth, memoryStore } from '@ids/auth';
import { beforeAll, describe, expect, test } from 'vitest';
import { run, writeFiles } from '../../src/projects.js';
import { installedProject } from './installed.ts';
import { build, SECRET, serve, VERSIONS } from './next-apps.ts';

const APP = {
  // Next.js itself lets this origin's actions by, so only our check can refuse them.
  'next.config.mjs':
    "export default { experimental: { serverActions: { allowedOrigins: ['other.example'] } } };",
  'guard.js': `
    import { createAuth } from '@ids/auth';
    import { nextAuth } from '@ids/auth/next';
    export const seen = { reads: 0 };
    export const guard = nextAuth(() => {
      const auth = createAuth({ secret: process.env.AUTH_SECRET });
      return { ...auth, authenticate: (...args) => ++seen.reads && auth.authenticate(...args) };
    }, { signInPath: '/door', origins: 'https://friend.example' });`,
  'middleware.js': "import { guard } from './guard.js'; export default guard.proxy;",
  'app/layout.js': 'export default ({ children }) => <html lang="en"><body>{children}</body></html>;',
  'app/static/page.js': 'export default () => <p>static</p>;',
  'app/page.js': `
    import { guard, seen } from '../guard.js';
    import { redirect } from 'next/navigation';
    async function act() { 'use server'; redirect('/acted-' + (await guard.action()).identity); }
    export default async function Page() {
      const before = seen.reads;
      const [{ identity }] = [await guard.required(), await guard.current(), await guard.current()];
      return <form action={act}>{identity + ' after ' + (seen.reads - before) + ' read'}</form>;
    }`,
  'app/api/[name]/route.js': `
    import { createAuth, errorResponse, memoryStore } from '@ids/auth';
    import { nextAuth } from '@ids/auth/next';
    import { guard } from '../../../guard.js';
    const who = async () => (await guard.current())?.identity ?? null;
    const down = () => ({ ...memoryStore(), get: () => Promise.reject(new Error('down')) });
    const calls = {
      who,
      in: async () => [Object.keys(await guard.login('bob')), await who()],
      out: () => guard.logout().then(who),
      asAnn: async () => (await guard.action({ expectedIdentity: 'ann' })).identity,
      asBob: () => guard.action({ expectedIdentity: 'bob' }),
      asNobody: () => guard.action({ expectedIdentity: new FormData().get('expectedIdentity') }),
      async outage() {
        const onError = ({ code }) => console.log('heard ' + code);
        const other = nextAuth(createAuth({ secret: process.env.AUTH_SECRET, store: down() }), { onError });
        return other.current();
      },
    };
    const handle = async (_, { params }) => calls[(await params).name]().then(
      (result) => Response.json(result ?? null, { headers: { 'cache-control': 'public, max-age=60' } }),
      (error) => errorResponse(error) ?? Promise.reject(error));
    export { handle as GET, handle as POST };`,
  'app/accounts/[name]/route.js': `
    import { errorResponse, memoryStore } from '@ids/auth';
    import { createAccounts, memoryUsers } from '@ids/auth/accounts';
    import { nextAuth } from '@ids/auth/next';
    export async function GET(_, { params }) {
      const { name } = await params;
      const users = memoryUsers();
      await users.create({ id: name, email: 'ann@example.com', hash: null, credentials: null, version: 0 }, {});
      const guard = nextAuth(createAccounts({
        origin: 'https://app.example', secret: process.env.AUTH_SECRET, store: memoryStore(), users, sendMail() {},
        pages: { signIn: '/enter' }, requireTwoFactor: ({ id }) => !['old', 'in'].includes(id),
      }).auth);
      if (name !== 'out') await guard.login(name);
      if (name === 'current') return Response.json((await guard.current()) ?? null);
      if (name === 'json') return guard.required({ redirect: false }).catch(errorResponse);
      return Response.json((await guard.required({ recent: name === 'old' })).identity);
    }`,
  'app/oauth/route.js': `
    import { createOAuth, github } from '@ids/auth/oauth';
    import { redirect } from 'next/navigation';
    import { guard } from '../../guard.js';
    const fetch = async (url) => Response.json(url.includes('emails') ? [] : { id: 7, access_token: 'a', token_type: 'bearer' });
    export async function GET(request) {
      const provider = github({ clientId: 'a', clientSecret: 'b', fetch });
      const oauth = createOAuth({ provider, redirectUri: 'https://app.example/oauth', secret: process.env.AUTH_SECRET });
      if (!request.url.includes('?')) return oauth.start(request).then(({ url, headers }) => new Response(url, { headers }));
      const proof = await oauth.finish(request);
      await guard.login(proof.subject, { proof: request.url.includes('forged') ? { headers: proof.headers } : proof });
      redirect('/');
    }`,
};

async function cookieFor(identity, options) {
  const { headers } = await createAuth({ secret: SECRET, ...options }).login(identity);
  return headers.getSetCookie()[0].split(';')[0];
}

const cookie = await cookieFor('ann');
const due = await cookieFor('ann', { now: () => Date.now() - 8 * 86_400_000 });
const CROSS_SITE = { 'sec-fetch-site': 'cross-site' };
const FOREIGN = { ...CROSS_SITE, origin: 'https://other.example' };

describe.each(VERSIONS)('Next.js %s', (version) => {
  const project = installedProject(APP, `next@${version}`, 'react@19', 'react-dom@19', 'oauth4webapi');
  let server;
  const send = (path, headers, init) => fetch(server.origin + path, { headers, redirect: 'manual', ...init });
  const post = (path, headers, body) => send(path, headers, { method: 'POST', body });

  describe('serving', () => {
    beforeAll(async () => {
      const { status, output } = build(project);
      expect(status, output).toBe(0);
      expect(output).not.toMatch(/not supported in the Edge/i);
      server = await serve(project);
      return server.stop;
    });

    test('a render reads the login once, also after a link from another site, and redirects without one', async () => {
      expect(await (await send('/', { cookie, ...CROSS_SITE })).text()).toContain('ann after 1 read');
      expect((await send('/?tab=1&page=2')).headers.get('location')).toBe(
        '/door?returnTo=%2F%3Ftab%3D1%26page%3D2',
      );
    });

    test('with accounts, the guard leads to the page that helps, and a client cannot name the way back', async () => {
      const answerTo = async (name) => {
        const response = await send(`/accounts/${name}`, { 'x-auth-path': '/planted' });
        return (
          response.headers.get('location')?.replace(`?returnTo=%2Faccounts%2F${name}`, '') ?? response.json()
        );
      };
      expect(await Promise.all(['out', 'old', 'admin', 'json', 'current', 'in'].map(answerTo))).toEqual([
        'https://app.example/enter',
        'https://app.example/reauthenticate',
        'https://app.example/two-factor',
        { error: 'two_factor_required' },
        null,
        'in',
      ]);
    });

    test('a route handler sees no login from a foreign origin, or beside a planted one', async () => {
      const who = async (headers) => (await post('/api/who', { cookie, ...headers })).json();
      expect(await who({ origin: server.origin })).toBe('ann');
      expect(await who({ ...FOREIGN, origin: 'https://friend.example' })).toBe('ann');
      expect(await who({ origin: 'https://app.example', 'x-forwarded-host': 'app.example' })).toBe('ann');
      const smuggled = `theme=${encodeURIComponent(`dark; ${cookie}`)}`;
      for (const headers of [
        FOREIGN,
        { origin: 'null' },
        { cookie: `${cookie}; ${await cookieFor('eve')}` },
        { cookie: smuggled },
      ])
        expect(await who(headers)).toBe(null);
    });

    test('login and logout are seen by the same request, and refuse another site', async () => {
      const signedIn = await post('/api/in', { cookie });
      expect(await signedIn.json()).toEqual([['csrfToken', 'expiresAt'], 'bob']);
      expect(signedIn.headers.getSetCookie()[0]).toMatch(
        /^__Host-auth=[\w.-]+; Path=\/; .*Max-Age=\d+; Secure; HttpOnly; SameSite=lax$/,
      );
      const signedOut = await post('/api/out', { cookie: due });
      expect(await signedOut.json()).toBe(null);
      expect(signedOut.headers.getSetCookie()).toEqual(
        Array(2).fill(expect.stringMatching(/=; .*Expires=Thu, 01 Jan 1970/)),
      );
      for (const path of ['/api/in', '/api/out']) {
        for (const response of [
          await post(path, { cookie, ...FOREIGN }),
          await send(path, { cookie, ...CROSS_SITE }),
        ])
          expect([response.status, response.headers.getSetCookie()]).toEqual([403, []]);
      }
    });

    test("a provider's callback signs someone in, though it comes from another site", async () => {
      const started = await send('/oauth');
      const path = `/oauth?code=c&state=${new URL(await started.text()).searchParams.get('state')}`;
      const headers = { cookie: started.headers.getSetCookie()[0].split(';')[0], ...CROSS_SITE };
      expect((await send(`${path}&forged`, headers)).status).toBe(500);
      const [cleared, login] = (await send(path, headers)).headers
        .getSetCookie()
        .map((line) => line.split(';')[0]);
      expect([cleared, await (await send('/api/who', { cookie: login })).json()]).toEqual([
        expect.stringMatching(/^__Host-oauth-\w+=$/),
        '7',
      ]);
    });

    test('an action runs for our own origin alone', async () => {
      const body = new FormData();
      body.set((await (await send('/', { cookie })).text()).match(/\$ACTION_ID_\w+/)[0], '');
      const act = async (headers) => (await post('/', headers, body)).headers.get('location');
      const own = { origin: server.origin };
      expect([await act({ cookie, ...own }), await act(own), await act({ cookie, ...FOREIGN })]).toEqual([
        '/acted-ann',
        '/door?returnTo=%2F',
        null,
      ]);
      await expect.poll(() => server.log).toContain('may have come from another site');
    });

    test('an action from an old tab does not run as the user who signed in since', async () => {
      const act = async (name) => (await post(`/api/${name}`, { cookie, origin: server.origin })).json();
      const rejected = { error: 'unexpected_identity' };
      expect([await act('asAnn'), await act('asBob'), await act('asNobody')]).toEqual([
        'ann',
        rejected,
        rejected,
      ]);
    });

    test.each(['/', '/static', '/api/who'])('a renewal on %s is never cached', async (path) => {
      const { headers } = await send(path, { cookie: due });
      expect([headers.getSetCookie().length, headers.get('cache-control')]).toEqual([
        2,
        expect.stringContaining('no-store'),
      ]);
      expect((await send(path, { cookie })).headers.getSetCookie()).toEqual([]);
    });

    test('an outage is no sign-out, and memoryStore gets a warning', async () => {
      const stored = await cookieFor('ann', { store: memoryStore() });
      expect((await send('/api/outage', { cookie: stored })).status).toBe(503);
      await expect.poll(() => server.log).toContain('memoryStore does not work in Next.js');
      await expect.poll(() => server.log).toContain('heard store_unavailable');
    });
  });

  test('a test runner can load the adapter outside Next.js', () => {
    for (const load of ['import', 'require']) {
      const script = `Promise.resolve(${load}('@ids/auth/next')).then(({ nextAuth }) => console.log(typeof nextAuth(() => {}).current))`;
      expect(run(project, process.execPath, ['--eval', script])).toBe('function');
    }
  });

  test.each([[[]], [[version.startsWith('15') ? '--turbopack' : '--webpack']]])(
    'importing it into client code fails the build %j',
    (flags) => {
      writeFiles(project, {
        'app/client/page.js':
          "'use client'; import { guard } from '../../guard.js'; export default () => <p>{typeof guard.current}</p>;",
      });
      const { status, output } = build(project, ...flags);
      expect([status, output]).toEqual([1, expect.stringContaining('server-only')]);
    },
  );
});
