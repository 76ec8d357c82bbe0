import type { OAuthProof } from '../../oauth/types.ts';
import type { Caller } from '../logins.ts';
import { mailboxOf, signInEmailOf } from '../mail/mailbox.ts';
import type { FlowData } from '../parts.ts';
import { Refusal } from '../refusal.ts';
import type { Account, Edit } from '../rows/account.ts';
import type { LinkedProvider } from '../rows/credentials.ts';
import { isSameLink } from '../rows/provider-index.ts';
import { checkNewAddress } from './sign-up.ts';
import { type Context, changeAsCaller, type Outcome, restampCaller, signIn } from './steps.ts';

/** The providers with this one among them. A user has one account at each. */
export function withLink(providers: LinkedProvider[], link: LinkedProvider): LinkedProvider[] {
  const known = providers.find(({ name }) => name === link.name);
  if (!known) return [...providers, link];
  if (isSameLink(known, link)) return providers;
  throw new Refusal('already_linked', `Another account at ${link.name} is linked; remove that first`);
}

async function signUp(context: Context, link: LinkedProvider, proof: OAuthProof): Promise<Account> {
  const { table, providerIndex, visit } = context;
  const email = mailboxOf(proof.email);
  if (!email) throw new Refusal('email_unverified');
  await checkNewAddress(context, email);
  await providerIndex.claim(link, { email });
  const name = proof.name?.replace(/[\p{Cc}\p{Cs}]/gu, '');
  const account = await table.create({ email, hash: null, providers: [link] }, name ? { name } : {});
  visit.userId = account.id;
  visit.emit('signed_up');
  // The entry must have the id before there is a login, which could change the address.
  await providerIndex.settle(link, account);
  return account;
}

/** After the store has lost the index. The email address only says where to look, so it need not be verified. */
async function findByRow({ table, providerIndex }: Context, link: LinkedProvider, proof: OAuthProof) {
  const email = signInEmailOf(proof.email ?? proof.claims.email);
  const account = email ? await table.byEmail(email) : undefined;
  if (!account?.providers.some((each) => isSameLink(each, link))) return;
  await providerIndex.restore(link, account);
  return account;
}

async function linkProvider(context: Context, link: LinkedProvider, id: string, sessionId: string) {
  const { logins, providerIndex, visit } = context;
  visit.userId = id;
  const account = await logins.recheck(id, sessionId);
  const edit: Edit = ({ providers }) => ({ providers: withLink(providers, link) });
  // What the row would refuse must not be claimed.
  edit(account);
  await providerIndex.claim(link, { id });
  await changeAsCaller(context, { account, sessionId }, { kind: 'provider_linked', edit });
  await visit.tidy(providerIndex.settle(link, account));
}

/** The provider's account finds only a user whose row lists it. The same email address is never enough. */
export async function acceptProof(context: Context, proof: OAuthProof<FlowData>): Promise<Outcome> {
  const link = { name: proof.provider, issuer: proof.issuer, subject: proof.subject };
  const { linkTo, remember } = proof.data ?? {};
  if (linkTo) {
    await linkProvider(context, link, linkTo.id, linkTo.sessionId);
    return { status: 'done' };
  }
  const account =
    (await context.providerIndex.ownerOf(link)) ??
    (await findByRow(context, link, proof)) ??
    (await signUp(context, link, proof));
  return signIn(context, account, { steps: 'first' }, { remember });
}

export function removeProvider(context: Context, caller: Caller, name: string): Promise<Outcome> {
  if (!caller.account.providers.some((each) => each.name === name))
    throw new Refusal('bad_request', `This account is not linked to ${name}`);
  const edit: Edit = ({ providers }) => ({ providers: providers.filter((each) => each.name !== name) });
  return restampCaller(context, caller, { kind: 'provider_removed', edit });
}
