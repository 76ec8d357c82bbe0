// Calls for a script: bringing users from another system, and mending a row after a new secret or store.
import { checkOptions } from '@ids/internal';
import { allOrFirstError } from '../core/all-or-first-error.ts';
import { wasRemoved } from '../core/removed-credentials.ts';
import { type Account, type Edit, joinEdits } from '../core/users/account.ts';
import type { FeatureDefinition } from './feature.ts';

/** @param held The user may have added a removed credential again. */
function rejectRemoved(account: Account, items: string[], held: string[]): void {
  const removed = items.find((item) => !held.includes(item) && wasRemoved(account, item));
  // An item's name starts with its kind, and may go on with a secret.
  if (removed)
    throw new RangeError(
      `This import would bring back a credential (${removed.split(' ', 1)[0]}) that has been removed from the user, as by a reset or reclaim`,
    );
}

export const upkeep: FeatureDefinition = {
  create: ({ users, hooks, appCalls }) => ({
    methods: {
      importCredentials: (id, given) =>
        appCalls.forUser(id, async (context, account) => {
          const importers = hooks.flatMap(({ importer }) => importer ?? []);
          checkOptions(
            given,
            'importCredentials',
            importers.flatMap(({ fields }) => fields),
          );
          const plans = importers.map(({ plan }) => plan(account, given));
          const edit: Edit = (current) => {
            rejectRemoved(
              current,
              plans.flatMap(({ items }) => items),
              importers.flatMap(({ itemsOf }) => itemsOf(current)),
            );
            return joinEdits(plans.map((plan) => plan.edit))(current);
          };
          // An import that the row would reject must change nothing else.
          edit(account);
          for (const plan of plans) await plan.beforeWrite?.();
          await users.forceUpdate(account, edit);
          context.emit('credentials_imported');
          for (const plan of plans) await plan.afterWrite?.();
        }),

      repair: (id) =>
        appCalls.forUser(id, (_context, account) =>
          allOrFirstError(hooks.map((hook) => hook.repair?.(account))),
        ),
    },
  }),
};
