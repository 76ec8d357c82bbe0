// Calls for a script: bringing users from another system, and mending a row after a new secret or store.
import { checkOptions } from '@ids/internal';
import { allOrFirstError } from '../core/all-or-first-error.ts';
import type { Edit } from '../core/users/account.ts';
import type { FeatureDefinition } from './feature.ts';

export const upkeep: FeatureDefinition = {
  create: ({ users, hooks, appCalls }) => ({
    methods: {
      importCredentials: (id, given) =>
        appCalls.forUser(id, async (context, account) => {
          const importers = hooks.flatMap(({ importer }) => importer ?? []);
          checkOptions(
            given,
            'importCredentials',
            importers.map(({ field }) => field),
          );
          const plans = importers.map(({ plan }) => plan(account, given));
          const edit: Edit = (current) => Object.assign({}, ...plans.map((plan) => plan.edit(current)));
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
