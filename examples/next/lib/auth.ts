import { createAccounts } from '@ids/auth/accounts';
import { nextAuth } from '@ids/auth/next';
import { oidc } from '@ids/auth/oauth';
import { createPasskeys } from '@ids/auth/passkeys';
import { sqliteStore, sqliteUsers } from '@ids/auth/sqlite';
import { createUi } from '@ids/auth/ui';
import { db } from './database';

const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = process.env;
const origin = process.env.ORIGIN ?? `http://localhost:${process.env.PORT ?? 3000}`;

const providers = issuer && clientId ? [oidc({ name: 'sso', issuer, clientId, clientSecret })] : [];

function create() {
  const shared = { origin, name: 'Notes', secret: process.env.AUTH_SECRET as string, store: sqliteStore(db) };
  return createAccounts({
    ...shared,
    users: sqliteUsers(db, { table: 'accounts' }),
    ui: createUi({ stylesheet: '/sign-in.css' }),
    providers,
    passkeys: createPasskeys(shared),
    // Stands in for your mail service.
    sendMail: ({ to, subject, url }) => console.log(`Mail to ${to}: ${subject} ${url ?? ''}`),
  });
}

let made: ReturnType<typeof create> | undefined;

/** Made on first use, so that `next build` needs no secret. */
export function accounts() {
  made ??= create();
  return made;
}

export const guard = nextAuth(() => accounts().auth);
