// Imported users whose email address was never verified. Someone else may have registered it, so when its mailbox is
// shown from outside the user's own session, whatever that someone set up ends.
import { checkBoolean } from '@ids/internal';
import type { Notice } from '../core/mail/mailer.ts';
import { clearingForReset, notingRemovals, wasRemoved } from '../core/removed-credentials.ts';
import { type Edit, newStamp } from '../core/users/account.ts';
import { UNVERIFIED } from '../core/users/credentials.ts';
import type { FeatureDefinition } from './feature.ts';

const TAKEN_OVER: Notice = {
  kind: 'email_verified',
  subject: 'mail.notice.emailVerified',
  needsSupport: true,
  advice: 'mail.advice.earlierAccessEnded',
};

/** Among the removed credentials, it shows that the user has been verified since the import. */
const ITEM = 'unverified';

export const unverifiedUsers: FeatureDefinition = {
  create: ({ sessions, changes, hooks }) => ({
    async prepareSignIn(context, account, { mailbox }) {
      if (!mailbox || !UNVERIFIED.of(account)) return;
      if (mailbox === 'inside')
        return {
          edit: notingRemovals(hooks, () => UNVERIFIED.set(undefined)),
          afterWrite: () => context.emit('email_verified'),
        };

      const stamp = newStamp();
      const takeOver: Edit = (current) => ({
        ...clearingForReset(hooks)(current),
        ...UNVERIFIED.set(undefined),
        hash: null,
        stamp,
      });
      await changes.revokeAccess(account.id);
      return {
        stamp,
        edit: notingRemovals(hooks, takeOver),
        afterWrite() {
          changes.announce(context, account, TAKEN_OVER);
          context.defer(() => sessions.endAll(account));
          return changes.revokeAccessAgain(context, account.id);
        },
      };
    },

    importer: {
      fields: ['emailVerified'],
      itemsOf: (account) => (UNVERIFIED.of(account) ? [ITEM] : []),
      plan(_account, { emailVerified }) {
        if (emailVerified === undefined) return { items: [], edit: () => undefined };
        const isVerified = checkBoolean(emailVerified, 'emailVerified');
        return {
          items: [],
          edit: (current) => UNVERIFIED.set(isVerified || wasRemoved(current, ITEM) ? undefined : true),
        };
      },
    },
  }),
};
