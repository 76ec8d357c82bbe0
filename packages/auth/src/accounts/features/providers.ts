// Signing in with an OAuth provider, and linking one to an account.
import { checkOptions, checkRecord, checkText, isRecord, wrongKind } from '@ids/internal';
import { AuthError } from '../../errors/auth-error.ts';
import { OAuthError } from '../../errors/oauth-error.ts';
import { createOAuth } from '../../oauth/oauth.ts';
import { protocolOf } from '../../oauth/protocol.ts';
import type { OAuthProof, Provider } from '../../oauth/types.ts';
import { allOrFirstError } from '../core/all-or-first-error.ts';
import type { Core } from '../core/core.ts';
import { AccountsError } from '../core/errors.ts';
import type { ImportPlan } from '../core/hooks.ts';
import { mailboxOf, signInEmailOf } from '../core/mail/mailbox.ts';
import type { Notice } from '../core/mail/mailer.ts';
import type { RequestContext } from '../core/request-context.ts';
import type { Redirect } from '../core/results.ts';
import { requireFullAccess } from '../core/session-rules.ts';
import type { Account, Edit } from '../core/users/account.ts';
import type { AccountsOptions } from '../types.ts';
import {
  type FeatureDefinition,
  publicRoute,
  type Route,
  type RouteRequest,
  sessionRoute,
  signInRoute,
} from './feature.ts';
import * as field from './fields.ts';
import { hasLink, type LinkedProvider, PROVIDERS, ProviderIndex } from './providers/link-index.ts';

/** What the OAuth cookie keeps: how to sign in, or the session that asked to link or to reauthenticate. */
interface FlowData {
  remember?: boolean;
  linkTo?: { id: string; sessionId: string };
  reauthenticate?: { id: string; sessionId: string; askedAt: number };
}

/** Version 1.0 would take a reauthentication for a plain sign-in. A link to no session makes it reject the flow. */
const NO_SESSION = { id: '', sessionId: '' };

/** How far a provider's clock may be behind ours. */
const CLOCK_SKEW_MS = 30_000;

const PROVIDER_LINKED: Notice = { kind: 'provider_linked', summary: 'A sign-in provider was linked' };
const PROVIDER_REMOVED: Notice = { kind: 'provider_removed', summary: 'A sign-in provider was removed' };

const cookiesOnly = (): Error => new AccountsError('bad_request', 'Providers work only with cookies');

/** Asks the provider to check the user again. The query is kept as it is, since Apple reads no plus as a space. */
function withMaxAge(authorizationUrl: string): string {
  const url = new URL(authorizationUrl);
  const others = url.search
    .slice(1)
    .split('&')
    .filter((pair) => !pair.startsWith('max_age='));
  url.search = [...others, 'max_age=0'].join('&');
  return url.href;
}

/** A user has one account at each provider. */
const addLinks =
  (links: LinkedProvider[]): Edit =>
  (account) => {
    const known = PROVIDERS.of(account);
    const isKnown = (link: LinkedProvider) => known.some(({ name }) => name === link.name);
    const conflict = links.find((link) => isKnown(link) && !hasLink(account, link));
    if (conflict)
      throw new AccountsError(
        'already_linked',
        `Another account at ${conflict.name} is linked; remove that first`,
      );
    return PROVIDERS.set([...known, ...links.filter((link) => !isKnown(link))]);
  };

/** What happens once a provider has said who the user is. */
function proofHandlers({ users, sessions, registration, changes }: Core, index: ProviderIndex) {
  /** For when the store has lost the index. The email address only says where to look, so it need not be verified. */
  async function findByRow(link: LinkedProvider, proof: OAuthProof): Promise<Account | undefined> {
    const email = signInEmailOf(proof.email ?? proof.claims.email);
    const account = email ? await users.byEmail(email) : undefined;
    if (!account || !hasLink(account, link)) return;
    await index.restore(link, account);
    return account;
  }

  return {
    /** Only a user whose row lists the link. The same email address is never enough. */
    findUser: async (link: LinkedProvider, proof: OAuthProof) =>
      (await index.ownerOf(link)) ?? findByRow(link, proof),

    async signUp(context: RequestContext, link: LinkedProvider, proof: OAuthProof): Promise<Account> {
      const email = mailboxOf(proof.email);
      if (!email) throw new AccountsError('email_unverified');
      await registration.requireOpenTo(email);
      await index.claim(link, { email });
      const name = proof.name?.replace(/[\p{Cc}\p{Cs}]/gu, '');
      const account = await registration.createUser(
        context,
        { email, ...PROVIDERS.set([link]) },
        name ? { name } : {},
      );
      // The entry must have the id before there is a session, which could change the email address.
      await index.confirm(link, account);
      return account;
    },

    async link(
      context: RequestContext,
      link: LinkedProvider,
      { id, sessionId }: NonNullable<FlowData['linkTo']>,
    ) {
      context.userId = id;
      const session = requireFullAccess(await sessions.reload(id, sessionId));
      const edit = addLinks([link]);
      // A link that the row would reject must not be claimed.
      edit(session.account);
      await index.claim(link, { id });
      await changes.byUser(context, session, { notice: PROVIDER_LINKED, edit });
      await context.bestEffort(index.confirm(link, session.account));
    },

    /** The session that asked, if the provider has checked that same user since. */
    async reauthenticated(
      link: LinkedProvider,
      proof: OAuthProof,
      { id, sessionId, askedAt }: NonNullable<FlowData['reauthenticate']>,
    ) {
      const session = await sessions.reload(id, sessionId);
      if (!hasLink(session.account, link)) throw new AuthError('unexpected_identity');
      const { auth_time: seconds } = proof.claims;
      if (typeof seconds === 'number' && seconds * 1000 >= askedAt - CLOCK_SKEW_MS) return session;
      throw new AccountsError(
        'sign_in_again',
        'The provider did not check you again; use another way to sign in',
      ).resolvedAt('reauthenticate');
    },
  };
}

function routesOf(
  core: Core,
  index: ProviderIndex,
  provider: Provider,
  secret: AccountsOptions['secret'],
): Record<string, Route> {
  const { name } = provider;
  const path = `providers/${name}`;
  const oauth = createOAuth<FlowData>({
    provider,
    redirectUri: `${core.url}/${path}/callback`,
    secret,
    now: core.now,
  });
  const handlers = proofHandlers(core, index);

  async function start(request: RouteRequest, data: FlowData): Promise<Redirect> {
    const { url, headers } = await oauth.start(request.toFetch(), { returnTo: request.returnTo, data });
    request.keepCookies(headers);
    return { status: 'redirect', url: data.reauthenticate ? withMaxAge(url) : url };
  }

  async function readProof(request: RouteRequest): Promise<OAuthProof<FlowData>> {
    const proof = await oauth.finish(request.toFetch()).catch(async (error) => {
      if (error instanceof OAuthError) request.keepCookies(error.headers);
      // Someone who is signed in was most likely linking.
      if (await request.optionalSession().catch(() => false)) request.page = 'account';
      throw error;
    });
    request.keepCookies(proof.headers);
    request.returnTo = proof.returnTo;
    return proof;
  }

  return {
    [path]: signInRoute({
      fields: field.preferences,
      run(_context, { cookies, remember, current }, request) {
        if ((current?.cookies ?? cookies) === false) throw cookiesOnly();
        if (!current) return start(request, { remember });
        const reauthenticate = { id: current.account.id, sessionId: current.id, askedAt: core.now() };
        return start(request, { reauthenticate, linkTo: NO_SESSION });
      },
    }),

    [`${path}/link`]: sessionRoute({
      needs: 'recent',
      run(_context, { id, account, cookies }, _input, request) {
        if (!cookies) throw cookiesOnly();
        // Apple's callback comes without the session's cookie, so the flow names the session.
        return start(request, { linkTo: { id: account.id, sessionId: id } });
      },
    }),

    [`${path}/remove`]: sessionRoute({
      needs: 'recent',
      run(context, session) {
        if (!PROVIDERS.of(session.account).some((each) => each.name === name))
          throw new AccountsError('bad_request', `This account is not linked to ${name}`);
        const edit: Edit = (current) =>
          PROVIDERS.set(PROVIDERS.of(current).filter((each) => each.name !== name));
        return core.changes.byUserWithNewStamp(context, session, { notice: PROVIDER_REMOVED, edit });
      },
    }),

    [`${path}/callback`]: publicRoute({
      method: protocolOf(provider).postsCallback ? 'POST' : 'GET',
      page: 'signIn',
      isCallback: true,
      async run(context, _input, request) {
        const proof = await readProof(request);
        const link = { name, issuer: proof.issuer, subject: proof.subject };
        const { linkTo, reauthenticate, remember } = proof.data ?? {};
        const attempt = {
          method: `provider:${name}`,
          proof: { ...proof, data: undefined },
          preferences: { remember },
        };
        if (reauthenticate) {
          request.page = 'reauthenticate';
          const current = await handlers.reauthenticated(link, proof, reauthenticate);
          return core.gate.signIn(context, current.account, { ...attempt, current });
        }
        if (linkTo) {
          request.page = 'account';
          await handlers.link(context, link, linkTo);
          return { status: 'done' };
        }
        context.method = attempt.method;
        const account =
          (await handlers.findUser(link, proof)) ?? (await handlers.signUp(context, link, proof));
        return core.gate.signIn(context, account, attempt);
      },
    }),
  };
}

function readImportedLink(list: readonly Provider[], name: string, given: unknown): LinkedProvider {
  const path = `providers.${name}`;
  const provider = list.find((each) => each.name === name);
  if (!provider) throw new TypeError(`${path} is not among the providers of createAccounts`);
  const { issuer = protocolOf(provider).issuer, subject } = isRecord(given)
    ? checkOptions(given, path, ['issuer', 'subject'])
    : { subject: given };
  if (issuer === undefined) throw new TypeError(`${path} has many tenants, so give { issuer, subject }`);
  return {
    name,
    issuer: checkText(issuer as string, `${path}.issuer`, 1, 2048),
    subject: checkText(subject as string, `The subject in ${path}`, 1, 255),
  };
}

function checkProviders(list: readonly Provider[]): void {
  if (!Array.isArray(list)) throw wrongKind('providers', 'a list, such as [google(…)]', list);
  for (const [at, provider] of list.entries()) {
    protocolOf(provider);
    if (list.findIndex(({ name }) => name === provider.name) < at)
      throw new TypeError(
        `Two providers are named ${provider.name}; give one of them another name with oidc()`,
      );
  }
}

export const providers: FeatureDefinition = {
  options: ['providers'],
  credentials: [PROVIDERS],

  create(core, { providers: list = [], secret }) {
    checkProviders(list);
    const index = new ProviderIndex(core.store, core.users, core.now);

    function planImport(account: Account, given: Record<string, unknown> = {}): ImportPlan {
      const links = Object.entries(checkRecord(given, 'providers')).map(([name, link]) =>
        readImportedLink(list, name, link),
      );
      return {
        edit: addLinks(links),
        async beforeWrite() {
          for (const link of links) await index.claim(link, { id: account.id });
        },
        async afterWrite() {
          for (const link of links) await index.confirm(link, account);
        },
      };
    }

    return {
      letsIn: list.length > 0 ? (account) => PROVIDERS.of(account).length > 0 : undefined,
      routes: Object.assign({}, ...list.map((provider) => routesOf(core, index, provider, secret))),
      describe: (account) => ({ providers: PROVIDERS.of(account).map(({ name }) => name) }),
      repair: (account) => allOrFirstError(PROVIDERS.of(account).map((link) => index.restore(link, account))),
      importer: { field: 'providers', plan: (account, given) => planImport(account, given.providers) },
    };
  },
};
