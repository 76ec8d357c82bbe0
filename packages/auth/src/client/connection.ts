// Requests to the handler and to the app's own routes, and what the client remembers between them.
import { ClientError } from './error.ts';

interface Answer {
  status?: string;
  token?: string;
  csrfToken?: string;
  user?: { id: string } | null;
  error?: string;
  message?: string;
}

export function connect(url: string, bearer: string | undefined) {
  const base = url.replace(/\/$/, '');
  let csrfToken: string | undefined;
  let userId: string | undefined;

  const resolve = (target: string | URL): URL => new URL(target, globalThis.document?.baseURI);

  /** With `fields` it is a POST. */
  async function call<Result>(path: string, fields?: object): Promise<Result> {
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
      throw new ClientError(
        error,
        message,
        response.status,
        Number(response.headers.get('Retry-After')) || undefined,
      );
    }
    if (path === 'session') [csrfToken, userId] = [answer.csrfToken, answer.user?.id];
    else if (answer.status === 'signed_in' || /^(sign-out|delete)/.test(path)) {
      [csrfToken, bearer] = [undefined, answer.token];
      if (/^(sign|second|reset|delete)/.test(path)) userId = undefined;
    }
    return answer as Result;
  }

  function send(request: Request): Promise<Response> {
    const headers = new Headers(request.headers);
    if (bearer) headers.set('Authorization', `Bearer ${bearer}`);
    else if (csrfToken) headers.set('X-Auth', csrfToken);
    // A browser would carry our header through a redirect to another origin.
    const staying: RequestInit =
      resolve(base).origin === globalThis.origin ? { mode: 'same-origin' } : { redirect: 'error' };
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
    const sent = csrfToken;
    const response = await send(request.clone());
    if (bearer || response.status !== 403) return response;
    // Another tab may have replaced the login, and with it the CSRF token.
    const refusal: Answer | undefined = await response
      .clone()
      .json()
      .catch(() => {});
    if (refusal?.error === 'csrf') await refresh();
    return refusal?.error === 'csrf' && csrfToken !== sent ? send(request) : response;
  }

  return { call, fetchAsUser };
}
