import { formatUuidV4, hasLoneSurrogate, toUtf8 } from '@ids/internal';
import { pooledWord, runtimeUuid } from '@ids/random/pool';
import { v4 as plainV4, type Version4Options } from '../v4/v4.ts';

/** A call with no options needs no array of bytes, which saves a sixth of its time. */
export const v4 = ((options?: Version4Options, buffer?: Uint8Array, offset?: number) => {
  if (options || buffer) return plainV4(options, buffer as Uint8Array, offset);
  return runtimeUuid() ?? formatUuidV4(pooledWord(), pooledWord(), pooledWord(), pooledWord());
}) as typeof plainV4;

/** The plain encoder is quicker for a short name, and it refuses half of a surrogate pair. */
export const encodeName = (name: string): Uint8Array =>
  name.length <= 64 || hasLoneSurrogate(name) ? toUtf8(name) : Buffer.from(name);

const result = /* @__PURE__ */ new Uint8Array(16);

function digest(algorithm: string) {
  let hash: typeof import('node:crypto').hash | undefined;
  return (head: Uint8Array, tail: Uint8Array): Uint8Array => {
    // A pooled input and a result in text spare two native allocations, which cost more than the hash.
    const input = Buffer.allocUnsafe(head.length + tail.length);
    input.set(head);
    input.set(tail, head.length);
    hash ??= process.getBuiltinModule('node:crypto').hash;
    const text = hash(algorithm, input, 'binary');
    for (let at = 0; at < 16; at++) result[at] = text.charCodeAt(at);
    return result;
  };
}

export const md5 = /* @__PURE__ */ digest('md5');
export const sha1 = /* @__PURE__ */ digest('sha1');
export const sha256 = /* @__PURE__ */ digest('sha256');
