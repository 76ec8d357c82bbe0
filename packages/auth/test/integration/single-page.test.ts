// The client's session across tabs, with the manual's React app and its lines for an app's own forms.
import { buildSync } from 'esbuild';
import { TOTP } from 'otpauth';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { createClient } from '../../src/client/index.ts';
import { useSession } from '../../src/react/index.ts';
import { blocksOf } from './manual.ts';
import { ANN, BOB, NEW_PASSWORD, newPerson, PASSWORD, startApp } from './ui-app.ts';

const PAGE = 'auth/pages-and-languages.md';

const [{ text: bundle }] = buildSync({
  stdin: {
    contents: `${blocksOf(PAGE, 'jsx')[0]}
      import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      window.client = client;
      window.root = createRoot(document.querySelector('main'));
      root.render(<StrictMode><App /></StrictMode>);`,
    loader: 'jsx',
    resolveDir: '.',
  },
  jsx: 'automatic',
  bundle: true,
  write: false,
}).outputFiles;

async function startReactApp() {
  const app = await startApp();
  app.express
    .get('/app.js', (_request, response) => response.type('js').send(bundle))
    .get('/app', (_request, response) =>
      response.send('<meta charset="utf-8"><main></main><script src="/app.js"></script>'),
    );
  const ann = await (await newPerson(app, 'script off')).signUp();
  const [first, shows] = [await newPerson(app), (tab, text) => tab.page.getByText(text).waitFor()];
  await first.open('/app');
  return { app, ann, first, shows };
}

const signIn = (tab, email) =>
  tab.page.evaluate((fields) => client.signIn(fields), { email, password: PASSWORD });

test('React shows a sign-in with 2FA, a sign-out and another user, in every tab', async () => {
  const { app, ann, first, shows } = await startReactApp();
  await (await newPerson(app, 'script off')).signUp(BOB);
  const [, secret] = /in the app:\s+(\w+)/.exec(await ann.open('/auth/two-factor'));
  const authenticator = new TOTP({ secret });
  await ann.press('Turn on', { '2. Enter the code that the app shows.': app.codeOf(authenticator) });
  const second = await first.newTab();
  await second.open('/app');

  await first.fill({ Email: ANN, Password: NEW_PASSWORD });
  await first.touch('Sign in');
  await shows(first, 'the password is wrong');
  await first.fill({ Password: PASSWORD });
  await first.touch('Sign in');
  await first.fill({ Code: app.codeOf(authenticator) });
  await first.touch('Sign in');
  for (const tab of [first, second]) await shows(tab, `Signed in as ${ANN}`);
  await signIn(second, BOB);
  await shows(first, `Signed in as ${BOB}`);
  await first.touch('Sign out');
  await shows(second, 'Password');
  expect(await second.page.evaluate('client.current')).toBe(null);
});

test('a tab learns of an ended session when the user returns, and a failed read is no sign-out', async () => {
  const { app, first, shows } = await startReactApp();
  const comeBack = () => first.page.evaluate("dispatchEvent(new Event('focus'))");
  await signIn(first, ANN);
  await shows(first, 'Signed in as');
  await first.page.route('**/auth/session', (route) => route.abort());
  const heard = await first.page.evaluate(
    () =>
      new Promise((resolve) => {
        const stop = client.subscribe((session, error) => resolve([session.user.email, error.name], stop()));
      }),
  );
  expect([heard, await first.text()]).toEqual([[ANN, 'TypeError'], expect.stringContaining('Signed in as')]);
  await first.reload();
  await shows(first, 'We cannot reach the server');
  await first.page.unroute('**/auth/session');
  await comeBack();
  await shows(first, 'Signed in as');
  await app.accounts.signOutEverywhere((await app.users.byEmail(ANN)).id);
  await comeBack();
  await shows(first, 'Password');

  const afterUnmounting = await first.page.evaluate(() => {
    root.unmount();
    let requests = 0;
    window.fetch = () => new Promise(() => requests++);
    dispatchEvent(new Event('focus'));
    return requests;
  });
  expect(afterUnmounting).toBe(0);
});

test('identical calls in flight are one request, and a slow read does not bring back a user who signed out', async () => {
  const { app, first } = await startReactApp();
  await signIn(first, ANN);
  app.posts.length = 0;
  const statuses = await first.page.evaluate(async (password) => {
    const twice = await Promise.all([1, 2].map(() => client.changePassword({ password })));
    return [...twice, await client.changePassword({ password })].map(({ status }) => status);
  }, NEW_PASSWORD);
  expect([statuses, app.posts.length]).toEqual([Array(3).fill('signed_in'), 2]);

  const late = await first.page.evaluate(async () => {
    await client.session();
    const realFetch = fetch;
    const [arrived, signedOut] = [Promise.withResolvers(), Promise.withResolvers()];
    window.fetch = async (...call) => {
      window.fetch = realFetch;
      const response = await realFetch(...call);
      arrived.resolve();
      return signedOut.promise.then(() => response);
    };
    const slow = client.session();
    await arrived.promise;
    signedOut.resolve(await client.signOut());
    return [await slow, client.current];
  });
  expect(late).toEqual([{ user: null }, null]);
});

test("`current` is right once a call has ended, and a slow read does not hide another tab's sign-out", async () => {
  const { first, shows } = await startReactApp();
  const afterSignIn = (fields) => client.signIn(fields).then(() => client.current.user.email);
  expect(await first.page.evaluate(afterSignIn, { email: ANN, password: PASSWORD })).toBe(ANN);
  const second = await first.newTab();
  await second.open('/app');
  await first.page.evaluate(
    () =>
      new Promise((resolve) => {
        const realFetch = fetch;
        const heard = new Promise((done) =>
          new BroadcastChannel('@ids/auth /auth').addEventListener('message', done),
        );
        window.fetch = async (...call) => {
          window.fetch = realFetch;
          const response = await realFetch(...call);
          resolve();
          return heard.then(() => response);
        };
        dispatchEvent(new Event('focus'));
      }),
  );
  expect(await second.page.evaluate(() => client.signOut().then(() => client.current))).toBe(null);
  await shows(first, 'Password');
  // As a React event does, it refers to itself.
  const asListener = () => {
    delete window.PublicKeyCredential;
    return client.signInWithPasskey(window).catch(({ code }) => code);
  };
  expect(await first.page.evaluate(asListener)).toBe('unsupported');
});

test('on the server, the hook is loading and sends no request', () => {
  const client = createClient();
  const Show = () => JSON.stringify(Object.values(useSession(client)));
  expect(renderToString(createElement(Show))).toBe('[null,true,null]');
  expect(() => useSession()).toThrow('useSession needs what createClient() gives');
});

test("the manual's lines send an app's own form once", async () => {
  const app = await startApp();
  app.express
    .get('/once.js', (_request, response) => response.type('js').send(blocksOf(PAGE, 'js file=once')[0]))
    .get('/form', (_request, response) =>
      response.send(
        '<main><form method="post"><button>Go</button></form></main><script src="/once.js"></script>',
      ),
    )
    .post('/form', (_request, response) => response.send('<main>Sent</main>'));
  const { page, open } = await newPerson(app);
  await open('/form');
  const wasSent = await page.evaluate(() => {
    const sent = [];
    addEventListener('submit', (event) => sent.push(!event.defaultPrevented));
    for (const _ of [1, 2]) document.querySelector('button').click();
    return sent;
  });
  await page.getByText('Sent').waitFor();
  expect([wasSent, app.posts]).toEqual([[true, false], ['/form']]);
});
