// What the app does on its own word.
import { checkOptions, checkRecord, checkText, isRecord } from '@ids/internal';
import { type Account, type Change, type Edit, newStamp } from '../rows/account.ts';
import type { LinkedProvider } from '../rows/credentials.ts';
import type { ImportedCredentials } from '../types.ts';
import { withLink } from './providers.ts';
import { announce, type Context } from './steps.ts';
import { WITHOUT_TOTP } from './totp.ts';

/** Gives the account as it was just before. */
async function restampAnyway({ table, logins, visit }: Context, found: Account, change?: Change) {
  let before = found;
  await table.changeAnyway(found, (current) => {
    before = current;
    return { ...change, stamp: newStamp() };
  });
  visit.later(() => logins.endAll(before));
  return before;
}

export async function signOutEverywhere(context: Context, account: Account): Promise<void> {
  await restampAnyway(context, account);
  context.visit.emit('sessions_ended');
}

export async function removeSecondFactor(context: Context, account: Account): Promise<void> {
  const before = await restampAnyway(context, account, WITHOUT_TOTP);
  if (before.totp) announce(context, before, 'totp_removed');
  await context.secondFactor.clearCounts(account);
}

/** Each step is tried even if another cannot be done, and the first failure is thrown. */
export async function repair(
  { table, secondFactor, providerIndex }: Context,
  account: Account,
): Promise<void> {
  const results = await Promise.allSettled([
    secondFactor.reencrypt(account) && table.changeAnyway(account, secondFactor.reencrypt),
    ...account.providers.map((link) => providerIndex.restore(link, account)),
  ]);
  for (const result of results) if (result.status === 'rejected') throw result.reason;
  if (secondFactor.isUnreadable(account))
    throw new TypeError(
      "No key in secret can decrypt this user's authenticator app. Add the old key to the ring, or call removeSecondFactor",
    );
}

function readLink({ providers }: Context, name: string, given: unknown): LinkedProvider {
  const path = `providers.${name}`;
  const provider = providers.find((each) => each.name === name);
  if (!provider) throw new TypeError(`${path} is not among the providers of createAccounts`);
  const { issuer = provider.issuer, subject } = isRecord(given)
    ? checkOptions(given, path, ['issuer', 'subject'])
    : { subject: given };
  if (issuer === undefined) throw new TypeError(`${path} has many tenants, so give { issuer, subject }`);
  return {
    name,
    issuer: checkText(issuer as string, `${path}.issuer`, 1, 2048),
    subject: checkText(subject as string, `The subject in ${path}`, 1, 255),
  };
}

export async function importCredentials(
  context: Context,
  account: Account,
  given: ImportedCredentials,
): Promise<void> {
  const { table, secondFactor, providerIndex, visit } = context;
  const { totp: key, providers = {} } = checkOptions(given, 'importCredentials', ['totp', 'providers']);
  const links = Object.entries(checkRecord(providers, 'providers')).map(([name, link]) =>
    readLink(context, name, link),
  );
  const totp = key === undefined ? key : secondFactor.totp.import(account.id, key);
  const edit: Edit = (current) => ({
    providers: links.reduce(withLink, current.providers),
    ...(totp && { totp, stamp: newStamp() }),
  });
  // What the row would refuse must not be claimed.
  edit(account);
  for (const link of links) await providerIndex.claim(link, { id: account.id });
  await table.changeAnyway(account, edit);
  visit.emit('credentials_imported');
  for (const link of links) await providerIndex.settle(link, account);
}
