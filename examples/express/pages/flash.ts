// A message for the next page. A form answers with a redirect, so that a reload does not send it again.
import { createToken } from '@ids/token';
import type { Request, Response } from 'express';
import { guard } from '../accounts.ts';

// In memory, because it may be a new API key. An app on several servers would use an encrypted cookie.
const waiting = new Map<string, { sessionId?: string; message: string }>();

export function redirectWith(request: Request, response: Response, path: string, message: string): void {
  const id = createToken();
  waiting.set(id, { sessionId: guard.current(request).sessionId, message });
  setTimeout(() => waiting.delete(id), 60_000).unref();
  response.redirect(303, `${path}?flash=${id}`);
}

/** It gives the message once, and only to the session that it is for. */
export function takeMessage(request: Request): string | undefined {
  const id = String(request.query.flash);
  const flash = waiting.get(id);
  if (!flash || flash.sessionId !== guard.current(request).sessionId) return;
  waiting.delete(id);
  return flash.message;
}
