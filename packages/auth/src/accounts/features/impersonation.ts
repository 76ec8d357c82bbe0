// An administrator sees the app as one of its users. The app decides who may.
import { AccountsError } from '../core/errors.ts';
import { requireFullAccess, requireRecent } from '../core/session-rules.ts';
import { type FeatureDefinition, sessionRoute } from './feature.ts';

const METHOD = 'impersonation';
const LONGEST_MS = 3_600_000;

export const impersonation: FeatureDefinition = {
  create({ users, sessions, gate, appCalls, now }, _options, responder) {
    // The response ends the two sessions that the request stood on.
    const end = sessionRoute({
      needs: 'session',
      page: 'home',
      next: 'home',
      endsImpersonation: true,
      async run(context, { actor }) {
        if (!actor) throw new AccountsError('bad_request', 'This session is not impersonated');
        const {
          id,
          account,
          cookies,
          endsAt,
          data: { remember, provedAt, method, twoFactor },
        } = actor;
        const details = { provedAt, method, twoFactor, latestEnd: endsAt };
        const result = await gate.startSession(context, account, { cookies, remember }, details, () =>
          sessions.reload(account.id, id),
        );
        context.emit('impersonation_ended');
        return result;
      },
    });

    return {
      routes: { 'impersonation/end': end },
      methods: {
        impersonate: (login, id) =>
          appCalls.run(async (context) => {
            const actor = requireFullAccess(await sessions.reloadLogin(login));
            requireRecent(actor);
            context.actor = actor.account.id;
            const account = await users.ensureStamp(await users.require(id));
            await gate.admit(context, account, { method: METHOD });
            const {
              cookies,
              endsAt,
              data: { remember, userAgent },
            } = actor;
            const details = {
              method: METHOD,
              actor: { id: actor.account.id, sessionId: actor.id },
              // An app that tests `signedInAt` for a recent sign-in must reject this session too.
              provedAt: 0,
              latestEnd: Math.min(now() + LONGEST_MS, endsAt),
              userAgent,
            };
            const { session } = await gate.startSession(
              context,
              account,
              { cookies, remember },
              details,
              () => users.reload(account),
            );
            context.emit('signed_in');
            return responder.credentialsOf(session);
          }),
      },
    };
  },
};
