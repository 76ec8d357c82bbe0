import { createAccounts } from '@ids/auth/accounts';
import { nextAuth } from '@ids/auth/next';
import { oidc } from '@ids/auth/oauth';
import { createPasskeys } from '@ids/auth/passkeys';
import { sqliteStore } from '@ids/auth/sqlite';
import { headers } from 'next/headers';
import { db, users } from './database';

const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = process.env;
const origin = process.env.ORIGIN ?? `http://localhost:${process.env.PORT ?? 3000}`;

export const providers = issuer && clientId ? [oidc({ name: 'sso', issuer, clientId, clientSecret })] : [];

function create() {
  const shared = { origin, name: 'Notes', secret: process.env.AUTH_SECRET as string, store: sqliteStore(db) };
  return createAccounts({
    ...shared,
    users,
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

/** Asks the handler what the browser could ask it, so that a page needs no script. */
export async function ask<Answer>(path: 'session' | 'sessions'): Promise<Answer> {
  const cookie = (await headers()).get('cookie') ?? '';
  const request = new Request(`${origin}/auth/${path}`, { headers: { cookie } });
  const response = await accounts().handle(request, { address: false, waitUntil: false });
  if (!response.ok) throw new Error(`The handler answered ${path} with ${response.status}`);
  return response.json();
}
