// The main flow of the ready pages in Firefox and WebKit. A script of ours, added to each page, plays the user.
import { EventEmitter, on } from 'node:events';
import { openInFirefox, openInWebKit } from '@ids/testing/browser';
import express from 'express';
import { TOTP } from 'otpauth';
import { expect, onTestFinished, test } from 'vitest';
import { ANN, NEW_PASSWORD, PASSWORD, startApp } from './ui-app.ts';

const USER = `
  addEventListener('load', async () => {
    const main = document.querySelector('main');
    const seen = { text: main.innerText, width: main.offsetWidth, reveals: undefined };
    const reveal = document.querySelector('[data-reveal]');
    if (reveal) seen.reveals = (reveal.click(), reveal.previousElementSibling.type === 'text');
    const reply = await fetch('/user', { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(seen) });
    const { open, fields, press } = await reply.json();
    if (open) return location.assign(open);
    for (const [name, value] of Object.entries(fields)) main.querySelector('[name=' + name + ']').value = value;
    const control = [...main.querySelectorAll('a, button')].find((each) => (each.getAttribute('aria-label') ?? each.textContent) === press);
    control.click();
    control.click();
  });`;

function userOf(app) {
  const loads = new EventEmitter();
  const pages = on(loads, 'page');
  app.site.handle = express()
    .get('/user.js', (_request, response) => response.type('js').send(USER))
    .post('/user', express.json(), (request, response) => loads.emit('page', request.body, response))
    .use((request, response, next) => {
      const end = response.end.bind(response);
      response.end = (body, ...rest) => {
        if (!String(body).includes('<main>')) return end(body, ...rest);
        response.removeHeader('content-length');
        // On the app's own pages, helmet's policy makes WebKit ask for our script by https.
        if (!request.originalUrl.startsWith('/auth/')) response.removeHeader('content-security-policy');
        return end(`${body}<script src="/user.js"></script>`);
      };
      next();
    }, app.express);

  let waiting;
  async function nextPage(order) {
    waiting?.json(order);
    const [seen, response] = (await pages.next()).value;
    waiting = response;
    return seen;
  }
  return {
    nextPage,
    open: async (open) => (await nextPage({ open })).text,
    press: async (press, fields = {}) => (await nextPage({ press, fields })).text,
  };
}

test.each([
  ['Firefox', openInFirefox],
  ['WebKit', openInWebKit],
])(
  'in %s, a user who clicks twice signs up, sets up 2FA, changes their password and signs in',
  async (_, open) => {
    const app = await startApp();
    const ann = userOf(app);
    onTestFinished(open(`${app.origin}/notes`));
    // So both our style sheet and our script pass the policy.
    expect(await ann.nextPage()).toMatchObject({ width: 416, reveals: true });
    await ann.press('Sign up');
    expect(await ann.press('Continue', { email: ANN })).toContain('Check your email');
    await ann.open((await app.takeMail('sign_up')).url);
    expect(await ann.press('Create account', { password: PASSWORD })).toBe(`/notes of ${ANN}`);

    await ann.open('/auth/account');
    const [, secret] = /in the app:\s+([A-Z2-7]{32})/.exec(await ann.press('Set up: Authenticator app'));
    const authenticator = new TOTP({ secret });
    expect(await ann.press('Turn on', { code: app.codeOf(authenticator) })).toContain(
      'Save your recovery codes',
    );
    await ann.press('I have saved them');
    await ann.press('Change: Password');
    expect(await ann.press('Save password', { password: NEW_PASSWORD })).toContain('has been saved');
    await ann.press('Sign out');
    expect(await ann.press('Sign in', { email: ANN, password: PASSWORD })).toContain('is wrong');
    await ann.press('Sign in', { password: NEW_PASSWORD });
    expect(await ann.press('Continue', { code: app.codeOf(authenticator) })).toBe(`/ of ${ANN}`);
    expect(app.posts.filter((path) => path === '/auth/password')).toHaveLength(1);
  },
);
