// Sign-up by a mailed link. No account exists before its email address is verified.
import { AccountsError } from '../core/errors.ts';
import { LINK_MS, type LinkClaims } from '../core/flow-tokens.ts';
import { askFeatures, type SignUpGrant } from '../core/hooks.ts';
import { mailboxKey } from '../core/mail/mailbox.ts';
import { type FeatureDefinition, publicRoute } from './feature.ts';
import * as field from './fields.ts';

export const signUp: FeatureDefinition = {
  pages: { signUp: '/sign-up', finishSignUp: '/finish-sign-up' },

  create({ registration, passwords, mailer, gate, hooks, defineToken }) {
    const signUpToken = defineToken<LinkClaims & { email: string }>('sign-up', LINK_MS);

    const requestLink = publicRoute({
      page: 'signUp',
      fields: { email: field.newEmail, callbackUrl: field.localPath },
      async run(context, { email, callbackUrl }) {
        await registration.mailLink(context, email, {
          needsPassword: true,
          callbackUrl,
          tokenFor: (client) => signUpToken.issue({ email, client, callbackUrl }),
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
        const grant = await askFeatures(hooks, (feature) => feature.openSignUp?.(token, request));
        const { email, method, callbackUrl } = grant;
        context.method = method;
        await grant.check();
        const hash = await hashOf(input.password, grant);
        // A hash takes long. And the table's unique index does not know that two spellings of a domain are one.
        if (hash) await grant.check();
        await grant.beforeCreate?.();
        const profile = { ...grant.profile, ...input.profile };
        const account = await registration.createUser(
          context,
          { ...grant.credentials, email, hash },
          profile,
          grant.source,
        );
        await passwords.trustClient(context, email);
        await grant.afterCreate?.(context, account);
        const { cookies, remember = grant.remember } = input;
        return gate.signIn(context, account, {
          method,
          proof: grant.proof,
          preferences: { cookies, remember },
          callbackUrl,
        });
      },
    });

    return {
      routes: { ...(passwords.areOn && { 'sign-up': requestLink }), 'sign-up/finish': finish },
      openSignUp,
      peekAtLink: signUpToken.peek,
      async inspectLink(token) {
        const grant = openSignUp(token);
        if (!grant) return;
        await grant.check();
        const { email, passwordRequired } = grant;
        return { kind: 'sign_up', email, passwordRequired, hasAccount: false };
      },
    };
  },
};
