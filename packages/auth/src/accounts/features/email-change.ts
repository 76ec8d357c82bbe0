// A change of email address, confirmed through a link to the new one.
import { AuthError } from '../../errors/auth-error.ts';
import { AccountsError, invalidToken } from '../core/errors.ts';
import { LINK_MS, type LinkClaims } from '../core/flow-tokens.ts';
import { spellingsOf } from '../core/mail/mailbox.ts';
import type { LinkMail, Notice } from '../core/mail/mailer.ts';
import { type Binding, bindingOf, type Edit, isBoundTo, newStamp } from '../core/users/account.ts';
import { credentialField, isOptionalText } from '../core/users/credentials.ts';
import { type FeatureDefinition, sessionRoute } from './feature.ts';
import * as field from './fields.ts';

/** Each link holds this random value, so a new one cancels the links that were sent. */
const EPOCH = /* @__PURE__ */ credentialField<string | undefined>('emailEpoch', {
  empty: undefined,
  isValid: isOptionalText,
});

const CONFIRM_MAIL: LinkMail = {
  kind: 'confirm_email',
  page: 'finishEmail',
  words: (name) => ({
    subject: `Confirm your new address for ${name}`,
    opening: `Confirm this as your address for ${name}:`,
  }),
};

const REQUESTED: Notice = {
  kind: 'email_change_requested',
  summary: 'A change of your email address was requested',
};
const CHANGED: Notice = {
  kind: 'email_changed',
  summary: 'Your email address was changed',
  needsSupport: true,
};

export const emailChange: FeatureDefinition = {
  pages: { finishEmail: '/finish-email' },
  credentials: [EPOCH],

  create({ sessions, registration, passwords, mailer, changes, defineToken }) {
    const confirmToken = defineToken<LinkClaims & Binding & { email: string; epoch?: string }>(
      'email',
      LINK_MS,
    );

    // Whether the email address is taken shows only to whoever follows the link.
    const requestLink = sessionRoute({
      needs: 'recent',
      fields: { email: field.newEmail },
      async run(context, { id, account }, { email }) {
        if (spellingsOf(email).includes(account.email))
          throw new AccountsError('bad_email', 'That is already your address');
        // The session was read before the row. If it ended in between, the row has an epoch that it must not get.
        await sessions.requireLive(account.id, id);
        await changes.count(account.id);
        const client = await mailer.limits.countClient(context.ipAddress);
        const token = confirmToken.issue({ ...bindingOf(account), email, epoch: EPOCH.of(account), client });
        changes.announce(context, account, REQUESTED);
        // Counted by user and not by stamp, since the user can change the stamp at will, and the recipient may be a stranger.
        context.defer(() => mailer.sendLink(context, CONFIRM_MAIL, { to: email, scope: account.id, token }));
        return { status: 'mail_sent' };
      },
    });

    const finish = sessionRoute({
      needs: 'session',
      page: 'finishEmail',
      isLink: true,
      fields: { token: field.text },
      async run(context, session, { token }) {
        const claims = confirmToken.open(token);
        const { id, email, epoch, client } = claims;
        if (id !== session.account.id) throw new AuthError('unexpected_identity');
        const rejectIfCancelled: Edit = (current) => {
          if (isBoundTo(current, claims) && EPOCH.of(current) === epoch) return {};
          throw invalidToken();
        };
        rejectIfCancelled(session.account);
        await registration.requireUnused(email);
        const result = await changes.byUserWithNewStamp(context, session, {
          notice: CHANGED,
          email,
          edit: rejectIfCancelled,
        });
        context.defer(() => mailer.limits.refundClient(client, email));
        context.defer(() => mailer.limits.refundRecipient({ kind: CONFIRM_MAIL.kind, to: email, scope: id }));
        await passwords.trustClient(context, email);
        return result;
      },
    });

    return {
      routes: { email: requestLink, 'email/finish': finish },
      cancelPending: () => EPOCH.set(newStamp()),
    };
  },
};
