import { checkExtraArguments, refuseExtraArguments } from '@ids/internal';

const FOR_AUTH = 'give it to createAuth';
const FOR_SIGNED = 'only signed logins, from createAuth({ secret }), have that';
const FOR_SESSIONS = 'give it to createSessions';

/**
 * The options of other factories that each factory accepts with a warning, and what to do instead. `ttl` is
 * not among them: were it ignored, a login would last longer than was asked.
 */
export const OTHER_FACTORIES_OPTIONS = {
  secret: 'its tokens are random, and need none',
  encrypt: 'the data stays in the store, so encrypt what is sensitive with createCrypter',
  renewAfter: FOR_SIGNED,
  clockSkew: FOR_SIGNED,
  cookie: FOR_AUTH,
  headers: FOR_AUTH,
  sessions: FOR_AUTH,
  store: FOR_SESSIONS,
  now: FOR_SESSIONS,
  idleTimeout: FOR_SESSIONS,
  maxAge: FOR_SESSIONS,
  nonce: 'only sessions that are used without createAuth can have one',
};

/** For a method that checks a token and takes no options: throws for those that ask whose it is, or how old. */
export function rejectConditions(extras: unknown[], caller: string): void {
  checkExtraArguments(extras, caller, (name, value) => {
    if (
      name === 'expectedIdentity' ||
      name === 'identity' ||
      name === 'maxAge' ||
      (name === 'recent' && value)
    )
      return 'check that in its result';
    if (name === 'csrfToken' || (name === 'csrf' && value !== 'never'))
      return 'only authenticate checks that';
  });
}

/** The same asynchronous methods, each rejecting an argument past its own parameters. Those must have no defaults. */
export function rejectingExtras<Methods extends object>(methods: Methods): Methods {
  const strict = Object.entries(methods).map(([name, method]) => [
    name,
    async (...args: unknown[]) => {
      refuseExtraArguments(args.slice(method.length), name);
      return method(...args);
    },
  ]);
  return Object.fromEntries(strict);
}
