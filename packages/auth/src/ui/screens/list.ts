import type { PageName } from '../../accounts/core/pages.ts';
import type { Screen } from '../page.ts';
import { account } from './account.ts';
import { addPasskey, changeEmail, changePassword, linkProvider } from './account-changes.ts';
import { deleteAccount, removePasskey, removeProvider, removeTotp } from './account-removals.ts';
import { finishEmail, invitation } from './confirmations.ts';
import { magicLink } from './magic-link.ts';
import { forgot, reset } from './password-reset.ts';
import { recoveryCodes } from './recovery-codes.ts';
import { reauthenticate, secondStep, signIn } from './sign-in.ts';
import { finishSignUp, signUp } from './sign-up.ts';
import { replaceAuthenticator, twoFactor } from './two-factor.ts';

/** Every screen, by its path under `basePath`. */
export const SCREENS: Record<string, Screen> = {
  'sign-in': signIn,
  'sign-up': signUp,
  'finish-sign-up': finishSignUp,
  'second-step': secondStep,
  forgot,
  reset,
  'finish-email': finishEmail,
  'magic-link': magicLink,
  invitation,
  reauthenticate,
  'two-factor': twoFactor,
  account,
  'account/email': changeEmail,
  'account/password': changePassword,
  'account/authenticator': replaceAuthenticator,
  'account/authenticator/remove': removeTotp,
  'account/recovery-codes': recoveryCodes,
  'account/passkey': addPasskey,
  'account/passkey/remove': removePasskey,
  'account/provider': linkProvider,
  'account/provider/remove': removeProvider,
  'account/delete': deleteAccount,
};

/** The path of each entry of `pages`. */
export const PAGE_PATHS: Partial<Record<PageName, string>> = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ Object.entries(SCREENS).flatMap(([path, { page }]) =>
    path.includes('/') ? [] : [[page, path]],
  ),
);
