import { expect, test } from 'vitest';
import { fromName } from '../src/index.ts';

test("it gives what Java's nameUUIDFromBytes does, for text and for bytes", () => {
  expect(['hello', new TextEncoder().encode('hello'), ''].map(fromName)).toEqual([
    '5d41402a-bc4b-3a76-b971-9d911017c592',
    '5d41402a-bc4b-3a76-b971-9d911017c592',
    'd41d8cd9-8f00-3204-a980-0998ecf8427e',
  ]);
});

test('a namespace, or a name of another kind, throws', () => {
  expect(() => fromName('hello', 'dns')).toThrow(/does not take/);
  expect(() => fromName(5)).toThrow(/a string or a Uint8Array/);
});
