import { parseDuration, warnOnce } from '@ids/internal';
import { createToken, createTokener, type Secret, TokenError } from '@ids/token';
import { checkedClock, toJson } from '../checks/values.ts';
import { AuthError } from '../errors/auth-error.ts';
import type { Backend, Credential, Opened } from './backend.ts';
import { Revocations } from './revocations.ts';
import type { AuthOptions } from './types.ts';

/** What a signed credential holds. Times are Unix milliseconds. A renewal changes only `at` and `idle`. */
interface Claims<Data> {
  sub: string;
  data: Data;
  /** The login's id. */
  lid: string;
  /** Present for a login with cookies. */
  csrf?: string;
  /** Present when the cookies end with the browser. */
  brief?: true;
  /** The identity's generation, when there is a store. */
  gen?: string;
  since: number;
  until: number;
  at: number;
  idle: number;
}

function readLifetimes<Data>(options: AuthOptions<Data>) {
  const idleTimeout = parseDuration(options.idleTimeout ?? '14d', 'idleTimeout');
  const renewAfter =
    options.renewAfter === undefined ? idleTimeout / 2 : parseDuration(options.renewAfter, 'renewAfter', 0);
  if (renewAfter >= idleTimeout)
    throw new RangeError(
      `renewAfter must be shorter than idleTimeout, got ${renewAfter} ms and ${idleTimeout} ms`,
    );
  const maxAge = parseDuration(options.maxAge ?? '90d', 'maxAge');
  return {
    idleTimeout,
    renewAfter,
    maxAge,
    clockSkew: parseDuration(options.clockSkew ?? '5m', 'clockSkew', 0),
  };
}

export function signedBackend<Data>(options: AuthOptions<Data>, purpose: string): Backend<Data> {
  const { idleTimeout, renewAfter, maxAge, clockSkew } = readLifetimes(options);
  const now = checkedClock(options);
  const revocations =
    options.store === undefined ? undefined : new Revocations(options.store, purpose, maxAge + clockSkew);
  // Expiry is ours to judge: it has milliseconds, and `logout` must still read an expired credential.
  const tokener = createTokener<Claims<Data>>({
    secret: options.secret as Secret,
    purpose: `@ids/auth:${purpose}`,
    ttl: 'never',
    encrypt: options.encrypt,
    now,
  });

  // A shorter setting applies to old credentials too; a longer one never brings an expired one back.
  const lastMoment = ({ since, until }: Claims<Data>): number => Math.min(until, since + maxAge);

  function describe(claims: Claims<Data>, token = tokener.issue(claims)): Credential<Data> {
    const expiresAt = Math.min(claims.idle, claims.at + idleTimeout, lastMoment(claims));
    return {
      token,
      identity: claims.sub,
      data: claims.data,
      csrfToken: claims.csrf ?? '',
      cookies: claims.csrf !== undefined,
      remember: !claims.brief,
      signedInAt: claims.since,
      issuedAt: claims.at,
      expiresAt,
      keepUntil: expiresAt,
    };
  }

  function renew(claims: Claims<Data>, at: number): Credential<Data> | undefined {
    if (claims.gen !== undefined && !revocations) {
      warnOnce(
        'createAuth has no store, so it cannot tell whether a login was ended, and will not renew it; give it the store of the service that signs users in',
      );
      return;
    }
    try {
      return describe({ ...claims, at, idle: at + idleTimeout });
    } catch (error) {
      // A credential that is past a limit of writing still serves until it expires.
      if (!(error instanceof RangeError)) throw error;
    }
  }

  function verify(token: unknown): Claims<Data> {
    try {
      return tokener.verify(token);
    } catch (cause) {
      throw cause instanceof TokenError ? new AuthError('invalid_token', { cause }) : cause;
    }
  }

  return {
    async create({ identity, data, cookies, remember }, accept) {
      toJson({ data });
      const at = now();
      const lid = createToken(16);
      const claims: Claims<Data> = {
        sub: identity,
        data,
        lid,
        csrf: cookies ? createToken(24) : undefined,
        brief: remember ? undefined : true,
        // A stand-in of the same length, until the store gives the real one.
        gen: revocations && lid,
        since: at,
        until: at + maxAge,
        at,
        idle: at + idleTimeout,
      };
      const credential = describe(claims);
      accept(credential);
      return revocations ? describe({ ...claims, gen: await revocations.begin(identity, lid) }) : credential;
    },

    async open(token) {
      const claims = verify(token);
      const credential = describe(claims, token as string);
      const actions: Omit<Opened<Data>, keyof Credential<Data>> = {
        async check() {
          const time = now();
          if (claims.at > time + clockSkew) throw new AuthError('invalid_issued');
          if (!(time < credential.expiresAt)) throw new AuthError('expired');
          if (revocations && !(await revocations.holds(claims.sub, claims.lid, claims.gen)))
            throw new AuthError('revoked');
        },
        async use(renewal) {
          const at = now();
          const isDue = at - claims.at >= renewAfter && credential.expiresAt < lastMoment(claims);
          const renewed =
            renewal === 'force' || (renewal === 'auto' && isDue) ? renew(claims, at) : undefined;
          return { credential: renewed ?? credential, isRenewed: renewed !== undefined };
        },
        end: async () => revocations?.end(claims.lid),
      };
      return Object.assign(credential, actions);
    },

    // An ended credential still opens, so `end` is called again.
    confirmEnded: async () => {},

    async revokeAll(identity) {
      if (!revocations) throw new TypeError('revokeAll needs a store or sessions in createAuth');
      await revocations.endAll(identity);
    },
  };
}
