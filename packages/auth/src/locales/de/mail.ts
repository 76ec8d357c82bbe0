export const MAIL_TEXTS = {
  'mail.link.closing':
    'Der Link gilt eine Stunde. Wenn Sie ihn nicht angefordert haben, können Sie diese E-Mail ignorieren.',
  'mail.link.fallback': 'Falls die Schaltfläche nicht funktioniert, kopieren Sie diese URL in Ihren Browser:',

  'mail.signUp.subject': 'Registrierung bei {name} abschließen',
  'mail.signUp.opening': 'Öffnen Sie diesen Link, um Ihre Registrierung bei {name} abzuschließen:',
  'mail.signUp.openingWithPassword':
    'Wählen Sie ein Passwort, um Ihre Registrierung bei {name} abzuschließen:',
  'mail.signUp.button': 'Registrierung abschließen',

  'mail.alreadySignedUp.subject': 'Sie haben bereits ein Konto bei {name}',
  'mail.alreadySignedUp.opening':
    'Jemand wollte sich mit dieser E-Mail-Adresse bei {name} registrieren, für die es bereits ein Konto gibt. Melden Sie sich hier an:',
  'mail.alreadySignedUp.closing':
    'Wenn Sie das nicht waren, können Sie diese E-Mail ignorieren. Es wurde nichts geändert.',

  'mail.reset.subject': 'Passwort für {name} zurücksetzen',
  'mail.reset.opening': 'Wählen Sie ein neues Passwort für {name}:',
  'mail.reset.button': 'Passwort zurücksetzen',

  'mail.signIn.subject': 'Bei {name} anmelden',
  'mail.signIn.opening': 'Öffnen Sie diesen Link, um sich bei {name} anzumelden:',
  'mail.signIn.button': 'Anmelden',
  'mail.signIn.closing':
    'Der Link gilt 15 Minuten und nur einmal. Danach können Sie auf der Anmeldeseite einen neuen anfordern.',
  'mail.signIn.closingWithCode':
    'Oder geben Sie diesen Code auf der Seite ein, auf der Sie ihn angefordert haben: {code}\n\nLink und Code gelten 15 Minuten und nur einmal. Geben Sie sie niemandem weiter. Wenn Sie sie nicht angefordert haben, können Sie diese E-Mail ignorieren.',

  'mail.reauthenticate.subject': 'Bestätigen Sie Ihre Identität bei {name}',
  'mail.reauthenticate.opening':
    'Um Ihre Identität zu bestätigen, geben Sie diesen Code auf der Seite ein, auf der Sie ihn angefordert haben: {code}\n\nOder öffnen Sie diesen Link im selben Browser:',
  'mail.reauthenticate.button': 'Identität bestätigen',
  'mail.reauthenticate.closing':
    'Link und Code gelten 15 Minuten und nur einmal. Geben Sie sie niemandem weiter. Wenn Sie sie nicht angefordert haben, ist jemand anderes in Ihrem Konto angemeldet. Melden Sie sich an und beenden Sie Ihre anderen Sitzungen.',

  'mail.confirmEmail.subject': 'Bestätigen Sie Ihre neue E-Mail-Adresse für {name}',
  'mail.confirmEmail.opening': 'Bestätigen Sie diese E-Mail-Adresse für {name}:',
  'mail.confirmEmail.button': 'E-Mail-Adresse bestätigen',
  'mail.verifyEmail.subject': 'Bestätigen Sie Ihre E-Mail-Adresse für {name}',

  'mail.invitation.subject': 'Sie sind zu {name} eingeladen',
  'mail.invitation.opening': 'Öffnen Sie diesen Link, um Ihre Einladung zu {name} anzunehmen:',
  'mail.invitation.button': 'Einladung annehmen',
  'mail.invitation.closing':
    'Der Link gilt bis {time}. Wenn Sie nicht beitreten möchten, können Sie diese E-Mail ignorieren.',

  'mail.notice.passwordChanged': 'Ihr Passwort bei {name} wurde geändert',
  'mail.notice.passwordReset': 'Ihr Passwort bei {name} wurde zurückgesetzt',
  'mail.notice.emailChangeRequested': 'Eine Änderung Ihrer E-Mail-Adresse bei {name} wurde angefordert',
  'mail.notice.emailChanged': 'Ihre E-Mail-Adresse bei {name} wurde geändert',
  'mail.notice.emailVerified': 'Ihre E-Mail-Adresse bei {name} wurde bestätigt',
  'mail.notice.totpAdded': 'Bei {name} wurde eine Authenticator-App eingerichtet',
  'mail.notice.totpRemoved': 'Ihre Authenticator-App bei {name} wurde entfernt',
  'mail.notice.recoveryCodesChanged': 'Bei {name} wurden neue Wiederherstellungscodes erstellt',
  'mail.notice.recoveryCodeUsed': 'Bei {name} wurde ein Wiederherstellungscode verwendet',
  'mail.notice.passkeyAdded': 'Bei {name} wurde ein Passkey hinzugefügt',
  'mail.notice.passkeyRemoved': 'Bei {name} wurde ein Passkey entfernt',
  'mail.notice.providerLinked': 'Bei {name} wurde ein Anmeldeanbieter verknüpft',
  'mail.notice.providerRemoved': 'Bei {name} wurde ein Anmeldeanbieter entfernt',
  'mail.notice.singleSignOnLinked': 'Das Single Sign-on Ihres Unternehmens wurde bei {name} verknüpft',
  'mail.notice.apiKeyCreated': 'Bei {name} wurde ein API-Schlüssel erstellt',
  'mail.notice.accountReclaimed': 'Alle Anmeldemethoden Ihres Kontos bei {name} wurden entfernt',
  'mail.notice.accountDeleted': 'Ihr Konto bei {name} wurde gelöscht',
  'mail.notice.sessionsEnded': 'Alle Ihre Sitzungen bei {name} wurden beendet',

  'mail.advice.contactUs': 'Wenn Sie das nicht waren, wenden Sie sich sofort an {name}.',
  'mail.advice.resetPassword': 'Wenn Sie das nicht waren, setzen Sie sofort Ihr Passwort zurück:',
  'mail.advice.newRecoveryCodes': 'Erstellen Sie danach neue Wiederherstellungscodes.',
  'mail.advice.getBackIn':
    'Um wieder Zugang zu erhalten, verwenden Sie den Link in unserer anderen E-Mail oder das Single Sign-on Ihres Unternehmens.',
  'mail.advice.earlierAccessEnded':
    'Jemand anderes könnte dieses Konto mit Ihrer E-Mail-Adresse angelegt haben. Deshalb gelten das bisherige Passwort, die Passkeys, Anbieter, API-Schlüssel und Sitzungen nicht mehr.',
};
