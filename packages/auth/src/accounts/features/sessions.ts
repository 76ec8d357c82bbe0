// Who is signed in, their list of devices, and signing out.

import { describeProof } from '../core/descriptions.ts';
import { AccountsError } from '../core/errors.ts';
import type { Notice } from '../core/mail/mailer.ts';
import type { RequestContext } from '../core/request-context.ts';
import { requireRecent } from '../core/session-rules.ts';
import type { Session } from '../core/sessions.ts';
import { type FeatureDefinition, publicRoute, sessionRoute } from './feature.ts';
import * as field from './fields.ts';

const ALL_ENDED: Notice = { kind: 'sessions_ended', subject: 'mail.notice.sessionsEnded' };

export const sessions: FeatureDefinition = {
  create({ users, sessions, changes, descriptions, hooks, appCalls }) {
    async function describe(session: Session): Promise<object> {
      const { account, csrfToken, signedInAt, data, missingFactor } = session;
      return Object.assign(await descriptions.ofUser(account), describeProof(session), {
        csrfToken,
        signedInAt,
        remember: data.remember ?? true,
        twoFactorRequired: missingFactor !== undefined,
      });
    }

    const listDevices = async ({ id, account }: Session) =>
      (await descriptions.ofSessions(account)).map((device) => ({ ...device, current: device.id === id }));

    /** @param otherId The one to end. Without it, all others are, and so is whatever they began. */
    async function endOthers(context: RequestContext, session: Session, otherId?: string): Promise<void> {
      const { id, account } = session;
      await sessions.requireLive(account.id, id);
      await (otherId ? sessions.end(account, otherId) : sessions.endOthers(session));
      const cancelled = otherId ? [] : hooks.map((hook) => hook.cancelPending?.());
      // An ended session may have checked itself already, and be about to write. A new version makes that write fail.
      await users.update(account, () => Object.assign({}, ...cancelled));
      context.emit('sessions_ended');
    }

    const end = sessionRoute({
      needs: 'session',
      fields: { id: field.optionalText, others: field.flag, all: field.flag },
      async run(context, session, { id, others, all }) {
        if ([id, others, all].filter(Boolean).length !== 1 || (id && !/^[\da-f]{64}$/.test(id)))
          throw new AccountsError(
            'bad_request',
            'Give one of these: the id of a session, others: true, or all: true',
          );
        if (!all) {
          await endOthers(context, session, id);
          return { status: 'done' };
        }
        requireRecent(session);
        // A new stamp also ends a stolen copy of the caller's own cookie.
        // It ends the owner's reset link too, so it is limited, and the owner is told.
        await changes.countSignOut(session.account.id);
        return changes.byUserWithNewStamp(context, session, {
          notice: ALL_ENDED,
          edit: () => ({}),
          isCounted: true,
        });
      },
    });

    return {
      routes: {
        session: publicRoute({
          method: 'GET',
          async run(_context, _input, request) {
            const session = await request.optionalSession({ renew: true });
            return { status: 'view', data: session ? await describe(session) : { user: null } };
          },
        }),
        sessions: sessionRoute({
          method: 'GET',
          needs: 'session',
          run: async (_context, session) => ({
            status: 'view',
            data: { sessions: await listDevices(session) },
          }),
        }),
        'sessions/end': end,
        'sign-out': publicRoute({
          page: 'home',
          async run(context, _input, request) {
            await request.signOut();
            context.emit('signed_out');
            return { status: 'done' };
          },
        }),
      },
      methods: {
        signOutEverywhere: (id) =>
          appCalls.forUser(id, async (context, account) => {
            await changes.byAdmin(context, account);
            context.emit('sessions_ended');
          }),
      },
    };
  },
};
