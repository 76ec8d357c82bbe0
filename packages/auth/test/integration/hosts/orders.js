// Runs each order many times at once, in whatever runtime holds the store, and answers what came of each.
import { createApiKeys, createOneTimeTokens, createSessions, createThrottle } from '@ids/auth';
import { createPasswordChecker } from '@ids/auth/password';
import { storeContract } from '@ids/auth/testing';
import { createRecoveryCodes, createTotp } from '@ids/auth/totp';

const secret = 'made-up-secret-'.repeat(4);

export const PATIENT = { timeout: '60s' };

/**
 * @param rows Runs a statement on the store's database, for a test to look inside.
 * @param usersWith Gives the ready users table in that database, from its options.
 */
export function takeOrders(store, rows, usersWith) {
  const sessions = createSessions({ store });
  const [keys, passwords] = [createApiKeys({ store, prefix: 'race' }), createPasswordChecker({ store })];
  const totp = createTotp({ secret, store, issuer: 'race' });
  const actions = {
    create: (identity = 'ann') => sessions.create(identity),
    validate: sessions.validate,
    rotate: sessions.rotate,
    destroy: sessions.destroy,
    destroyAll: sessions.destroyAll,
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
    contract: (name) =>
      storeContract()
        .find((rule) => rule.name === name)
        .run(store),
    confirm: totp.confirm,
    verifyCode: totp.verify,
    recover: createRecoveryCodes({ store }).consume,
    verifyKey: keys.verify,
    rotateKey: keys.rotate,
    revokeKey: keys.revoke,
  };

  const failure = (error) => `${error.cause ?? error.code ?? error}`;
  const tables = new Map();
  async function users(options, method, ...args) {
    const key = JSON.stringify(options);
    if (!tables.has(key)) tables.set(key, usersWith({ ...options, profile: (sent) => sent }));
    return tables.get(key)[method](...args);
  }
  const inspections = { ...store, rows, users };

  /** `[count, action, ...args]` races an action, and `[method, ...args]` calls the store once. */
  return async (order) => {
    if (typeof order[0] === 'string') {
      const [method, ...args] = order;
      return inspections[method](...args.map((each) => each ?? undefined)).then(
        (value) => ({ value }),
        (error) => ({ error: error.message }),
      );
    }
    const [count, action, ...args] = order;
    return Promise.all(
      Array.from({ length: count }, () => actions[action](...args).then(() => 'ok', failure)),
    );
  };
}
