// The two answers to a request to sign up. Only the mailbox shows which one was sent.
import type { LinkMail } from './mailer.ts';

export const signUpMail = (needsPassword: boolean): LinkMail => ({
  kind: 'sign_up',
  page: 'finishSignUp',
  words: (name) => ({
    subject: `Finish signing up for ${name}`,
    opening: `${needsPassword ? 'Choose a password' : 'Follow this link'} to finish signing up for ${name}:`,
  }),
});

export const ALREADY_SIGNED_UP_MAIL: LinkMail = {
  kind: 'already_signed_up',
  page: 'signIn',
  words: (name) => ({
    subject: `You already have an account at ${name}`,
    opening: `Someone tried to sign up for ${name} with this address, which already has an account. Sign in here:`,
    closing: 'If it was not you, you can ignore this mail. Nothing has changed.',
  }),
};
