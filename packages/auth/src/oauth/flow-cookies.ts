// Each flow has a cookie of its own, so that two tabs both finish.
import { createTokener, hashToken, type Secret, TokenError } from '@ids/token';
import { parse, serialize } from 'cookie';
import { MAX_COOKIE_BYTES, privateHeaders } from '../http/private-headers.ts';
import type { RequestLike } from '../http/request.ts';
import type { Flow } from './protocol.ts';

export interface KeptFlow<Data> extends Flow {
  provider: string;
  startedAt: number;
  returnTo?: string;
  data?: Data;
}

const LIFETIME_SECONDS = 600;
const MAX_FLOWS = 5;

/** Servers reject a request whose headers pass 8 KiB or so. */
const MAX_TOTAL_BYTES = 5000;

export function createFlowCookies<Data>(
  secret: Secret,
  now: () => number,
  isHttps: boolean,
  isPostedTo: boolean,
) {
  const tokener = createTokener<KeptFlow<Data>>({
    secret,
    purpose: '@ids/auth:oauth',
    ttl: `${LIFETIME_SECONDS}s`,
    encrypt: true,
    now,
  });
  // A cookie that goes with another site's form must be secure.
  const secure = isHttps || isPostedTo;
  const nameOf = (state: string): string =>
    `${secure ? '__Host-' : ''}oauth-${hashToken(state).slice(0, 16)}`;
  const cookiesOf = ({ headers }: RequestLike) => parse(headers.get('cookie') ?? '', { decode: String });

  const cleared = (name: string): string =>
    serialize(name, '', {
      path: '/',
      httpOnly: true,
      secure: name.startsWith('__Host-'),
      maxAge: 0,
      expires: new Date(0),
      sameSite: isPostedTo && name.startsWith('__Host-') ? 'none' : 'lax',
    });

  function open(text: string | undefined): KeptFlow<Data> | undefined {
    try {
      return tokener.verify(text);
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
    }
  }

  /** The names of the flows, of any provider, that must go to leave room for one more. */
  function oldest(request: RequestLike, bytes: number): string[] {
    let total = bytes;
    return Object.entries(cookiesOf(request))
      .filter(([name]) => /^(__Host-)?oauth-[\da-f]{16}$/.test(name))
      .map(([name, text = '']) => ({ name, text, startedAt: open(text)?.startedAt ?? 0 }))
      .reverse()
      .sort((a, b) => b.startedAt - a.startedAt)
      .filter(({ name, text, startedAt }, index) => {
        total += name.length + text.length;
        return startedAt === 0 || index >= MAX_FLOWS - 1 || total > MAX_TOTAL_BYTES;
      })
      .map(({ name }) => name);
  }

  return {
    keep(request: RequestLike, flow: KeptFlow<Data>): Headers {
      const attributes = {
        path: '/',
        httpOnly: true,
        secure,
        maxAge: LIFETIME_SECONDS,
        sameSite: isPostedTo ? 'none' : 'lax',
      } as const;
      const cookie = serialize(nameOf(flow.state), tokener.issue(flow), attributes);
      if (cookie.length > MAX_COOKIE_BYTES)
        throw new RangeError(`The cookie would be over ${MAX_COOKIE_BYTES} bytes; keep less in data`);
      return privateHeaders([cookie, ...oldest(request, cookie.length).map(cleared)]);
    },
    find: (request: RequestLike, state: string): KeptFlow<Data> | undefined =>
      open(cookiesOf(request)[nameOf(state)]),
    clear: (state: string): Headers => privateHeaders([cleared(nameOf(state))]),
  };
}
