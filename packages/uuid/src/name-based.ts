import {
  checkByteLength,
  invalidText,
  isBytes,
  readUuidLike,
  refuseExtraArguments,
  wrongKind,
} from '@ids/internal';
import { encodeName, md5, sha1, sha256 } from '#platform';
import { NAMESPACE_DNS, NAMESPACE_OID, NAMESPACE_URL, NAMESPACE_X500 } from './constants.ts';
import { output } from './output.ts';
import { fromPlainArray } from './plain-arrays.ts';
import { checkRoom } from './room.ts';
import type { Uuid } from './types.ts';

/** Any 128 bits as a UUID or 16 bytes, or `'dns'`, `'url'`, `'oid'` or `'x500'` in either case. */
export type Namespace = string | Uint8Array;

/** Gives the same UUID for the same name and namespace. A name in text is hashed as UTF-8. */
export interface NameBasedUuid {
  (name: string | Uint8Array, namespace: Namespace, buffer?: undefined, offset?: number): Uuid;
  <Target extends Uint8Array>(
    name: string | Uint8Array,
    namespace: Namespace,
    buffer: Target,
    offset?: number,
  ): Target;
  /** The namespace of domain names. */
  readonly DNS: Uuid;
  /** The namespace of URLs. */
  readonly URL: Uuid;
}

const NAMED: Record<string, Uuid> = {
  dns: NAMESPACE_DNS,
  url: NAMESPACE_URL,
  oid: NAMESPACE_OID,
  x500: NAMESPACE_X500,
};

function namespaceBytes(namespace: Namespace): Uint8Array {
  if (isBytes(namespace)) return checkByteLength(namespace, 'namespace', 16);
  const isNamed = typeof namespace === 'string' && namespace.length <= 4;
  const bytes = readUuidLike(isNamed ? NAMED[namespace.toLowerCase()] : namespace);
  if (bytes) return bytes;
  throw invalidText('namespace', 'a UUID, 16 bytes, or one of dns, url, oid, x500', namespace);
}

function nameBased(
  version: number,
  digest: (head: Uint8Array, tail: Uint8Array) => Uint8Array,
): NameBasedUuid {
  function generate(given: string | Uint8Array, namespace: Namespace, buffer?: Uint8Array, offset?: number) {
    const name = fromPlainArray(given);
    if (buffer) checkRoom(buffer, 'buffer', offset);
    if (typeof name !== 'string' && !isBytes(name)) throw wrongKind('name', 'a string or a Uint8Array', name);
    const hash = digest(
      namespaceBytes(fromPlainArray(namespace)),
      typeof name === 'string' ? encodeName(name) : name,
    );
    return output(hash, version, buffer, offset);
  }
  return Object.assign(generate, { DNS: NAMESPACE_DNS, URL: NAMESPACE_URL }) as NameBasedUuid;
}

/** A UUID from the MD5 of a name. Prefer {@link v5} unless you must match existing ids. */
export const v3: NameBasedUuid = /* @__PURE__ */ nameBased(3, md5);

/**
 * A UUID from the SHA-1 of a name. Anyone who can guess the name can compute it.
 * @example v5('www.example.com', 'dns') // '2ed6657d-e927-568b-95e1-2665a8aea6a2'
 */
export const v5: NameBasedUuid = /* @__PURE__ */ nameBased(5, sha1);

/** A version 8 UUID from the SHA-256 of a name, as in appendix B.2 of RFC 9562. */
export const v8Sha256: NameBasedUuid = /* @__PURE__ */ nameBased(8, sha256);

/**
 * A version 3 UUID of a name with no namespace, as Java's `UUID.nameUUIDFromBytes` makes it. Text is hashed as UTF-8.
 * @example fromName('hello') // '5d41402a-bc4b-3a76-b971-9d911017c592'
 */
export function fromName(name: string | Uint8Array): Uuid;
export function fromName(name: string | Uint8Array, ...extras: unknown[]): Uuid {
  refuseExtraArguments(extras, 'fromName');
  if (typeof name !== 'string' && !isBytes(name)) throw wrongKind('name', 'a string or a Uint8Array', name);
  return output(md5(new Uint8Array(), typeof name === 'string' ? encodeName(name) : name), 3) as Uuid;
}
