// A new user from a provider. With `providerSignUpStep`, one who lacks a profile or a verified email address goes on
// to `sign-up/finish`. Until then the provider's proof waits in the store, encrypted, since it is too large for a cookie.
import { equalText } from '@ids/internal';
import { createCrypter, hashToken, type Secret } from '@ids/token';
import { protocolOf } from '../../../oauth/protocol.ts';
import type { OAuthProof, Provider } from '../../../oauth/types.ts';
import { Keyspace } from '../../../stores/keyspace.ts';
import type { Core } from '../../core/core.ts';
import { AccountsError, invalidToken } from '../../core/errors.ts';
import { LINK_MS, type LinkClaims } from '../../core/flow-tokens.ts';
import type { Hooks, SignUpGrant } from '../../core/hooks.ts';
import { mailboxOf } from '../../core/mail/mailbox.ts';
import type { RequestContext } from '../../core/request-context.ts';
import type { Result, SavedSteps } from '../../core/results.ts';
import { type LinkedProvider, PROVIDERS, type ProviderIndex } from './link-index.ts';
import { linkOf } from './links.ts';

interface SignUp {
  email: string;
  link: LinkedProvider;
  proof: OAuthProof;
  remember?: boolean;
}

/** Names a waiting sign-up. */
interface Reference {
  id: string;
}

export function providerSignUp(core: Core, index: ProviderIndex, hasStep: boolean, secret: Secret) {
  const { registration, passwords, mailer, gate, hooks, defineToken } = core;
  const keyspace = new Keyspace(core.store, 'signup', 'accounts');
  const crypter = createCrypter({ secret, purpose: '@ids/auth:accounts:provider-proof' });
  const profileToken = defineToken<Reference>('provider-profile', LINK_MS);
  const browserToken = defineToken<Reference>('provider-browser', LINK_MS);
  const linkToken = defineToken<Reference & LinkClaims & { email: string }>('provider-sign-up', LINK_MS);

  /** A second try by the same person has the same id, so the link from their first one still works. */
  async function keep(signUp: SignUp): Promise<Reference> {
    const { link, email } = signUp;
    const id = hashToken(JSON.stringify([link.name, link.issuer, link.subject, email]));
    await keyspace.change(keyspace.keyFor(id), () => [
      { sealed: crypter.encrypt(JSON.stringify(signUp)) },
      LINK_MS,
    ]);
    return { id };
  }

  async function resume({ id }: Reference): Promise<SignUpGrant> {
    const { record } = await keyspace.read<{ sealed: string }>(keyspace.keyFor(id));
    if (!record) throw invalidToken();
    const { proof, ...signUp }: SignUp = JSON.parse(crypter.decryptText(record.sealed));
    const { expiresAt } = proof.tokens;
    const tokens = { ...proof.tokens, expiresAt: expiresAt && new Date(expiresAt) };
    const grant = grantFor({ ...signUp, proof: { ...proof, tokens, headers: new Headers() } });
    return {
      ...grant,
      callbackUrl: proof.returnTo,
      afterCreate(context, account) {
        // The tokens are of no more use.
        context.defer(() => keyspace.store.delete(keyspace.keyFor(id)));
        return grant.afterCreate(context, account);
      },
    };
  }

  function grantFor({ email, link, proof, remember }: SignUp) {
    const name = proof.name?.replace(/[\p{Cc}\p{Cs}]/gu, '');
    return {
      email,
      proof,
      remember,
      method: `provider:${link.name}`,
      passwordRequired: false,
      credentials: PROVIDERS.set([link]),
      profile: name ? { name } : {},
      check: () => registration.requireOpenTo(email),
      beforeCreate: () => index.claim(link, { email }),
      // The entry must have the id before there is a session, which could change the email address.
      afterCreate: (_context, account) => index.confirm(link, account),
    } satisfies SignUpGrant;
  }

  async function withVerifiedEmail(context: RequestContext, signUp: SignUp): Promise<Result> {
    const { email, method, proof, remember, credentials, profile, check, beforeCreate, afterCreate } =
      grantFor(signUp);
    await check();
    await beforeCreate();
    const account = await registration
      .createUser(context, { email, ...credentials }, profile)
      .catch((error) => {
        if (!hasStep || !(error instanceof AccountsError && error.code === 'bad_profile')) throw error;
      });
    if (!account)
      return { status: 'profile_required', token: profileToken.issue(await keep(signUp)), millis: LINK_MS };
    await afterCreate(context, account);
    return gate.signIn(context, account, { method, proof, preferences: { remember } });
  }

  async function withMail(context: RequestContext, signUp: SignUp): Promise<Result> {
    const {
      email,
      proof: { returnTo: callbackUrl },
    } = signUp;
    const reference = await keep(signUp);
    const tokenFor = (client?: string) => linkToken.issue({ ...reference, email, client, callbackUrl });
    await registration.mailLink(context, email, { needsPassword: false, callbackUrl, tokenFor });
    return {
      status: 'mail_sent',
      request: { step: 'provider_sign_up', token: browserToken.issue(reference), millis: LINK_MS },
    };
  }

  /** Whoever signed in at the provider may not own the mailbox, so the provider joins only if one browser shows both. */
  async function openLink(token: string, browser: SavedSteps): Promise<SignUpGrant | undefined> {
    const claims = linkToken.tryOpen(token);
    if (!claims) return;
    const { email, client, callbackUrl } = claims;
    const isSameBrowser = equalText(browserIdOf(browser), claims.id);
    if (!isSameBrowser && !hooks.some((hook) => hook.prepareWayIn))
      throw new AccountsError(
        'invalid_token',
        'Open this link in the browser where you began to sign up',
      ).shownAs('error.otherBrowser');
    const grant: SignUpGrant = isSameBrowser
      ? await resume(claims)
      : {
          email,
          callbackUrl,
          method: 'sign_up',
          passwordRequired: passwords.areOn,
          check: () => registration.requireOpenTo(email),
        };
    return {
      ...grant,
      afterCreate(context, account) {
        context.defer(() => mailer.limits.refundClient(client, email));
        return grant.afterCreate?.(context, account);
      },
    };
  }

  function browserIdOf(browser: SavedSteps): string {
    try {
      return browserToken.open(browser.savedToken('provider_sign_up') ?? '').id;
    } catch (error) {
      if (error instanceof AccountsError) return '';
      throw error;
    }
  }

  const signUpHooks: Hooks = {
    openSignUp(token, browser) {
      const reference = profileToken.tryOpen(token);
      return reference ? resume(reference) : openLink(token, browser);
    },
    peekAtLink: linkToken.peek,
    async inspectLink(token, browser) {
      const grant = await openLink(token, browser);
      await grant?.check();
      return (
        grant && {
          kind: 'sign_up',
          email: grant.email,
          passwordRequired: grant.passwordRequired,
          hasAccount: false,
        }
      );
    },
  };

  async function signUp(
    context: RequestContext,
    provider: Provider,
    proof: OAuthProof,
    remember: boolean | undefined,
  ): Promise<Result> {
    const email = mailboxOf(proof.email ?? proof.unverifiedEmail);
    if (!email) throw new AccountsError('email_unverified');
    const details = { email, link: linkOf(provider, proof, { email }), proof, remember };
    if (proof.email && !protocolOf(provider).isEmailStale?.(proof))
      return withVerifiedEmail(context, details);
    if (hasStep) return withMail(context, details);
    if (proof.email) await registration.requireUnused(email);
    throw new AccountsError('email_unverified');
  }

  return { signUp, hooks: signUpHooks };
}
