import { AuthError } from '../errors/auth-error.ts';
import type { Backend, Opened } from './backend.ts';
import type { Presented } from './transport.ts';

/** Sorts a request's credentials into those that we issued, those of them that are still good, and a rejection. */
export async function openAll<Data>(backend: Backend<Data>, { tokens, inCookies }: Presented) {
  const issued: Opened<Data>[] = [];
  const good: Opened<Data>[] = [];
  let rejection: AuthError | undefined;
  for (const token of tokens) {
    try {
      const opened = await backend.open(token);
      // A credential stays in its own channel, so that a cookie's renewal never lands where script can read it.
      if (opened.cookies !== inCookies) throw new AuthError('invalid_token');
      issued.push(opened);
      await opened.check();
      good.push(opened);
    } catch (error) {
      if (!(error instanceof AuthError)) throw error;
      if (!rejection || rejection.code === 'invalid_token') rejection = error;
    }
  }
  return { issued, good, rejection };
}
