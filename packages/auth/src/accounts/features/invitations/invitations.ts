// The app invites an email address. A new user signs up through the link, and an existing one accepts it.
import { checkFunction, checkOptions, checkString, parseDuration, showSetting } from '@ids/internal';
import { AuthError } from '../../../errors/auth-error.ts';
import { ownPath } from '../../../http/return-to.ts';
import { AccountsError, invalidToken } from '../../core/errors.ts';
import type { SignUpGrant } from '../../core/hooks.ts';
import { mailboxOf, recipientOf, spellingsOf } from '../../core/mail/mailbox.ts';
import type { LinkMail } from '../../core/mail/mailer.ts';
import type { RequestContext } from '../../core/request-context.ts';
import type { Account } from '../../core/users/account.ts';
import { UNVERIFIED } from '../../core/users/credentials.ts';
import { userDataOf } from '../../core/users/user-data.ts';
import type { InviteOptions } from '../../method-types.ts';
import type { AccountsHandler } from '../../types.ts';
import { type FeatureDefinition, sessionRoute } from '../feature.ts';
import * as field from '../fields.ts';
import { type Invitation, InvitationRecords, isInvitationId, isInvitationToken } from './records.ts';

const KIND = 'invitation';
const LONGEST_MS = 365 * 86_400_000;

function readOptions(options: InviteOptions) {
  const {
    data,
    callbackUrl,
    ttl = '7d',
    locale,
  } = checkOptions(options, 'invite', ['data', 'callbackUrl', 'ttl', 'locale']);
  const millis = parseDuration(ttl, 'ttl');
  if (millis > LONGEST_MS) throw new RangeError(`ttl must be at most '365d', got ${showSetting(ttl)}`);
  const path = ownPath(callbackUrl);
  if (callbackUrl !== undefined && !path)
    throw new TypeError('callbackUrl must be a path of your own, such as /team');
  if (locale !== undefined && !/^[a-z]{2,3}(-[a-z\d]{1,8}){0,4}$/i.test(checkString(locale, 'locale')))
    throw new TypeError(`locale must be a language tag such as 'de' or 'pt-BR', got ${showSetting(locale)}`);
  return { data, callbackUrl: path, millis, locale };
}

const mailFor = (hasAccount: boolean): LinkMail => ({
  kind: KIND,
  page: hasAccount ? 'invitation' : 'finishSignUp',
  texts: {
    subject: 'mail.invitation.subject',
    opening: 'mail.invitation.opening',
    button: 'mail.invitation.button',
    closing: 'mail.invitation.closing',
  },
});

export const invitations: FeatureDefinition = {
  options: ['onInvitation'],
  pages: { invitation: '/invitation' },

  create({ users, sessions, passwords, mailer, appCalls, store, url, now }, { onInvitation = () => {} }) {
    checkFunction(onInvitation, 'onInvitation');
    const records = new InvitationRecords(store, url, now);

    const invite: AccountsHandler['invite'] = (given, options) =>
      appCalls.run(async (context) => {
        const { millis, locale, ...details } = readOptions(options ?? {});
        const email = recipientOf(checkString(given, 'email'));
        const account = email ? await users.byEmail(email) : undefined;
        if (!email || !(account || mailboxOf(email))) throw new AccountsError('bad_email');
        context.userId = account?.id;
        const { token, save } = records.draft({ email, ...details }, millis);
        const link = { to: email, token, locale, reader: account, time: new Date(now() + millis) };
        context.defer(await mailer.prepareLink(context, mailFor(Boolean(account)), link, save));
        context.emit('invitation_sent');
        return { id: records.idOf(token) };
      });

    /** The app's hook comes first, so that a failure in it leaves the invitation for another try. It says whether this call used it up. */
    async function accept(
      context: RequestContext,
      account: Account,
      token: string,
      { data }: Invitation,
    ): Promise<boolean> {
      await onInvitation({ user: userDataOf(account), data });
      const isUsedUp = await records.delete(records.idOf(token));
      if (isUsedUp) context.emit('invitation_accepted');
      return isUsedUp;
    }

    async function openSignUp(token: string): Promise<SignUpGrant | undefined> {
      if (!isInvitationToken(token)) return;
      const invitation = await records.require(token);
      const { email, data, callbackUrl } = invitation;
      return {
        email,
        callbackUrl,
        method: 'sign_up',
        passwordRequired: passwords.areOn,
        source: { invitation: data },
        async check() {
          if (await users.byEmail(email)) throw new AccountsError('email_taken').resolvedAt('invitation');
          await records.require(token);
        },
        // It may have been revoked while the row was made. The user stays, but the app must grant them nothing.
        afterCreate: async (context, account) =>
          (await records.isThere(token)) && accept(context, account, token, invitation),
      };
    }

    const acceptRoute = sessionRoute({
      needs: 'session',
      page: 'invitation',
      next: 'home',
      isLink: true,
      fields: { token: field.text },
      async run(context, session, { token }) {
        const invitation = await records.require(token);
        // The session may have ended while the invitation was read.
        const { account } = await sessions.reload(session.account.id, session.id);
        if (!spellingsOf(invitation.email).includes(account.email))
          throw new AuthError('unexpected_identity');
        if (UNVERIFIED.of(account))
          throw new AccountsError('email_unverified', 'Verify your email address first').shownAs(
            'error.verifyEmailFirst',
          );
        if (!(await accept(context, account, token, invitation))) throw invalidToken();
        return { status: 'done', callbackUrl: invitation.callbackUrl };
      },
    });

    return {
      routes: { 'invitation/accept': acceptRoute },
      methods: {
        invite,
        revokeInvitation: (id) =>
          appCalls.run(async (context) => {
            if (!isInvitationId(checkString(id, 'id')))
              throw new TypeError('id must be one that accounts.invite gave');
            if (await records.delete(id)) context.emit('invitation_revoked');
          }),
      },
      openSignUp,
      async inspectLink(token) {
        if (!isInvitationToken(token)) return;
        const { email } = await records.require(token);
        const hasAccount = Boolean(await users.byEmail(email));
        return { kind: KIND, email, passwordRequired: passwords.areOn && !hasAccount, hasAccount };
      },
    };
  },
};
