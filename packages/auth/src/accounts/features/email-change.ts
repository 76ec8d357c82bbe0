// A change of email address, confirmed through a link to the new one. An unverified user verifies their own in the same way.
import { checkFunction } from '@ids/internal';
import { AccountsError, invalidToken } from '../core/errors.ts';
import { LINK_MS, type LinkClaims } from '../core/flow-tokens.ts';
import { mailboxOf, spellingsOf } from '../core/mail/mailbox.ts';
import { EMAIL_CHANGED, type LinkMail, type Notice } from '../core/mail/mailer.ts';
import { notingRemovals } from '../core/removed-credentials.ts';
import { requireSameUser } from '../core/session-rules.ts';
import { type Account, type Binding, bindingOf, isBoundTo, newStamp } from '../core/users/account.ts';
import { credentialField, isOptionalText, UNVERIFIED } from '../core/users/credentials.ts';
import { userDataOf } from '../core/users/user-data.ts';
import { type FeatureDefinition, sessionRoute } from './feature.ts';
import * as field from './fields.ts';

/** Each link holds this random value, so a new one cancels the links that were sent. */
const EPOCH = /* @__PURE__ */ credentialField<string | undefined>('emailEpoch', {
  empty: undefined,
  isValid: isOptionalText,
});

type Claims = LinkClaims & Binding & { email: string; epoch?: string };

function rejectIfCancelled(account: Account | undefined, claims: Claims): void {
  if (!account || !isBoundTo(account, claims) || EPOCH.of(account) !== claims.epoch) throw invalidToken();
}

const CONFIRM_MAIL: LinkMail = {
  kind: 'confirm_email',
  page: 'finishEmail',
  texts: {
    subject: 'mail.confirmEmail.subject',
    opening: 'mail.confirmEmail.opening',
    button: 'mail.confirmEmail.button',
  },
};

/** For an imported user who verifies the email address that they have. */
const VERIFY_MAIL: LinkMail = {
  ...CONFIRM_MAIL,
  texts: { ...CONFIRM_MAIL.texts, subject: 'mail.verifyEmail.subject' },
};

const REQUESTED: Notice = {
  kind: 'email_change_requested',
  subject: 'mail.notice.emailChangeRequested',
};

export const emailChange: FeatureDefinition = {
  options: ['allowEmailChange'],
  pages: { finishEmail: '/finish-email' },
  credentials: [EPOCH],

  create(
    { users, sessions, registration, passwords, mailer, changes, hooks, defineToken },
    { allowEmailChange },
  ) {
    if (allowEmailChange !== undefined) checkFunction(allowEmailChange, 'allowEmailChange');
    const confirmToken = defineToken<Claims>('email', LINK_MS);

    async function requireAllowed(account: Account, email: string): Promise<void> {
      if (allowEmailChange && (await allowEmailChange(userDataOf(account), email)) !== true)
        throw new AccountsError('not_allowed', 'You cannot change to this email address').shownAs(
          'error.emailNotAllowed',
        );
    }

    // Whether the email address is taken shows only to whoever follows the link.
    const requestLink = sessionRoute({
      needs: 'recent',
      fields: { email: field.recipientEmail, callbackUrl: field.localPath },
      async run(context, { id, account }, { email: given, callbackUrl }) {
        const isOwn = spellingsOf(given).includes(account.email);
        if (isOwn && !UNVERIFIED.of(account))
          throw new AccountsError('bad_email', 'That is already your address').shownAs('error.ownEmail');
        const email = isOwn ? account.email : mailboxOf(given);
        if (!email) throw new AccountsError('bad_email');
        if (!isOwn) await requireAllowed(account, email);
        // The session was read before the row. If it ended in between, the row has an epoch that it must not get.
        await sessions.requireLive(account.id, id);
        await changes.count(account.id);
        const client = await mailer.limits.countClient(context.ipAddress);
        const token = confirmToken.issue({
          ...bindingOf(account),
          email,
          epoch: EPOCH.of(account),
          client,
          callbackUrl,
        });
        if (!isOwn) changes.announce(context, account, REQUESTED);
        // Counted by user and not by stamp, since the user can change the stamp at will, and the recipient may be a stranger.
        context.defer(() =>
          mailer.sendLink(context, isOwn ? VERIFY_MAIL : CONFIRM_MAIL, {
            to: email,
            scope: account.id,
            token,
            reader: account,
          }),
        );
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
        const { id, email, client, callbackUrl } = claims;
        requireSameUser(session, claims);
        rejectIfCancelled(session.account, claims);
        const isOwn = email === session.account.email;
        if (!isOwn) await requireAllowed(session.account, email);
        if (!isOwn) await registration.requireUnused(email);
        const result = await changes.byUserWithNewStamp(context, session, {
          notice: isOwn ? undefined : EMAIL_CHANGED,
          email,
          edit: notingRemovals(hooks, (current) => {
            rejectIfCancelled(current, claims);
            return UNVERIFIED.set(undefined);
          }),
        });
        if (isOwn) context.emit('email_verified');
        context.defer(() => mailer.limits.refundClient(client, email));
        context.defer(() =>
          mailer.limits.toRecipient.refund({ kind: CONFIRM_MAIL.kind, to: email, scope: id }),
        );
        await passwords.trustClient(context, email);
        return { ...result, callbackUrl };
      },
    });

    return {
      routes: { email: requestLink, 'email/finish': finish },
      async inspectLink(token) {
        const claims = confirmToken.tryOpen(token);
        if (!claims) return;
        rejectIfCancelled(await users.byId(claims.id), claims);
        return { kind: CONFIRM_MAIL.kind, email: claims.email, hasAccount: true };
      },
      peekAtLink: confirmToken.peek,
      cancelPending: () => EPOCH.set(newStamp()),
    };
  },
};
