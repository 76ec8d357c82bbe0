// An action for every route and method that the features declare. The fault and race tests try each of them.
import { softAuthenticator } from '@ids/testing';
import { expect } from 'vitest';
import { assemble } from '../../src/accounts/assemble.ts';
import { FEATURES } from '../../src/accounts/features/list.ts';
import { ANN, EVE, importedRow, ORIGIN, PASSWORD, startApp, THIEFS_PASSWORD } from '../accounts.ts';
import { CODES, foreignPasskey, KEY } from '../importing.ts';

const { routes, methods: METHODS } = assemble(startApp().options, FEATURES);
export const ROUTES = routes;

const password = THIEFS_PASSWORD;
const SAMPLE_FIELDS = { email: EVE, password };

/** A route with no scene is called by a signed-in user, with the sample fields. If that fails, so do the tests. */
const plainScene = (path, { method }) => ({
  prepare:
    ({ user }) =>
    () =>
      method === 'GET' ? user.get(path) : user.post(path, SAMPLE_FIELDS),
});

/** A method with no scene gets the user's id. */
const plainCall = (name) => ({
  prepare:
    ({ app, id }) =>
    () =>
      app.accounts[name](id),
});

const withTotp = async ({ user, held }) => Object.assign(held, await user.addTotp());

async function otherUser(app) {
  await app.browser().signUp(EVE);
  return (await app.row(EVE)).id;
}

/** After a failure the user asks for a new link, so each try has one of its own. */
const magicLinkScene = (way, ...call) => ({
  variant: way,
  async prepare({ user }) {
    const mails = [await user.magicLink(...call), await user.magicLink(...call)];
    return () => user.post('magic-link/finish', mails.pop()[way]);
  },
});

/** The company's provider is Ann's own way in, which no reset ends. */
const singleSignOn = { addsSession: true, adds: { providers: expect.toBeOneOf([[], ['work']]) } };

const withApiKey = async ({ app, user }) => app.accounts.issueApiKey(await user.login());

/** Ann as an imported user who never verified her email address, with an API key and a passkey. */
async function asUnverified(scene) {
  const { device, passkey } = foreignPasskey();
  scene.held.device = device;
  await scene.app.accounts.importCredentials(scene.id, { emailVerified: false, passkeys: [passkey] });
  await withApiKey(scene);
}

/** The same scene for such a user. It proves the mailbox from outside their session, which ends all that they hold. */
const takingOver = (scene) => ({
  ...scene,
  variant: 'when unverified',
  endsApiKeys: true,
  prepare: (given) => asUnverified(given).then(() => scene.prepare(given)),
});

/** The app has two providers, one for each kind of callback. */
const providerScenes = (name) => ({
  [`providers/${name}/remove`]: {
    async prepare({ user }) {
      await user.useProvider(`${name}/link`);
      return () => user.post(`providers/${name}/remove`);
    },
  },
  [`providers/${name}/callback`]: [
    {
      variant: 'that links',
      async prepare({ user }) {
        const flows = [await user.leaveFor(`${name}/link`), await user.leaveFor(`${name}/link`)];
        return () => flows.pop()();
      },
    },
    {
      variant: 'that signs in',
      async prepare({ user }) {
        await user.useProvider(`${name}/link`);
        return () => user.useProvider(name);
      },
    },
    {
      variant: 'that reauthenticates',
      async prepare({ app, user }) {
        await user.useProvider(`${name}/link`);
        const leave = () =>
          user.leaveFor(name, { auth_time: app.clock.time / 1000 }, { reauthenticate: true });
        const flows = [await leave(), await leave()];
        return () => flows.pop()();
      },
    },
    {
      variant: 'that signs up',
      isSignUp: true,
      prepare:
        ({ user }) =>
        () =>
          user.useProvider(name, { email: EVE }),
    },
  ],
});

/**
 * What needs more than a plain scene. `prepare` sets it up, and gives the one request or call that is then tried.
 * In it, `user` is signed in to Ann's account, and `held` is what they come to hold.
 * - `isSignUp`: it makes Eve's account, so a reset of Ann's cannot race it.
 * - `isLasting`: a reset cannot undo it.
 * - `adds`: what it may add to `GET session`, even after a reset.
 * - `addsSession`: it may make a session, even after a reset.
 * - `undo`: what the app must do before the owner can get in again.
 * - `mailsAfterWrite`: it may throw between its write and its mail, and the app then calls again.
 * - `endsApiKeys`: none may be left once the row has changed.
 * - `writesTwice`: a fault may leave the first write alone.
 * - `retry`: what to do after a fault that came once the row had changed. Defaults to the same again.
 * - `resetError`: what a reset that it overtakes gets. Defaults to `invalid_token`.
 */
const SCENES = {
  'sign-up/finish': Object.entries({
    'by link': ({ user }) => user.link('sign_up', EVE),
    'by invitation': async ({ app }) => (await app.invite(EVE)).token,
    async 'after a provider'({ app, user }) {
      await user.useProvider('google', { email: EVE, email_verified: false });
      return app.tokenOf('sign_up', EVE);
    },
    async 'after a magic link'({ app, user }) {
      const { create } = app.users;
      app.users.create = (row, profile) => (profile.name ? create(row, profile) : 'Give your name');
      return (await user.useMagicLink(EVE)).token;
    },
  }).map(([variant, tokenFor]) => ({
    variant,
    isSignUp: true,
    async prepare(scene) {
      const fields = { token: await tokenFor(scene), password: PASSWORD, profile: { name: 'Eve' } };
      return () => scene.user.post('sign-up/finish', fields);
    },
    // A sign-up link cannot sign in to the row that it made, but its password can.
    retry: ({ app }) => app.browser().signIn(PASSWORD, EVE),
  })),
  'magic-link': [ANN, EVE].map((email) => ({
    variant: `for ${email}`,
    prepare:
      ({ user }) =>
      () =>
        user.post('magic-link', { email }),
  })),
  'magic-link/finish': [
    magicLinkScene('byLink'),
    magicLinkScene('byCode'),
    takingOver(magicLinkScene('byLink')),
    { ...magicLinkScene('byLink', ANN, { reauthenticate: true }), variant: 'that reauthenticates' },
    {
      ...magicLinkScene('byLink', EVE),
      variant: 'that signs up',
      isSignUp: true,
      retry: ({ user }) => user.useMagicLink(EVE),
    },
  ],
  'token/inspect': {
    async prepare({ user }) {
      const { byLink } = await user.magicLink();
      return () => user.post('token/inspect', byLink);
    },
  },
  'invitation/accept': {
    // The first may have been used up although its response was lost.
    async prepare({ app, user }) {
      const invitations = [await app.invite(ANN), await app.invite(ANN)];
      return () => user.post('invitation/accept', { token: invitations.pop().token });
    },
  },
  'impersonation/end': {
    async prepare({ app, user }) {
      await user.impersonate(await otherUser(app));
      return () => user.post('impersonation/end');
    },
  },
  'sign-in': [
    {
      variant: 'that reauthenticates',
      prepare:
        ({ user }) =>
        () =>
          user.post('sign-in', { password: PASSWORD, reauthenticate: true }),
    },
    {
      prepare:
        ({ user }) =>
        () =>
          user.signIn(),
    },
    {
      variant: 'to an imported row',
      writesTwice: true,
      async prepare({ app, user }) {
        const { id, version } = await app.row();
        await app.users.update(await importedRow({ id, version: version + 1 }));
        return () => user.signIn();
      },
    },
  ],
  'second-step': [
    {
      adds: singleSignOn.adds,
      variant: 'that links single sign-on',
      async prepare(scene) {
        const { recoveryCodes } = await withTotp(scene);
        await scene.user.useProvider('work');
        return () => scene.user.post('second-step', { code: recoveryCodes[0] });
      },
    },
    {
      variant: 'that reauthenticates by magic link',
      async prepare(scene) {
        const { recoveryCodes } = await withTotp(scene);
        const { token } = await scene.user.useMagicLink(ANN, { reauthenticate: true });
        return () => scene.user.post('second-step', { token, code: recoveryCodes[0] });
      },
    },
    {
      // The thief has used a later code than the owner's.
      resetError: 'bad_code',
      async prepare(scene) {
        const { key } = await withTotp(scene);
        const { token } = await scene.user.signIn();
        return () => scene.user.post('second-step', { token, code: scene.app.codeOf(key) });
      },
    },
    {
      variant: 'by recovery code',
      async prepare(scene) {
        const { recoveryCodes } = await withTotp(scene);
        const { token } = await scene.user.signIn();
        return () => scene.user.post('second-step', { token, code: recoveryCodes[0] });
      },
    },
    {
      variant: 'by imported recovery code',
      async prepare({ app, user, id, held }) {
        held.key = KEY;
        await app.accounts.importCredentials(id, { totp: KEY, recoveryCodes: CODES });
        const { token } = await user.signIn();
        return () => user.post('second-step', { token, code: CODES[0] });
      },
    },
  ],
  forgot: {
    prepare:
      ({ user }) =>
      () =>
        user.post('forgot', { email: ANN }),
  },
  reset: [
    takingOver({
      async prepare({ user }) {
        const token = await user.link('reset', ANN);
        return () => user.post('reset', { token, password, keep: true });
      },
    }),
    {
      endsApiKeys: true,
      async prepare({ app, user, held }) {
        await user.addPasskey(held.device);
        await app.accounts.issueApiKey(await user.login());
        const token = await user.link('reset', ANN);
        return () => user.post('reset', { token, password });
      },
    },
    {
      variant: 'by recovery code',
      async prepare(scene) {
        const { recoveryCodes } = await withTotp(scene);
        const token = await scene.user.link('reset', ANN);
        return () => scene.user.post('reset', { token, password, code: recoveryCodes[0] });
      },
    },
  ],
  'sessions/end': ['others', 'all'].map((which) => ({
    variant: which,
    async prepare({ app, user }) {
      await app.browser().signIn();
      return () => user.post('sessions/end', { [which]: true });
    },
  })),
  'email/finish': [
    {
      isLasting: true,
      async prepare({ user }) {
        const token = await user.link('confirm_email', EVE);
        return () => user.post('email/finish', { token });
      },
    },
    {
      variant: 'when unverified',
      async prepare(scene) {
        await asUnverified(scene);
        const token = await scene.user.link('confirm_email', ANN);
        return () => scene.user.post('email/finish', { token });
      },
    },
  ],
  'totp/finish': {
    isLasting: true,
    async prepare({ app, user }) {
      const { pending, key } = await user.must('totp');
      return () => user.post('totp/finish', { pending, code: app.codeOf(key) });
    },
  },
  ...Object.fromEntries(
    ['totp/remove', 'recovery-codes'].map((path) => [
      path,
      { prepare: (scene) => withTotp(scene).then(() => () => scene.user.post(path)) },
    ]),
  ),
  passkeys: {
    // A challenge works once, so each try begins a ceremony of its own.
    prepare:
      ({ user, held }) =>
      async () => {
        const offer = await user.post('passkeys/options');
        return offer.error ? offer : user.post('passkeys', { response: held.device.create(offer.options) });
      },
  },
  'passkeys/remove': {
    async prepare({ user, held }) {
      await user.addPasskey(held.device);
      const { id } = await user.addPasskey();
      return () => user.post('passkeys/remove', { id });
    },
  },
  'sign-in/passkey': [
    {
      async prepare({ user, held }) {
        await user.addPasskey(held.device);
        return () => user.usePasskey(held.device);
      },
    },
    {
      variant: 'that was imported',
      prepare: (scene) => asUnverified(scene).then(() => () => scene.user.usePasskey(scene.held.device)),
    },
  ],
  ...providerScenes('google'),
  ...providerScenes('apple'),
  // Under another email address, a link to the company's provider is like any other.
  'providers/work/remove': {
    async prepare({ user }) {
      await user.useProvider('work/link', { email: EVE });
      return () => user.post('providers/work/remove');
    },
  },
  'providers/work/callback': [
    {
      ...singleSignOn,
      variant: 'that links by email address',
      prepare:
        ({ app }) =>
        () =>
          app.browser().useProvider('work'),
    },
    {
      variant: 'with an unverified address',
      isSignUp: true,
      prepare:
        ({ user }) =>
        () =>
          user.useProvider('work', { email: EVE, email_verified: false }),
    },
  ],
  delete: {
    isLasting: true,
    endsApiKeys: true,
    async prepare({ app, user }) {
      await app.accounts.issueApiKey(await user.login());
      return () => user.post('delete');
    },
  },

  issueApiKey: {
    async prepare({ app, user }) {
      const login = await user.login();
      return () => app.accounts.issueApiKey(login);
    },
  },
  removeSecondFactor: {
    prepare: (scene) => withTotp(scene).then(() => () => scene.app.accounts.removeSecondFactor(scene.id)),
  },
  importCredentials: {
    isLasting: true,
    adds: {
      providers: expect.toBeOneOf([[], ['google']]),
      passkeys: expect.toBeOneOf([[], [expect.objectContaining({ name: 'Imported' })]]),
    },
    prepare({ app, id }) {
      const passkeys = [{ ...foreignPasskey().passkey, name: 'Imported' }];
      const given = {
        totp: KEY,
        recoveryCodes: CODES,
        passkeys,
        providers: { google: 'imported' },
        emailVerified: false,
      };
      return () => app.accounts.importCredentials(id, given);
    },
  },
  signIn: [
    takingOver({
      addsSession: true,
      isLasting: true,
      prepare:
        ({ app, id }) =>
        () =>
          app.browser().useSaml(id, { emailVerified: true }),
    }),
    {
      addsSession: true,
      prepare:
        ({ app, id }) =>
        () =>
          app.browser().useSaml(id),
    },
    {
      variant: 'that reauthenticates',
      prepare:
        ({ user, id }) =>
        () =>
          user.useSaml(id, { reauthenticate: true }),
    },
  ],
  invite: {
    prepare:
      ({ app }) =>
      () =>
        app.accounts.invite(EVE),
  },
  revokeInvitation: {
    async prepare({ app }) {
      const { id } = await app.invite(EVE);
      return () => app.accounts.revokeInvitation(id);
    },
  },
  disable: {
    isLasting: true,
    endsApiKeys: true,
    undo: ({ app, id }) => app.accounts.enable(id),
    prepare: (scene) => withApiKey(scene).then(() => () => scene.app.accounts.disable(scene.id)),
  },
  enable: {
    isLasting: true,
    async prepare({ app, id }) {
      await app.accounts.disable(id);
      return () => app.accounts.enable(id);
    },
  },
  reclaim: {
    endsApiKeys: true,
    mailsAfterWrite: true,
    async prepare(scene) {
      await scene.user.addPasskey(scene.held.device);
      await withApiKey(scene);
      return () => scene.app.accounts.reclaim(scene.id, { email: ANN });
    },
  },
  impersonate: {
    async prepare({ app, user }) {
      const [login, id] = [await user.login(), await otherUser(app)];
      return async () => user.jar.keep(await app.accounts.impersonate(login, id));
    },
  },
  repair: {
    async prepare({ app, user, id }) {
      await user.useProvider('google/link');
      return () => app.accounts.repair(id);
    },
  },
};

const actionsOf = (name, plain, more) =>
  [SCENES[name] ?? plain]
    .flat()
    .map((scene) => ({ ...scene, ...more, name: [name, scene.variant].join(' ').trim() }));

export const ACTIONS = [
  ...Object.entries(ROUTES).flatMap(([path, route]) =>
    actionsOf(path, plainScene(path, route), { path, route }),
  ),
  ...Object.keys(METHODS).flatMap((name) => actionsOf(name, plainCall(name), { isMethod: true })),
];

for (const name of Object.keys(SCENES))
  if (!(name in ROUTES || name in METHODS)) throw new Error(`No feature declares ${name}`);

/** A method's outcome, in the shape of a route's. */
const asAnswer = (calling) =>
  calling.then(
    () => ({ result: 'done' }),
    (error) => ({ error: error.code ?? error.message, result: error.code ?? error.message }),
  );

export async function sceneOf({ prepare, isMethod }) {
  const app = startApp({ providerSignUpStep: true });
  // As a table with integer ids does, it picks its own.
  const { create } = app.users;
  let ids = 0;
  app.users.create = (row, profile) => create({ ...row, id: String(++ids) }, profile);
  const user = await app.browser().signUp();
  const scene = { app, user, id: '1', held: { device: softAuthenticator(ORIGIN) } };
  const act = await prepare(scene);
  return { ...scene, act: isMethod ? () => asAnswer(act()) : act };
}
