import { cyclingSource, fromHex, vectors } from '@ids/testing';
import { describe, expect, test } from 'vitest';
import { createTranslator } from '../../src/short.ts';
import { isTypeId, parseTypeId, toTypeId } from '../../src/typeid.ts';
import { isValidUUIDv9, uuidv9 } from '../../src/v9.ts';

describe('the TypeID specification', () => {
  const { valid, invalid } = vectors('typeid');
  test.each(valid)('$name', ({ typeid, prefix, uuid }) => {
    expect([toTypeId(prefix, uuid), parseTypeId(typeid)]).toEqual([typeid, { prefix, uuid }]);
  });
  test.each(invalid)('$name', ({ typeid }) => {
    expect(isTypeId(typeid)).toBe(false);
    expect(() => parseTypeId(typeid)).toThrow(TypeError);
  });
});

describe('short-uuid', () => {
  const { convert, validate, invalidAlphabets, originalDefects } = vectors('short-uuid');
  test.each(convert)('$short', ({ alphabet, consistentLength, maxLength, uuid, short }) => {
    const ours = createTranslator(alphabet, { consistentLength });
    expect([ours.fromUUID(uuid), ours.toUUID(short), ours.maxLength]).toEqual([short, uuid, maxLength]);
  });
  test.each(validate)('validates $short', ({ alphabet, consistentLength, short, rigorous, expected }) => {
    expect(createTranslator(alphabet, { consistentLength }).validate(short, rigorous)).toBe(expected);
  });
  test.each(invalidAlphabets)('refuses $alphabet', ({ alphabet }) => {
    expect(() => createTranslator(alphabet)).toThrow(TypeError);
  });
  test.each(originalDefects)('is free of: $what', ({ alphabet, short }) => {
    expect(createTranslator(alphabet).validate(short)).toBe(false);
  });
});

describe('uuid-v9', () => {
  const { generate, invalidOptions, validate } = vectors('uuid-v9');
  test.each(generate)('$expected', ({ options, randomHex, variantDigit, expected }) => {
    const random = cyclingSource(fromHex(randomHex.padEnd(31, '0') + (variantDigit ?? '0')));
    expect(uuidv9({ ...options, random })).toBe(expected);
  });
  test.each(invalidOptions)('refuses $options', ({ options }) => {
    expect(() => uuidv9(options)).toThrow('prefix');
  });
  test.each(validate)('validates $id', ({ id, options, expected }) => {
    expect(isValidUUIDv9(id, options)).toBe(expected);
  });
});
