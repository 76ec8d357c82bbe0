// MongoDB's BSON corpus (mongodb/specifications, CC BY-NC-SA 3.0), under the assertions that its README lists.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fromHex, outsideFolder, toHex } from '@ids/testing';
import { describe, expect, test } from 'vitest';
import { BSONError, Decimal128, deserialize, EJSON, serialize } from '../../src/index.ts';
import { walk } from '../helpers.ts';

const folder = outsideFolder('BSON_CORPUS_DIR');
const files = readdirSync(folder)
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({
    name,
    valid: [],
    decodeErrors: [],
    parseErrors: [],
    ...JSON.parse(readFileSync(join(folder, name), 'utf8')),
  }));

const lossless = { lossless: true };
const canonical = (value) => EJSON.stringify(value, { relaxed: false });

/** Removes white space and needless escapes alone, so that numbers and key order are compared as text. */
const tidy = (json) =>
  json.replace(/"(?:[^"\\]|\\.)*"|\s+/g, (token) => token.trim() && JSON.stringify(JSON.parse(token)));

test('all 983 cases are here', () => {
  expect(
    files.flatMap(({ valid, decodeErrors, parseErrors }) => [...valid, ...decodeErrors, ...parseErrors]),
  ).toHaveLength(983);
});

describe.each(files)('$name', (file) => {
  for (const row of file.valid) {
    test(`valid: ${row.description}`, () => {
      const [hex, json] = [row.canonical_bson.toLowerCase(), tidy(row.canonical_extjson)];
      for (const bytes of [row.canonical_bson, row.degenerate_bson].filter(Boolean).map(fromHex)) {
        const document = deserialize(bytes, lossless);
        expect(toHex(serialize(document))).toBe(hex);
        expect(canonical(document)).toBe(json);
        expect(Object.keys(deserialize(bytes))).toEqual(Object.keys(document));
        expect(toHex(serialize(walk(bytes)))).toBe(hex);
        if (row.relaxed_extjson) expect(EJSON.stringify(document)).toBe(tidy(row.relaxed_extjson));
      }
      for (const text of [row.canonical_extjson, row.degenerate_extjson].filter(Boolean)) {
        const document = EJSON.parse(text, lossless);
        expect(canonical(document)).toBe(json);
        if (!row.lossy) expect(toHex(serialize(document))).toBe(hex);
      }
      if (row.relaxed_extjson)
        expect(EJSON.stringify(EJSON.parse(row.relaxed_extjson, lossless))).toBe(tidy(row.relaxed_extjson));
    });
  }

  for (const { description, bson } of file.decodeErrors) {
    test(`decode error: ${description}`, () => {
      for (const read of [deserialize, (bytes) => deserialize(bytes, lossless), walk])
        expect(() => read(fromHex(bson))).toThrow(BSONError);
    });
  }

  for (const { description, string } of file.parseErrors) {
    test(`parse error: ${description}`, () => {
      expect(() => (file.bson_type === '0x13' ? Decimal128.fromString(string) : EJSON.parse(string))).toThrow(
        BSONError,
      );
    });
  }
});
