// Every route that changes something. Each sets the scene, and gives the one request that is then tried.
import { softAuthenticator } from '@ids/testing';
import { ANN, EVE, importedRow, ORIGIN, PASSWORD, startApp, THIEFS_PASSWORD } from '../accounts.ts';

const password = THIEFS_PASSWORD;

/** `user` is signed in to Ann's account. What they come to hold is noted in `held`. */
export const ACTIONS = {
  'sign-in':
    ({ user }) =>
    () =>
      user.signIn(),
  async 'sign-in to an imported row'({ app, user }) {
    const { id, version } = await app.row();
    await app.users.update(await importedRow({ id, version: version + 1 }));
    return () => user.signIn();
  },
  async 'second-step'({ app, user, held }) {
    Object.assign(held, await user.addTotp());
    const { token } = await user.signIn();
    return () => user.post('second-step', { token, code: app.codeOf(held.key) });
  },
  async 'second-step by recovery code'({ user, held }) {
    Object.assign(held, await user.addTotp());
    const { token } = await user.signIn();
    return () => user.post('second-step', { token, code: held.recoveryCodes[0] });
  },
  async reset({ app, user, held }) {
    await user.addPasskey(held.device);
    await app.accounts.issueApiKey(await user.login());
    const token = await user.link('reset', ANN);
    return () => user.post('reset', { token, password });
  },
  async 'reset by recovery code'({ user, held }) {
    Object.assign(held, await user.addTotp());
    const token = await user.link('reset', ANN);
    return () => user.post('reset', { token, password, code: held.recoveryCodes[0] });
  },
  forgot:
    ({ user }) =>
    () =>
      user.post('forgot', { email: ANN }),
  'sign-out':
    ({ user }) =>
    () =>
      user.post('sign-out'),
  async 'sessions/end'({ app, user }) {
    await app.browser().signIn();
    return () => user.post('sessions/end', { others: true });
  },
  password:
    ({ user }) =>
    () =>
      user.post('password', { password }),
  email:
    ({ user }) =>
    () =>
      user.post('email', { email: EVE }),
  async 'email/finish'({ user }) {
    const token = await user.link('confirm_email', EVE);
    return () => user.post('email/finish', { token });
  },
  async 'totp/finish'({ app, user }) {
    const { pending, key } = await user.must('totp');
    return () => user.post('totp/finish', { pending, code: app.codeOf(key) });
  },
  async 'totp/remove'({ user, held }) {
    Object.assign(held, await user.addTotp());
    return () => user.post('totp/remove');
  },
  async 'recovery-codes'({ user, held }) {
    Object.assign(held, await user.addTotp());
    return () => user.post('recovery-codes');
  },
  // A challenge works once, so each try begins a ceremony of its own.
  passkeys:
    ({ user, held }) =>
    async () => {
      const offer = await user.post('passkeys/options');
      return offer.error ? offer : user.post('passkeys', { response: held.device.create(offer.options) });
    },
  async 'passkeys/remove'({ user, held }) {
    await user.addPasskey(held.device);
    const { id } = await user.addPasskey();
    return () => user.post('passkeys/remove', { id });
  },
  async 'sign-in/passkey'({ user, held }) {
    await user.addPasskey(held.device);
    return () => user.usePasskey(held.device);
  },
  async 'a callback that links'({ user }) {
    const flows = [await user.leaveFor('google/link'), await user.leaveFor('google/link')];
    return () => flows.pop()();
  },
  async 'a callback that signs in'({ user }) {
    await user.useProvider('google/link');
    return () => user.useProvider('google');
  },
  async 'providers/google/remove'({ user }) {
    await user.useProvider('google/link');
    return () => user.post('providers/google/remove');
  },
  async delete({ app, user }) {
    await app.accounts.issueApiKey(await user.login());
    return () => user.post('delete');
  },
  async issueApiKey({ app, user }) {
    const login = await user.login();
    return () =>
      app.accounts.issueApiKey(login).then(
        () => ({ result: 'done' }),
        ({ code }) => ({ error: code, result: code }),
      );
  },
};

/** These make the account of Eve, so a reset of Ann's cannot race them. */
export const SIGN_UPS = {
  'sign-up':
    ({ user }) =>
    () =>
      user.post('sign-up', { email: EVE }),
  async 'sign-up/finish'({ user }) {
    const token = await user.link('sign_up', EVE);
    return () => user.post('sign-up/finish', { token, password: PASSWORD });
  },
  'a callback that signs up':
    ({ user }) =>
    () =>
      user.useProvider('google', { email: EVE }),
};

export async function sceneOf(prepare) {
  const app = startApp();
  // As a table with integer ids does, it picks its own.
  const { create } = app.users;
  let ids = 0;
  app.users.create = (row, profile) => create({ ...row, id: String(++ids) }, profile);
  const scene = { app, user: await app.browser().signUp(), held: { device: softAuthenticator(ORIGIN) } };
  return { ...scene, act: await prepare(scene) };
}
