// API keys that belong to a user, and end with a password reset.
import { wrongKind } from '@ids/internal';
import type { Notice } from '../core/mail/mailer.ts';
import { requireFullAccess } from '../core/session-rules.ts';
import type { Accounts } from '../types.ts';
import type { FeatureDefinition } from './feature.ts';

const KEY_CREATED: Notice = { kind: 'api_key_created', subject: 'mail.notice.apiKeyCreated' };

export const apiKeys: FeatureDefinition = {
  options: ['apiKeys'],

  create({ sessions, changes, appCalls }, { apiKeys: keys }) {
    if (keys !== undefined && typeof keys?.revokeAll !== 'function')
      throw wrongKind('apiKeys', 'what createApiKeys() gives', keys);

    /**
     * The key is stored before the session is checked again. So a reset either fails that check, or is written after
     * it and then finds the key.
     */
    const issueApiKey: Accounts['issueApiKey'] = (login, options) =>
      appCalls.run(async (context) => {
        if (!keys) throw new TypeError('issueApiKey needs apiKeys in createAccounts');
        const { id: sessionId, data } = requireFullAccess(await sessions.reloadLogin(login));
        const userId = login.identity;
        context.setSession({ identity: userId, data });
        await changes.count(userId);
        const issued = await keys.issue(userId, options);
        try {
          changes.announce(context, (await sessions.reload(userId, sessionId)).account, KEY_CREATED);
          return issued;
        } catch (error) {
          await keys.revoke(userId, issued.id);
          throw error;
        }
      });

    return { methods: { issueApiKey }, revokeAccess: keys && ((userId) => keys.revokeAll(userId)) };
  },
};
