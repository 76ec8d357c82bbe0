// After a form or a callback, the second step's token rides here, where neither script nor a log can read it.
import { parse, serialize } from 'cookie';
import { SECOND_STEP_MS } from '../tickets.ts';
import type { Call } from './call.ts';

const nameOf = ({ context }: Call): string => `${context.cookie.secure ? '__Host-' : ''}second-step`;

export const readStepCookie = (call: Call): string | undefined =>
  parse(call.request.headers.get('cookie') ?? '')[nameOf(call)];

/** With no token, it clears the cookie if there is one. */
export function setStepCookie(call: Call, token?: string): void {
  if (!token && !readStepCookie(call)) return;
  const { secure, sameSite, partitioned } = call.context.cookie;
  const attributes = {
    path: '/',
    httpOnly: true,
    secure,
    partitioned,
    sameSite: sameSite === 'none' ? 'none' : 'lax',
  } as const;
  const lifetime = token ? { maxAge: SECOND_STEP_MS / 1000 } : { maxAge: 0, expires: new Date(0) };
  call.cookies.push(serialize(nameOf(call), token ?? '', { ...attributes, ...lifetime }));
}
