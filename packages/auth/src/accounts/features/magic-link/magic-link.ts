// Signing in, or up, with a link or a code from one mail.
import { checkBoolean } from '@ids/internal';
import { createToken } from '@ids/token';
import type { Core } from '../../core/core.ts';
import { AccountsError, invalidToken } from '../../core/errors.ts';
import { LINK_MS, type LinkClaims } from '../../core/flow-tokens.ts';
import { mailboxOf, spellingsOf } from '../../core/mail/mailbox.ts';
import type { LinkMail } from '../../core/mail/mailer.ts';
import type { RequestContext } from '../../core/request-context.ts';
import type { ProfileRequired } from '../../core/results.ts';
import { emailToSignIn } from '../../core/session-rules.ts';
import { type Account, bindingOf } from '../../core/users/account.ts';
import { type Feature, type FeatureDefinition, reauthenticating, signInRoute } from '../feature.ts';
import * as field from '../fields.ts';
import {
  CODE_DIGITS,
  MAGIC_LINK_LIMIT,
  MAGIC_LINK_MS,
  MagicLinkRequests,
  newCode,
  type StoredRequest,
} from './requests.ts';

/** What both the link's token and the request's token hold. Nothing in it depends on whether there is an account. */
interface Claims extends LinkClaims {
  id: string;
  email: string;
  remember?: boolean;
  /** For a reauthentication: the session that asked. */
  sessionId?: string;
}

const METHOD = 'magic_link';

const signInTexts = (hasCode: boolean): LinkMail['texts'] => ({
  subject: 'mail.signIn.subject',
  opening: 'mail.signIn.opening',
  button: 'mail.signIn.button',
  closing: hasCode ? 'mail.signIn.closingWithCode' : 'mail.signIn.closing',
});

const REAUTHENTICATION_TEXTS: LinkMail['texts'] = {
  subject: 'mail.reauthenticate.subject',
  opening: 'mail.reauthenticate.opening',
  button: 'mail.reauthenticate.button',
  closing: 'mail.reauthenticate.closing',
};

/**
 * A new stamp ends the links that were sent, so the count starts again with it. Links for reauthentication work only in
 * the session that asked, so they have a count of their own, or a stolen session could keep the owner from signing in.
 */
const scopeOf = ({ sessionId }: Claims, account: Account | undefined): string | undefined =>
  account && `${account.stamp}${sessionId ? ' reauthentication' : ''}`;

function createMagicLinks(core: Core): Feature {
  const { users, registration, passwords, changes, mailer, gate, store, now, defineToken } = core;
  const linkToken = defineToken<Claims>('magic-link', MAGIC_LINK_MS);
  const requestToken = defineToken<Claims>('magic-link-request', MAGIC_LINK_MS);
  const profileToken = defineToken<Pick<Claims, 'email' | 'remember' | 'callbackUrl'>>(
    'magic-link-profile',
    LINK_MS,
  );
  const requests = new MagicLinkRequests(store, now);
  const limit = mailer.limits.recipientLimit('magicLinks', MAGIC_LINK_LIMIT);

  function prepareMail(context: RequestContext, claims: Claims, account: Account | undefined, code?: string) {
    const mail: LinkMail = {
      kind: METHOD,
      page: 'magicLink',
      limit,
      texts: claims.sessionId ? REAUTHENTICATION_TEXTS : signInTexts(code !== undefined),
    };
    const link = {
      to: account?.email ?? claims.email,
      scope: scopeOf(claims, account),
      token: linkToken.issue(claims),
      code,
      reader: account,
    };
    return mailer.prepareLink(context, mail, link, () =>
      requests.add(claims.id, code, account && bindingOf(account)),
    );
  }

  async function sendMail(context: RequestContext, claims: Claims): Promise<void> {
    const found = await users.byEmail(claims.email);
    const account = found && (await users.ensureStamp(found));
    context.userId = account?.id;
    if (account && !spellingsOf(claims.email).includes(account.email)) return;
    if (!account && !mailboxOf(claims.email)) throw new AccountsError('bad_email');
    if (!account) await registration.requireAllowed(claims.email);
    const send = await prepareMail(context, claims, account, newCode());
    await send();
  }

  /** The user whom the mail was for. A link for a new email address never opens a row that was made since. */
  async function accountOf({ email }: Claims, { user }: StoredRequest): Promise<Account | undefined> {
    const account = user ? await users.byBinding(user) : await users.byEmail(email);
    if (Boolean(account) !== Boolean(user)) throw invalidToken();
    return account;
  }

  async function signUp(
    context: RequestContext,
    { email, remember, callbackUrl }: Claims,
    profile: Record<string, unknown>,
  ): Promise<Account | ProfileRequired> {
    await registration.requireAllowed(email);
    try {
      return await registration.createUser(context, { email }, profile);
    } catch (error) {
      if (!(error instanceof AccountsError && error.code === 'bad_profile')) throw error;
      const token = profileToken.issue({ email, remember, callbackUrl });
      return { status: 'profile_required', token, millis: LINK_MS, callbackUrl, rejection: error };
    }
  }

  const requestLink = signInRoute({
    next: 'magicLink',
    fields: {
      email: field.unlessReauthenticating(field.recipientEmail),
      callbackUrl: field.localPath,
      remember: field.flag,
    },
    async run(context, { email: given, callbackUrl, remember, current }) {
      context.method = METHOD;
      const email = emailToSignIn(given, current);
      const client = await mailer.limits.countClient(context.ipAddress);
      const claims = { id: createToken(16), email, client, callbackUrl, remember, sessionId: current?.id };
      // After the response, so that neither it nor its timing tells whether there is an account.
      context.defer(() => sendMail(context, claims));
      return {
        status: 'mail_sent',
        request: { step: 'magic_link', token: requestToken.issue(claims), millis: MAGIC_LINK_MS },
      };
    },
  });

  const finish = signInRoute({
    page: 'magicLink',
    restart: 'signIn',
    isLink: true,
    fields: {
      token: field.optionalText,
      requestToken: field.optionalText,
      code: field.codeOfLength(CODE_DIGITS),
      profile: field.profile,
      ...field.preferences,
    },
    async run(context, input, request) {
      const { token, code } = input;
      if (!token && !code)
        throw new AccountsError('bad_request', "Give the link's token, or requestToken and code");
      const claims = token
        ? linkToken.open(token)
        : requestToken.open(input.requestToken ?? request.savedToken('magic_link') ?? '');
      const { id, email, sessionId, client, callbackUrl } = claims;
      const current = sessionId ? await reauthenticating(request, sessionId) : input.current;
      // Before the link is used up, and before it could make an account.
      emailToSignIn(email, current);
      context.method = METHOD;
      if (!token) await requests.checkCode(id, email, code as string);
      const known = await accountOf(claims, await requests.use(id));
      context.defer(() => mailer.limits.refundClient(client, email));
      context.defer(() => limit.refund({ kind: METHOD, to: email, scope: scopeOf(claims, known) }));

      const { cookies, remember = claims.remember } = input;
      const account = known ?? (await signUp(context, { ...claims, remember }, input.profile));
      if ('status' in account) return account;
      return gate.signIn(context, account, {
        method: METHOD,
        current,
        byMailbox: true,
        provesEmail: true,
        preferences: { cookies, remember },
        callbackUrl,
      });
    },
  });

  return {
    letsIn: () => true,
    // An app without passwords has no reset, so here the owner clears a count that a thief has used up.
    afterSignIn(context, { id }) {
      if (context.method === METHOD && !passwords.areOn) context.defer(() => changes.clearCount(id));
    },
    clearLimits: ({ email }) => requests.clearLimit(email),
    routes: { 'magic-link': requestLink, 'magic-link/finish': finish },
    // No browser has this request's token, so a code would be of no use.
    prepareWayIn: (context, account) =>
      prepareMail(context, { id: createToken(16), email: account.email }, account),
    peekAtLink: (token) => linkToken.peek(token) ?? requestToken.peek(token) ?? profileToken.peek(token),
    openSignUp(token) {
      const claims = profileToken.tryOpen(token);
      if (!claims) return;
      const { email, remember, callbackUrl } = claims;
      return {
        email,
        remember,
        callbackUrl,
        method: METHOD,
        passwordRequired: false,
        check: () => registration.requireOpenTo(email),
      };
    },
    async inspectLink(token) {
      const claims = linkToken.tryOpen(token);
      if (!claims) return;
      const account = await accountOf(claims, await requests.requireUnused(claims.id));
      return { kind: METHOD, email: account?.email ?? claims.email, hasAccount: Boolean(account) };
    },
  };
}

export const magicLink: FeatureDefinition = {
  options: ['magicLink'],
  limits: ['magicLinks'],
  pages: { magicLink: '/magic-link' },

  create(core, { magicLink: isOn = false }) {
    if (checkBoolean(isOn, 'magicLink')) return createMagicLinks(core);
    if (core.limits.magicLinks !== undefined) throw new TypeError('limits.magicLinks needs magicLink: true');
    return {};
  },
};
