// The two answers to a request to sign up. Only the mailbox shows which one was sent.
import type { LinkMail } from './mailer.ts';

export const signUpMail = (needsPassword: boolean): LinkMail => ({
  kind: 'sign_up',
  page: 'finishSignUp',
  texts: {
    subject: 'mail.signUp.subject',
    opening: needsPassword ? 'mail.signUp.openingWithPassword' : 'mail.signUp.opening',
    button: 'mail.signUp.button',
  },
});

export const ALREADY_SIGNED_UP_MAIL: LinkMail = {
  kind: 'already_signed_up',
  page: 'signIn',
  texts: {
    subject: 'mail.alreadySignedUp.subject',
    opening: 'mail.alreadySignedUp.opening',
    button: 'mail.signIn.button',
    closing: 'mail.alreadySignedUp.closing',
  },
};
