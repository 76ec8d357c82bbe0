// A process of its own that runs each order many times at once, and prints what came of each.
import { createInterface } from 'node:readline';
import { createOneTimeTokens, createSessions } from '@ids/auth';
import { CONNECT } from './connect.js';

export async function race(client, address) {
  const { store, close } = await CONNECT[client](address, { timeout: '60s' });
  const sessions = createSessions({ store });
  const actions = {
    create: () => sessions.create('ann'),
    validate: sessions.validate,
    rotate: sessions.rotate,
    destroy: sessions.destroy,
    increment: (token) => sessions.update(token, (count) => count + 1),
    consume: createOneTimeTokens({ store, purpose: 'race', ttl: '1m' }).consume,
  };
  console.log('ready');
  for await (const line of createInterface({ input: process.stdin })) {
    const [count, action, ...args] = JSON.parse(line);
    const attempt = () =>
      actions[action](...args).then(
        () => 'ok',
        (error) => `${error.cause ?? error.code}`,
      );
    console.log(JSON.stringify(await Promise.all(Array.from({ length: count }, attempt))));
  }
  await close();
}
