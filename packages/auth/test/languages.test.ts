import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { de, en, es, fr } from '../src/locales/index.ts';
import { ANN, EVE, NEW_PASSWORD, startApp } from './accounts.ts';
import { pagesOf, startUi } from './ready-pages.ts';

const translations = { de, es, fr };
const accepting = (tag) => ({ 'accept-language': tag });

test.each(Object.entries(translations))(
  '%s has every text, and nearly all differ from English',
  (_, texts) => {
    expect(Object.keys(texts).sort()).toEqual(Object.keys(en).sort());
    expect(Object.keys(en).filter((key) => texts[key] === en[key]).length).toBeLessThan(5);
  },
);

test('every text is used', () => {
  const files = readdirSync('src', { recursive: true }).filter((file) => /^(?!locales).*\.ts$/.test(file));
  const source = files.map((file) => readFileSync(`src/${file}`, 'utf8')).join();
  const isUsed = (key) =>
    source.includes(key.replace(/^error\.(?=[a-z_]+$)|(?<=reset\.(removes|keep))\w+/, ''));
  expect(Object.keys(en).filter((key) => !isUsed(key))).toEqual([]);
});

test.each([
  ['de-AT,en;q=0.8', 'de'],
  ['ja, en;q=0.2, FR;q=0.9', 'fr'],
  ['es;q=0, ja', 'en'],
  ['pt-PT', 'pt-BR'],
  ['*;q=x,,__proto__,"><', 'en'],
])('Accept-Language: %s gives %s', async (header, tag) => {
  const app = startUi({ translations: { ...translations, 'pt-BR': { 'page.signIn.title': 'Entrar' } } });
  const { html, text } = await pagesOf(app, app.browser(), accepting(header)).open('sign-in');
  expect(html).toContain(`<html lang="${tag}" dir="ltr">`);
  expect(
    text.startsWith(
      { de: 'Anmelden E-Mail', fr: 'Connexion', en: 'Sign in', 'pt-BR': 'Entrar Email address' }[tag],
    ),
    text,
  ).toBe(true);
});

test("a user's language is in their pages and mail, and never in what a stranger sees", async () => {
  const app = startUi({ translations, locale: () => 'de' });
  const [owner, stranger] = [await app.browser().signUp(), app.browser()];
  expect((await pagesOf(app, owner, accepting('fr')).open('account')).text).toMatch(/^Ihr Konto/);
  for (const email of [ANN, EVE]) {
    const { message } = await stranger.post('sign-in', { email, password: NEW_PASSWORD }, accepting('fr'));
    expect(message).toBe(fr['error.bad_credentials']);
    await stranger.post('sign-up', { email }, accepting('fr'));
  }
  expect(app.mails.slice(-2).map(({ subject, locale }) => [subject, locale])).toEqual([
    ['Sie haben bereits ein Konto bei app.example', 'de'],
    ['Terminez votre inscription à app.example', 'fr'],
  ]);
});

test("a notice is never in the request's language, and a locale that fails keeps no mail back", async () => {
  const app = startApp({ translations, locale: async () => 'de' });
  const owner = await app.browser().signUp();
  await owner.post('password', { password: NEW_PASSWORD }, accepting('es'));
  expect(app.mails.at(-1)).toMatchObject({
    subject: 'Your password was changed at app.example',
    locale: 'en',
  });
  expect(app.events.find(({ type }) => type === 'outage').error.message).toMatch(
    'The result of locale must be',
  );
});

test("an error's message is translated, but for an app's own and a developer's", async () => {
  const app = startApp({
    translations,
    passwordRule: (password) => (password === NEW_PASSWORD ? 'Our own words' : ''),
  });
  const owner = await app.browser().signUp();
  const messageOf = async (password) => (await owner.post('password', { password }, accepting('de'))).message;
  expect([await messageOf('short'), await messageOf(NEW_PASSWORD), await messageOf('')]).toEqual([
    'Das Passwort muss mindestens 15 Zeichen haben.',
    'Our own words',
    'password must be given',
  ]);
});

test('an invitation is in the language that the app gives', async () => {
  const app = startUi({ translations });
  await app.invite(EVE, { locale: 'es-MX' });
  expect(app.mails[0]).toMatchObject({
    subject: 'Tienes una invitación a app.example',
    locale: 'es-MX',
    html: expect.stringContaining('lang="es"'),
  });
});

test.each([
  [{ deutsch_land_x: de }, 'must be a language tag'],
  [{ en: { 'mail.reset.subjekt': 'x' } }, 'is not a text that we have'],
  [{ en: { 'mail.signIn.closingWithCode': 'No code' } }, 'must have the placeholders {code}'],
  [{ en: { 'mail.reset.subject': 'a\r\nBcc: x' } }, 'must be one line'],
  [de, 'must be a language tag'],
])('bad translations throw: %#', (given, message) => {
  expect(() => startUi({ translations: given })).toThrow(message);
});
