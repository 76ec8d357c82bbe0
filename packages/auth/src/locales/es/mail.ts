export const MAIL_TEXTS = {
  'mail.link.closing':
    'El enlace es válido durante una hora. Si no lo has pedido, puedes ignorar este correo.',
  'mail.link.fallback': 'Si el botón no funciona, copia esta URL en tu navegador:',

  'mail.signUp.subject': 'Completa tu registro en {name}',
  'mail.signUp.opening': 'Abre este enlace para completar tu registro en {name}:',
  'mail.signUp.openingWithPassword': 'Elige una contraseña para completar tu registro en {name}:',
  'mail.signUp.button': 'Completar el registro',

  'mail.alreadySignedUp.subject': 'Ya tienes una cuenta en {name}',
  'mail.alreadySignedUp.opening':
    'Alguien ha intentado registrarse en {name} con este correo electrónico, que ya tiene una cuenta. Inicia sesión aquí:',
  'mail.alreadySignedUp.closing': 'Si no has sido tú, puedes ignorar este correo. No ha cambiado nada.',

  'mail.reset.subject': 'Restablece tu contraseña de {name}',
  'mail.reset.opening': 'Elige una nueva contraseña para {name}:',
  'mail.reset.button': 'Restablecer la contraseña',

  'mail.signIn.subject': 'Inicia sesión en {name}',
  'mail.signIn.opening': 'Abre este enlace para iniciar sesión en {name}:',
  'mail.signIn.button': 'Iniciar sesión',
  'mail.signIn.closing':
    'El enlace es válido durante 15 minutos y una sola vez. Después, pide uno nuevo en la página de inicio de sesión.',
  'mail.signIn.closingWithCode':
    'O introduce este código en la página en la que lo pediste: {code}\n\nEl enlace y el código son válidos durante 15 minutos y una sola vez. No se los des a nadie. Si no los has pedido, puedes ignorar este correo.',

  'mail.reauthenticate.subject': 'Confirma que eres tú en {name}',
  'mail.reauthenticate.opening':
    'Para confirmar que eres tú, introduce este código en la página en la que lo pediste: {code}\n\nO abre este enlace en ese mismo navegador:',
  'mail.reauthenticate.button': 'Confirmar que soy yo',
  'mail.reauthenticate.closing':
    'El enlace y el código son válidos durante 15 minutos y una sola vez. No se los des a nadie. Si no los has pedido, otra persona tiene una sesión iniciada en tu cuenta. Inicia sesión y cierra tus otras sesiones.',

  'mail.confirmEmail.subject': 'Confirma tu nuevo correo electrónico para {name}',
  'mail.confirmEmail.opening': 'Confirma este correo electrónico para {name}:',
  'mail.confirmEmail.button': 'Confirmar el correo electrónico',
  'mail.verifyEmail.subject': 'Verifica tu correo electrónico para {name}',

  'mail.invitation.subject': 'Tienes una invitación a {name}',
  'mail.invitation.opening': 'Abre este enlace para aceptar tu invitación a {name}:',
  'mail.invitation.button': 'Aceptar la invitación',
  'mail.invitation.closing':
    'El enlace es válido hasta el {time}. Si no quieres unirte, puedes ignorar este correo.',

  'mail.notice.passwordChanged': 'Se ha cambiado tu contraseña de {name}',
  'mail.notice.passwordReset': 'Se ha restablecido tu contraseña de {name}',
  'mail.notice.emailChangeRequested': 'Se ha solicitado un cambio de tu correo electrónico en {name}',
  'mail.notice.emailChanged': 'Se ha cambiado tu correo electrónico en {name}',
  'mail.notice.emailVerified': 'Se ha verificado tu correo electrónico en {name}',
  'mail.notice.totpAdded': 'Se ha configurado una aplicación de autenticación en {name}',
  'mail.notice.totpRemoved': 'Se ha quitado tu aplicación de autenticación en {name}',
  'mail.notice.recoveryCodesChanged': 'Se han creado nuevos códigos de recuperación en {name}',
  'mail.notice.recoveryCodeUsed': 'Se ha usado un código de recuperación en {name}',
  'mail.notice.passkeyAdded': 'Se ha añadido una llave de acceso en {name}',
  'mail.notice.passkeyRemoved': 'Se ha quitado una llave de acceso en {name}',
  'mail.notice.providerLinked': 'Se ha vinculado un proveedor de inicio de sesión en {name}',
  'mail.notice.providerRemoved': 'Se ha quitado un proveedor de inicio de sesión en {name}',
  'mail.notice.singleSignOnLinked': 'Se ha vinculado el inicio de sesión único de tu empresa en {name}',
  'mail.notice.apiKeyCreated': 'Se ha creado una clave de API en {name}',
  'mail.notice.accountReclaimed': 'Se han quitado todas las formas de iniciar sesión en tu cuenta de {name}',
  'mail.notice.accountDeleted': 'Se ha eliminado tu cuenta de {name}',
  'mail.notice.sessionsEnded': 'Se han cerrado todas tus sesiones en {name}',

  'mail.advice.contactUs': 'Si no has sido tú, ponte en contacto con {name} de inmediato.',
  'mail.advice.resetPassword': 'Si no has sido tú, restablece tu contraseña de inmediato:',
  'mail.advice.newRecoveryCodes': 'Después, crea nuevos códigos de recuperación.',
  'mail.advice.getBackIn':
    'Para volver a entrar, usa el enlace de nuestro otro correo o el inicio de sesión único de tu empresa.',
  'mail.advice.earlierAccessEnded':
    'Otra persona podría haber creado esta cuenta con tu correo electrónico. Por eso, la contraseña, las llaves de acceso, los proveedores, las claves de API y las sesiones anteriores ya no son válidos.',
};
