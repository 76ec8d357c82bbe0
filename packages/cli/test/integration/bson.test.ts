import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { Binary, Code, Double, Long, ObjectId, serialize } from '@ids/bson';
import { testFolder } from '@ids/testing/folder';
import { beforeEach, expect, test, vi } from 'vitest';
import { BIN, ids, shell } from '../command.ts';

let cwd;
beforeEach(() => {
  cwd = testFolder();
});

const dumpOf = (...documents) => Buffer.concat(documents.map((document) => serialize(document)));
const dump = dumpOf(
  { _id: new ObjectId(), text: '"}\\{\n é🔑', whole: new Double(1), big: Long.MAX_VALUE },
  {},
  new Map([
    ['b', [new Code('a', {})]],
    ['1', new Binary(Uint8Array.of(1), 2)],
  ]),
);
const toJson = (input, ...flags) => ids(['bson', 'to-json', ...flags], { input, cwd });
const fromJson = (input, ...flags) =>
  ids(['bson', 'from-json', ...flags], { input: Buffer.from(input), cwd, encoding: 'buffer' });

test('a dump comes back byte for byte, however its JSON was saved', () => {
  const [lines, array] = [toJson(dump).stdout, toJson(dump, '--array').stdout];
  expect(JSON.parse(array)).toEqual(
    lines
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  );
  const windows = `\ufeff${array.replaceAll('\n', '\r\n').replaceAll('":', '":\r\n  ')}`;
  for (const json of [
    lines,
    lines.trimEnd(),
    array,
    windows,
    Buffer.from(windows, 'utf16le'),
    Buffer.from(lines, 'utf16le').swap16(),
  ])
    expect(fromJson(json).stdout).toEqual(dump);
  expect([toJson('', '--array').stdout, fromJson('[]\n').status]).toEqual(['[]\n', 0]);
});

test('files, gzip and the relaxed form', () => {
  writeFileSync(join(cwd, 'a.bson.gz'), gzipSync(dump));
  expect(toJson('', 'a.bson.gz', 'a.json', '--relaxed').status).toBe(0);
  expect(readFileSync(join(cwd, 'a.json'), 'utf8')).toContain('"whole":1.0,"big":9223372036854775807}\n');
  expect(fromJson('', 'a.json', '-o', 'a.bson').status).toBe(0);
  expect(readFileSync(join(cwd, 'a.bson'))).toEqual(dump);
  expect(toJson('', 'missing.gz').stderr).toContain('cannot read missing.gz: no such file');
});

test.each([
  [
    'to-json',
    Buffer.concat([dumpOf({}), dump.subarray(0, 9)]),
    'Document 2: The input ends 9 bytes into a document at offset 5',
  ],
  ['to-json', dumpOf({}, { a: true }).with(12, 2), 'Document 2: A boolean is neither 0 nor 1 at offset 12'],
  [
    'to-json',
    dumpOf({}, { a: { $oid: 'x' } }),
    'Document 2, at offset 5: JSON cannot hold a field that looks like a type wrapper at a.$oid',
  ],
  [
    'to-json',
    Buffer.from('13000000106100010000001061000200000000', 'hex'),
    'Document 1, at offset 0: the field "a" occurs twice, at offset 11',
  ],
  ['to-json', dumpOf({ a: [1] }).with(12, 57), 'array keys'],
  ['from-json', '{}\n\n{"a":\n{"$oid":1}}', 'Document 2, line 4: Invalid $oid'],
  ['from-json', '{}\n{"a":1\n{"b":2}\n', 'Document 2, line 2: Invalid JSON'],
  ['from-json', '{}\n{"a":"open\n{"b":2}\n', 'Document 2, line 2: Invalid JSON'],
  ['from-json', '[{},\n{"a":', 'Document 2, line 2: Invalid JSON'],
  ['to-json', '{"a":1}', 'is this JSON'],
  ['from-json', '# exported today\n{}\n', 'line 1: this looks like a comment'],
  ['from-json', '[{},\n{}', 'no closing ]'],
  ['from-json', '[{},\n1]', 'Document 2, line 2: expected a document'],
  ['from-json', '{"$numberInt":"1"}', 'Document 1, line 1: Expected a document'],
  [
    'from-json',
    Buffer.from('{}\n{}\n{"a":"\xe9"}\n', 'latin1'),
    'Document 3, line 3: the text is not valid UTF-8',
  ],
])('%s failure %# names its place, and leaves the older output alone', (command, input, message) => {
  writeFileSync(join(cwd, 'out'), 'older');
  expect(ids(['bson', command, '-', 'out'], { input, cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
  expect([readdirSync(cwd), readFileSync(join(cwd, 'out'), 'utf8')]).toEqual([['out'], 'older']);
});

test('neither the input nor a file behind standard output is replaced', () => {
  writeFileSync(join(cwd, 'a.bson'), dumpOf({}));
  expect(toJson('', 'a.bson', './a.bson')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('replace the input'),
  });
  expect(shell('echo first > log; ids bson to-json a.bson /dev/stdout >> log; cat log', { cwd }).stdout).toBe(
    'first\n{}',
  );
});

test('--allow-inexact warns and goes on', () => {
  expect(toJson(dumpOf({ $date: 'a' }, {}), '--allow-inexact')).toMatchObject({
    status: 0,
    lines: ['{"$date":"a"}', '{}'],
    stderr: expect.stringContaining('type wrapper'),
  });
});

test.each([
  ['of mongoimport', '10000000017600010000000000f87f00', '{"v":{"$numberDouble":"NaN"}}'],
  ['of the server', '10000000017600000000000000f8ff00', '{"v":{"$numberDouble":"NaN"}}'],
  ['with a sign, as a decimal', `18000000137600${'00'.repeat(15)}fc00`, '{"v":{"$numberDecimal":"NaN"}}'],
])('the NaN %s is NaN', (_, hex, json) => {
  expect(toJson(Buffer.from(hex, 'hex'))).toMatchObject({ status: 0, stderr: '', lines: [json] });
});

test('--allow-inexact writes each value of a repeated key, at any level, and says where', () => {
  const document = {
    k1: 1,
    k2: 'x',
    list: [{ k1: true, k2: { $oid: 'x' } }],
    code: new Code('', { k1: 1, k2: 2 }),
  };
  const text = dumpOf({}, document, { last: true }).toString('latin1').replaceAll('k2', 'k1');
  const json =
    '{"k1":1,"k1":"x","list":[{"k1":true,"k1":{"$oid":"x"}}],"code":{"$code":"","$scope":{"k1":1,"k1":2}}}';
  const convert = (input) => toJson(Buffer.from(input, 'latin1'), '--allow-inexact', '--relaxed');
  expect(convert(text)).toMatchObject({
    status: 0,
    lines: ['{}', json, '{"last":true}'],
    stderr: expect.stringMatching(
      /at list\.0\.k1\.\$oid\n.*Document 2.*"k1" occurs twice, at offset 17, and 2 more/,
    ),
  });
  expect(convert(text.replace('x', '\xe9')).lines[1]).toBe(json.replace('x', '\ufffd'));
});

test('gzip is known by its bytes, and a document whose size looks like gzip is not taken for it', () => {
  const lookalike = dumpOf({ a: 'x'.repeat(559_903 - 13) });
  expect(lookalike.subarray(0, 4)).toEqual(gzipSync('').subarray(0, 4));
  const { stdout } = toJson(lookalike);
  expect(stdout).toHaveLength(559_903 - 4);
  expect(toJson(gzipSync(lookalike, { level: 0 })).stdout).toBe(stdout);
  expect(fromJson(gzipSync(stdout)).stdout.equals(lookalike)).toBe(true);
  writeFileSync(join(cwd, 'plain.gz'), dumpOf({}));
  writeFileSync(join(cwd, 'empty.gz'), '');
  expect([toJson('', 'plain.gz').stdout, toJson('', 'empty.gz').stderr]).toEqual([
    '{}\n',
    expect.stringContaining('cannot unpack'),
  ]);
});

test('an interruption leaves no file', async () => {
  const child = spawn(process.execPath, [BIN, 'bson', 'to-json', '-', 'out'], { cwd });
  await vi.waitUntil(() => readdirSync(cwd).length > 0, 30_000);
  child.kill('SIGINT');
  expect([await once(child, 'exit'), readdirSync(cwd)]).toEqual([[null, 'SIGINT'], []]);
});
