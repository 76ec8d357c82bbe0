// Two-factor authentication (2FA) with an authenticator app, and recovery codes for a lost phone.
import { createToken } from '@ids/token';
import type { Core } from '../../core/core.ts';
import { AccountsError, invalidToken } from '../../core/errors.ts';
import type { Notice } from '../../core/mail/mailer.ts';
import { type Account, type Binding, bindingOf, isBoundTo } from '../../core/users/account.ts';
import { type FeatureDefinition, type RouteRequest, sessionRoute } from '../feature.ts';
import * as field from '../fields.ts';
import {
  FACTOR,
  IMPORTED_CODES,
  isEnabled,
  RECOVERY_CODES,
  TotpFactor,
  withRecoveryCodes,
} from './factor.ts';
import { totpImporter } from './import.ts';
import { secondStep } from './second-step.ts';
import { UNSAVED_CODES } from './unsaved-codes.ts';

const ENROLMENT_MS = 15 * 60_000;

const TOTP_ADDED: Notice = {
  kind: 'totp_added',
  subject: 'mail.notice.totpAdded',
  needsSupport: true,
};
const TOTP_REMOVED: Notice = { kind: 'totp_removed', subject: 'mail.notice.totpRemoved' };
const CODES_CHANGED: Notice = {
  kind: 'recovery_codes_changed',
  subject: 'mail.notice.recoveryCodesChanged',
  advice: 'mail.advice.newRecoveryCodes',
};

const withoutTotp = () => ({ ...FACTOR.set(undefined), ...withRecoveryCodes([]) });

function requireEnabled(account: Account): void {
  if (!isEnabled(account)) throw new AccountsError('bad_request', 'This account has no authenticator app');
}

/** Only a ready page can ask for codes with a form. Any other caller shows them in its own way. */
const unsavedIdFor = ({ fields }: RouteRequest): string | undefined =>
  fields.isForm ? createToken(16) : undefined;

function settingsRoutes({ changes, policy, defineToken, hasUi }: Core, { totp, recovery }: TotpFactor) {
  const enrolmentToken = defineToken<Binding & { factor: string }>('enrolment', ENROLMENT_MS);

  const codesSaved = sessionRoute({
    needs: 'session',
    fields: { id: field.text },
    async run(context, session, { id }) {
      const edit = (current: Account) => {
        if ((UNSAVED_CODES.of(current) ?? id) === id) return UNSAVED_CODES.set(undefined);
        throw invalidToken().shownAs('error.codesReplaced');
      };
      await changes.byUser(context, session, { edit });
      return { status: 'done' };
    },
  });

  return {
    ...(hasUi && { 'recovery-codes/saved': codesSaved }),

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
      async run(context, session, { pending, code }, request) {
        const claims = enrolmentToken.open(pending);
        if (!isBoundTo(session.account, claims)) throw invalidToken();
        await totp.verify(claims.id, claims.factor, code, { purpose: 'enrolment' });
        const { codes, digests } = recovery.issue(claims.id);
        const unsavedId = unsavedIdFor(request);
        const edit = () => ({ ...FACTOR.set(claims.factor), ...withRecoveryCodes(digests, unsavedId) });
        const result = await changes.byUserWithNewStamp(context, session, {
          notice: TOTP_ADDED,
          edit,
          twoFactor: true,
        });
        return { ...result, data: { recoveryCodes: codes, unsavedId } };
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
      async run(context, session, _input, request) {
        requireEnabled(session.account);
        const { codes, digests } = recovery.issue(session.account.id);
        const unsavedId = unsavedIdFor(request);
        await changes.byUser(context, session, {
          notice: CODES_CHANGED,
          edit: () => withRecoveryCodes(digests, unsavedId),
        });
        return { status: 'done', data: { recoveryCodes: codes, unsavedId } };
      },
    }),
  };
}

export const totp: FeatureDefinition = {
  pages: { secondStep: '/second-step' },
  credentials: [FACTOR, RECOVERY_CODES, IMPORTED_CODES, UNSAVED_CODES],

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
