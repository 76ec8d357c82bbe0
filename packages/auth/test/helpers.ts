import { AccessError, AuthError } from '../src/index.ts';

export const SECRET = 'made-up-secret-'.repeat(4);
export const [SECOND, MINUTE, DAY] = [1e3, 6e4, 864e5];
export const START = 1_800_000_000_000;

export function testClock() {
  const clock = { time: START, now: () => clock.time };
  return clock;
}

/** `'ok'`, or the code of the refusal. Any other error fails the test. */
export const outcome = (promise) =>
  promise.then(
    () => 'ok',
    (error) => {
      if (error instanceof AuthError || error instanceof AccessError) return error.code;
      throw error;
    },
  );

export const request = (headers = {}, method = 'GET') =>
  new Request('https://app.example/', { method, headers });

/** What a browser would send back. */
export const cookieOf = ({ headers }) =>
  headers
    .getSetCookie()
    .map((cookie) => cookie.split(';')[0])
    .join('; ');
export const credentialOf = (login) => cookieOf(login).split(/[=;]/)[1];

export const withCookie = (login, headers, method) =>
  request({ cookie: cookieOf(login), ...headers }, method);
export const withBearer = ({ token }, headers, method) =>
  request({ authorization: `Bearer ${token}`, ...headers }, method);
export const posted = (login) => withCookie(login, { 'x-auth': login.csrfToken }, 'POST');

export const AWKWARD_IDENTITIES = [
  '',
  '__proto__',
  'a:b;c=d, e\r\nSet-Cookie: x=1',
  "'; DROP TABLE x; --",
  '{tag}*%s',
  'Zoë 🔑',
  'nul\0',
  '\ud800',
  '\ufffd',
];

export const countEach = (results) =>
  results.reduce((counts, result) => Object.assign(counts, { [result]: (counts[result] ?? 0) + 1 }), {});

/** How many of `count` calls at once had each outcome. */
export const atOnce = async (count, call) =>
  countEach(await Promise.all(Array.from({ length: count }, (_, at) => outcome(call(at)))));

/** The same store, running `before(method, key)` and `after` around each call, and listing the methods in `calls`. */
export function watched(store) {
  const watcher = { calls: [], before() {}, after() {} };
  for (const method of ['get', 'add', 'replace', 'delete', 'list']) {
    watcher[method] = async (...args) => {
      watcher.calls.push(method);
      await watcher.before(method, args[0]);
      const result = await store[method](...args);
      await watcher.after(method, args[0]);
      return result;
    };
  }
  return watcher;
}

export const outage = () => Promise.reject(new Error('down'));

/** A browser's cookies for one site. */
export function cookieJar() {
  const cookies = new Map();
  return {
    cookies,
    header: () => [...cookies].map((pair) => pair.join('=')).join('; '),
    keep({ headers }) {
      for (const line of headers.getSetCookie()) {
        const [, name, value] = /^(.*?)=(.*?);/.exec(line);
        if (value) cookies.set(name, value);
        else cookies.delete(name);
      }
    },
  };
}
