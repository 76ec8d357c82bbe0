// What a user carries from one step to the next. Nothing is stored or used up: a ticket ends with its stamp.
import { createTokener, type Secret, TokenError } from '@ids/token';
import { endedLink, Refusal } from './refusal.ts';
import type { Binding } from './rows/account.ts';

export const LINK_MS = 3_600_000;
export const SECOND_STEP_MS = 10 * 60_000;
const ENROLMENT_MS = 15 * 60_000;

export function createTickets(secret: Secret, now: () => number) {
  function ticket<Claims extends object>(use: string, millis: number) {
    const purpose = `@ids/auth:accounts:${use}`;
    const tokener = createTokener<Claims>({ secret, purpose, ttl: `${millis}ms`, encrypt: true, now });
    return {
      issue: (claims: Claims): string => tokener.issue(claims),
      open(token: string): Claims {
        try {
          return tokener.verify(token);
        } catch (error) {
          if (!(error instanceof TokenError)) throw error;
          throw error.code === 'expired' ? new Refusal('expired') : endedLink();
        }
      },
    };
  }

  return {
    signUp: ticket<{ email: string }>('sign-up', LINK_MS),
    reset: ticket<Binding>('reset', LINK_MS),
    email: ticket<Binding & { email: string }>('email', LINK_MS),
    secondStep: ticket<Binding & { cookies?: boolean; remember?: boolean }>('second-step', SECOND_STEP_MS),
    enrolment: ticket<Binding & { factor: string }>('enrolment', ENROLMENT_MS),
  };
}
