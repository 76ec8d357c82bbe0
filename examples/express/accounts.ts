// All of this app's sign-in. Its pages, its mail and its tables come from @ids/auth.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createApiKeys } from '@ids/auth';
import { createAccounts } from '@ids/auth/accounts';
import { de, es, fr } from '@ids/auth/locales';
import { nodeAuth } from '@ids/auth/node';
import { oidc } from '@ids/auth/oauth';
import { createPasskeys } from '@ids/auth/passkeys';
import { sqliteStore, sqliteUsers } from '@ids/auth/sqlite';
import { createUi } from '@ids/auth/ui';
import { generateSecret } from '@ids/token';
import { addMember, db } from './database.ts';

/** Authenticator apps are encrypted with the secret, so it must outlive a restart. In production, set AUTH_SECRET. */
function developmentSecret(path = 'example.secret'): string {
  if (!existsSync(path)) writeFileSync(path, generateSecret(), { mode: 0o600 });
  return readFileSync(path, 'utf8');
}

const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = process.env;

export const port = Number(process.env.PORT ?? 3000);
const origin = process.env.ORIGIN ?? `http://localhost:${port}`;
const store = sqliteStore(db);
export const users = sqliteUsers(db);
export const apiKeys = createApiKeys({ store, prefix: 'sk_example' });

const ADMIN_EMAIL = process.env.ADMIN_EMAIL ?? 'admin@example.com';

/** Roles are the app's own. Every user here has verified their email address, so it can name the admin. */
export const isAdmin = ({ email }: { email: string }): boolean => email === ADMIN_EMAIL;

const shared = {
  origin,
  store,
  name: 'Express example',
  secret: process.env.AUTH_SECRET ?? developmentSecret(),
};

export const accounts = createAccounts({
  ...shared,
  users,
  apiKeys,
  ui: createUi(),
  translations: { de, es, fr },
  magicLink: true,
  passkeys: createPasskeys(shared),
  providers: issuer && clientId ? [oidc({ name: 'sso', issuer, clientId, clientSecret })] : [],
  onInvitation: ({ user, data }) => addMember(user.id, (data as { team: string }).team),
  // Stands in for your mail service.
  sendMail: ({ to, subject, url, code }) =>
    console.log(`Mail to ${to}:`, [subject, code, url].filter(Boolean).join(' ')),
});

// With `passErrors`, a rejection reaches our error handler, which can show a page.
export const guard = nodeAuth(accounts.auth, { passErrors: true });

export const welcome = `Open ${origin} and sign up. Mail is printed here. ${ADMIN_EMAIL} gets the admin page.`;
