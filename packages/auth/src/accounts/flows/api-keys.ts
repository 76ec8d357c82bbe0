import { checkString } from '@ids/internal';
import type { Accounts } from '../types.ts';
import { announce, type Context } from './steps.ts';

/**
 * The key is stored before the session is checked again. So a reset either fails that check, or is written after it
 * and then finds the key.
 */
export async function issueApiKey(
  context: Context,
  ...[login, options]: Parameters<Accounts['issueApiKey']>
) {
  const { apiKeys, logins, changeLimit, visit } = context;
  if (!apiKeys) throw new TypeError('issueApiKey needs apiKeys in createAccounts');
  const sessionId = checkString(login?.sessionId, 'The sessionId of a login from accounts.auth');
  visit.userId = login.identity;
  await logins.requireLive(login.identity, sessionId);
  await changeLimit.take(login.identity);
  const issued = await apiKeys.issue(login.identity, options);
  try {
    announce(context, await logins.recheck(login.identity, sessionId), 'api_key_created');
    return issued;
  } catch (error) {
    await apiKeys.revoke(login.identity, issued.id);
    throw error;
  }
}
