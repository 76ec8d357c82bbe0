import { base64url, encodeUtf8 } from '@ids/encoding';
import { checkFunction, checkOptions, checkText, throwAsError, wrongKind } from '@ids/internal';
import { rejectingExtras } from '../checks/options.ts';
import { checkedClock } from '../checks/values.ts';
import { CHALLENGE_MS, createChallenges } from './challenges.ts';
import { CHECK_KEY } from './key-check.ts';
import { orReject, passkeyRejected } from './rejection.ts';
import { readRelyingParty } from './relying-party.ts';
import { readChallenge, readCredential, readText, readTransports } from './response.ts';
import type { Passkey, PasskeyOptions, Passkeys } from './types.ts';
import { ALGORITHMS, checkPublicKey, loadLibrary, verifyAssertion, verifyRegistration } from './webauthn.ts';

const MAX_HANDLE_BYTES = 64;

function handleOf(identity: string): string {
  const bytes = encodeUtf8(checkText(identity, 'identity', 1, MAX_HANDLE_BYTES));
  if (bytes.length <= MAX_HANDLE_BYTES && !identity.includes('\0')) return base64url.encode(bytes);
  throw new RangeError(
    `identity must have at most ${MAX_HANDLE_BYTES} bytes and no NUL, got ${bytes.length}`,
  );
}

const checkStamp = (stamp: string | undefined): string | undefined =>
  stamp === undefined ? stamp : checkText(stamp, 'stamp', 1, 1024);

/** A counter that is no number would let a cloned authenticator in. */
function checkPasskeys<Kept extends Passkey>(passkeys: readonly Kept[], name: string): readonly Kept[] {
  if (Array.isArray(passkeys) && passkeys.every((each) => each?.v === 1 && Number.isInteger(each.counter)))
    return passkeys;
  throw wrongKind(name, 'a list of passkeys, as register gave them', passkeys);
}

/**
 * Passkeys that are discoverable and verify their user, so that one is a whole sign-in.
 * It needs the package `@simplewebauthn/server`.
 * @example
 * const passkeys = createPasskeys({ origin: 'https://app.example.com', name: 'Example', secret, store });
 * const { identity, passkey } = await passkeys.verify(response, (id) => users.get(id)?.passkeys);
 */
export function createPasskeys(options: PasskeyOptions): Passkeys {
  const { name, secret, store } = checkOptions(options, 'createPasskeys', [
    'origin',
    'name',
    'secret',
    'store',
    'rpId',
    'now',
  ]);
  checkText(name, 'name', 1, 200);
  const { origins, rpId } = readRelyingParty(options);
  const now = checkedClock(options);
  const challenges = createChallenges(secret, store, rpId, now);

  async function openChallenge(clientDataJson: string, registrant?: string, stamp?: string) {
    const expectedChallenge = await orReject(() => readChallenge(clientDataJson));
    return {
      challengeId: challenges.check(expectedChallenge, registrant, stamp),
      expected: { expectedChallenge, expectedOrigin: origins, expectedRPID: rpId },
    };
  }

  const passkeys = rejectingExtras<Passkeys>({
    async registrationOptions(identity, given) {
      const {
        label,
        existing = [],
        stamp,
      } = checkOptions(given, 'registrationOptions', ['label', 'existing', 'stamp']);
      checkStamp(stamp);
      const user = { id: handleOf(identity), name: checkText(label, 'label', 1, 320), displayName: label };
      // A missing peer must show before the user has made a passkey that we cannot take.
      await loadLibrary();
      return {
        challenge: challenges.issue(identity, stamp),
        rp: { id: rpId, name },
        user,
        pubKeyCredParams: ALGORITHMS.map((alg) => ({ type: 'public-key', alg })),
        excludeCredentials: checkPasskeys(existing, 'existing').map(({ id, transports }) => ({
          type: 'public-key',
          id,
          transports,
        })),
        authenticatorSelection: {
          residentKey: 'required',
          requireResidentKey: true,
          userVerification: 'required',
        },
        attestation: 'none',
        timeout: CHALLENGE_MS,
      };
    },

    async register(identity, response, given) {
      handleOf(identity);
      const stamp = checkStamp(checkOptions(given ?? {}, 'register', ['stamp']).stamp);
      const credential = readCredential(response, ['clientDataJSON', 'attestationObject']);
      const { challengeId, expected } = await openChallenge(
        credential.response.clientDataJSON,
        identity,
        stamp,
      );
      const verified = await verifyRegistration(credential, expected);
      await challenges.use(challengeId);
      return { v: 1, ...verified, identity, transports: readTransports(response), createdAt: now() };
    },

    async signInOptions() {
      await loadLibrary();
      return { challenge: challenges.issue(), rpId, userVerification: 'required', timeout: CHALLENGE_MS };
    },

    async verify(response, findPasskeys) {
      checkFunction(findPasskeys, 'findPasskeys');
      const credential = readCredential(response, [
        'clientDataJSON',
        'authenticatorData',
        'signature',
        'userHandle',
      ]);
      const { challengeId, expected } = await openChallenge(credential.response.clientDataJSON);
      const identity = await orReject(() => readText(credential.response.userHandle));
      await orReject(() => handleOf(identity));
      const found = await (async () => findPasskeys(identity))().catch(throwAsError);
      // No signature covers the user handle, so the passkey must name the same user.
      const passkey = checkPasskeys(found ?? [], 'The result of findPasskeys').find(
        (each) => each.id === credential.id && each.identity === identity,
      );
      if (!passkey) throw passkeyRejected('That user has no such passkey');
      const verified = await verifyAssertion(credential, passkey, expected);
      await challenges.use(challengeId);
      return { identity, passkey: { ...passkey, ...verified, lastUsedAt: now() } };
    },
  });
  return Object.assign(passkeys, { [CHECK_KEY]: checkPublicKey });
}
