import { isRecord } from '@ids/internal';

export type Fetch = (
  url: string,
  init: { headers: Record<string, string>; redirect: 'manual'; signal: AbortSignal },
) => Promise<Response>;

const MAX_BYTES = 0x10_0000;

/** Whoever can alter the answer can forge every token, so plain http beyond loopback must be asked for. */
export function checkUrl(text: unknown, name: string, allowHttp: boolean): URL {
  let url: URL;
  try {
    url = new URL(text as string);
  } catch {
    throw new TypeError(`${name} must be a URL, such as https://login.example`);
  }
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1])$/.test(url.hostname);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && (isLoopback || allowHttp)))
    throw new TypeError(
      `${name} must be https, or http on loopback; within a trusted network, set allowHttp`,
    );
  if (url.username || url.password) throw new TypeError(`${name} must hold no user name or password`);
  return url;
}

async function readText(response: Response): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  for (;;) {
    const { value } = (await reader?.read()) ?? {};
    if (!value) return text + decoder.decode();
    size += value.length;
    if (size > MAX_BYTES) throw new Error('the answer is over 1 MiB');
    text += decoder.decode(value, { stream: true });
  }
}

export async function fetchJson(
  url: URL,
  fetch: Fetch,
  signal: AbortSignal,
): Promise<Record<string, unknown>> {
  // Workers lack `redirect: 'error'`.
  const response = await fetch(url.href, {
    headers: { accept: 'application/json, */*' },
    redirect: 'manual',
    signal,
  });
  const { status, redirected, type } = response;
  if (redirected || type === 'opaqueredirect' || (status >= 300 && status < 400))
    throw new Error('the answer is a redirect; give the address that it leads to');
  if (status !== 200) throw new Error(`the answer has the status ${status}`);
  const text = await readText(response);
  try {
    const value: unknown = JSON.parse(text);
    if (isRecord(value)) return value;
  } catch {
    // The parser's own message would quote the page.
  }
  throw new Error('the answer is not a JSON object');
}
