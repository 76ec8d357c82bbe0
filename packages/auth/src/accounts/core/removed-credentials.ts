// What a reset or `reclaim` has removed may have been a thief's, so a row remembers it, and no import brings it back.
import { hashToken } from '@ids/token';
import type { Hooks } from './hooks.ts';
import { type Account, type Change, type Edit, withChange } from './users/account.ts';
import { credentialField } from './users/credentials.ts';

/** Digests, with the newest last. */
export const REMOVED = /* @__PURE__ */ credentialField<string[] | undefined>('removed', {
  empty: undefined,
  isValid: (stored) => stored === undefined || Array.isArray(stored),
});

const MAX_REMEMBERED = 100;

const digestOf = ({ id }: Account, item: string): string =>
  hashToken(JSON.stringify([id, item]), 'removed').slice(0, 16);

export const wasRemoved = (account: Account, item: string): boolean =>
  REMOVED.of(account)?.includes(digestOf(account, item)) === true;

/** The change that keeps later imports from adding these. */
export function remembering(account: Account, items: string[]): Change {
  const all = new Set([...(REMOVED.of(account) ?? []), ...items.map((item) => digestOf(account, item))]);
  return REMOVED.set([...all].slice(-MAX_REMEMBERED));
}

/** The same edit, which also notes every credential that it removes. */
export const notingRemovals =
  (hooks: Hooks[], edit: Edit): Edit =>
  (current): Change | undefined => {
    const change = edit(current);
    const itemsOf = (account: Account) => hooks.flatMap((hook) => hook.importer?.itemsOf(account) ?? []);
    const kept = itemsOf(withChange(current, change));
    const gone = itemsOf(current).filter((item) => !kept.includes(item));
    return gone.length === 0 ? change : { ...change, ...remembering(current, gone) };
  };

/** The change that removes the passkeys and providers that a thief may have added. */
export const clearingForReset =
  (hooks: Hooks[]): Edit =>
  (account) =>
    Object.assign({}, ...hooks.map((hook) => hook.clearForReset?.(account)));
