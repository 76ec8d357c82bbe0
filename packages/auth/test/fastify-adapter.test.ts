import { once } from 'node:events';
import { connect } from 'node:http2';
import fastifyStatic from '@fastify/static';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { fastifyAuth } from '../src/adapters/fastify/index.ts';
import { createAuth } from '../src/index.ts';
import { cookieOf, SECRET } from './helpers.ts';

test('a renewal on a static file cannot be cached, over HTTP/2 and through inject', async () => {
  const auth = createAuth({ secret: SECRET });
  const app = Fastify({ http2: true }).addHook('onRequest', fastifyAuth(auth).required({ renewal: 'force' }));
  await app.register(fastifyStatic, { root: import.meta.dirname, maxAge: '1h' });
  const session = connect(await app.listen({ host: '127.0.0.1', port: 0 }));
  onTestFinished(() => session.destroy() ?? app.close());
  const cookie = cookieOf(await auth.login('ann'));
  const [sent] = await once(session.request({ ':path': '/helpers.ts', cookie }).resume(), 'response');
  const injected = await app.inject({ url: '/helpers.ts', headers: { cookie } });
  for (const headers of [sent, injected.headers])
    expect([headers['cache-control'], headers['set-cookie'].length, 'etag' in headers]).toEqual([
      'no-store',
      2,
      true,
    ]);
});

test('a Fastify refusal never goes on to the next hook, unless it is to be passed on', async () => {
  for (const passErrors of [false, true]) {
    const outcome = await new Promise((resolve) => {
      const reply = { header() {}, code() {}, send: () => setTimeout(resolve, 20, 'answered') };
      const returned = fastifyAuth(createAuth({ secret: SECRET }), { passErrors }).required()(
        { raw: { headers: {} } },
        reply,
        (error) => resolve(error?.code),
      );
      expect(returned).toBeUndefined();
    });
    expect(outcome).toBe(passErrors ? 'no_auth_data' : 'answered');
  }
});
