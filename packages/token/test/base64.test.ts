import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromBase64, toBase64url } from '../src/base64.ts';

test('the small base64 agrees with Buffer, and reads every spelling of a key', () =>
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      const [url, standard] = ['base64url', 'base64'].map((name) => Buffer.from(bytes).toString(name));
      expect(toBase64url(bytes)).toBe(url);
      for (const text of [url, standard, standard.replace(/.{4}/g, '$&\r\n')])
        expect(fromBase64(text)).toEqual(bytes);
      for (const stray of ['.', 'é', '=A']) expect(() => fromBase64(url + stray)).toThrow(TypeError);
    }),
  ));
