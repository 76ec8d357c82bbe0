import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createApiKeys } from '@ids/auth';
import { createAccounts } from '@ids/auth/accounts';
import { nodeAuth } from '@ids/auth/node';
import { oidc } from '@ids/auth/oauth';
import { createPasskeys } from '@ids/auth/passkeys';
import { sqliteStore } from '@ids/auth/sqlite';
import { generateSecret } from '@ids/token';
import { db, users } from './users.ts';

/** Second factors are sealed under the secret, so it must outlive a restart. In production, set AUTH_SECRET. */
function developmentSecret(path = 'example.secret'): string {
  if (!existsSync(path)) writeFileSync(path, generateSecret(), { mode: 0o600 });
  return readFileSync(path, 'utf8');
}

const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = process.env;

export const port = Number(process.env.PORT ?? 3000);
export const origin = process.env.ORIGIN ?? `http://localhost:${port}`;
export const store = sqliteStore(db);
export const apiKeys = createApiKeys({ store, prefix: 'sk_example' });
export const providers = issuer && clientId ? [oidc({ name: 'sso', issuer, clientId, clientSecret })] : [];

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
  providers,
  passkeys: createPasskeys(shared),
  pages: { home: '/account' },
  // Stands in for your mail service.
  sendMail: ({ to, subject, url }) => console.log(`Mail to ${to}: ${subject} ${url ?? ''}`),
});

// With `passErrors`, a refusal reaches our error handler, which can show a page.
export const guard = nodeAuth(accounts.auth, { passErrors: true });
