// A forgotten password, reset through a mailed link.
import { AccountsError, invalidToken } from '../core/errors.ts';
import { LINK_MS, type LinkClaims } from '../core/flow-tokens.ts';
import { spellingsOf } from '../core/mail/mailbox.ts';
import type { LinkMail, Notice } from '../core/mail/mailer.ts';
import { clearingForReset, notingRemovals } from '../core/removed-credentials.ts';
import type { RequestContext } from '../core/request-context.ts';
import { type Account, type Binding, bindingOf, type Edit, newStamp } from '../core/users/account.ts';
import { UNVERIFIED } from '../core/users/credentials.ts';
import { type FeatureDefinition, publicRoute } from './feature.ts';
import * as field from './fields.ts';

const RESET_MAIL: LinkMail = {
  kind: 'reset',
  page: 'reset',
  texts: { subject: 'mail.reset.subject', opening: 'mail.reset.opening', button: 'mail.reset.button' },
};

const PASSWORD_RESET: Notice = { kind: 'password_reset', subject: 'mail.notice.passwordReset' };

export const passwordReset: FeatureDefinition = {
  pages: { forgot: '/forgot', reset: '/reset' },

  create({ users, passwords, mailer, policy, gate, changes, hooks, defineToken }) {
    if (!passwords.areOn) return {};
    const resetToken = defineToken<LinkClaims & Binding & { email?: string }>('reset', LINK_MS);

    function prepareLink(context: RequestContext, account: Account, claims?: LinkClaims) {
      const token = resetToken.issue({ ...bindingOf(account), email: account.email, ...claims });
      // A new stamp ends the links that were sent, so the count starts again with it.
      return mailer.prepareLink(context, RESET_MAIL, {
        to: account.email,
        scope: account.stamp,
        token,
        reader: account,
      });
    }

    async function accountOf(binding: Binding): Promise<Account> {
      const account = await users.byBinding(binding);
      if (account) return account;
      throw invalidToken();
    }

    const forgot = publicRoute({
      page: 'forgot',
      fields: { email: field.recipientEmail, callbackUrl: field.localPath },
      async run(context, { email, callbackUrl }) {
        const client = await mailer.limits.countClient(context.ipAddress);
        // After the response, so that neither it nor its timing tells whether there is an account.
        context.defer(async () => {
          const found = await users.byEmail(email);
          const account = found && (await users.ensureStamp(found));
          if (!account || !spellingsOf(email).includes(account.email)) return;
          context.userId = account.id;
          const send = await prepareLink(context, account, { client, callbackUrl });
          await send();
        });
        return { status: 'mail_sent' };
      },
    });

    const reset = publicRoute({
      page: 'reset',
      isLink: true,
      fields: {
        token: field.text,
        password: field.text,
        code: field.optionalCode,
        keep: field.flag,
        reauthenticate: field.noReauthentication,
        ...field.preferences,
      },
      async run(context, { token, password, code, keep, cookies, remember }) {
        const { client, callbackUrl, ...binding } = resetToken.open(token);
        const account = await accountOf(binding);
        const proceed = await gate.admit(context, account, { method: 'reset' });
        await passwords.checkNew(password, account.email);
        const secondFactor = policy.secondFactorOf(account);
        if (secondFactor && !code) throw new AccountsError('code_required');
        const accepted = await secondFactor?.check(context, account, code as string, 'reset');

        const hash = await passwords.hasher.hashForLink(binding.mark, password);
        // A link that ended during the hash must not end API keys either.
        await users.reload(account, invalidToken);
        const stamp = newStamp();
        // Someone else may have made an unverified account, so nothing of theirs is kept.
        const clear: Edit = (current) =>
          keep && !UNVERIFIED.of(current) ? undefined : clearingForReset(hooks)(current);
        const edit = notingRemovals(hooks, (current) => ({
          ...accepted?.edit(current),
          ...clear(current),
          ...UNVERIFIED.set(undefined),
          hash,
          stamp,
        }));
        const commit = () =>
          changes.write(context, account, { notice: PASSWORD_RESET, edit, staleError: invalidToken });
        const result = await changes.revokingAccess(context, account, () =>
          proceed(
            { ...account, stamp },
            { twoFactor: Boolean(accepted), preferences: { cookies, remember }, callbackUrl, commit },
          ),
        );
        accepted?.afterWrite();
        if (UNVERIFIED.of(account)) context.emit('email_verified');
        context.defer(() => mailer.limits.refundClient(client, account.email));
        await Promise.all([
          passwords.trustClient(context, account.email),
          changes.clearLimits(context, account),
        ]);
        return result;
      },
    });

    return {
      routes: { forgot, reset },
      prepareWayIn: prepareLink,
      peekAtLink: resetToken.peek,
      async inspectLink(token) {
        const claims = resetToken.tryOpen(token);
        if (!claims) return;
        const account = await accountOf(claims);
        const codeRequired = Boolean(policy.secondFactorOf(account));
        return {
          kind: RESET_MAIL.kind,
          email: account.email,
          codeRequired,
          passwordRequired: true,
          hasAccount: true,
          isUnverified: UNVERIFIED.of(account),
        };
      },
    };
  },
};
