// A user as another system left them, for the tests of `importCredentials`.
import { softAuthenticator } from '@ids/testing';
import { importedRow, ORIGIN, startApp } from './accounts.ts';

export const KEY = 'JBSWY3DPEHPK3PXPJBSWY3DPEHPK3PXP';
export const CODES = ['Ab3dE-fGh1j', 'kLm4n-OpQ5r', '123456'];

/** A passkey with another system's random user handle, and what that system stored of it. */
export function foreignPasskey(kind) {
  const device = softAuthenticator(ORIGIN, kind);
  device.create({
    challenge: 'any',
    rp: { id: new URL(ORIGIN).hostname },
    user: { id: 'cmFuZG9tIGhhbmRsZQ' },
  });
  const toBase64 = (text) => Buffer.from(text, 'base64url').toString('base64');
  return { device, passkey: { id: toBase64(device.id), publicKey: toBase64(device.publicKey), counter: 0 } };
}

/** Ann's row has the id 7. */
export async function withImported(credentials, options) {
  const app = startApp(options);
  await app.users.create(await importedRow(), {});
  if (credentials) await app.accounts.importCredentials('7', credentials);
  return app;
}

/** Signs in with the password and then the code, and gives the result. */
export async function secondStep(app, code, browser = app.browser()) {
  return browser.try('second-step', { token: (await browser.signIn()).token, code });
}
