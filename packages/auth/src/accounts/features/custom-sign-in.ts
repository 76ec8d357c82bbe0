// A sign-in with a proof that the app has checked itself, such as SAML or LDAP. It counts as the first factor.
import { checkBoolean, checkOptions, checkString, showSetting } from '@ids/internal';
import { UNVERIFIED } from '../core/users/credentials.ts';
import type { CustomSignInOptions } from '../method-types.ts';
import { type FeatureDefinition, reauthenticating } from './feature.ts';

const FLAGS = ['remember', 'cookies', 'reauthenticate', 'emailVerified'] as const;

/** The prefix keeps the app's own names apart from ours, so that none can pass for `passkey`. */
function readMethod(options: CustomSignInOptions): string {
  const { method } = checkOptions(options, 'signIn', ['method', 'request', 'address', 'returnTo', ...FLAGS]);
  for (const name of FLAGS) if (options[name] !== undefined) checkBoolean(options[name], name);
  const name = /^(?:custom:)?([\w.-]{1,64})$/.exec(checkString(method, 'method'))?.[1];
  if (name) return `custom:${name}`;
  throw new TypeError(
    `method must be a name such as 'saml', of up to 64 letters, digits, '.', '-' and '_', got ${showSetting(method)}`,
  );
}

export const customSignIn: FeatureDefinition = {
  create: ({ users, gate }, _options, responder) => ({
    methods: {
      signIn(id, options) {
        const method = readMethod(options);
        const { cookies, remember, reauthenticate, emailVerified } = options;
        return responder.signIn(options, async (context, request) => {
          const current = reauthenticate ? await reauthenticating(request) : undefined;
          const account = await users.ensureStamp(await users.require(id));
          if (UNVERIFIED.of(account) && emailVerified === undefined)
            throw new TypeError(
              "This user's email address is not verified, so signIn needs emailVerified: true if your proof shows that it is theirs, and otherwise false",
            );
          return gate.signIn(context, account, {
            method,
            current,
            provesEmail: emailVerified,
            preferences: { cookies, remember },
          });
        });
      },
    },
  }),
};
