// Lets a page check a mailed link, and name its email address, before it shows a form. It changes nothing.
import { askFeatures } from '../core/hooks.ts';
import { type FeatureDefinition, publicRoute } from './feature.ts';
import * as field from './fields.ts';

export const linkInspection: FeatureDefinition = {
  create: ({ hooks }) => ({
    routes: {
      'token/inspect': publicRoute({
        returnsData: true,
        fields: { token: field.text },
        async run(_context, { token }, request) {
          const link = await askFeatures(hooks, (feature) => feature.inspectLink?.(token, request));
          const { kind, email, hasAccount, codeRequired = false, passwordRequired = false } = link;
          return { status: 'done', data: { kind, email, hasAccount, codeRequired, passwordRequired } };
        },
      }),
    },
  }),
};
