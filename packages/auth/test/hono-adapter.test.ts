import { once } from 'node:events';
import { serve } from '@hono/node-server';
import { takeWarnings } from '@ids/testing';
import { Hono } from 'hono';
import { Hono as OldestHono } from 'hono-oldest';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { honoAuth } from '../src/adapters/hono/index.ts';
import { createAuth } from '../src/index.ts';
import { cookieOf, SECRET } from './helpers.ts';

const auth = createAuth({ secret: SECRET });
const guard = honoAuth(auth);
const login = await auth.login('ann');
const cookie = cookieOf(login);
const form = (headers) =>
  new Request('https://app.example/', {
    method: 'POST',
    headers,
    body: new URLSearchParams({ csrfToken: login.csrfToken, a: 'b' }),
  });

describe.each([
  ['4.0', OldestHono],
  ['the newest', Hono],
])('Hono %s', (version, App) => {
  test("a stranger's body is never read", async () => {
    const request = form({ cookie: 'x=1' });
    request.clone = () => expect.unreachable();
    const response = await new App().post('/', guard.required(), (c) => c.text('')).fetch(request);
    expect([response.status, request.bodyUsed]).toEqual([401, false]);
  });

  test('the body can be read before or after the check of its CSRF token', async () => {
    const after = new App().post('/', guard.required(), async (c) =>
      c.text((await c.req.raw.formData()).get('a')),
    );
    const before = new App()
      .use((c, next) => c.req.parseBody().then(next))
      .post('/', guard.required(), (c) => c.text('b'));
    for (const app of [after, before]) expect(await (await app.fetch(form({ cookie }))).text()).toBe('b');
  });

  test('outer middleware cannot make a renewal cacheable, and a shared or immutable Response is left alone', async () => {
    const shared = new Response(null, { status: 204 });
    const app = new App()
      .use('/outer', (c, next) => next().then(() => c.header('Cache-Control', 'public')))
      .use(guard.required({ renewal: 'force' }))
      .get('/outer', (c) => c.text(''))
      .get('/shared', () => shared)
      .get('/redirect', () => Response.redirect('https://app.example/next'));
    for (const path of ['/outer', '/shared', '/redirect']) {
      const { headers } = await app.request(path, { headers: { cookie } });
      expect([headers.get('cache-control'), headers.getSetCookie().length]).toEqual(['no-store', 2]);
    }
    expect([...shared.headers]).toEqual([]);
  });

  describe("away from Node's server, a lone handler", () => {
    const reply = () => new Response('');

    async function warningsOf(name, ...handlers) {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      onTestFinished(() => vi.useRealTimers());
      const path = `/${name}${version.length}`;
      const { headers } = await new App().post(path, ...handlers).request(path, { method: 'POST' });
      vi.runAllTimers();
      return [headers.getSetCookie().length, ...takeWarnings()];
    }

    test('gets a warning that names the cure when it loses the cookies, whatever its source says', async () => {
      const signIn = (c) => guard.login(c, 'ann').then(reply);
      expect(await warningsOf('bare', signIn)).toEqual([0, expect.stringContaining('guard.sameOrigin()')]);
      expect(await warningsOf('cured', guard.sameOrigin(), signIn)).toEqual([2]);
    });

    test('gets none when it delivers them', async () => {
      const built = (c) => guard.logout(c).then(() => c.text('Response'));
      const assigned = (c) => guard.logout(c).then(() => void Object.assign(c, { res: new Response('') }));
      expect([await warningsOf('built', built), await warningsOf('assigned', assigned)]).toEqual([[2], [2]]);
    });
  });
});

// Last, since the server replaces the global Request and Response.
test("on Node's server, a lone handler's bare Response gets its cookies", async () => {
  const app = new Hono()
    .post('/in', async (c) => guard.login(c, 'ann').then(() => Response.json({})))
    .post('/', async (c) => guard.logout(c).then(() => Response.json({})));
  const server = serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const post = (path, init) =>
    fetch(`http://127.0.0.1:${server.address().port}${path}`, { method: 'POST', ...init });
  expect(cookieOf(await post('/in'))).toMatch(/^__Host-auth=.+; __Host-authTwin=.+/);
  const body = new URLSearchParams({ csrfToken: login.csrfToken });
  expect(cookieOf(await post('/', { headers: { cookie }, body }))).toBe('__Host-auth=; __Host-authTwin=');
});
