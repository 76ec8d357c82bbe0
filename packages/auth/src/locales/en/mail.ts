/** The words of each mail. `{name}` is the product's name, and an empty line starts a new paragraph. */
export const MAIL_TEXTS = {
  'mail.link.closing': 'The link works for an hour. If you did not ask for it, you can ignore this mail.',
  'mail.link.fallback': 'If the button does not work, copy this URL into your browser:',

  'mail.signUp.subject': 'Finish signing up for {name}',
  'mail.signUp.opening': 'Follow this link to finish signing up for {name}:',
  'mail.signUp.openingWithPassword': 'Choose a password to finish signing up for {name}:',
  'mail.signUp.button': 'Finish signing up',

  'mail.alreadySignedUp.subject': 'You already have an account at {name}',
  'mail.alreadySignedUp.opening':
    'Someone tried to sign up for {name} with this address, which already has an account. Sign in here:',
  'mail.alreadySignedUp.closing': 'If it was not you, you can ignore this mail. Nothing has changed.',

  'mail.reset.subject': 'Reset your password for {name}',
  'mail.reset.opening': 'Choose a new password for {name}:',
  'mail.reset.button': 'Reset your password',

  'mail.signIn.subject': 'Sign in to {name}',
  'mail.signIn.opening': 'Follow this link to sign in to {name}:',
  'mail.signIn.button': 'Sign in',
  'mail.signIn.closing':
    'The link works for 15 minutes, and only once. After that, ask for a new one on the sign-in page.',
  'mail.signIn.closingWithCode':
    'Or enter this code on the page where you asked for it: {code}\n\nThe link and the code work for 15 minutes, and only once. Do not give them to anyone. If you did not ask for them, you can ignore this mail.',

  'mail.reauthenticate.subject': 'Confirm that it is you at {name}',
  'mail.reauthenticate.opening':
    'To confirm that it is you, enter this code on the page where you asked for it: {code}\n\nOr open this link in that same browser:',
  'mail.reauthenticate.button': 'Confirm that it is you',
  'mail.reauthenticate.closing':
    'The link and the code work for 15 minutes, and only once. Do not give them to anyone. If you did not ask for them, someone else is signed in to your account. Sign in, and end your other sessions.',

  'mail.confirmEmail.subject': 'Confirm your new address for {name}',
  'mail.confirmEmail.opening': 'Confirm this as your address for {name}:',
  'mail.confirmEmail.button': 'Confirm your email address',
  'mail.verifyEmail.subject': 'Verify your email address for {name}',

  'mail.invitation.subject': 'You are invited to {name}',
  'mail.invitation.opening': 'Follow this link to accept your invitation to {name}:',
  'mail.invitation.button': 'Accept the invitation',
  'mail.invitation.closing':
    'The link works until {time}. If you do not want to join, you can ignore this mail.',

  'mail.notice.passwordChanged': 'Your password was changed at {name}',
  'mail.notice.passwordReset': 'Your password was reset at {name}',
  'mail.notice.emailChangeRequested': 'A change of your email address was requested at {name}',
  'mail.notice.emailChanged': 'Your email address was changed at {name}',
  'mail.notice.emailVerified': 'Your email address was verified at {name}',
  'mail.notice.totpAdded': 'An authenticator app was set up at {name}',
  'mail.notice.totpRemoved': 'Your authenticator app was removed at {name}',
  'mail.notice.recoveryCodesChanged': 'New recovery codes were made at {name}',
  'mail.notice.recoveryCodeUsed': 'A recovery code was used at {name}',
  'mail.notice.passkeyAdded': 'A passkey was added at {name}',
  'mail.notice.passkeyRemoved': 'A passkey was removed at {name}',
  'mail.notice.providerLinked': 'A sign-in provider was linked at {name}',
  'mail.notice.providerRemoved': 'A sign-in provider was removed at {name}',
  'mail.notice.singleSignOnLinked': "Your company's single sign-on was linked at {name}",
  'mail.notice.apiKeyCreated': 'An API key was created at {name}',
  'mail.notice.accountReclaimed': 'Every way to sign in to your account was removed at {name}',
  'mail.notice.accountDeleted': 'Your account was deleted at {name}',
  'mail.notice.sessionsEnded': 'All of your sessions were ended at {name}',

  'mail.advice.contactUs': 'If this was not you, contact {name} at once.',
  'mail.advice.resetPassword': 'If this was not you, reset your password at once:',
  'mail.advice.newRecoveryCodes': 'Then make new recovery codes.',
  'mail.advice.getBackIn':
    "To get back in, use the link in our other mail, or your company's single sign-on.",
  'mail.advice.earlierAccessEnded':
    'Someone else could have made this account with your email address. So its earlier password, passkeys, providers, API keys and sessions have ended.',
};
