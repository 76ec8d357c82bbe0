export const PAGE_TEXTS = {
  'page.backToApp': 'Zurück zu {name}',
  'page.backToSignIn': 'Zurück zur Anmeldung',
  'page.cancel': 'Abbrechen',
  'page.continue': 'Weiter',
  'page.endsOtherSessions': 'Dadurch werden Sie auf Ihren anderen Geräten abgemeldet.',
  'page.or': 'oder',
  'page.otherAccount':
    'Sie sind als {email} angemeldet, also mit einem anderen Konto. Melden Sie sich ab, um fortzufahren.',
  'page.privacy': 'Datenschutzerklärung',
  'page.replacesSession':
    'Sie sind als {email} angemeldet. Wenn Sie fortfahren, werden Sie von diesem Konto abgemeldet.',
  'page.signInToContinue': 'Anmelden und fortfahren',
  'page.signedInAs': 'Sie sind als {email} angemeldet.',
  'page.terms': 'Nutzungsbedingungen',

  'page.field.code': 'Code',
  'page.field.email': 'E-Mail-Adresse',
  'page.field.hide': 'Verbergen',
  'page.field.newEmail': 'Neue E-Mail-Adresse',
  'page.field.newPassword': 'Neues Passwort',
  'page.field.optional': '{label} (optional)',
  'page.field.password': 'Passwort',
  'page.field.passwordHint': 'Mindestens {count} Zeichen. Zum Beispiel ein paar zufällige Wörter.',
  'page.field.recoveryCode': 'Wiederherstellungscode',
  'page.field.remember': 'Angemeldet bleiben',
  'page.field.show': 'Anzeigen',

  'page.signIn.title': 'Anmelden',
  'page.signIn.submit': 'Anmelden',
  'page.signIn.forgot': 'Passwort vergessen?',
  'page.signIn.noAccount': 'Noch kein Konto?',
  'page.signIn.withMagicLink': 'Anmeldelink per E-Mail senden',
  'page.signIn.withPasskey': 'Passkey verwenden',
  'page.signIn.withProvider': 'Weiter mit {provider}',

  'page.secondStep.title': 'Zwei-Faktor-Authentifizierung',
  'page.secondStep.lead': 'Geben Sie den Code aus Ihrer Authenticator-App ein.',
  'page.secondStep.recoveryLead':
    'Geben Sie einen Ihrer gespeicherten Wiederherstellungscodes ein. Jeder gilt einmal.',
  'page.secondStep.useApp': 'Authenticator-App verwenden',
  'page.secondStep.useRecoveryCode': 'Wiederherstellungscode verwenden',

  'page.reauthenticate.title': 'Bestätigen Sie Ihre Identität',
  'page.reauthenticate.lead':
    'Sie sind als {email} angemeldet. Zu Ihrer Sicherheit prüfen wir das erneut, bevor Sie fortfahren.',
  'page.reauthenticate.signInAgain': 'Stattdessen neu anmelden',
  'page.reauthenticate.withMagicLink': 'Code per E-Mail senden',

  'page.signUp.title': 'Konto erstellen',
  'page.signUp.lead': 'Wir senden Ihnen einen Link, um Ihre E-Mail-Adresse zu bestätigen.',
  'page.signUp.submit': 'Registrieren',
  'page.signUp.hasAccount': 'Sie haben schon ein Konto?',

  'page.finishSignUp.title': 'Registrierung abschließen',
  'page.finishSignUp.lead': 'Sie erstellen ein Konto für {email}.',
  'page.finishSignUp.invited':
    'Sie sind zu {name} eingeladen. Erstellen Sie ein Konto für {email}, um die Einladung anzunehmen.',
  'page.finishSignUp.submit': 'Konto erstellen',
  'page.finishSignUp.hasAccount': 'Sie haben bereits ein Konto',
  'page.finishSignUp.hasAccountLead': 'Melden Sie sich als {email} an, um fortzufahren.',

  'page.mail.title': 'Prüfen Sie Ihr Postfach',
  'page.mail.signUp':
    'Wenn eine Registrierung mit {email} möglich ist, ist ein Link dorthin unterwegs. Er gilt eine Stunde.',
  'page.mail.reset':
    'Wenn es für {email} ein Konto gibt, ist ein Link dorthin unterwegs. Er gilt eine Stunde.',
  'page.mail.provider':
    'Wir müssen die E-Mail-Adresse bestätigen, die der Anbieter genannt hat. Öffnen Sie den Link in unserer E-Mail innerhalb einer Stunde in diesem Browser.',
  'page.mail.hint': 'Keine E-Mail? Es kann eine Minute dauern. Sehen Sie auch im Spam-Ordner nach.',
  'page.mail.again': 'Erneut versuchen',

  'page.magicLink.codeLead':
    'Wenn eine Anmeldung mit {email} möglich ist, ist eine E-Mail dorthin unterwegs. Öffnen Sie den Link oder geben Sie den Code hier ein.',
  'page.magicLink.linkLead': 'Mit diesem Link melden Sie sich als {email} an.',
  'page.magicLink.again': 'Neue E-Mail senden',
  'page.magicLink.otherWay': 'Andere Methode verwenden',
  'page.magicLink.otherBrowser':
    'Dieser Link funktioniert nur in dem Browser, in dem Sie ihn angefordert haben. Öffnen Sie ihn dort oder geben Sie dort den Code aus der E-Mail ein.',

  'page.forgot.title': 'Passwort zurücksetzen',
  'page.forgot.lead': 'Wir senden Ihnen einen Link, mit dem Sie ein neues wählen können.',
  'page.forgot.submit': 'Link senden',

  'page.reset.title': 'Neues Passwort wählen',
  'page.reset.lead': 'Sie setzen das Passwort von {email} zurück.',
  'page.reset.codeHint': 'Aus Ihrer Authenticator-App oder ein Wiederherstellungscode.',
  'page.reset.endsSessions': 'Beim Zurücksetzen werden Sie auf allen anderen Geräten abgemeldet.',
  'page.reset.endsApiKeys': 'Ihre API-Schlüssel funktionieren nicht mehr.',
  'page.reset.removesBoth':
    'Passkeys und verknüpfte Konten werden entfernt, falls jemand anderes sie hinzugefügt hat.',
  'page.reset.removesPasskeys': 'Passkeys werden entfernt, falls jemand anderes sie hinzugefügt hat.',
  'page.reset.removesProviders':
    'Verknüpfte Konten werden entfernt, falls jemand anderes sie hinzugefügt hat.',
  'page.reset.keepBoth': 'Meine Passkeys und verknüpften Konten behalten',
  'page.reset.keepPasskeys': 'Meine Passkeys behalten',
  'page.reset.keepProviders': 'Meine verknüpften Konten behalten',
  'page.reset.submit': 'Passwort zurücksetzen',

  'page.endedLink.expired': 'Dieser Link ist abgelaufen',
  'page.endedLink.invalid': 'Dieser Link funktioniert nicht mehr',
  'page.endedLink.lead': 'Ein Link gilt nur einmal und nur für kurze Zeit.',
  'page.endedLink.sentTo': 'Dieser war für {email}.',
  'page.endedLink.again': 'Neuen Link anfordern',

  'page.finishEmail.title': 'E-Mail-Adresse bestätigen',
  'page.finishEmail.lead': 'Dieser Link bestätigt {email} als E-Mail-Adresse Ihres Kontos.',
  'page.finishEmail.submit': 'Bestätigen',

  'page.invitation.title': 'Sie sind zu {name} eingeladen',
  'page.invitation.lead': 'Diese Einladung ist für {email}.',
  'page.invitation.submit': 'Einladung annehmen',
  'page.invitation.ended':
    'Wenn Sie diese Einladung angenommen haben, melden Sie sich an. Andernfalls bitten Sie die Person, die Sie eingeladen hat, um eine neue.',

  'page.account.title': 'Ihr Konto',
  'page.account.signingIn': 'Anmeldung',
  'page.account.passkeys': 'Passkeys',
  'page.account.devices': 'Geräte',
  'page.account.leaving': '{name} verlassen',
  'page.account.add': 'Hinzufügen',
  'page.account.change': 'Ändern',
  'page.account.delete': 'Löschen',
  'page.account.link': 'Verknüpfen',
  'page.account.remove': 'Entfernen',
  'page.account.replace': 'Ersetzen',
  'page.account.setUp': 'Einrichten',
  'page.account.signOut': 'Abmelden',
  'page.account.turnOff': 'Ausschalten',
  'page.account.unlink': 'Trennen',
  'page.account.verify': 'Bestätigen',
  'page.account.unverified': '{email} (nicht bestätigt)',
  'page.account.hasPassword': 'Sie können sich mit einem Passwort anmelden.',
  'page.account.noPassword': 'Sie haben kein Passwort.',
  'page.account.noWayIn':
    'Sie haben noch keine Möglichkeit, sich erneut anzumelden. Fügen Sie jetzt eine hinzu, sonst verlieren Sie den Zugang zu diesem Konto.',
  'page.account.linked': 'Verknüpft',
  'page.account.notLinked': 'Nicht verknüpft',
  'page.account.authenticator': 'Authenticator-App',
  'page.account.totpOn': 'Ein. Bei der Anmeldung geben Sie einen Code daraus ein.',
  'page.account.totpOff': 'Aus. Ein Code von Ihrem Smartphone macht Ihr Konto sicherer.',
  'page.account.recoveryCodes': 'Wiederherstellungscodes',
  'page.account.codesLeft': 'Unbenutzte Codes: {count}',
  'page.account.newPasskey': 'Neuer Passkey',
  'page.account.unnamedPasskey': 'Passkey',
  'page.account.added': 'Hinzugefügt: {time}',
  'page.account.lastUsed': 'Zuletzt verwendet: {time}',
  'page.account.lastActive': 'Zuletzt aktiv: {time}',
  'page.account.device': '{browser} auf {system}',
  'page.account.thisDevice': 'Dieses Gerät',
  'page.account.unknownDevice': 'Unbekanntes Gerät',
  'page.account.supportSession': 'Ein Administrator von {name}',
  'page.account.otherDevices': 'Alle anderen Geräte',
  'page.account.otherDeviceCount': 'Sitzungen: {count}',
  'page.account.deleteDetail': 'Das lässt sich nicht rückgängig machen.',

  'page.email.title': 'E-Mail-Adresse ändern',
  'page.email.lead': 'Sie bleibt {email}, bis Sie den Link öffnen, den wir an die neue senden.',
  'page.email.verifyTitle': 'E-Mail-Adresse bestätigen',
  'page.email.verifyLead':
    'Wir senden einen Link an {email} oder an eine andere E-Mail-Adresse, die Sie eingeben.',
  'page.email.submit': 'Link senden',

  'page.password.title': 'Passwort ändern',
  'page.password.setTitle': 'Passwort festlegen',
  'page.password.submit': 'Passwort speichern',

  'page.passkey.title': 'Passkey hinzufügen',
  'page.passkey.lead': 'Melden Sie sich mit Fingerabdruck, Gesicht oder Displaysperre an.',
  'page.passkey.name': 'Name des Passkeys',
  'page.passkey.nameHint': 'So können Sie Ihre Passkeys unterscheiden.',
  'page.passkey.submit': 'Passkey hinzufügen',
  'page.passkey.alreadyAdded': 'Dieses Gerät hat bereits einen Passkey für Ihr Konto.',
  'page.passkey.cancelled': 'Es wurde kein Passkey verwendet. Sie können es erneut versuchen.',
  'page.passkey.needsScript': 'Passkeys benötigen JavaScript, das in diesem Browser ausgeschaltet ist.',
  'page.passkey.unsupported': 'Dieser Browser kann hier keine Passkeys verwenden.',

  'page.provider.title': '{provider} verknüpfen',
  'page.provider.lead': 'Danach können Sie sich mit {provider} bei diesem Konto anmelden.',

  'page.twoFactor.title': 'Zwei-Faktor-Authentifizierung einrichten',
  'page.twoFactor.lead': 'Bei der Anmeldung geben Sie dann zusätzlich einen Code von Ihrem Smartphone ein.',
  'page.twoFactor.required':
    'Ihr Konto benötigt die Zwei-Faktor-Authentifizierung, bevor Sie fortfahren können.',
  'page.twoFactor.replaceTitle': 'Authenticator-App ersetzen',
  'page.twoFactor.replaceLead':
    'Ihre bisherige App und Ihre Wiederherstellungscodes funktionieren danach nicht mehr.',
  'page.twoFactor.scan': '1. Scannen Sie diesen QR-Code mit einer Authenticator-App.',
  'page.twoFactor.qrCode': 'QR-Code mit dem Schlüssel für Ihre Authenticator-App',
  'page.twoFactor.orKey': 'Oder geben Sie diesen Schlüssel in der App ein:',
  'page.twoFactor.code': '2. Geben Sie den Code ein, den die App anzeigt.',
  'page.twoFactor.submit': 'Einschalten',
  'page.twoFactor.isOn': 'Ihre Authenticator-App ist eingerichtet.',

  'page.codes.title': 'Speichern Sie Ihre Wiederherstellungscodes',
  'page.codes.lead':
    'Wenn Sie Ihr Smartphone verlieren, können Sie sich mit jedem Code einmal anmelden. Später können Sie die Codes nicht mehr ansehen.',
  'page.codes.file': 'Wiederherstellungscodes für {email} bei {name}. Jeder gilt einmal.',
  'page.codes.copy': 'Kopieren',
  'page.codes.copied': 'Kopiert',
  'page.codes.download': 'Herunterladen',
  'page.codes.saved': 'Ich habe sie gespeichert',
  'page.codes.replaceTitle': 'Neue Wiederherstellungscodes erstellen?',
  'page.codes.replaceLead': 'Ihre bisherigen Codes funktionieren danach nicht mehr.',
  'page.codes.replace': 'Neue Codes erstellen',
  'page.codes.neverSaved':
    'Sie haben nicht bestätigt, dass Sie Ihre Wiederherstellungscodes gespeichert haben. Ohne sie verlieren Sie mit Ihrem Smartphone auch den Zugang.',
  'page.codes.get': 'Codes abrufen',
  'page.codes.later': 'Nicht jetzt',

  'page.remove.lastWayIn':
    'Das ist Ihre einzige Anmeldemethode. Ohne sie müssen Sie Ihr Passwort per E-Mail zurücksetzen, um wieder Zugang zu erhalten.',
  'page.remove.passkeyTitle': 'Diesen Passkey entfernen?',
  'page.remove.passkeyLead': 'Sie können sich dann nicht mehr mit „{label}“ anmelden.',
  'page.remove.passkeySubmit': 'Passkey entfernen',
  'page.remove.providerTitle': '{provider} trennen?',
  'page.remove.providerLead': 'Sie können sich dann nicht mehr mit {provider} anmelden.',
  'page.remove.totpTitle': 'Zwei-Faktor-Authentifizierung ausschalten?',
  'page.remove.totpLead':
    'Ihre Authenticator-App und Ihre Wiederherstellungscodes funktionieren danach nicht mehr.',

  'page.delete.title': 'Ihr Konto löschen?',
  'page.delete.lead': 'Das Konto von {email} wird gelöscht. Das lässt sich nicht rückgängig machen.',
  'page.delete.submit': 'Konto löschen',

  'page.impersonation.title': 'Sie handeln als ein anderer Benutzer',
  'page.impersonation.lead':
    'Sie sehen {name} als {email}. Sie können nicht ändern, wie sich dieser Benutzer anmeldet.',
  'page.impersonation.submit': 'Zurück zu meinem Konto',

  'page.done.title': 'Fertig',
  'page.error.title': 'Das hat nicht geklappt',
  'page.error.retry': 'Erneut versuchen',

  'page.notice.accountDeleted': 'Ihr Konto wurde gelöscht.',
  'page.notice.codesReplaced': 'Ihre alten Wiederherstellungscodes funktionieren nicht mehr.',
  'page.notice.emailConfirmed': 'Ihre E-Mail-Adresse ist bestätigt.',
  'page.notice.emailLinkSent':
    'Öffnen Sie den Link in unserer E-Mail an {email} innerhalb einer Stunde. Bis dahin ändert sich nichts.',
  'page.notice.impersonationEnded': 'Sie sind wieder in Ihrem eigenen Konto.',
  'page.notice.invitationAccepted': 'Sie haben die Einladung angenommen.',
  'page.notice.mailSentAgain':
    'Sie haben eine neue E-Mail angefordert. Verwenden Sie den Code aus der neuesten.',
  'page.notice.passkeyAdded': 'Der Passkey wurde hinzugefügt.',
  'page.notice.passkeyRemoved': 'Der Passkey wurde entfernt.',
  'page.notice.passwordReset': 'Ihr Passwort wurde zurückgesetzt, und Sie sind angemeldet.',
  'page.notice.passwordSaved': 'Ihr Passwort wurde gespeichert.',
  'page.notice.providerLinked': 'Das Konto wurde verknüpft.',
  'page.notice.providerRemoved': 'Die Verknüpfung wurde getrennt.',
  'page.notice.sessionsEnded': 'Sie sind dort abgemeldet.',
  'page.notice.signedOut': 'Sie sind abgemeldet.',
  'page.notice.totpAdded': 'Die Zwei-Faktor-Authentifizierung ist eingeschaltet.',
  'page.notice.totpRemoved': 'Die Zwei-Faktor-Authentifizierung ist ausgeschaltet.',
};
