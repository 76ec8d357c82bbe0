// The ready pages, through the handler. test/integration/ui-flows.test.ts has the flows in a browser.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { memoryUsers } from '../src/accounts/index.ts';
import { readUserAgent } from '../src/ui/devices.ts';
import { createUi } from '../src/ui/index.ts';
import { SCREENS } from '../src/ui/screens/list.ts';
import { ANN, EVE, holdNext, importedRow, NEW_PASSWORD, ORIGIN, PASSWORD, startApp } from './accounts.ts';
import { DAY, MINUTE, outage } from './helpers.ts';
import { callbackOf } from './providers.ts';
import { pagesOf, startUi } from './ready-pages.ts';

async function signedIn(options, ui) {
  const app = startUi(options, ui);
  const owner = await app.browser().signUp();
  return { app, owner, pages: pagesOf(app, owner), stranger: pagesOf(app, app.browser()) };
}

const HOSTILE = `"'><script>alert(1)</script>{email}$&`;
const NO_FEATURES = { magicLink: false, passkeys: undefined, providers: [], apiKeys: undefined };

describe('which pages there are', () => {
  const missing = async (app) => {
    const pages = pagesOf(app, app.browser());
    const statuses = await Promise.all(
      Object.keys(SCREENS).map(async (name) => (await pages.open(name)).response.status),
    );
    return Object.keys(SCREENS).filter((_, at) => statuses[at] >= 404);
  };

  test('none without ui, and then mail has no HTML', async () => {
    const app = startApp();
    expect(await missing(app)).toEqual(Object.keys(SCREENS));
    await app.browser().signUp();
    expect(Object.keys(app.mails[0])).toEqual(['to', 'kind', 'subject', 'text', 'url']);
  });

  test('those of the features that are on', async () => {
    expect(await missing(startUi())).toEqual([]);
    const closed = startUi({}, { signUp: false });
    expect(await missing(closed)).toEqual(['sign-up']);
    expect((await pagesOf(closed, closed.browser()).open('sign-in')).text).not.toContain('Sign up');
    expect(await missing(startUi({ passwords: false }))).toEqual(['forgot', 'reset', 'account/password']);
    const { app, pages, stranger } = await signedIn(NO_FEATURES);
    expect(await missing(app)).toEqual([
      'magic-link',
      'account/passkey',
      'account/passkey/remove',
      'account/provider',
      'account/provider/remove',
    ]);
    expect((await stranger.open('sign-in')).text + (await pages.open('account')).text).not.toMatch(
      /passkey|link|Google/i,
    );
  });

  test("not one that the app names, and the app's page learns each result from its query", async () => {
    const { app, pages, stranger } = await signedIn({
      pages: { account: '/settings', secondStep: '/code', reauthenticate: '/sudo' },
    });
    expect((await missing(app)).filter((name) => !name.startsWith('account'))).toEqual([
      'second-step',
      'reauthenticate',
    ]);
    app.clock.time += 11 * MINUTE;
    expect((await pages.open('two-factor')).url).toBe(`${ORIGIN}/sudo?returnTo=%2Fauth%2Ftwo-factor`);
    const other = app.browser();
    await other.signIn();
    await other.addTotp();
    const { url } = await (await stranger.open('sign-in?returnTo=/notes')).submit('sign-in', {
      email: ANN,
      password: PASSWORD,
    });
    expect(url).toBe(`${ORIGIN}/code?status=second_step&returnTo=%2Fnotes`);
  });

  test("an app's own form that leads to a ready page shows its result there", async () => {
    const { app, owner, pages } = await signedIn();
    const other = app.browser();
    expect(await other.form('sign-in', { email: ANN, password: NEW_PASSWORD })).toEqual({});
    expect((await pagesOf(app, other).open('sign-in')).text).toContain('the password is wrong');
    await owner.form('password', { password: NEW_PASSWORD });
    expect((await pages.open('account')).text).toContain('Your password has been saved');
    expect(await owner.form('recovery-codes')).toEqual({});
    expect((await pages.open('account')).text).toContain('That did not work');
    expect((await owner.form('sign-out')).response.headers.get('location')).toBe(`${ORIGIN}/`);
  });

  test('with the front end on another origin, returnTo leads to either', async () => {
    const home = 'https://www.example/';
    const { stranger } = await signedIn({ origins: home, pages: { home } });
    const signIn = async (path) =>
      (await stranger.open(path)).submit('sign-in', { email: ANN, password: PASSWORD });
    expect((await signIn('account/password')).url).toBe(`${ORIGIN}/auth/account/password`);
    expect((await signIn('sign-in?returnTo=/notes')).url).toBe(`${home}notes`);
    expect((await signIn('sign-in?returnTo=//evil.example')).url).toBe(home);
  });
});

test('a GET changes nothing, and each page with its style and script is under 15 KB', async () => {
  const { app, owner, pages } = await signedIn();
  await owner.addPasskey();
  await owner.addTotp();
  await owner.magicLink();
  for (const [kind, email] of [
    ['reset', ANN],
    ['sign_up', EVE],
    ['confirm_email', EVE],
  ])
    await owner.link(kind, email);
  await app.invite(ANN);
  const calls = new Set();
  app.around = (name, call) => calls.add(name) && call();
  const opened = [];
  for (const url of [...Object.keys(SCREENS), ...app.mails.flatMap((mail) => mail.url ?? [])])
    opened.push(await pages.open(url));
  expect([...calls].sort()).toEqual(['store.get', 'store.list', 'users.byEmail', 'users.byId']);

  const shown = opened.filter(({ html }) => html);
  const assets = await Promise.all(
    shown[0].html.match(/\/auth\/assets\/[\w.]+/g).map((path) => pages.open(path)),
  );
  expect(assets.map(({ response }) => response.headers.get('cache-control'))).toEqual(
    Array(2).fill('private, max-age=31536000, immutable'),
  );
  expect(shown.length).toBeGreaterThan(20);
  for (const { url, html, response } of shown) {
    const bytes = [html, ...assets.map((asset) => asset.html)].reduce(
      (sum, text) => sum + gzipSync(text).length,
      0,
    );
    expect(bytes, url).toBeLessThan(15_000);
    expect(html, url).not.toMatch(/<style|<script(?![^>]* src=)| style=| on\w+=/);
    expect(Object.fromEntries(response.headers), url).toMatchObject({
      'cache-control': 'no-store',
      'referrer-policy': 'strict-origin',
      'content-security-policy': expect.stringMatching(
        /^default-src 'none'; script-src 'self';.*frame-ancestors 'none'$/,
      ),
    });
  }
  // A page from before a deploy still gets a style sheet.
  const { response } = await pages.open('assets/000000000000.css');
  expect([response.status, response.headers.get('cache-control')]).toEqual([200, 'no-store']);
});

test('neither the query nor a made-up cookie makes a page say anything', async () => {
  const { owner, pages } = await signedIn();
  const plain = await pages.open('account');
  owner.jar.cookies.set(
    '__Host-auth-flash',
    btoa('{"screen":"account","notice":"page.notice.passwordSaved"}'),
  );
  const forged = await pages.open(`account?status=done&error=throttled&notice=1&email=${EVE}`);
  expect([forged.text, forged.html.includes(EVE)]).toEqual([plain.text, false]);
});

test("users' and apps' text stays text in pages and mail", async () => {
  const fields = [{ name: 'nick', label: HOSTILE, type: 'text' }];
  const { app, owner, pages, stranger } = await signedIn(
    { name: HOSTILE, passwordRule: (password) => (password === PASSWORD ? '' : HOSTILE) },
    { fields, providerLabels: { google: HOSTILE } },
  );
  const form = await stranger.open(
    `finish-sign-up?token=${await owner.link('sign_up', "o'neil&co@example.com")}`,
  );
  const again = await form.submit('sign-up/finish', { password: NEW_PASSWORD, 'profile.nick': HOSTILE });
  expect(again.fieldsOf('sign-up/finish')['profile.nick']).toBe(HOSTILE);
  expect(again.text).toContain(`account for o'neil&co@example.com. ${HOSTILE} ${HOSTILE} (optional)`);
  const typed = await (await stranger.open('sign-in')).submit('sign-in', { email: HOSTILE, password: 'x' });
  expect(typed.fieldsOf('sign-in').email).toBe(HOSTILE);
  const others = await Promise.all([
    pages.open('account'),
    stranger.open(`reset?token=${HOSTILE}&returnTo=/${HOSTILE}`),
  ]);
  for (const { html } of [again, typed, ...others, ...app.mails]) expect(html).not.toContain('<script>');
});

test('the profile has only the declared fields, and nobody signs up without a required one', async () => {
  const fields = [
    { name: 'terms', label: 'Terms', type: 'checkbox', required: true },
    { name: 'news', label: 'News', type: 'checkbox' },
    { name: 'name', label: 'Name', type: 'text' },
  ];
  const app = startUi({}, { fields });
  const browser = app.browser();
  const token = await browser.link('sign_up', ANN);
  expect(
    await browser.try('sign-up/finish', { token, password: PASSWORD, profile: { terms: 'false' } }),
  ).toBe('bad_profile');
  const form = await pagesOf(app, browser).open(`finish-sign-up?token=${token}`);
  const long = await form.submit('sign-up/finish', {
    password: PASSWORD,
    'profile.name': '字'.repeat(3000),
    remember: 'false',
  });
  expect([long.text, long.fieldsOf('sign-up/finish').remember]).toEqual([
    expect.stringContaining('“Terms” is required.'),
    'false',
  ]);
  await long.submit('sign-up/finish', {
    password: PASSWORD,
    'profile.terms': 'true',
    'profile.name': ' Ann ',
    'profile.admin': 'true',
  });
  expect((await app.row()).profile).toEqual({ terms: true, news: false, name: 'Ann' });
});

describe('a form that is sent twice', () => {
  test('runs once, and the second request gets the new session, even on another server', async () => {
    const { app, owner, pages } = await signedIn();
    const second = startUi({ users: app.users, store: app.store });
    const tab = second.browser();
    for (const cookie of owner.jar.cookies) tab.jar.cookies.set(...cookie);
    const form = await pages.open('account/password');
    const body = new URLSearchParams({ ...form.fieldsOf('password'), password: NEW_PASSWORD });
    const held = holdNext(app, 'users.update');
    const first = form.submit('password', { password: NEW_PASSWORD });
    await held.reached;
    const repeated = pagesOf(second, tab).open('password', { method: 'POST', body });
    held.release();
    for (const { text } of await Promise.all([first, repeated]))
      expect(text).toContain('Your password has been saved');
    expect([await tab.email(), app.mailsOf('password_changed').length, second.mails]).toEqual([ANN, 1, []]);
  });

  test('is a new try once a field differs, and the store never holds the session or the password', async () => {
    const { app, stranger } = await signedIn();
    const written = [];
    for (const method of ['add', 'replace']) {
      const real = app.store[method];
      app.store[method] = (...call) => written.push(JSON.stringify(call)) && real(...call);
    }
    const form = await stranger.open('sign-in');
    expect((await form.submit('sign-in', { email: ANN, password: NEW_PASSWORD })).text).toContain('is wrong');
    const { response, url } = await form.submit('sign-in', { email: ANN, password: PASSWORD });
    expect(url).toBe(`${ORIGIN}/`);
    expect(written.join()).toContain('sealed');
    for (const secret of [PASSWORD, response.headers.getSetCookie()[0].split(/[=;]/)[1]])
      expect(written.join()).not.toContain(secret);
  });
});

test('whichever call fails, the page says "saved" only if the password was, and never the opposite', async () => {
  for (let failing = 0, calls = Infinity; failing < calls; failing++) {
    const { app, pages } = await signedIn();
    const form = await pages.open('account/password');
    calls = 0;
    app.around = (_name, call) => (calls++ === failing ? outage() : call());
    const { text } = await form.submit('password', { password: NEW_PASSWORD });
    app.around = (_name, call) => call();
    const isSaved = (await app.browser().signIn(NEW_PASSWORD)).result === 'signed_in';
    expect(text, `call ${failing}`).toContain(isSaved ? 'Your password has been saved' : 'is unavailable');
    if (!isSaved) expect(text).not.toContain('saved');
  }
});

test('while the store is down, a page says so, and does not take the user for signed out', async () => {
  const { app, pages } = await signedIn();
  app.around = outage;
  const { response, text } = await pages.open('account');
  expect([response.status, text, app.events.at(-1).type]).toEqual([
    503,
    expect.stringMatching(/is unavailable.*Try again$/),
    'outage',
  ]);
});

test('a form of a session that has ended leads through the sign-in and back, and says why', async () => {
  const { app, pages } = await signedIn();
  const form = await pages.open('account/delete');
  await app.accounts.signOutEverywhere((await app.row()).id);
  const signIn = await form.submit('delete');
  expect(signIn.text).toMatch(/^Sign in Your session has ended/);
  expect((await signIn.submit('sign-in', { email: ANN, password: PASSWORD })).text).toMatch(
    /^Delete your account\?/,
  );
});

test("no link of an old tab leads to a form for the next user's account", async () => {
  const { owner, pages } = await signedIn();
  await owner.addPasskey();
  const { html } = await pages.open('account');
  await owner.signUp(EVE);
  const links = html.match(/(?<=href=")[^"]*\/auth\/(account|two-factor)[^"]*/g);
  expect(links).toHaveLength(9);
  for (const url of links)
    expect((await pages.open(url.replaceAll('&#38;', '&'))).text, url).toMatch(
      /^Your account This was meant for another account/,
    );
  expect((await pages.open('account/password')).text).toContain(`You are signed in as ${EVE}`);
});

test('the account page keeps returnTo through a change, and a form keeps its text through reauthentication', async () => {
  const { app, pages } = await signedIn();
  const form = await (await pages.open('account?returnTo=/notes/7')).follow('Change: Email address');
  app.clock.time += 11 * MINUTE;
  const again = await (await form.submit('email', { email: EVE })).submit('sign-in', { password: PASSWORD });
  const { url, text } = await again.submit('email');
  expect([url, text]).toEqual([
    `${ORIGIN}/auth/account?returnTo=%2Fnotes%2F7`,
    expect.stringContaining(`our email to ${EVE}`),
  ]);
});

test("a change that leads to the app's page is told first, in the user's language", async () => {
  const translations = { de: { 'page.notice.providerLinked': 'Verknüpft' } };
  const { app, owner, pages } = await signedIn({ translations, locale: () => 'de' });
  const { url } = await (await pages.open('account/provider?provider=google&returnTo=/notes')).submit(
    'providers/google/link',
  );
  const { google } = app.sites;
  const callback = callbackOf(
    google,
    `${ORIGIN}/auth/providers/google/callback`,
    google.approve(url),
    owner.jar.header(),
  );
  const done = await pages.open(callback.url);
  expect([done.text, done.html]).toEqual([
    'Done Verknüpft Continue',
    expect.stringContaining(`href="${ORIGIN}/notes"`),
  ]);
});

test("beside an app's own account page, a link has its status, and unsaved codes are still told", async () => {
  const { app, owner, pages, stranger } = await signedIn({ pages: { account: '/settings' } });
  expect(await owner.useProvider('google/link')).toEqual({ status: 'done' });
  const { url } = await (await pages.open('reauthenticate?returnTo=/billing')).submit('providers/google');
  const cancelled = await pages.open(
    `providers/google/callback?error=access_denied&iss=https://accounts.google.com&state=${new URL(url).searchParams.get('state')}`,
  );
  expect([cancelled.url, cancelled.text]).toEqual([
    `${ORIGIN}/auth/reauthenticate?returnTo=%2Fbilling`,
    expect.stringContaining('was cancelled'),
  ]);

  const setUp = await pages.open('two-factor');
  const key = /in the app: ([A-Z2-7 ]{39})/.exec(setUp.text)[1].replaceAll(' ', '');
  await setUp.submit('totp/finish', { code: app.codeOf(key) });
  const step = await (await stranger.open('sign-in')).submit('sign-in', { email: ANN, password: PASSWORD });
  expect((await step.submit('second-step', { code: app.codeOf(key) })).text).toContain(
    'not confirmed that you saved',
  );
});

test("an app's own sign-in page learns why a form was not saved", async () => {
  const { app, pages } = await signedIn({ pages: { signIn: '/login' } });
  const form = await pages.open('account/password');
  await app.accounts.signOutEverywhere((await app.row()).id);
  expect((await form.submit('password', { password: NEW_PASSWORD })).url).toBe(
    `${ORIGIN}/login?returnTo=%2Fauth%2Faccount%2Fpassword&error=revoked`,
  );
});

test("a magic link's sign-up keeps a profile that the app rejects, and shows why", async () => {
  const users = { ...memoryUsers(), create: () => 'That name is too short' };
  const app = startUi({ users }, { fields: [{ name: 'name', label: 'Name', type: 'text' }] });
  const browser = app.browser();
  const form = await pagesOf(app, browser).open(
    `magic-link?token=${(await browser.magicLink()).byLink.token}`,
  );
  const { text, fieldsOf } = await form.submit('magic-link/finish', { 'profile.name': 'A' });
  expect([text, fieldsOf('sign-up/finish')['profile.name']]).toEqual([
    expect.stringContaining('That name is too short'),
    'A',
  ]);
});

test('asking for too many magic links says so, and the last code still works', async () => {
  const { app, stranger } = await signedIn();
  let page = await (await stranger.open('sign-in')).submit('magic-link', { email: ANN });
  for (let count = 0; count < 5; count++) page = await page.submit('magic-link');
  expect(page.text).toContain('Too many attempts. Try again in 15 minutes.');
  expect((await page.submit('magic-link/finish', { code: app.mails.at(-1).code })).url).toBe(`${ORIGIN}/`);
});

test('an invited user who has no way to sign in again is told to add one', async () => {
  const app = startUi({ passwords: false, magicLink: false });
  await app.invite('eve@other.example', { callbackUrl: '/team' });
  const { url, text } = await (await pagesOf(app, app.browser()).open(app.mails[0].url)).submit(
    'sign-up/finish',
  );
  expect([url, text]).toEqual([
    `${ORIGIN}/auth/account?returnTo=%2Fteam`,
    expect.stringContaining('no way to sign in again'),
  ]);
});

test('a link that signs in as someone else says which session it ends', async () => {
  const { app, owner, pages } = await signedIn();
  const eve = app.browser();
  await eve.link('sign_up', EVE);
  const ends = `You are signed in as ${ANN}. If you continue`;
  expect((await pages.open(app.mails.at(-1).url)).text).toContain(ends);
  await eve.signUp(EVE);
  for (const ask of [() => eve.link('reset', EVE), () => eve.magicLink(EVE)]) {
    await ask();
    expect((await pages.open(app.mails.at(-1).url)).text).toContain(ends);
  }
  await owner.magicLink();
  expect((await pages.open(app.mails.at(-1).url)).text).not.toContain(ends);
});

test('a second step that has expired starts again, and keeps returnTo', async () => {
  const { app, owner, stranger } = await signedIn();
  const { key } = await owner.addTotp();
  const step = await (await stranger.open('sign-in?returnTo=/notes')).submit('sign-in', {
    email: ANN,
    password: PASSWORD,
  });
  app.clock.time += 11 * MINUTE;
  const { url, text } = await step.submit('second-step', { code: app.codeOf(key) });
  expect([url, text]).toEqual([
    `${ORIGIN}/auth/sign-in?returnTo=%2Fnotes`,
    expect.stringContaining('has expired'),
  ]);
});

test('a link names its email address for a week after its end, and no link opens the wrong page', async () => {
  const { app, owner, stranger } = await signedIn();
  const token = await owner.link('sign_up', EVE);
  expect((await stranger.open(`reset?token=${token}`)).text).toMatch(/^This link no longer works/);
  app.clock.time += 7 * DAY;
  expect((await stranger.open(`finish-sign-up?token=${token}`)).fieldsOf('sign-up').email).toBe(EVE);
  app.clock.time += DAY;
  expect((await stranger.open(`finish-sign-up?token=${token}`)).html).not.toContain(EVE);
});

test('recovery codes are shown only to the session that made them, and only until they are replaced', async () => {
  const { app, owner, pages } = await signedIn();
  const { key } = await owner.addTotp();
  const first = await (await pages.open('account/recovery-codes')).submit('recovery-codes');
  const [code] = /(\w{4}-){5}\w{4}/.exec(first.text);
  const next = owner.copy();
  await next.must('second-step', { token: (await next.signIn()).token, code: app.codeOf(key) });
  const later = await pagesOf(app, next).open('account/recovery-codes');
  expect(later.text).toMatch(/^Make new recovery codes\?.*not confirmed/);
  expect((await later.submit('recovery-codes')).text).not.toContain(code);
  const oldTab = { method: 'POST', body: new URLSearchParams(first.fieldsOf('recovery-codes/saved')) };
  expect((await pagesOf(app, next).open('recovery-codes/saved', oldTab)).text).toContain(
    'have been replaced',
  );
  await next.must('recovery-codes');
  expect((await pagesOf(app, next).open('account')).text).not.toContain('not confirmed');
});

test("a user's last way in, or their company's, is not offered for removal", async () => {
  const app = startUi({ passwords: false, magicLink: false });
  const [ann, eve] = [app.browser(), app.browser()];
  await ann.useProvider('work', { email: ANN });
  expect((await pagesOf(app, ann).open('account')).text).toContain('Work Linked Passkeys');
  await eve.useProvider('google', { email: 'eve@gmail.com' });
  const { text, html } = await pagesOf(app, eve).open('account/provider/remove?provider=google');
  expect([text, html.includes('<form')]).toEqual([
    expect.stringContaining('your only way to sign in'),
    false,
  ]);
});

test('an unverified user verifies their email address, and a reset does not offer to keep anything', async () => {
  const app = startUi();
  await app.users.create(await importedRow(), {});
  await app.accounts.importCredentials('7', { emailVerified: false });
  const browser = app.browser();
  const pages = pagesOf(app, browser);
  await browser.signIn();
  expect((await pages.open(`reset?token=${await browser.link('reset', ANN)}`)).text).not.toContain('Keep my');
  expect((await pages.open('account')).text).toContain(`${ANN} (not verified)`);
  await (await pages.open('account/email')).submit('email');
  const { text } = await (await pages.open(app.mails.at(-1).url)).submit('email/finish');
  expect(text).toMatch(
    /^Your account Your email address is confirmed. Signing in Email address ann@example.com Change/,
  );
});

test('behind a proxy that hides the host, a page is redirected once at most', async () => {
  const app = startUi();
  const open = (headers) => pagesOf(app, app.browser(), headers).open('sign-in');
  expect((await open({ host: '127.0.0.1:3000' })).url).toBe(`${ORIGIN}/auth/sign-in?redirected=1`);
  expect((await open({ host: '127.0.0.1:3000', 'x-forwarded-host': 'app.example' })).url).toBe(
    `${ORIGIN}/auth/sign-in`,
  );
});

test('a logo and a style sheet are in the page and its policy, and the logo is in mail', async () => {
  const { app, stranger } = await signedIn(
    {},
    { logo: '/logo.png', stylesheet: 'https://cdn.example/a.css' },
  );
  const { html, response } = await stranger.open('sign-in');
  expect(html).toMatch(/assets\/\w+\.css">\s*<link rel="stylesheet" href="https:\/\/cdn.example\/a.css">/);
  expect(response.headers.get('content-security-policy')).toContain("style-src 'self' https://cdn.example;");
  for (const each of [html, app.mails[0].html])
    expect(each).toContain(`<img src="${ORIGIN}/logo.png" alt="app.example"`);
});

test.each([
  [{ logos: '/a.png' }, 'logo'],
  [{ logo: 'logo.png' }, 'logo must be a path that starts with a slash'],
  [{ stylesheet: 'https://a.example;script-src/x.css' }, 'stylesheet must be'],
  [{ links: { terms: 'javascript:alert(1)' } }, 'links.terms must be'],
  [{ fields: { name: 'a' } }, 'fields must be a list'],
  [{ fields: [{ name: 'a b', label: 'A', type: 'text' }] }, 'fields[0].name must be'],
  [{ fields: [{ name: 'a', label: 'A', type: 'date' }] }, 'fields[0].type must be'],
  [{ fields: Array(2).fill({ name: 'a', label: 'A', type: 'text' }) }, 'Two fields are named a'],
  [{ providerLabels: { gogle: 'Google' } }, 'no provider has that name'],
])('createUi(%j) throws', (options, message) => {
  expect(() => startUi({}, options)).toThrow(message);
});

test.each([[createUi], [true], [{}], [null]])('ui: %o throws', (ui) => {
  expect(() => startApp({ ui })).toThrow('ui must be what createUi() gives');
});

test.each([
  [
    'Edge',
    'Windows',
    'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/141.0.0.0 Safari/537.36 Edg/141.0.0.0',
  ],
  [
    'Safari',
    'iPhone',
    'Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Mobile/15E148 Safari/604.1',
  ],
  [
    'Chrome',
    'iPad',
    'Mozilla/5.0 (iPad; CPU OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) CriOS/141.0.7390.41 Mobile/15E148 Safari/604.1',
  ],
  [
    'Samsung Internet',
    'Android',
    'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) SamsungBrowser/28.0 Chrome/130.0.0.0 Mobile Safari/537.36',
  ],
  [
    'Firefox',
    'macOS',
    'Mozilla/5.0 (Macintosh; Intel Mac OS X 10.15; rv:143.0) Gecko/20100101 Firefox/143.0',
  ],
  [undefined, undefined, 'curl/8.5.0'],
])('a device is %s on %s', (browser, system, userAgent) => {
  expect(readUserAgent(userAgent)).toEqual({ browser, system });
});
