// Calls for an administrator. The app decides who may make them.
import { checkOptions, checkString } from '@ids/internal';
import { AccountsError } from '../core/errors.ts';
import { mailboxOf, recipientOf, spellingsOf } from '../core/mail/mailbox.ts';
import { EMAIL_CHANGED, type Notice } from '../core/mail/mailer.ts';
import { notingRemovals, REMOVED } from '../core/removed-credentials.ts';
import type { Account, Change } from '../core/users/account.ts';
import { DISABLED } from '../core/users/credentials.ts';
import type { FeatureDefinition } from './feature.ts';

const RECLAIMED: Notice = {
  kind: 'account_reclaimed',
  subject: 'mail.notice.accountReclaimed',
  needsSupport: true,
  advice: 'mail.advice.getBackIn',
};

/** The row's own email address may have an odd form from another system. */
function readOwnersEmail(given: string, account: Account): string {
  const spelled = recipientOf(checkString(given, 'email'));
  if (spelled && spellingsOf(spelled).includes(account.email)) return account.email;
  const email = mailboxOf(given);
  if (email) return email;
  throw new AccountsError('bad_email');
}

export const admin: FeatureDefinition = {
  create({ users, registration, changes, descriptions, hooks, appCalls }) {
    const noCredentials: Change = Object.fromEntries(
      users.fields
        .filter((each) => each !== DISABLED && each !== REMOVED)
        .map(({ name, empty }) => [name, empty]),
    );

    return {
      methods: {
        getUser: (id) =>
          appCalls.forUser(id, async (_context, account) => ({
            ...(await descriptions.ofUser(account)),
            sessions: await descriptions.ofSessions(account),
            disabled: DISABLED.of(account) === true,
          })),

        disable: (id) =>
          appCalls.forUser(id, (context, account) =>
            changes.revokingAccess(context, account, async () => {
              await changes.byAdmin(context, account, () => DISABLED.set(true));
              context.emit('account_disabled');
            }),
          ),

        // The stamp stays, so that a link from `reclaim` works once the user is enabled.
        enable: (id) =>
          appCalls.forUser(id, async (context, account) => {
            if (!DISABLED.of(account)) return;
            // In case the second pass of `disable` failed.
            await changes.revokeAccess(id);
            await users.forceUpdate(account, () => DISABLED.set(undefined));
            context.emit('account_enabled');
          }),

        reclaim: (id, options) =>
          appCalls.forUser(id, async (context, account) => {
            const email = readOwnersEmail(checkOptions(options, 'reclaim', ['email']).email, account);
            const prepareWayIn = hooks.find((hook) => hook.prepareWayIn)?.prepareWayIn;
            if (!prepareWayIn && !hooks.some((hook) => hook.ownsEmail?.(email)))
              throw new TypeError(
                'reclaim needs passwords or magicLink, so that it can mail the owner a way in',
              );
            if (email !== account.email) await registration.requireUnused(email);
            const reclaimed = await changes.revokingAccess(context, account, async () => {
              const { before, after } = await changes.byAdmin(
                context,
                account,
                notingRemovals(hooks, () => ({
                  ...noCredentials,
                  email,
                  hash: null,
                })),
              );
              if (before.email === email) changes.announce(context, before, RECLAIMED);
              else {
                context.emit(RECLAIMED.kind);
                changes.announce(context, before, EMAIL_CHANGED);
              }
              return after;
            });
            await changes.clearLimits(context, reclaimed);
            // If the link cannot be made, the caller must know, and can call again.
            if (prepareWayIn) context.defer(await prepareWayIn(context, reclaimed));
          }),
      },
    };
  },
};
