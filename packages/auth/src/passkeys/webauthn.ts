// The two checks that @simplewebauthn/server makes for us.
import { base64url } from '@ids/encoding';
import { loadPeer } from '../checks/peers.ts';
import { checkCoseKey } from './cose-key.ts';
import { orReject, passkeyRejected } from './rejection.ts';
import { checkField, type readCredential } from './response.ts';
import type { Passkey } from './types.ts';

/** ES256, Ed25519 and RS256, as COSE numbers them. */
export const ALGORITHMS = [-7, -8, -257];

/** An RSA key of 8,192 bits fits. */
const MAX_KEY_BYTES = 1100;

export interface Expected {
  expectedChallenge: string;
  expectedOrigin: string[];
  expectedRPID: string;
}

type Registration = ReturnType<typeof readCredential<'clientDataJSON' | 'attestationObject'>>;
type Assertion = ReturnType<typeof readCredential<'clientDataJSON' | 'authenticatorData' | 'signature'>>;

export const loadLibrary = () =>
  loadPeer(
    '@simplewebauthn/server',
    Promise.all([import('@simplewebauthn/server'), import('@simplewebauthn/server/helpers')]),
  );

export async function verifyRegistration(
  credential: Registration,
  expected: Expected,
): Promise<Pick<Passkey, 'id' | 'publicKey' | 'counter' | 'backedUp'>> {
  const [{ verifyRegistrationResponse }, { decodeAttestationObject, isoCBOR }] = await loadLibrary();
  return orReject(async () => {
    // We ask for no attestation, and drop any that comes: to check one, the library fetches URLs that it names.
    const authData = decodeAttestationObject(base64url.decode(credential.response.attestationObject)).get(
      'authData',
    );
    const plain = isoCBOR.encode(
      new Map<string, string | Uint8Array | Map<string, never>>([
        ['fmt', 'none'],
        ['attStmt', new Map<string, never>()],
        ['authData', authData],
      ]),
    );
    const { registrationInfo: info } = await verifyRegistrationResponse({
      ...expected,
      response: {
        ...credential,
        response: { ...credential.response, attestationObject: base64url.encode(plain) },
      },
      requireUserVerification: true,
      supportedAlgorithmIDs: ALGORITHMS,
    });
    if (!info) throw passkeyRejected('The registration is not valid');
    const { id, publicKey, counter } = info.credential;
    if (checkField('id', id) !== credential.id || publicKey.length > MAX_KEY_BYTES)
      throw passkeyRejected('The credential has another id, or too large a key');
    checkCoseKey(isoCBOR.decodeFirst(publicKey));
    return { id, publicKey: base64url.encode(publicKey), counter, backedUp: info.credentialBackedUp };
  });
}

export async function verifyAssertion(
  response: Assertion,
  { id, publicKey, counter }: Passkey,
  expected: Expected,
): Promise<Pick<Passkey, 'counter' | 'backedUp'>> {
  const [{ verifyAuthenticationResponse }] = await loadLibrary();
  const credential = { id, publicKey: base64url.decode(publicKey), counter };
  const { verified, authenticationInfo: info } = await orReject(() =>
    verifyAuthenticationResponse({ ...expected, response, credential, requireUserVerification: true }),
  );
  // A wrong signature is the one fault for which it does not throw.
  if (verified !== true) throw passkeyRejected("The signature is not this passkey's");
  return { counter: info.newCounter, backedUp: info.credentialBackedUp };
}

/** @throws AccessError unless it is a COSE key that we could check a signature with. */
export async function checkPublicKey(publicKey: Uint8Array<ArrayBuffer>): Promise<void> {
  const [, { isoCBOR }] = await loadLibrary();
  await orReject(() => {
    if (publicKey.length > MAX_KEY_BYTES) throw passkeyRejected('The key is too large');
    checkCoseKey(isoCBOR.decodeFirst(publicKey));
  });
}
