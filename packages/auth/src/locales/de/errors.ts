export const ERROR_TEXTS = {
  'error.account_disabled': 'Dieses Konto ist gesperrt.',
  'error.already_linked': 'Dieses Konto beim Anbieter ist bereits mit einem anderen Benutzer verknüpft.',
  'error.bad_code': 'Der Code ist falsch oder wurde schon verwendet.',
  'error.bad_credentials': 'Die E-Mail-Adresse oder das Passwort ist falsch.',
  'error.bad_email': 'Geben Sie eine gültige E-Mail-Adresse ein.',
  'error.bad_profile': 'Prüfen Sie Ihre Angaben.',
  'error.bad_request': 'Das hat nicht geklappt. Prüfen Sie das Formular und versuchen Sie es erneut.',
  'error.bad_response': 'Der Anbieter konnte Sie nicht anmelden. Versuchen Sie es erneut.',
  'error.bad_state':
    'Diese Anmeldung ist abgelaufen oder wurde in einem anderen Browser begonnen. Versuchen Sie es erneut.',
  'error.code_required':
    'Geben Sie einen Code aus Ihrer Authenticator-App oder einen Wiederherstellungscode ein.',
  'error.csrf': 'Die Anfrage kam von einer anderen Website, daher wurde nichts geändert.',
  'error.denied': 'Die Anmeldung wurde abgebrochen.',
  'error.email_taken': 'Für diese E-Mail-Adresse gibt es bereits ein Konto.',
  'error.email_unverified': 'Der Anbieter hat keine E-Mail-Adresse für Sie bestätigt.',
  'error.expired': 'Dieser Link oder Schritt ist abgelaufen. Beginnen Sie von vorn.',
  'error.invalid_token': 'Dieser Link oder Schritt ist nicht mehr gültig. Beginnen Sie von vorn.',
  'error.no_auth_data': 'Melden Sie sich an, um fortzufahren.',
  'error.not_allowed': 'Das ist für Ihr Konto nicht erlaubt.',
  'error.provider_unavailable': 'Der Anbieter ist nicht erreichbar. Versuchen Sie es gleich noch einmal.',
  'error.revoked': 'Ihre Sitzung ist beendet. Melden Sie sich erneut an.',
  'error.server_error': 'Etwas ist schiefgelaufen. Versuchen Sie es gleich noch einmal.',
  'error.sign_in_again':
    'Es wurde nichts geändert. Bestätigen Sie Ihre Identität und versuchen Sie es dann erneut.',
  'error.sign_up_closed': 'Mit dieser E-Mail-Adresse ist keine Registrierung möglich.',
  'error.store_unavailable': 'Der Dienst ist nicht erreichbar. Versuchen Sie es gleich noch einmal.',
  'error.throttled': 'Zu viele Versuche. Versuchen Sie es {when} erneut.',
  'error.two_factor_required': 'Ihr Konto benötigt die Zwei-Faktor-Authentifizierung.',
  'error.unexpected_identity':
    'Dies war für ein anderes Konto bestimmt als das angemeldete. Es wurde nichts geändert.',
  'error.weak_password': 'Wählen Sie ein stärkeres Passwort.',

  'error.codesReplaced':
    'Diese Wiederherstellungscodes wurden durch neuere ersetzt und funktionieren nicht mehr.',
  'error.emailNotAllowed': 'Zu dieser E-Mail-Adresse können Sie nicht wechseln.',
  'error.keepSingleSignOn': 'Sie können das Single Sign-on Ihres Unternehmens nicht entfernen.',
  'error.methodNotAllowed': 'Auf diese Weise können Sie sich nicht anmelden.',
  'error.notWhileImpersonating': 'Das ist nicht möglich, solange Sie als ein anderer Benutzer handeln.',
  'error.onlyWayIn': 'Das ist Ihre einzige Anmeldemethode. Fügen Sie zuerst eine weitere hinzu.',
  'error.otherBrowser': 'Öffnen Sie diesen Link in dem Browser, in dem Sie ihn angefordert haben.',
  'error.otherProviderAccount': 'Ein anderes Konto bei diesem Anbieter ist bereits verknüpft.',
  'error.ownEmail': 'Das ist bereits Ihre E-Mail-Adresse.',
  'error.passkeyRejected': 'Der Passkey wurde nicht akzeptiert.',
  'error.passwordTooShort': 'Das Passwort muss mindestens {count} Zeichen haben.',
  'error.providerDidNotCheck':
    'Der Anbieter hat Sie nicht erneut geprüft. Bestätigen Sie Ihre Identität auf andere Weise.',
  'error.tooManyPasskeys': 'Ihr Konto kann keine weiteren Passkeys aufnehmen. Entfernen Sie zuerst einen.',
  'error.unknownResult':
    'Das dauert zu lange. Prüfen Sie, ob es geklappt hat, bevor Sie es erneut versuchen.',
  'error.verifyEmailFirst': 'Bestätigen Sie zuerst Ihre E-Mail-Adresse.',
  'error.wrongPassword': 'Das Passwort ist falsch.',
};
