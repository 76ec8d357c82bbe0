export const MAIL_TEXTS = {
  'mail.link.closing':
    'Le lien est valable une heure. Si vous ne l’avez pas demandé, vous pouvez ignorer cet e-mail.',
  'mail.link.fallback': 'Si le bouton ne fonctionne pas, copiez cette URL dans votre navigateur :',

  'mail.signUp.subject': 'Terminez votre inscription à {name}',
  'mail.signUp.opening': 'Suivez ce lien pour terminer votre inscription à {name} :',
  'mail.signUp.openingWithPassword': 'Choisissez un mot de passe pour terminer votre inscription à {name} :',
  'mail.signUp.button': 'Terminer l’inscription',

  'mail.alreadySignedUp.subject': 'Vous avez déjà un compte sur {name}',
  'mail.alreadySignedUp.opening':
    'Quelqu’un a tenté de s’inscrire à {name} avec cette adresse e-mail, qui a déjà un compte. Connectez-vous ici :',
  'mail.alreadySignedUp.closing': 'Si ce n’était pas vous, vous pouvez ignorer cet e-mail. Rien n’a changé.',

  'mail.reset.subject': 'Réinitialisez votre mot de passe pour {name}',
  'mail.reset.opening': 'Choisissez un nouveau mot de passe pour {name} :',
  'mail.reset.button': 'Réinitialiser le mot de passe',

  'mail.signIn.subject': 'Connectez-vous à {name}',
  'mail.signIn.opening': 'Suivez ce lien pour vous connecter à {name} :',
  'mail.signIn.button': 'Se connecter',
  'mail.signIn.closing':
    'Le lien est valable 15 minutes, une seule fois. Ensuite, demandez-en un nouveau sur la page de connexion.',
  'mail.signIn.closingWithCode':
    'Ou saisissez ce code sur la page où vous l’avez demandé : {code}\n\nLe lien et le code sont valables 15 minutes, une seule fois. Ne les communiquez à personne. Si vous ne les avez pas demandés, vous pouvez ignorer cet e-mail.',

  'mail.reauthenticate.subject': 'Confirmez votre identité sur {name}',
  'mail.reauthenticate.opening':
    'Pour confirmer votre identité, saisissez ce code sur la page où vous l’avez demandé : {code}\n\nOu ouvrez ce lien dans le même navigateur :',
  'mail.reauthenticate.button': 'Confirmer mon identité',
  'mail.reauthenticate.closing':
    'Le lien et le code sont valables 15 minutes, une seule fois. Ne les communiquez à personne. Si vous ne les avez pas demandés, quelqu’un d’autre est connecté à votre compte. Connectez-vous et fermez vos autres sessions.',

  'mail.confirmEmail.subject': 'Confirmez votre nouvelle adresse e-mail pour {name}',
  'mail.confirmEmail.opening': 'Confirmez cette adresse e-mail pour {name} :',
  'mail.confirmEmail.button': 'Confirmer l’adresse e-mail',
  'mail.verifyEmail.subject': 'Vérifiez votre adresse e-mail pour {name}',

  'mail.invitation.subject': 'Vous avez reçu une invitation à {name}',
  'mail.invitation.opening': 'Suivez ce lien pour accepter votre invitation à {name} :',
  'mail.invitation.button': 'Accepter l’invitation',
  'mail.invitation.closing':
    'Le lien est valable jusqu’au {time}. Si vous ne souhaitez pas nous rejoindre, vous pouvez ignorer cet e-mail.',

  'mail.notice.passwordChanged': 'Votre mot de passe a été modifié sur {name}',
  'mail.notice.passwordReset': 'Votre mot de passe a été réinitialisé sur {name}',
  'mail.notice.emailChangeRequested': 'Un changement de votre adresse e-mail a été demandé sur {name}',
  'mail.notice.emailChanged': 'Votre adresse e-mail a été modifiée sur {name}',
  'mail.notice.emailVerified': 'Votre adresse e-mail a été vérifiée sur {name}',
  'mail.notice.totpAdded': 'Une application d’authentification a été configurée sur {name}',
  'mail.notice.totpRemoved': 'Votre application d’authentification a été retirée sur {name}',
  'mail.notice.recoveryCodesChanged': 'De nouveaux codes de récupération ont été créés sur {name}',
  'mail.notice.recoveryCodeUsed': 'Un code de récupération a été utilisé sur {name}',
  'mail.notice.passkeyAdded': 'Une clé d’accès a été ajoutée sur {name}',
  'mail.notice.passkeyRemoved': 'Une clé d’accès a été supprimée sur {name}',
  'mail.notice.providerLinked': 'Un fournisseur de connexion a été associé sur {name}',
  'mail.notice.providerRemoved': 'Un fournisseur de connexion a été retiré sur {name}',
  'mail.notice.singleSignOnLinked': 'L’authentification unique de votre entreprise a été associée sur {name}',
  'mail.notice.apiKeyCreated': 'Une clé d’API a été créée sur {name}',
  'mail.notice.accountReclaimed': 'Tous les moyens de connexion à votre compte ont été retirés sur {name}',
  'mail.notice.accountDeleted': 'Votre compte a été supprimé sur {name}',
  'mail.notice.sessionsEnded': 'Toutes vos sessions ont été fermées sur {name}',

  'mail.advice.contactUs': 'Si ce n’était pas vous, contactez {name} immédiatement.',
  'mail.advice.resetPassword': 'Si ce n’était pas vous, réinitialisez immédiatement votre mot de passe :',
  'mail.advice.newRecoveryCodes': 'Créez ensuite de nouveaux codes de récupération.',
  'mail.advice.getBackIn':
    'Pour retrouver l’accès, utilisez le lien de notre autre e-mail ou l’authentification unique de votre entreprise.',
  'mail.advice.earlierAccessEnded':
    'Quelqu’un d’autre a pu créer ce compte avec votre adresse e-mail. Son ancien mot de passe, ses clés d’accès, fournisseurs, clés d’API et sessions ne sont donc plus valables.',
};
