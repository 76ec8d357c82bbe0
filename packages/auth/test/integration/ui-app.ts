// An Express app behind helmet with every feature on, and a person who uses its ready pages.
import { mkdirSync } from 'node:fs';
import { startOpenIdProvider } from '@ids/testing';
import axe from 'axe-core';
import express from 'express';
import helmet from 'helmet';
import jsQR from 'jsqr';
import { URI } from 'otpauth';
import { expect, onTestFinished } from 'vitest';
import { createAccounts, memoryUsers } from '../../src/accounts/index.ts';
import { nodeAccounts, nodeAuth } from '../../src/adapters/node/index.ts';
import { createApiKeys, memoryStore } from '../../src/index.ts';
import { oidc } from '../../src/oauth/index.ts';
import { createPasskeys } from '../../src/passkeys/index.ts';
import { createUi } from '../../src/ui/index.ts';
import { SECRET } from '../helpers.ts';
import { newPage, startSite } from './pages.ts';

export const [ANN, BOB] = ['ann@example.com', 'bob@example.com'];
export const [PASSWORD, NEW_PASSWORD] = ['a made-up password', 'another made-up password'];

export async function startApp({ ui, hasProvider, ...options } = {}) {
  const site = await startSite();
  const { origin } = site;
  const app = { site, origin, mails: [], posts: [], offset: 0, users: memoryUsers(), beforePost: () => {} };
  app.now = () => Date.now() + app.offset;
  const providers = [];
  if (hasProvider) {
    const { settings, stop } = await startOpenIdProvider(`${origin}/auth/providers/work/callback`);
    onTestFinished(stop);
    const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = settings;
    providers.push(oidc({ name: 'work', issuer, clientId, clientSecret }));
  }
  const shared = { origin, name: 'Acme', secret: SECRET, store: memoryStore(), now: app.now };
  app.accounts = createAccounts({
    ...shared,
    users: app.users,
    sendMail: (mail) => void app.mails.push(mail),
    ui: createUi(ui),
    magicLink: true,
    passkeys: createPasskeys(shared),
    apiKeys: createApiKeys({ store: shared.store, prefix: 'sk' }),
    providers,
    ...options,
  });
  const guard = nodeAuth(app.accounts.auth);
  const show = (request, response) =>
    response.send(
      `<title>App</title><main><h1>${request.path} of ${guard.current(request).data.email}</h1></main>`,
    );
  app.express = express()
    .use(helmet(), async (request, _response, next) => {
      if (request.method === 'POST') await app.beforePost(app.posts.push(request.path));
      next();
    })
    .use(nodeAccounts(app.accounts))
    .get('/favicon.ico', (_request, response) => response.status(204).end())
    .get(['/', '/notes'], guard.required(), show);
  site.handle = app.express;

  /** The newest mail of this kind, which is then forgotten. */
  app.takeMail = async (kind) => {
    await app.accounts.drain();
    const at = app.mails.findLastIndex((mail) => mail.kind === kind);
    expect(at, kind).not.toBe(-1);
    return app.mails.splice(at, 1)[0];
  };
  /** A code that has not been used. */
  app.codeOf = (authenticator) => {
    app.offset += 30_000;
    return authenticator.generate({ timestamp: app.now() });
  };
  return app;
}

/** Each way to use the pages also checks them in another size and theme. */
export const MODES = {
  'script on': { viewport: { width: 900, height: 720 } },
  'script off': { javaScriptEnabled: false },
  'the keyboard alone': { viewport: { width: 320, height: 640 }, colorScheme: 'dark' },
};

const checked = new Set();

/** Set IDS_SCREENSHOTS to a folder to look at each page in both themes. */
async function takePictures(page, name, colorScheme) {
  const folder = process.env.IDS_SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  for (const scheme of colorScheme === 'dark' ? ['light', 'dark'] : ['dark', 'light']) {
    await page.emulateMedia({ colorScheme: scheme });
    const file = `${page.viewportSize().width}-${scheme}-${name.replace(/\W+/g, '-').slice(0, 90)}.png`;
    await page.screenshot({ path: `${folder}/${file}`, fullPage: true });
  }
}

async function checkPage(page, mode) {
  const { pathname, search } = new URL(page.url());
  if (!pathname.startsWith('/auth/')) return;
  expect(decodeURIComponent(search), 'no email address in a URL').not.toContain('@');
  if (mode === 'script off') return;
  const name = await page.evaluate(() => {
    const { length } = document.querySelectorAll('.problem:not(:empty), .warning, .info, .rows li, .field');
    return `${document.querySelector('h1').textContent} ${length}`;
  });
  if (checked.has(mode + name)) return;
  checked.add(mode + name);
  const { violations } = await page.evaluate(`${axe.source}; axe.run({ preload: false })`);
  expect(
    violations.map(({ id, nodes }) => [id, nodes[0].html]),
    name,
  ).toEqual([]);
  expect(await page.evaluate('document.documentElement.scrollWidth <= innerWidth'), `${name} fits`).toBe(
    true,
  );
  await takePictures(page, name, MODES[mode].colorScheme);
}

/** @param given More options for the browser, or a `page` in a browser that is open already. */
export async function newPerson(app, mode = 'script on', { page: given, ...options } = {}) {
  const page = given ?? (await newPage({ ...MODES[mode], ...options }));
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'console',
    (message) =>
      /Content Security Policy/.test(message.text()) &&
      page.url().includes('/auth/') &&
      complaints.push(message.text()),
  );
  const byKeyboard = mode === 'the keyboard alone';

  async function tabTo(target) {
    for (let count = 0; count < 40; count++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press('Tab');
    }
    throw new Error(`The keyboard cannot reach ${target}`);
  }

  async function settled() {
    await checkPage(page, mode);
    expect(complaints).toEqual([]);
    return person.text();
  }

  const control = (name) =>
    page
      .getByRole('button', { name, exact: true })
      .or(page.getByRole('link', { name, exact: true }))
      .first();
  const field = (label) => page.getByLabel(label, { exact: true });

  const person = {
    page,
    control,
    field,
    text: () => page.innerText('main'),
    open: (url) => page.goto(new URL(url, app.origin).href).then(settled),
    reload: () => page.reload().then(settled),
    openMail: async (kind) => person.open((await app.takeMail(kind)).url),
    newTab: async () => newPerson(app, mode, { page: await page.context().newPage() }),

    /** A boolean ticks a box, or clears it. */
    async fill(fields) {
      for (const [label, value] of Object.entries(fields)) {
        const isBox = typeof value === 'boolean';
        if (!byKeyboard) await (isBox ? field(label).setChecked(value) : field(label).fill(value));
        else if (!isBox || value !== (await field(label).isChecked())) {
          await tabTo(field(label));
          await page.keyboard.press(isBox ? 'Space' : 'Control+A');
          if (!isBox) await page.keyboard.insertText(value);
        }
      }
    },
    /** For a control that loads no page. */
    async touch(name) {
      if (!byKeyboard) return control(name).click();
      await tabTo(control(name));
      await page.keyboard.press('Enter');
    },
    /** Gives the text of the page that follows. */
    async press(name, fields = {}) {
      await person.fill(fields);
      await Promise.all([page.waitForEvent('load'), person.touch(name)]);
      return page.url().startsWith(app.origin) ? settled() : undefined;
    },

    async signUp(email = ANN, fields = {}) {
      await person.open('/auth/sign-up');
      await person.press('Continue', { 'Email address': email });
      await person.openMail('sign_up');
      expect(await person.press('Create account', { Password: PASSWORD, ...fields })).toBe(`/ of ${email}`);
      return person;
    },
    signIn: (password = PASSWORD, email = ANN) =>
      person.press('Sign in', { 'Email address': email, Password: password }),

    /** Reads the QR code from a picture of the page, as a phone would. */
    async scan() {
      const picture = (await page.getByRole('img', { name: /QR code/ }).screenshot()).toString('base64');
      const { pixels, width, height } = await (await newPage()).evaluate(async (base64) => {
        const image = await createImageBitmap(
          new Blob([Uint8Array.from(atob(base64), (each) => each.charCodeAt(0))]),
        );
        const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
        context.drawImage(image, 0, 0);
        const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
        return { pixels: Array.from(data, (byte) => String.fromCharCode(byte)).join(''), width, height };
      }, picture);
      return URI.parse(jsQR(Uint8ClampedArray.from(Buffer.from(pixels, 'latin1')), width, height).data);
    },
    recoveryCodes: () => page.getByRole('listitem').allInnerTexts(),
    /** Whether the session outlasts the browser. */
    isRemembered: async () =>
      (await page.context().cookies()).find(({ name }) => name === 'auth').expires > 0,
  };
  return person;
}
