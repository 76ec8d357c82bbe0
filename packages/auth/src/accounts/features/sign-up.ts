// Sign-up by a mailed link. No account exists before its email address is verified.
import { AccountsError } from '../core/errors.ts';
import { LINK_MS, type LinkClaims } from '../core/flow-tokens.ts';
import { askFeatures, type SignUpGrant } from '../core/hooks.ts';
import { mailboxKey } from '../core/mail/mailbox.ts';
import type { LinkMail } from '../core/mail/mailer.ts';
import { type FeatureDefinition, publicRoute } from './feature.ts';
import * as field from './fields.ts';

const SIGN_UP_MAIL: LinkMail = {
  kind: 'sign_up',
  page: 'finishSignUp',
  words: (name) => ({
    subject: `Finish signing up for ${name}`,
    opening: `Choose a password to finish signing up for ${name}:`,
  }),
};

const ALREADY_SIGNED_UP_MAIL: LinkMail = {
  kind: 'already_signed_up',
  page: 'signIn',
  words: (name) => ({
    subject: `You already have an account at ${name}`,
    opening: `Someone tried to sign up for ${name} with this address, which already has an account. Sign in here:`,
    closing: 'If it was not you, you can ignore this mail. Nothing has changed.',
  }),
};

export const signUp: FeatureDefinition = {
  pages: { signUp: '/sign-up', finishSignUp: '/finish-sign-up' },

  create({ users, registration, passwords, mailer, gate, hooks, defineToken }) {
    const signUpToken = defineToken<LinkClaims & { email: string }>('sign-up', LINK_MS);

    const requestLink = publicRoute({
      page: 'signUp',
      fields: { email: field.newEmail, callbackUrl: field.localPath },
      async run(context, { email, callbackUrl }) {
        const client = await mailer.limits.countClient(context.ipAddress);
        // After the response, so that neither it nor its timing tells whether there is an account.
        context.defer(async () => {
          context.userId = (await users.byEmail(email))?.id;
          if (context.userId)
            return mailer.sendLink(context, ALREADY_SIGNED_UP_MAIL, { to: email, returnTo: callbackUrl });
          await registration.requireAllowed(email);
          const token = signUpToken.issue({ email, client, callbackUrl });
          await mailer.sendLink(context, SIGN_UP_MAIL, { to: email, token });
        });
        return { status: 'mail_sent' };
      },
    });

    function openSignUp(token: string): SignUpGrant | undefined {
      const claims = signUpToken.tryOpen(token);
      if (!claims) return;
      const { email, client, callbackUrl } = claims;
      return {
        email,
        callbackUrl,
        method: 'sign_up',
        passwordRequired: passwords.areOn,
        check: () => registration.requireOpenTo(email),
        afterCreate: (context) => void context.defer(() => mailer.limits.refundClient(client, email)),
      };
    }

    async function hashOf(password: string | undefined, { email, passwordRequired }: SignUpGrant) {
      if (password && !passwords.areOn)
        throw new AccountsError('bad_request', 'password must be left out, since this app has no passwords');
      if (!password && passwordRequired) throw new AccountsError('bad_request', 'password must be given');
      if (!password) return null;
      await passwords.checkNew(password, email);
      return passwords.hasher.hashForLink(mailboxKey(email), password);
    }

    const finish = publicRoute({
      page: 'finishSignUp',
      isLink: true,
      fields: {
        token: field.optionalText,
        password: field.optionalText,
        profile: field.profile,
        reauthenticate: field.noReauthentication,
        ...field.preferences,
      },
      async run(context, input, request) {
        const token = input.token ?? request.savedToken('profile_required');
        if (!token) throw new AccountsError('bad_request', 'token must be given');
        const grant = await askFeatures(hooks, (feature) => feature.openSignUp?.(token));
        const { email, method, callbackUrl } = grant;
        context.method = method;
        await grant.check();
        const hash = await hashOf(input.password, grant);
        // A hash takes long. And the table's unique index does not know that two spellings of a domain are one.
        if (hash) await grant.check();
        const account = await registration.createUser(context, { email, hash }, input.profile, grant.source);
        await passwords.trustClient(context, email);
        await grant.afterCreate?.(context, account);
        const { cookies, remember = grant.remember } = input;
        return gate.signIn(context, account, { method, preferences: { cookies, remember }, callbackUrl });
      },
    });

    return {
      routes: { ...(passwords.areOn && { 'sign-up': requestLink }), 'sign-up/finish': finish },
      openSignUp,
      async inspectLink(token) {
        const grant = openSignUp(token);
        if (!grant) return;
        await grant.check();
        const { email, passwordRequired } = grant;
        return { kind: SIGN_UP_MAIL.kind, email, passwordRequired, hasAccount: false };
      },
    };
  },
};
