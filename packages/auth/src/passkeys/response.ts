// What a browser sends is untrusted. Only fields of the right kind and size get to the library.
import { base64url, decodeUtf8 } from '@ids/encoding';
import { isRecord } from '@ids/internal';
import { passkeyRejected } from './rejection.ts';

/** In characters of base64url. WebAuthn allows an id of 1,023 bytes, and a user handle of 64. */
const LONGEST = {
  id: 1364,
  userHandle: 86,
  clientDataJSON: 4096,
  authenticatorData: 4096,
  signature: 2048,
  attestationObject: 32_768,
};

type Field = keyof typeof LONGEST;

export function checkField(name: Field, value: unknown): string {
  if (typeof value === 'string' && value.length <= LONGEST[name] && /^[\w-]+$/.test(value)) return value;
  throw passkeyRejected(`${name} must be base64url of at most ${LONGEST[name]} characters`);
}

export function readCredential<Name extends Field>(given: unknown, names: Name[]) {
  if (!isRecord(given) || !isRecord(given.response) || given.type !== 'public-key')
    throw passkeyRejected("The response must be the credential's toJSON()");
  const { response } = given;
  const id = checkField('id', given.id);
  const fields = Object.fromEntries(names.map((name) => [name, checkField(name, response[name])]));
  return {
    id,
    rawId: id,
    type: 'public-key' as const,
    clientExtensionResults: {},
    response: fields as Record<Name, string>,
  };
}

export const readText = (field: string): string => decodeUtf8(base64url.decode(field));

export function readChallenge(clientDataJson: string): string {
  const { challenge, crossOrigin } = JSON.parse(readText(clientDataJson));
  if (crossOrigin) throw passkeyRejected("The ceremony ran in a frame of another site's page");
  return challenge;
}

/** They are hints, so odd ones are dropped. */
export function readTransports(given: unknown): string[] {
  const { transports } = (given as { response: { transports?: unknown } }).response;
  if (!Array.isArray(transports)) return [];
  return transports.slice(0, 8).filter((each) => typeof each === 'string' && /^[a-z-]{1,20}$/.test(each));
}
