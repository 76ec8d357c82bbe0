// A flow token carries a user from one step to the next, in a mailed link or between two requests. It is encrypted
// and not stored. One that holds a `Binding` ends when the user's security stamp changes.
import { createTokener, hashToken, type Secret, TokenError } from '@ids/token';
import { AccountsError, invalidToken } from './errors.ts';

/** How long a mailed link lasts. */
export const LINK_MS = 3_600_000;

const PEEK_MS = 7 * 86_400_000;

/** What the token of every mailed link holds. */
export interface LinkClaims {
  /** The IP address that asked for the link, which gets its count back when the link is used. */
  client?: string;
  /** Where to go once the link is used. */
  callbackUrl?: string;
}

export interface FlowToken<Claims> {
  issue(claims: Claims): string;
  /** @throws AccountsError `invalid_token` or `expired`. */
  open(token: string): Claims;
  /** The same, but it gives nothing for a token that is not of this kind. */
  tryOpen(token: string): Claims | undefined;
  /** The same, even if it expired in the last week. Its claims may be shown, and must allow nothing. */
  peek(token: string): Claims | undefined;
}

/** @param handlerUrl Another handler may share the secret, and must not accept these tokens. */
export function flowTokenFactory(secret: Secret, handlerUrl: string, now: () => number) {
  const handler = hashToken(handlerUrl).slice(0, 16);

  /** @param name Part of the token's purpose, so a token of another name never opens as this one. */
  return <Claims extends object>(name: string, millis: number): FlowToken<Claims> => {
    const purpose = `@ids/auth:accounts:${name}`;
    const settings = { secret, purpose, ttl: `${millis}ms`, encrypt: true } as const;
    const tokener = createTokener<Claims & { handler?: string }>({ ...settings, now });
    let lenient: typeof tokener | undefined;

    function tryOpen(token: string, verifier = tokener): Claims | undefined {
      try {
        const claims = verifier.verify(token);
        // Tokens of version 1.0 name no handler.
        if ((claims.handler ?? handler) === handler) return claims;
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
        if (error.code === 'expired' && verifier === tokener) throw new AccountsError('expired');
      }
    }

    return {
      issue: (claims) => tokener.issue({ ...claims, handler }),
      tryOpen,
      peek(token) {
        lenient ??= createTokener({ ...settings, now: () => Math.max(0, now() - PEEK_MS) });
        return tryOpen(token, lenient);
      },
      open(token) {
        const claims = tryOpen(token);
        if (claims) return claims;
        throw invalidToken();
      },
    };
  };
}
