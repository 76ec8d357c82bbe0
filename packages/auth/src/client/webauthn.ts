// Between the handler's JSON and the browser's passkeys. Browsers before 2025 cannot convert it themselves.
import type { CreationOptionsJson, RequestOptionsJson } from '../passkeys/types.ts';
import { ClientError } from './error.ts';

const RESPONSE_FIELDS = [
  'clientDataJSON',
  'attestationObject',
  'authenticatorData',
  'signature',
  'userHandle',
];

const decode = (text: string) =>
  Uint8Array.from(atob(text.replace(/-/g, '+').replace(/_/g, '/')), (character) => character.charCodeAt(0));

const encode = (bytes: ArrayBuffer): string =>
  btoa(String.fromCharCode(...new Uint8Array(bytes)))
    .replace(/\+/g, '-')
    .replace(/\//g, '_')
    .replace(/=/g, '');

/** An optional method that throws counts as absent. */
const optional = <Result>(call: () => Result) => (async () => call())().catch(() => {});

export async function checkSupport(autofill?: boolean): Promise<void> {
  const api = globalThis.PublicKeyCredential;
  if (!api || (autofill && !(await optional(() => api.isConditionalMediationAvailable()))))
    throw new ClientError('unsupported', 'This browser cannot use passkeys here');
}

async function toJson(ceremony: Promise<Credential | null>): Promise<object> {
  const { id, type, response } = (await ceremony.catch((error: Error) => {
    if (error?.name === 'InvalidStateError')
      throw new ClientError('already_added', 'This device already has a passkey for you');
    if (/^(NotAllowed|Abort|Timeout)Error$/.test(error?.name))
      throw new ClientError('cancelled', 'No passkey was used');
    if (error?.name === 'SecurityError')
      throw new ClientError('unsupported', "The passkeys are for another host than this page's");
    throw error;
  })) as PublicKeyCredential;
  const fields: Record<string, unknown> = {
    transports: await optional(() => (response as AuthenticatorAttestationResponse).getTransports()),
  };
  for (const name of RESPONSE_FIELDS) {
    const bytes = response[name as 'clientDataJSON'];
    if (bytes) fields[name] = encode(bytes);
  }
  return { id, rawId: id, type, response: fields, clientExtensionResults: {} };
}

/**
 * For a flow of your own: makes a passkey from what `registrationOptions` gave, and gives the JSON for `register`.
 * @throws ClientError `cancelled`, `already_added` or `unsupported`.
 */
export async function createPasskey(
  options: CreationOptionsJson,
  { signal }: { signal?: AbortSignal } = {},
): Promise<object> {
  await checkSupport();
  const publicKey = {
    ...options,
    challenge: decode(options.challenge),
    user: { ...options.user, id: decode(options.user.id) },
    excludeCredentials: options.excludeCredentials.map((each) => ({ ...each, id: decode(each.id) })),
  } as PublicKeyCredentialCreationOptions;
  return toJson(navigator.credentials.create({ publicKey, signal }));
}

/**
 * For a flow of your own: asks for a passkey with what `signInOptions` gave, and gives the JSON for `verify`.
 * With `autofill`, it waits on a field that has `autocomplete="username webauthn"`.
 * @throws ClientError `cancelled` or `unsupported`.
 */
export async function getPasskey(
  options: RequestOptionsJson,
  { signal, autofill }: { signal?: AbortSignal; autofill?: boolean } = {},
): Promise<object> {
  await checkSupport(autofill);
  const publicKey = { ...options, challenge: decode(options.challenge) };
  return toJson(
    navigator.credentials.get({ publicKey, signal, mediation: autofill ? 'conditional' : 'optional' }),
  );
}
