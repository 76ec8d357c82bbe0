// Two-factor authentication (2FA) with an authenticator app, and recovery codes for a lost phone.
import type { Core } from '../core/core.ts';
import { AccountsError, invalidToken } from '../core/errors.ts';
import type { SecondFactor } from '../core/hooks.ts';
import type { Notice } from '../core/mail/mailer.ts';
import type { SessionPreferences } from '../core/sessions.ts';
import { UsedTokens } from '../core/used-tokens.ts';
import { type Account, type Binding, bindingOf, isBoundTo, newStamp } from '../core/users/account.ts';
import { type FeatureDefinition, publicRoute, sessionRoute } from './feature.ts';
import * as field from './fields.ts';
import { FACTOR, RECOVERY_CODES, TotpFactor } from './totp/factor.ts';

const SECOND_STEP_MS = 10 * 60_000;
const ENROLMENT_MS = 15 * 60_000;

const advice = 'Then make new recovery codes.';
const TOTP_ADDED: Notice = {
  kind: 'totp_added',
  summary: 'An authenticator app was set up',
  needsSupport: true,
};
const TOTP_REMOVED: Notice = { kind: 'totp_removed', summary: 'Your authenticator app was removed' };
const CODES_CHANGED: Notice = {
  kind: 'recovery_codes_changed',
  summary: 'New recovery codes were made',
  advice,
};
const CODE_USED: Notice = { kind: 'recovery_code_used', summary: 'A recovery code was used', advice };

const isEnabled = (account: Account): boolean => FACTOR.of(account) !== undefined;
const withoutTotp = () => ({ ...FACTOR.set(undefined), ...RECOVERY_CODES.set([]) });

function requireEnabled(account: Account): void {
  if (!isEnabled(account)) throw new AccountsError('bad_request', 'This account has no authenticator app');
}

/** Asking for a code after the first factor, and checking it. */
function secondStep({ users, gate, changes, store, defineToken }: Core, factor: TotpFactor) {
  const stepToken = defineToken<Binding & SessionPreferences>('second-step', SECOND_STEP_MS);
  const usedTokens = new UsedTokens(store);

  const secondFactor: SecondFactor = {
    isEnabled,
    challenge: (account, preferences) => ({
      status: 'second_step',
      token: stepToken.issue({ ...bindingOf(account), ...preferences }),
      millis: SECOND_STEP_MS,
    }),
    async check(context, account, code, purpose) {
      const useRecoveryCode = await factor.check(account, code, purpose);
      return {
        edit: (current) => useRecoveryCode?.(current),
        onUsed: () => useRecoveryCode && changes.announce(context, account, CODE_USED),
      };
    },
  };

  const route = publicRoute({
    page: 'secondStep',
    restart: 'signIn',
    fields: { token: field.optionalText, code: field.code, ...field.preferences },
    async run(context, input, request) {
      const token = input.token ?? request.savedToken('second_step') ?? '';
      const claims = stepToken.open(token);
      const account = await users.byBinding(claims);
      if (!account || !isEnabled(account)) throw invalidToken();
      context.userId = account.id;
      await usedTokens.rejectIfUsed(token);
      const { edit, onUsed } = await secondFactor.check(context, account, input.code, 'sign-in');
      const { cookies = claims.cookies, remember = claims.remember } = input;
      async function commit() {
        await usedTokens.use(context, token, () =>
          users.update(account as Account, edit, { staleError: invalidToken }),
        );
        onUsed();
      }
      return gate.signIn(context, account, { twoFactor: true, preferences: { cookies, remember }, commit });
    },
  });

  return { secondFactor, route };
}

function settingsRoutes({ changes, defineToken }: Core, { totp, recovery }: TotpFactor) {
  const enrolmentToken = defineToken<Binding & { factor: string }>('enrolment', ENROLMENT_MS);

  return {
    totp: sessionRoute({
      needs: 'recent',
      returnsData: true,
      run(_context, { account }) {
        const { uri, key } = totp.enroll(account.id, { label: account.email });
        // Our token ends with the stamp. That of `totp.confirm` would be used up before the row is written.
        const pending = enrolmentToken.issue({ ...bindingOf(account), factor: totp.import(account.id, key) });
        return { status: 'done', data: { uri, key, pending } };
      },
    }),

    'totp/finish': sessionRoute({
      needs: 'session',
      returnsData: true,
      fields: { pending: field.text, code: field.code },
      async run(context, session, { pending, code }) {
        const claims = enrolmentToken.open(pending);
        if (!isBoundTo(session.account, claims)) throw invalidToken();
        await totp.verify(claims.id, claims.factor, code, { purpose: 'enrolment' });
        const { codes, digests } = recovery.issue(claims.id);
        const edit = () => ({ ...FACTOR.set(claims.factor), ...RECOVERY_CODES.set(digests) });
        const result = await changes.byUserWithNewStamp(context, session, { notice: TOTP_ADDED, edit });
        return { ...result, data: { recoveryCodes: codes } };
      },
    }),

    'totp/remove': sessionRoute({
      needs: 'recent',
      run(context, session) {
        requireEnabled(session.account);
        return changes.byUserWithNewStamp(context, session, { notice: TOTP_REMOVED, edit: withoutTotp });
      },
    }),

    'recovery-codes': sessionRoute({
      needs: 'recent',
      returnsData: true,
      async run(context, session) {
        requireEnabled(session.account);
        const { codes, digests } = recovery.issue(session.account.id);
        await changes.byUser(context, session, {
          notice: CODES_CHANGED,
          edit: () => RECOVERY_CODES.set(digests),
        });
        return { status: 'done', data: { recoveryCodes: codes } };
      },
    }),
  };
}

export const totp: FeatureDefinition = {
  pages: { secondStep: '/second-step' },
  credentials: [FACTOR, RECOVERY_CODES],

  create(core, { secret }) {
    const { users, changes, appCalls } = core;
    const factor = new TotpFactor(secret, core);
    const { secondFactor, route } = secondStep(core, factor);

    return {
      routes: { 'second-step': route, ...settingsRoutes(core, factor) },
      methods: {
        removeSecondFactor: (id) =>
          appCalls.forUser(id, async (context, account) => {
            const before = await changes.byAdmin(context, account, withoutTotp());
            if (isEnabled(before)) changes.announce(context, before, TOTP_REMOVED);
            await factor.clearLimits(account);
          }),
      },
      secondFactor,
      describe: (account) => ({ totp: isEnabled(account), recoveryCodes: RECOVERY_CODES.of(account).length }),
      clearLimits: (account) => factor.clearLimits(account),
      afterSignIn(context, account) {
        if (factor.reencrypt(account)) context.defer(() => users.update(account, factor.reencrypt));
      },
      async repair(account) {
        if (factor.isUnreadable(account))
          throw new TypeError(
            "No key in secret can decrypt this user's authenticator app. Add the old key to the ring, or call removeSecondFactor",
          );
        if (factor.reencrypt(account)) await users.forceUpdate(account, factor.reencrypt);
      },
      importer: {
        field: 'totp',
        plan({ id }, { totp: key }) {
          const imported = key === undefined ? key : factor.totp.import(id, key);
          return { edit: () => (imported ? { ...FACTOR.set(imported), stamp: newStamp() } : undefined) };
        },
      },
    };
  },
};
