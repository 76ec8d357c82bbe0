import { Buffer } from 'node:buffer';
import { hash } from 'node:crypto';

const result = /* @__PURE__ */ new Uint8Array(16);

function digest(algorithm: string) {
  return (head: Uint8Array, tail: Uint8Array): Uint8Array => {
    // A pooled input and a result in text spare two native allocations, which cost more than the hash.
    const input = Buffer.allocUnsafe(head.length + tail.length);
    input.set(head);
    input.set(tail, head.length);
    const text = hash(algorithm, input, 'binary');
    for (let at = 0; at < 16; at++) result[at] = text.charCodeAt(at);
    return result;
  };
}

export const md5 = /* @__PURE__ */ digest('md5');
export const sha1 = /* @__PURE__ */ digest('sha1');
export const sha256 = /* @__PURE__ */ digest('sha256');
