// Adding a provider to a user's row, by their own request or by single sign-on.
import { protocolOf } from '../../../oauth/protocol.ts';
import type { OAuthProof, Provider } from '../../../oauth/types.ts';
import type { Core } from '../../core/core.ts';
import { AccountsError } from '../../core/errors.ts';
import type { SignInChanges, SignInWrite } from '../../core/hooks.ts';
import { signInEmailOf, spellingsOf } from '../../core/mail/mailbox.ts';
import type { Notice } from '../../core/mail/mailer.ts';
import type { RequestContext } from '../../core/request-context.ts';
import { requireFullAccess } from '../../core/session-rules.ts';
import type { Account, Edit } from '../../core/users/account.ts';
import { hasLink, type LinkedProvider, PROVIDERS, type ProviderIndex } from './link-index.ts';

/** The session that began a flow. Apple's callback comes without its cookie. */
export interface FlowSession {
  id: string;
  sessionId: string;
}

const PROVIDER_LINKED: Notice = { kind: 'provider_linked', summary: 'A sign-in provider was linked' };

/** A password reset would not remove this link. */
const SINGLE_SIGN_ON_LINKED: Notice = {
  kind: 'provider_linked',
  summary: "Your company's single sign-on was linked",
  needsSupport: true,
};

/** A user has one account at each provider. */
export const addLinks =
  (links: LinkedProvider[]): Edit =>
  (account) => {
    const known = PROVIDERS.of(account);
    const knownAs = ({ name }: LinkedProvider) => known.find((each) => each.name === name);
    const conflict = links.find((link) => knownAs(link) && !hasLink(account, link));
    if (conflict)
      throw new AccountsError(
        'already_linked',
        `Another account at ${conflict.name} is linked; remove that first`,
      );
    const updated = known.map((each) => ({ ...each, ...links.find(({ name }) => name === each.name) }));
    return PROVIDERS.set([...updated, ...links.filter((link) => !knownAs(link))]);
  };

/** Only a link for the user's own email address is trusted, so that one which a thief adds can still be removed. */
export function linkOf(
  provider: Provider,
  { issuer, subject, email }: OAuthProof,
  usersEmail?: string,
): LinkedProvider {
  const owned = protocolOf(provider).hasTrustedDomains ? signInEmailOf(email) : undefined;
  const isTrusted = owned !== undefined && spellingsOf(owned).includes(usersEmail as string);
  return { name: provider.name, issuer, subject, ...(isTrusted && { trusted: true }) };
}

export class ProviderLinks {
  constructor(
    private readonly core: Core,
    private readonly index: ProviderIndex,
    private readonly providers: readonly Provider[],
  ) {}

  /** Whether the link belongs to a company, so that neither its user nor a reset can remove it. */
  isPermanent({ name, trusted }: LinkedProvider): boolean {
    return (
      trusted === true &&
      this.providers.some((each) => each.name === name && protocolOf(each).hasTrustedDomains)
    );
  }

  /** The user whose row lists the link. The same email address is enough only with `trustedDomains`. */
  async findUser(provider: Provider, proof: OAuthProof): Promise<Account | undefined> {
    const link = linkOf(provider, proof);
    const owner = await this.index.ownerOf(link);
    if (owner) return owner;
    // The store may have lost the index. The email address only says where to look, so it need not be verified.
    const email = signInEmailOf(proof.email ?? proof.unverifiedEmail ?? proof.claims.email);
    const account = email ? await this.core.users.byEmail(email) : undefined;
    if (!account) return;
    if (hasLink(account, link)) return this.index.restore(link, account).then(() => account);
    if (!linkOf(provider, proof, account.email).trusted) return;
    // A company may give a former employee's email address to someone new.
    if (PROVIDERS.of(account).some(({ name }) => name === link.name))
      throw new AccountsError(
        'already_linked',
        `This email address belongs to another account at ${link.name}`,
      );
    return this.core.users.ensureStamp(account);
  }

  /** What a sign-in must write once the user has passed the whole gate. */
  changesFor(account: Account, link: LinkedProvider): SignInChanges | undefined {
    const isKnown = PROVIDERS.of(account).some(({ name, trusted }) => name === link.name && trusted);
    if (link.trusted && !isKnown) return { link };
  }

  async prepareSignIn(
    context: RequestContext,
    account: Account,
    changes: SignInChanges,
  ): Promise<SignInWrite | undefined> {
    const link = changes.link as LinkedProvider | undefined;
    if (!link) return;
    const edit = addLinks([link]);
    // A link that the row would reject must not be claimed.
    edit(account);
    if (hasLink(account, link)) return { edit, afterWrite() {} };
    await this.index.claim(link, { id: account.id });
    return {
      edit,
      afterWrite: () => {
        this.core.changes.announce(context, account, SINGLE_SIGN_ON_LINKED);
        context.defer(() => this.index.confirm(link, account));
      },
    };
  }

  async addForSession(
    context: RequestContext,
    provider: Provider,
    proof: OAuthProof,
    { id, sessionId }: FlowSession,
  ): Promise<void> {
    const { sessions, changes, hooks } = this.core;
    context.userId = id;
    const session = requireFullAccess(await sessions.reload(id, sessionId));
    const link = linkOf(provider, proof, session.account.email);
    const edit = addLinks([link]);
    edit(session.account);
    await this.index.claim(link, { id });
    for (const hook of hooks) await hook.onProof?.(session.account, proof);
    await changes.byUser(context, session, {
      notice: link.trusted ? SINGLE_SIGN_ON_LINKED : PROVIDER_LINKED,
      edit,
    });
    await context.bestEffort(this.index.confirm(link, session.account));
  }
}
