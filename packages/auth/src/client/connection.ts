// Requests to the handler and to the app's own routes, and what the client remembers between them.
import { ClientError } from './error.ts';
import { join } from './in-flight.ts';
import type { SessionWatch } from './session-watch.ts';
import type { CurrentSession } from './types.ts';

interface Answer {
  status?: string;
  token?: string;
  csrfToken?: string;
  userId?: string;
  user?: { id: string } | null;
  error?: string;
  message?: string;
}

export function connect(url: string, bearer: string | undefined, watch: SessionWatch) {
  const base = url.replace(/\/$/, '');
  let csrfToken: string | undefined;
  let userId: string | undefined;
  const calls = new Map();

  const resolve = (target: string | URL): URL => new URL(target, globalThis.document?.baseURI);

  /** With `fields` it is a POST. A read that began before a change is not joined, since it may be out of date. */
  const call = async <Result>(path: string, fields?: object): Promise<Result> =>
    join(calls, path + JSON.stringify(fields ?? watch.changes()), () => ask(path, fields)) as Promise<Result>;

  async function ask(path: string, fields?: object): Promise<Answer> {
    const changesBefore = watch.changes();
    const response = await fetch(`${base}/${path}`, {
      method: fields ? 'POST' : 'GET',
      credentials: 'include',
      headers: {
        ...(fields && { 'Content-Type': 'application/json' }),
        ...(bearer && { Authorization: `Bearer ${bearer}` }),
        // Another tab may have signed in as someone else, whose account this page must not change.
        ...(userId && path !== 'session' && { 'X-AuthExpected': encodeURIComponent(userId) }),
      },
      body: JSON.stringify(fields),
    });
    const answer: Answer | undefined = await response.json().catch(() => {});
    if (!response.ok || !answer) {
      const { error = 'bad_response', message = `Unexpected answer from ${base}` } = answer ?? {};
      if (fields && /^(revoked|no_auth_data|unexpected_identity)$/.test(error)) watch.refresh();
      throw new ClientError(
        error,
        message,
        response.status,
        Number(response.headers.get('Retry-After')) || undefined,
      );
    }
    if (path === 'session') {
      // A slow answer must not bring back a user who has signed out meanwhile.
      if (watch.changes() > changesBefore) return call(path);
      [csrfToken, userId] = [answer.csrfToken, answer.user?.id];
      watch.set(answer.user ? (answer as CurrentSession) : null);
    } else if (fields && !/\/(options|inspect)$/.test(path)) {
      const signsOut = /^(sign-out|delete)/.test(path);
      if (answer.status === 'signed_in' || signsOut)
        [csrfToken, bearer, userId] = [answer.csrfToken, answer.token, answer.userId];
      await watch.changed(signsOut);
    }
    return answer;
  }

  function send(request: Request, namesUser = true): Promise<Response> {
    const headers = new Headers(request.headers);
    const isSameOrigin = resolve(base).origin === globalThis.origin;
    if (bearer) headers.set('Authorization', `Bearer ${bearer}`);
    else if (csrfToken) {
      // A dot would make the header look like a bearer token.
      const expected = userId && encodeURIComponent(userId).replace(/\./g, '%2E');
      if (expected && isSameOrigin) headers.set('X-AuthExpected', expected);
      // The app's CORS may allow only X-Auth, so from another origin the user goes in there.
      headers.set('X-Auth', expected && namesUser && !isSameOrigin ? `${csrfToken};${expected}` : csrfToken);
    }
    // A browser would carry our header through a redirect to another origin.
    const staying: RequestInit = isSameOrigin ? { mode: 'same-origin' } : { redirect: 'error' };
    return fetch(request, { ...staying, headers, credentials: 'include' });
  }

  /** Learns the CSRF token, unless it is now another user's. */
  async function refresh(): Promise<void> {
    const known = [csrfToken, userId];
    await call('session');
    if (known[1] && userId !== known[1]) [csrfToken, userId] = known;
  }

  async function fetchAsUser(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
    if (resolve((input as Request).url ?? input).origin !== resolve(base).origin) return fetch(input, init);
    const request = new Request(input, init);
    if (!bearer && !csrfToken) await refresh();
    const response = await send(request.clone());
    if (bearer || response.status !== 403) return response;
    // Another tab may have replaced the login, and with it the CSRF token.
    const rejection: Answer | undefined = await response
      .clone()
      .json()
      .catch(() => {});
    if (rejection?.error !== 'csrf') return response;
    await refresh();
    // The token is now known to be this user's. A server of version 1.0 accepts it only alone.
    return send(request, false);
  }

  return { call, fetchAsUser };
}
