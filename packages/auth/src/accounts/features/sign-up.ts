// Sign-up by a mailed link. No account exists before its email address is verified.
import { LINK_MS, type LinkClaims } from '../core/flow-tokens.ts';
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

  create({ users, registration, passwords, mailer, gate, defineToken }) {
    const signUpToken = defineToken<LinkClaims & { email: string }>('sign-up', LINK_MS);

    const requestLink = publicRoute({
      page: 'signUp',
      fields: { email: field.newEmail },
      async run(context, { email }) {
        const client = await mailer.limits.countClient(context.ipAddress);
        // After the response, so that neither it nor its timing tells whether there is an account.
        context.defer(async () => {
          if (await users.byEmail(email))
            return mailer.sendLink(context, ALREADY_SIGNED_UP_MAIL, { to: email });
          await registration.requireAllowed(email);
          await mailer.sendLink(context, SIGN_UP_MAIL, {
            to: email,
            token: signUpToken.issue({ email, client }),
          });
        });
        return { status: 'mail_sent' };
      },
    });

    const finish = publicRoute({
      page: 'finishSignUp',
      isLink: true,
      fields: { token: field.text, password: field.text, profile: field.profile, ...field.preferences },
      async run(context, { token, password, profile, ...preferences }) {
        const { email, client } = signUpToken.open(token);
        await registration.requireUnused(email);
        await registration.requireAllowed(email);
        await passwords.checkNew(password, email);
        const hash = await passwords.hasher.hashForLink(mailboxKey(email), password);
        // The table's unique index does not know that two spellings of a domain are one.
        await registration.requireUnused(email);
        const account = await registration.createUser(context, { email, hash }, profile);
        context.defer(() => mailer.limits.refundClient(client, email));
        await passwords.trustClient(context, email);
        return gate.signIn(context, account, { preferences });
      },
    });

    return { routes: { 'sign-up': requestLink, 'sign-up/finish': finish } };
  },
};
