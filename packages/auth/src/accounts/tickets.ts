// What a user carries from one step to the next. It is not stored, and ends with its stamp.
import { createTokener, hashToken, type Secret, TokenError } from '@ids/token';
import { endedLink, Refusal } from './refusal.ts';
import type { Binding } from './rows/account.ts';

export const LINK_MS = 3_600_000;
export const SECOND_STEP_MS = 10 * 60_000;
const ENROLMENT_MS = 15 * 60_000;

/** The IP address that asked for a link, which gets its count back when the link is used. */
export interface Requested {
  client?: string;
}

/** @param handler The handler's URL. Another one may share the secret, and must not accept these tokens. */
export function createTickets(secret: Secret, handler: string, now: () => number) {
  const audience = hashToken(handler).slice(0, 16);

  function ticket<Claims extends object>(use: string, millis: number) {
    const purpose = `@ids/auth:accounts:${use}`;
    const options = { secret, purpose, ttl: `${millis}ms`, encrypt: true, now } as const;
    const tokener = createTokener<Claims & { handler?: string }>(options);
    return {
      issue: (claims: Claims): string => tokener.issue({ ...claims, handler: audience }),
      open(token: string): Claims {
        try {
          const claims = tokener.verify(token);
          // Tokens of version 1.0 name no handler.
          if ((claims.handler ?? audience) === audience) return claims;
        } catch (error) {
          if (!(error instanceof TokenError)) throw error;
          if (error.code === 'expired') throw new Refusal('expired');
        }
        throw endedLink();
      },
    };
  }

  return {
    signUp: ticket<Requested & { email: string }>('sign-up', LINK_MS),
    reset: ticket<Requested & Binding>('reset', LINK_MS),
    email: ticket<Requested & Binding & { email: string; epoch?: string }>('email', LINK_MS),
    secondStep: ticket<Binding & { cookies?: boolean; remember?: boolean }>('second-step', SECOND_STEP_MS),
    enrolment: ticket<Binding & { factor: string }>('enrolment', ENROLMENT_MS),
  };
}
