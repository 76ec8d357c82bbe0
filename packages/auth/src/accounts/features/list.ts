import { admin } from './admin.ts';
import { apiKeys } from './api-keys.ts';
import { customSignIn } from './custom-sign-in.ts';
import { deletion } from './deletion.ts';
import { emailChange } from './email-change.ts';
import type { FeatureDefinition } from './feature.ts';
import { impersonation } from './impersonation.ts';
import { invitations } from './invitations/invitations.ts';
import { linkInspection } from './link-inspection.ts';
import { magicLink } from './magic-link/magic-link.ts';
import { passkeys } from './passkeys/passkeys.ts';
import { password } from './password.ts';
import { passwordReset } from './password-reset.ts';
import { providers } from './providers/providers.ts';
import { sessions } from './sessions.ts';
import { signUp } from './sign-up.ts';
import { totp } from './totp/totp.ts';
import { unverifiedUsers } from './unverified-users.ts';
import { upkeep } from './upkeep.ts';

/** Every feature of the handler. The fault, race and model tests try each route and method that these declare. */
export const FEATURES: FeatureDefinition[] = [
  signUp,
  password,
  passwordReset,
  magicLink,
  customSignIn,
  // Before providers, so that it clears the earlier links before single sign-on adds its own.
  unverifiedUsers,
  totp,
  passkeys,
  providers,
  emailChange,
  sessions,
  apiKeys,
  deletion,
  invitations,
  linkInspection,
  admin,
  impersonation,
  upkeep,
];
