// A process of its own that runs each order many times at once, and prints what came of each.
import { createInterface } from 'node:readline';
import { createApiKeys, createOneTimeTokens, createSessions, createThrottle } from '@ids/auth';
import { createPasswordChecker } from '@ids/auth/password';
import { createRecoveryCodes, createTotp } from '@ids/auth/totp';
import { CONNECT } from './connect.js';

export async function race(client, address, secret) {
  const { store, close } = await CONNECT[client](address, { timeout: '60s' });
  const sessions = createSessions({ store });
  const [keys, passwords] = [createApiKeys({ store, prefix: 'race' }), createPasswordChecker({ store })];
  const totp = createTotp({ secret, store, issuer: 'race' });
  const actions = {
    create: () => sessions.create('ann'),
    validate: sessions.validate,
    rotate: sessions.rotate,
    destroy: sessions.destroy,
    increment: (token) => sessions.update(token, (count) => count + 1),
    consume: createOneTimeTokens({ store, purpose: 'race', ttl: '1m' }).consume,
    take: createThrottle({ store, purpose: 'race', limit: 37, window: '1h' }).take,
    // Each lookup is followed by a hash, and is told apart by its result.
    async guess(attempt, hash) {
      let wasHashed = false;
      const findUser = () => {
        wasHashed = true;
        return { hash };
      };
      await passwords
        .check(attempt, findUser)
        .catch(({ code }) => Promise.reject({ code: `${code}${wasHashed ? ', hashed' : ''}` }));
    },
    confirm: totp.confirm,
    verifyCode: totp.verify,
    recover: createRecoveryCodes({ store }).consume,
    verifyKey: keys.verify,
    rotateKey: keys.rotate,
    revokeKey: keys.revoke,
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
