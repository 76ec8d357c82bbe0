// Passkeys. One counts as both factors.
import { wrongKind } from '@ids/internal';
import { passkeyRejected } from '../../../passkeys/rejection.ts';
import type { Passkey, Passkeys } from '../../../passkeys/types.ts';
import type { Core } from '../../core/core.ts';
import { AccountsError } from '../../core/errors.ts';
import type { Notice } from '../../core/mail/mailer.ts';
import { notingRemovals } from '../../core/removed-credentials.ts';
import { type Account, type Edit, stampDigestOf } from '../../core/users/account.ts';
import { type FeatureDefinition, publicRoute, sessionRoute, signInRoute } from '../feature.ts';
import * as field from '../fields.ts';
import { importedPasskeys } from './import.ts';
import { hasPasskey, MAX_NAME_LENGTH, PASSKEYS, requireRoom } from './stored.ts';

const METHOD = 'passkey';

const PASSKEY_ADDED: Notice = { kind: 'passkey_added', subject: 'mail.notice.passkeyAdded' };
const PASSKEY_REMOVED: Notice = { kind: 'passkey_removed', subject: 'mail.notice.passkeyRemoved' };

/** Saves the passkey's new counter. A clone of it may have signed in since the row was read. */
const recordUse =
  (used: Passkey): Edit =>
  (account) => {
    const counter = PASSKEYS.of(account).find(({ id }) => id === used.id)?.counter ?? Infinity;
    if (counter > 0 && counter >= used.counter) throw passkeyRejected("The passkey's counter did not rise");
    return PASSKEYS.set(PASSKEYS.of(account).map((each) => (each.id === used.id ? used : each)));
  };

const routesOf = (
  { users, gate, changes, hooks }: Core,
  webauthn: Passkeys,
  imported: ReturnType<typeof importedPasskeys>,
) => ({
  'passkeys/options': sessionRoute({
    needs: 'recent',
    returnsData: true,
    async run(_context, { account }) {
      requireRoom(account);
      const user = { label: account.email, existing: PASSKEYS.of(account), stamp: stampDigestOf(account) };
      return { status: 'done', data: { options: await webauthn.registrationOptions(account.id, user) } };
    },
  }),

  passkeys: sessionRoute({
    needs: 'recent',
    returnsData: true,
    fields: { name: field.textUpTo(MAX_NAME_LENGTH), response: field.record },
    async run(context, session, { name, response }) {
      const { account } = session;
      const passkey = await webauthn.register(account.id, response, { stamp: stampDigestOf(account) });
      const edit: Edit = (current) => {
        requireRoom(current);
        if (hasPasskey(current, passkey.id))
          throw new AccountsError('bad_request', 'This account already has that passkey');
        return PASSKEYS.set([...PASSKEYS.of(current), { ...passkey, name }]);
      };
      await changes.byUser(context, session, { notice: PASSKEY_ADDED, edit });
      return { status: 'done' };
    },
  }),

  'passkeys/remove': sessionRoute({
    needs: 'recent',
    fields: { id: field.text },
    run(context, session, { id }) {
      if (!hasPasskey(session.account, id))
        throw new AccountsError('bad_request', 'This account has no passkey with that id');
      const edit: Edit = (current) => PASSKEYS.set(PASSKEYS.of(current).filter((each) => each.id !== id));
      return changes.byUserWithNewStamp(context, session, {
        notice: PASSKEY_REMOVED,
        edit: notingRemovals(hooks, edit),
      });
    },
  }),

  'sign-in/passkey/options': publicRoute({
    page: 'signIn',
    returnsData: true,
    run: async () => ({ status: 'done', data: { options: await webauthn.signInOptions() } }),
  }),

  'sign-in/passkey': signInRoute({
    returnsData: true,
    fields: { response: field.record, ...field.preferences },
    async run(context, { response, current, ...preferences }) {
      context.method = METHOD;
      let owner: Account | undefined;
      const { passkey } = await webauthn.verify(await imported.withOurHandle(response), async (id) => {
        owner = await users.byId(id);
        return owner && PASSKEYS.of(owner);
      });
      const account = owner as Account;
      const staleError = () => passkeyRejected('The account has changed');
      const commit = () => users.update(account, recordUse(passkey), { staleError });
      return gate.signIn(context, account, { method: METHOD, current, twoFactor: true, preferences, commit });
    },
  }),
});

export const passkeys: FeatureDefinition = {
  options: ['passkeys'],
  credentials: [PASSKEYS],

  create(core, { passkeys: webauthn }) {
    if (webauthn !== undefined && typeof webauthn?.signInOptions !== 'function')
      throw wrongKind('passkeys', 'what createPasskeys() gives', webauthn);
    const imported = importedPasskeys(core, webauthn);
    return {
      importer: imported.importer,
      repair: imported.repair,
      letsIn: webauthn && ((account) => PASSKEYS.of(account).length > 0),
      routes: webauthn && routesOf(core, webauthn, imported),
      clearForReset: () => PASSKEYS.set([]),
      describe: (account) => ({
        passkeys: PASSKEYS.of(account).map(({ id, name, backedUp, createdAt, lastUsedAt }) => ({
          id,
          name,
          backedUp,
          createdAt: new Date(createdAt).toISOString(),
          lastUsedAt: lastUsedAt === undefined ? undefined : new Date(lastUsedAt).toISOString(),
        })),
      }),
    };
  },
};
