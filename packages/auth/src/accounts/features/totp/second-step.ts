// Asking for a code after the first factor, and checking it.
import type { Core } from '../../core/core.ts';
import { invalidToken } from '../../core/errors.ts';
import type { PendingSignIn, SecondFactor } from '../../core/hooks.ts';
import type { Notice } from '../../core/mail/mailer.ts';
import { UsedTokens } from '../../core/used-tokens.ts';
import { type Binding, bindingOf, type Edit, joinEdits } from '../../core/users/account.ts';
import { reauthenticating, signInRoute } from '../feature.ts';
import * as field from '../fields.ts';
import { isEnabled, type TotpFactor } from './factor.ts';

const SECOND_STEP_MS = 10 * 60_000;

const CODE_USED: Notice = {
  kind: 'recovery_code_used',
  subject: 'mail.notice.recoveryCodeUsed',
  advice: 'mail.advice.newRecoveryCodes',
};

export function secondStep({ users, gate, changes, store, defineToken }: Core, factor: TotpFactor) {
  const plainToken = defineToken<Binding & PendingSignIn>('second-step', SECOND_STEP_MS);
  /** For one with rules that version 1.0 would ignore. */
  const strictToken = defineToken<Binding & PendingSignIn>('second-step-2', SECOND_STEP_MS);
  const usedTokens = new UsedTokens(store);

  const secondFactor: SecondFactor = {
    isEnabled,
    challenge(account, pending) {
      const kind = pending.sessionId || pending.byMailbox || pending.changes ? strictToken : plainToken;
      return {
        status: 'second_step',
        token: kind.issue({ ...bindingOf(account), ...pending }),
        millis: SECOND_STEP_MS,
      };
    },
    async check(context, account, code, purpose) {
      const useRecoveryCode = await factor.check(account, code, purpose);
      return {
        edit: (current) => useRecoveryCode?.(current),
        afterWrite: () => useRecoveryCode && changes.announce(context, account, CODE_USED),
      };
    },
  };

  const route = signInRoute({
    page: 'secondStep',
    restart: 'signIn',
    fields: { token: field.optionalText, code: field.code, ...field.preferences },
    async run(context, input, request) {
      const token = input.token ?? request.savedToken('second_step') ?? '';
      const claims = plainToken.tryOpen(token) ?? strictToken.open(token);
      const { method, sessionId, byMailbox, callbackUrl, changes: asked } = claims;
      const current = sessionId ? await reauthenticating(request, sessionId) : input.current;
      const account = await users.byBinding(claims);
      if (!account || !isEnabled(account)) throw invalidToken();
      const proceed = await gate.admit(context, account, { method, current });
      await usedTokens.rejectIfUsed(token);
      const { edit, afterWrite } = await secondFactor.check(
        context,
        account,
        input.code,
        byMailbox ? 'reset' : 'sign-in',
      );
      const { cookies = claims.cookies, remember = claims.remember } = input;
      const commit = async (askedEdit: Edit) => {
        await usedTokens.use(context, token, () =>
          users.update(account, joinEdits([edit, askedEdit]), { staleError: invalidToken }),
        );
        afterWrite();
      };
      return proceed(account, {
        twoFactor: true,
        preferences: { cookies, remember },
        callbackUrl,
        changes: asked,
        commit,
      });
    },
  });

  return { secondFactor, route };
}
