// A user deletes their own account. It is on if the users table has `delete`.
import type { Notice } from '../core/mail/mailer.ts';
import { type FeatureDefinition, sessionRoute } from './feature.ts';

const DELETED: Notice = {
  kind: 'account_deleted',
  subject: 'mail.notice.accountDeleted',
  needsSupport: true,
};

export const deletion: FeatureDefinition = {
  create({ users, sessions, changes }) {
    const route = sessionRoute({
      needs: 'recent',
      next: 'home',
      async run(context, { id, account }, _input, request) {
        await changes.revokingAccess(context, account, async () => {
          await users.delete(account, {
            check: () => sessions.requireLive(account.id, id),
            onLateWrite: () => changes.announceLate(context, account, DELETED),
          });
          changes.announce(context, account, DELETED);
          context.defer(() => sessions.endAll(account));
          // The next user may get the same id.
          context.defer(() => changes.clearCount(account.id));
        });
        await context.bestEffort(request.signOut());
        return { status: 'done' };
      },
    });
    return users.canDelete ? { routes: { delete: route } } : {};
  },
};
