// Signing in with an OAuth provider, and linking one to an account.
import { checkBoolean, checkFunction, wrongKind } from '@ids/internal';
import { OAuthError } from '../../../errors/oauth-error.ts';
import { createOAuth } from '../../../oauth/oauth.ts';
import { protocolOf } from '../../../oauth/protocol.ts';
import type { OAuthProof, Provider } from '../../../oauth/types.ts';
import { allOrFirstError } from '../../core/all-or-first-error.ts';
import type { Core } from '../../core/core.ts';
import { AccountsError } from '../../core/errors.ts';
import type { Notice } from '../../core/mail/mailer.ts';
import { hidingTokens } from '../../core/redact.ts';
import type { RequestContext } from '../../core/request-context.ts';
import type { Redirect, Result } from '../../core/results.ts';
import type { Edit } from '../../core/users/account.ts';
import { userDataOf } from '../../core/users/user-data.ts';
import type { AccountsOptions } from '../../types.ts';
import {
  type FeatureDefinition,
  publicRoute,
  type Route,
  type RouteRequest,
  sessionRoute,
  signInRoute,
} from '../feature.ts';
import * as field from '../fields.ts';
import { linkImporter } from './import.ts';
import { PROVIDERS, providerIndex } from './link-index.ts';
import { type FlowSession, linkOf, ProviderLinks } from './links.ts';
import { requireFreshProof, withMaxAge } from './reauthentication.ts';
import { providerSignUp } from './sign-up.ts';

/** What the OAuth cookie keeps: how to sign in, or the session that asked to link or to reauthenticate. */
interface FlowData {
  remember?: boolean;
  linkTo?: FlowSession;
  reauthenticate?: FlowSession & { askedAt: number };
}

interface Services {
  links: ProviderLinks;
  signUp: ReturnType<typeof providerSignUp>['signUp'];
  secret: AccountsOptions['secret'];
}

/** Version 1.0 would take a reauthentication for a plain sign-in. A link to no session makes it reject the flow. */
const NO_SESSION = { id: '', sessionId: '' };

const PROVIDER_REMOVED: Notice = { kind: 'provider_removed', subject: 'mail.notice.providerRemoved' };

const cookiesOnly = (): Error => new AccountsError('bad_request', 'Providers work only with cookies');

function routesOf(
  core: Core,
  { links, signUp, secret }: Services,
  provider: Provider,
): Record<string, Route> {
  const { name } = provider;
  const path = `providers/${name}`;
  const oauth = createOAuth<FlowData>({
    provider,
    redirectUri: `${core.url}/${path}/callback`,
    secret,
    now: core.now,
  });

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

  async function finish(context: RequestContext, request: RouteRequest): Promise<Result> {
    const { data: { linkTo, reauthenticate, remember } = {}, ...proof } = await readProof(request);
    const attempt = { method: `provider:${name}`, proof, preferences: { remember } };
    if (reauthenticate) {
      request.page = 'reauthenticate';
      const current = await core.sessions.reload(reauthenticate.id, reauthenticate.sessionId);
      requireFreshProof(current, linkOf(provider, proof, current.account), proof, reauthenticate.askedAt);
      return core.gate.signIn(context, current.account, { ...attempt, current });
    }
    if (linkTo) {
      request.page = 'account';
      await links.addForSession(context, provider, proof, linkTo);
      return { status: 'done' };
    }
    context.method = attempt.method;
    const account = await links.findUser(provider, proof);
    if (account) {
      const link = linkOf(provider, proof, account);
      return core.gate.signIn(context, account, {
        ...attempt,
        changes: links.changesFor(account, link),
        provesEmail: link.trusted,
      });
    }
    const result = await signUp(context, provider, proof, remember);
    // The link leads there, once the user is signed in.
    if (result.status === 'mail_sent') request.returnTo = undefined;
    return result;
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
        return start(request, { linkTo: { id: account.id, sessionId: id } });
      },
    }),

    [`${path}/remove`]: sessionRoute({
      needs: 'recent',
      run(context, session) {
        const link = PROVIDERS.of(session.account).find((each) => each.name === name);
        if (!link) throw new AccountsError('bad_request', `This account is not linked to ${name}`);
        if (links.isPermanent(link))
          throw new AccountsError('not_allowed', "You cannot remove your company's single sign-on").shownAs(
            'error.keepSingleSignOn',
          );
        const edit: Edit = (current) =>
          PROVIDERS.set(PROVIDERS.of(current).filter((each) => each.name !== name));
        return core.changes.byUserWithNewStamp(context, session, { notice: PROVIDER_REMOVED, edit });
      },
    }),

    [`${path}/callback`]: publicRoute({
      method: protocolOf(provider).postsCallback ? 'POST' : 'GET',
      page: 'signIn',
      isCallback: true,
      run: (context, _input, request) => finish(context, request),
    }),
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
  options: ['providers', 'providerSignUpStep', 'onProvider'],
  credentials: [PROVIDERS],

  create(core, { providers: list = [], providerSignUpStep = core.hasUi, onProvider, secret }) {
    checkProviders(list);
    if (onProvider !== undefined) checkFunction(onProvider, 'onProvider');
    const index = providerIndex(core);
    const links = new ProviderLinks(core, index, list);
    const { signUp, hooks } = providerSignUp(
      core,
      index,
      checkBoolean(providerSignUpStep, 'providerSignUpStep'),
      secret,
    );

    return {
      ...hooks,
      routes: Object.assign(
        {},
        ...list.map((provider) => routesOf(core, { links, signUp, secret }, provider)),
      ),
      letsIn: list.length > 0 ? (account) => PROVIDERS.of(account).length > 0 : undefined,
      onProof:
        onProvider &&
        ((account, proof) =>
          hidingTokens(proof, async () => onProvider({ user: userDataOf(account), proof }))),
      prepareSignIn: (context, account, changes) => links.prepareSignIn(context, account, changes),
      clearForReset: (account) =>
        PROVIDERS.set(PROVIDERS.of(account).filter((link) => links.isPermanent(link))),
      permanentProviders: (account) =>
        PROVIDERS.of(account).flatMap((link) => (links.isPermanent(link) ? link.name : [])),
      describe: (account) => ({ providers: PROVIDERS.of(account).map(({ name }) => name) }),
      repair: (account) => allOrFirstError(PROVIDERS.of(account).map((link) => index.restore(link, account))),
      importer: linkImporter(index, list),
      ownsEmail: (email) =>
        list.some((each) =>
          protocolOf(each).trustedDomains?.includes(email.slice(email.lastIndexOf('@') + 1)),
        ),
    };
  },
};
