// Two-factor authentication (2FA) with an authenticator app, and recovery codes for a lost phone.
import type { Core } from '../core/core.ts';
import { AccountsError, invalidToken } from '../core/errors.ts';
import type { Notice } from '../core/mail/mailer.ts';
import { type Account, type Binding, bindingOf, isBoundTo } from '../core/users/account.ts';
import { type FeatureDefinition, sessionRoute } from './feature.ts';
import * as field from './fields.ts';
import {
  FACTOR,
  IMPORTED_CODES,
  isEnabled,
  RECOVERY_ADVICE,
  RECOVERY_CODES,
  TotpFactor,
  withRecoveryCodes,
} from './totp/factor.ts';
import { totpImporter } from './totp/import.ts';
import { secondStep } from './totp/second-step.ts';

const ENROLMENT_MS = 15 * 60_000;

const TOTP_ADDED: Notice = {
  kind: 'totp_added',
  summary: 'An authenticator app was set up',
  needsSupport: true,
};
const TOTP_REMOVED: Notice = { kind: 'totp_removed', summary: 'Your authenticator app was removed' };
const CODES_CHANGED: Notice = {
  kind: 'recovery_codes_changed',
  summary: 'New recovery codes were made',
  advice: RECOVERY_ADVICE,
};

const withoutTotp = () => ({ ...FACTOR.set(undefined), ...withRecoveryCodes([]) });

function requireEnabled(account: Account): void {
  if (!isEnabled(account)) throw new AccountsError('bad_request', 'This account has no authenticator app');
}

function settingsRoutes({ changes, policy, defineToken }: Core, { totp, recovery }: TotpFactor) {
  const enrolmentToken = defineToken<Binding & { factor: string }>('enrolment', ENROLMENT_MS);

  return {
    totp: sessionRoute({
      needs: 'recent',
      returnsData: true,
      setsUpTwoFactor: true,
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
      setsUpTwoFactor: true,
      fields: { pending: field.text, code: field.code },
      async run(context, session, { pending, code }) {
        const claims = enrolmentToken.open(pending);
        if (!isBoundTo(session.account, claims)) throw invalidToken();
        await totp.verify(claims.id, claims.factor, code, { purpose: 'enrolment' });
        const { codes, digests } = recovery.issue(claims.id);
        const edit = () => ({ ...FACTOR.set(claims.factor), ...withRecoveryCodes(digests) });
        const result = await changes.byUserWithNewStamp(context, session, {
          notice: TOTP_ADDED,
          edit,
          twoFactor: true,
        });
        return { ...result, data: { recoveryCodes: codes } };
      },
    }),

    'totp/remove': sessionRoute({
      needs: 'recent',
      run(context, session) {
        requireEnabled(session.account);
        if (policy.requiresTwoFactor(session.account))
          throw new AccountsError('two_factor_required', 'This account must keep its authenticator app');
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
          edit: () => withRecoveryCodes(digests),
        });
        return { status: 'done', data: { recoveryCodes: codes } };
      },
    }),
  };
}

export const totp: FeatureDefinition = {
  pages: { secondStep: '/second-step' },
  credentials: [FACTOR, RECOVERY_CODES, IMPORTED_CODES],

  create(core, { secret }) {
    const { users, changes, appCalls } = core;
    const factor = new TotpFactor(secret, core);
    const { secondFactor, route } = secondStep(core, factor);

    return {
      routes: { 'second-step': route, ...settingsRoutes(core, factor) },
      methods: {
        removeSecondFactor: (id) =>
          appCalls.forUser(id, async (context, account) => {
            const { before } = await changes.byAdmin(context, account, withoutTotp);
            if (isEnabled(before)) changes.announce(context, before, TOTP_REMOVED);
            await factor.clearLimits(account);
          }),
      },
      secondFactor,
      describe: (account) => ({
        totp: isEnabled(account),
        recoveryCodes: RECOVERY_CODES.of(account).length + factor.importedCodesOf(account).length,
      }),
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
      importer: totpImporter(factor),
    };
  },
};
