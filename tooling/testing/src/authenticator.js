// A passkey authenticator in software, written from the WebAuthn specification, that can also misbehave.
import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';

const sha256 = (data) => createHash('sha256').update(data).digest();
const bytes = (text) => Buffer.from(text, 'base64url');
const text = (buffer) => Buffer.from(buffer).toString('base64url');

function head(major, value) {
  if (value < 24) return Buffer.of((major << 5) | value);
  return value < 256
    ? Buffer.of((major << 5) | 24, value)
    : Buffer.of((major << 5) | 25, value >> 8, value & 255);
}

/** The part of CBOR that WebAuthn uses. */
function cbor(value) {
  if (typeof value === 'number') return value < 0 ? head(1, -1 - value) : head(0, value);
  if (typeof value === 'string') return Buffer.concat([head(3, value.length), Buffer.from(value)]);
  if (Buffer.isBuffer(value)) return Buffer.concat([head(2, value.length), value]);
  if (Array.isArray(value)) return Buffer.concat([head(4, value.length), ...value.map(cbor)]);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Buffer.concat([head(5, entries.length), ...entries.flat().map(cbor)]);
}

// biome-ignore format: one COSE key a row
const KINDS = {
  ES256: [['ec', { namedCurve: 'P-256' }], ({ x, y }) => [[1, 2], [3, -7], [-1, 1], [-2, bytes(x)], [-3, bytes(y)]]],
  Ed25519: [['ed25519'], ({ x }) => [[1, 1], [3, -8], [-1, 6], [-2, bytes(x)]]],
  RS256: [['rsa', { modulusLength: 2048 }], ({ n, e }) => [[1, 3], [3, -257], [-1, bytes(n)], [-2, bytes(e)]]],
};

const [PRESENT, VERIFIED, HAS_KEY] = [0x01, 0x04, 0x40];

/** One credential. `create` and `get` take our options, and then whatever is to be other than it should. */
export function softAuthenticator(origin, kind = 'ES256') {
  const [parameters, toCose] = KINDS[kind];
  const { privateKey, publicKey } = generateKeyPairSync(...parameters);
  const id = randomBytes(20);
  const key = cbor(new Map(toCose(publicKey.export({ format: 'jwk' }))));
  let handle;

  function signedParts(type, { challenge, rp, rpId = rp.id }, faults, moreFlags = 0) {
    const flags = faults.flags ?? PRESENT | VERIFIED;
    const counter = Buffer.alloc(4);
    counter.writeUInt32BE(faults.counter ?? 0);
    return [
      Buffer.from(JSON.stringify({ type, challenge, origin, ...faults.clientData })),
      Buffer.concat([sha256(faults.rpId ?? rpId), Buffer.of(flags | moreFlags), counter]),
    ];
  }
  const credential = (response, faults) => ({
    id: faults.id ?? text(id),
    rawId: faults.id ?? text(id),
    type: 'public-key',
    clientExtensionResults: {},
    response,
  });

  return {
    id: text(id),
    publicKey: text(key),
    create(options, faults = {}) {
      handle = options.user?.id ?? handle;
      const [clientData, start] = signedParts('webauthn.create', options, faults, HAS_KEY);
      const authData = Buffer.concat([start, Buffer.alloc(16), Buffer.of(0, id.length), id, key]);
      const attestation = cbor({ fmt: 'none', attStmt: {}, ...faults.attestation, authData });
      return credential(
        { clientDataJSON: text(clientData), attestationObject: text(attestation), transports: ['internal'] },
        faults,
      );
    },
    get(options, faults = {}) {
      const [clientData, authData] = signedParts('webauthn.get', options, faults);
      const signature = sign(
        kind === 'Ed25519' ? null : 'sha256',
        Buffer.concat([authData, sha256(clientData)]),
        privateKey,
      );
      const userHandle = 'identity' in faults ? text(faults.identity) : handle;
      return credential(
        {
          clientDataJSON: text(clientData),
          authenticatorData: text(authData),
          signature: text(signature),
          userHandle,
        },
        faults,
      );
    },
  };
}
