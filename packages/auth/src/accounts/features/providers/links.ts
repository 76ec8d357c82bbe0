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
import { hasLink, type LinkedProvider, OBJECT_ID, PROVIDERS, type ProviderIndex } from './link-index.ts';

/** The session that began a flow. Apple's callback comes without its cookie. */
export interface FlowSession {
  id: string;
  sessionId: string;
}

const PROVIDER_LINKED: Notice = { kind: 'provider_linked', subject: 'mail.notice.providerLinked' };

/** A password reset would not remove this link. */
const SINGLE_SIGN_ON_LINKED: Notice = {
  kind: 'provider_linked',
  subject: 'mail.notice.singleSignOnLinked',
  needsSupport: true,
};

/** Whether the row has this link under Microsoft's `oid` still. */
const hasImported = (account: Account, { name, imported }: LinkedProvider): boolean =>
  imported !== undefined && hasLink(account, { name, issuer: OBJECT_ID, subject: imported });

/** The subjects under which an import may have stored this user. */
function importedSubjectsOf(provider: Provider, { claims: { oid, tid } }: OAuthProof): string[] {
  return protocolOf(provider).hasObjectIds && typeof oid === 'string'
    ? [`${tid}/${oid}`.toLowerCase(), oid.toLowerCase()]
    : [];
}

export const isLinked = (account: Account, link: LinkedProvider): boolean =>
  hasLink(account, link) || hasImported(account, link);

/** A user has one account at each provider. */
export const addLinks =
  (links: LinkedProvider[]): Edit =>
  (account) => {
    const known = PROVIDERS.of(account);
    const knownAs = ({ name }: LinkedProvider) => known.find((each) => each.name === name);
    const conflict = links.find((link) => knownAs(link) && !isLinked(account, link));
    if (conflict)
      throw new AccountsError(
        'already_linked',
        `Another account at ${conflict.name} is linked; remove that first`,
      ).shownAs('error.otherProviderAccount');
    const updated = known.map((each) => ({ ...each, ...links.find(({ name }) => name === each.name) }));
    return PROVIDERS.set([...updated, ...links.filter((link) => !knownAs(link))]);
  };

/** Only a link for the user's own email address is trusted, so that one which a thief adds can still be removed. */
export function linkOf(
  provider: Provider,
  proof: OAuthProof,
  user?: Pick<Account, 'email'> & Partial<Account>,
): LinkedProvider {
  const { name } = provider;
  const owned = protocolOf(provider).trustedDomains ? signInEmailOf(proof.email) : undefined;
  const isTrusted = owned !== undefined && spellingsOf(owned).includes(user?.email as string);
  const imported =
    user?.credentials &&
    importedSubjectsOf(provider, proof).find((subject) =>
      hasLink(user as Account, { name, issuer: OBJECT_ID, subject }),
    );
  return {
    name,
    issuer: proof.issuer,
    subject: proof.subject,
    ...(isTrusted && { trusted: true }),
    ...(imported && { imported }),
  };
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
      trusted === true && this.providers.some((each) => each.name === name && protocolOf(each).trustedDomains)
    );
  }

  /** The user whose row lists the link. The same email address is enough only with `trustedDomains`. */
  async findUser(provider: Provider, proof: OAuthProof): Promise<Account | undefined> {
    const link = linkOf(provider, proof);
    const owner = await this.index.ownerOf(link);
    if (owner) return owner;
    for (const subject of importedSubjectsOf(provider, proof)) {
      const imported = await this.index.ownerOf({ name: link.name, issuer: OBJECT_ID, subject });
      if (imported) return imported;
    }
    // The store may have lost the index. The email address only says where to look, so it need not be verified.
    const email = signInEmailOf(proof.email ?? proof.unverifiedEmail ?? proof.claims.email);
    const account = email ? await this.core.users.byEmail(email) : undefined;
    if (!account) return;
    if (hasLink(account, link)) return this.index.restore(link, account).then(() => account);
    const { trusted, imported } = linkOf(provider, proof, account);
    if (imported) return account;
    if (!trusted) return;
    // A company may give a former employee's email address to someone new.
    if (PROVIDERS.of(account).some(({ name }) => name === link.name))
      throw new AccountsError(
        'already_linked',
        `This email address belongs to another account at ${link.name}`,
      ).shownAs('error.otherProviderAccount');
    return this.core.users.ensureStamp(account);
  }

  /** What a sign-in must write once the user has passed the whole gate. */
  changesFor(account: Account, link: LinkedProvider): SignInChanges | undefined {
    const isKnown = PROVIDERS.of(account).some(({ name, trusted }) => name === link.name && trusted);
    if (link.imported || (link.trusted && !isKnown)) return { link };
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
    await this.index.claim(link, { id: account.id });
    return {
      edit,
      afterWrite: () => {
        if (link.trusted) this.core.changes.announce(context, account, SINGLE_SIGN_ON_LINKED);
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
    const link = linkOf(provider, proof, session.account);
    const edit = addLinks([link]);
    edit(session.account);
    await changes.count(id);
    await this.index.claim(link, { id });
    for (const hook of hooks) await hook.onProof?.(session.account, proof);
    await changes.byUser(context, session, {
      notice: link.trusted ? SINGLE_SIGN_ON_LINKED : PROVIDER_LINKED,
      edit,
      isCounted: true,
    });
    await context.bestEffort(this.index.confirm(link, session.account));
  }
}
