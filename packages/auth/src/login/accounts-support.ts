// What the `auth` of the accounts handler can do beyond that of `createAuth`.

export interface AccountsSupport {
  /** The URL of the app's page on which the user can resolve a rejection. The sign-in page counts only if the app has named it. */
  pageFor(error: unknown): string | undefined;
}

/** Any copy of this package finds it under this key. */
export const ACCOUNTS_SUPPORT: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/accounts-support');

export const accountsSupportOf = (auth: unknown): AccountsSupport | undefined =>
  (auth as { [ACCOUNTS_SUPPORT]?: AccountsSupport } | undefined)?.[ACCOUNTS_SUPPORT];
