import { expect, test } from 'vitest';
import { assemble } from '../src/accounts/assemble.ts';
import { credentialField, isOptionalText } from '../src/accounts/core/users/credentials.ts';
import { publicRoute, sessionRoute } from '../src/accounts/features/feature.ts';
import * as field from '../src/accounts/features/fields.ts';
import { FEATURES } from '../src/accounts/features/list.ts';
import { ANN, startApp } from './accounts.ts';

const PIN = credentialField('pin', { empty: undefined, isValid: isOptionalText });

/** A made-up way to sign in, with an option, a page, a credential, a flow token, a mail and two routes. */
const pins = {
  options: ['pinLength'],
  pages: { pin: '/pin' },
  credentials: [PIN],
  create({ users, gate, changes, mailer, defineToken }, { pinLength }) {
    const pinToken = defineToken('pin', 60_000);
    const mail = {
      kind: 'pin',
      page: 'pin',
      texts: { subject: 'mail.signIn.subject', opening: 'mail.signIn.opening', button: 'mail.signIn.button' },
    };
    return {
      clearForReset: () => PIN.set(undefined),
      describe: (account) => ({ hasPin: PIN.of(account) !== undefined }),
      routes: {
        pin: sessionRoute({
          needs: 'recent',
          fields: { pin: field.textUpTo(pinLength) },
          async run(context, session, { pin }) {
            const { id, email } = session.account;
            await changes.byUser(context, session, { edit: () => PIN.set(pin) });
            await mailer.sendLink(context, mail, { to: email, token: pinToken.issue({ id }) });
            return { status: 'mail_sent' };
          },
        }),
        'sign-in/pin': publicRoute({
          page: 'pin',
          fields: { token: field.text },
          run: async (context, { token }) =>
            gate.signIn(context, await users.byId(pinToken.open(token).id), { preferences: {} }),
        }),
      },
    };
  },
};

test('a new feature is one module and one entry in the list', async () => {
  const app = startApp();
  app.accounts = assemble({ ...app.options, pinLength: 4 }, [...FEATURES, pins]).accounts;
  const owner = await app.browser().signUp();
  const { key } = await owner.addTotp();
  expect(await owner.try('pin', { pin: '12345' })).toBe('bad_request');
  expect(await owner.form('pin', { pin: '1234' })).toEqual({ status: 'mail_sent' });
  expect(await owner.get('session')).toMatchObject({ hasPin: true });

  const other = app.browser();
  expect(await other.form('sign-in/pin', { token: 'x' })).toMatchObject({
    page: '/pin',
    error: 'invalid_token',
  });
  expect((await other.form('sign-in/pin', { token: app.tokenOf('pin') })).page).toBe('/second-step');
  await other.must('second-step', { code: app.codeOf(key) });
  expect(await other.email()).toBe(ANN);

  await owner.reset({ code: app.codeOf(key) });
  expect(await owner.get('session')).toMatchObject({ hasPin: false });
});
