import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { findProgram, startMariaDb, startPostgres } from '@ids/testing';
import { testFolder } from '@ids/testing/folder';
import { afterAll, describe, expect, test } from 'vitest';
import { expectBadUsage, ids } from '../command.ts';

const [A, ULID, OTHER] = [
  '017f22e2-79b0-7cc3-98c4-dc0c0c07398f',
  '01FWHE4YDGFK1SHH6W1G60EECF',
  '919108f7-52d1-4320-9bac-f847db4148a8',
];
const convert = (input, ...flags) => ids(['convert', '--to', 'ulid', ...flags], { input });

describe('what database shells print', async () => {
  const servers = [await startPostgres(), await startMariaDb()];
  afterAll(() => Promise.all(servers.map(({ stop }) => stop())));
  const shell =
    (name, debianPackage, ...flags) =>
    (query) =>
      execFileSync(findProgram(name, debianPackage), [...flags, query], {
        encoding: 'utf8',
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      });
  const psql = (...flags) =>
    shell(
      'psql',
      'postgresql',
      '-X',
      '-h',
      '127.0.0.1',
      '-p',
      servers[0].port,
      '-U',
      'postgres',
      ...flags,
      '-c',
    );
  const mariadb = [
    '--no-defaults',
    '-h127.0.0.1',
    `-P${servers[1].port}`,
    '-uroot',
    '--default-character-set=utf8mb4',
    '-t',
    '-e',
  ];

  const NAMES = ['日|a', 'a|日本語|b', '🔑|x', 'e\u0301|ｱ', '| |', 'x │ 日', `| ${OTHER} |`, 'plain'];
  const query = NAMES.map(
    (name) => `SELECT '${name}' AS n, '${A}' AS id, '${OTHER}' AS p, '${name}' AS z`,
  ).join(' UNION ALL ');

  test.each([
    ['psql', psql()],
    ['psql with a border', psql('-P', 'border=2')],
    ['psql in Unicode', psql('-P', 'linestyle=unicode')],
    ['psql -x', psql('-x')],
    ['psql -x with a border', psql('-x', '-P', 'border=2')],
    ['psql -x in Unicode', psql('-x', '-P', 'border=2', '-P', 'linestyle=unicode')],
    ['mariadb', shell('mariadb', 'mariadb-server', ...mariadb)],
    ['sqlite3 -table', shell('sqlite3', 'sqlite3', '-table', ':memory:')],
    ['sqlite3 -box', shell('sqlite3', 'sqlite3', '-box', ':memory:')],
  ])('%s: only that column changes, whatever the others hold', (_, print) => {
    for (const table of [print(query), print(query.split(' UNION')[0])]) {
      const expected = {
        status: 0,
        stderr: '',
        stdout: table.replaceAll(A, ULID.padEnd(36)).replace(/(?<=id +\| \w{26}) +$/gm, ''),
      };
      expect(convert(table, '--column', 'id')).toMatchObject(expected);
      expect(convert(table, '--column', '2')).toMatchObject(expected);
    }
  });

  test('a row whose cuts miss its bars is refused, and left as it was', () => {
    const table = psql()(`SELECT 'a|b' AS n, '${A}' AS id, '${OTHER}' AS p`).replace('a|b', 'ab|cd');
    expect(convert(table, '--column', 'id')).toMatchObject({
      status: 1,
      stdout: table,
      stderr: expect.stringMatching(/row 3: a cell holds a bar/),
    });
  });

  test('records of one column need no name, and two of one name need a number', () => {
    expect(convert(psql('-x')(`SELECT '${A}' AS id`)).lines).toEqual([ULID]);
    expect(convert(psql('-x')(`SELECT '${A}' AS id, '${OTHER}' AS id`), '--column', 'id').stderr).toMatch(
      /several columns/,
    );
  });
});

describe('JSON', () => {
  const rest = `"n":12345678901234567890,"x":1.50,"in":{"id":"${OTHER}"},"s":"\\",\\"id\\":{é","ID":"${OTHER}"`;

  test.each([
    `{"id":"@",${rest}}\n{${rest},"id" : "@" }\r\n{"id":null}\n{"other":1}\n`,
    `\ufeff[\n  {\n    "\\u0069d": "@",\n    ${rest}\n  },\n  {"id":"@"}\n]\n`,
    `{"pad":"${'x'.repeat(65_500)}","id":"@"}\n`.repeat(4),
  ])('only the top-level field changes: %#', (text) => {
    for (const encode of [Buffer.from, gzipSync])
      expect(convert(encode(text.replaceAll('@', A)), '--column', 'id')).toMatchObject({
        status: 0,
        stderr: '',
        stdout: text.replaceAll('@', ULID),
      });
  });

  test('a big number keeps its digits, and a wrapper is read', () => {
    const input = `{"_id":175928847299117063}\n{"_id":{"$oid": "507f1f77bcf86cd799439011"}}\n`;
    const { lines } = ids(['inspect', '--json', '--column', '_ID'], { input });
    expect(lines.map((line) => JSON.parse(line).input)).toEqual([
      '175928847299117063',
      '{"$oid": "507f1f77bcf86cd799439011"}',
    ]);
  });

  test('a broken line is reported and kept, and the rest are done', () => {
    const text = `{"id":"cut\n{"id":"bad"}\n{"n":1\n{"id":"@"}\n{"id":`;
    const { status, stdout, stderr } = convert(text.replace('@', A), '--column', 'id');
    expect([status, stdout, stderr.match(/row \d/g)]).toEqual([
      1,
      text.replace('@', ULID),
      ['row 1', 'row 2', 'row 3', 'row 5'],
    ]);
  });

  test.each([
    ['# exported today\n{"id":"@","n":1}\n', /line 1 is a comment, but JSON starts on line 2/],
    ['\ufeff\r\n// a, b\r\n[\r\n  {\r\n "id": "@" }]', /line 2 is a comment, but JSON starts on line 3/],
    ['12:00\tconnected to: the server\n{"id":"@","n":1}\n', /line 1 is not JSON/],
  ])('text above it is named: %j', (text, stderr) => {
    for (const flags of [[], ['--column', 'id']])
      expect(convert(text.replace('@', A), ...flags)).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(stderr),
      });
  });

  test.each([
    '{"$binary":{"base64":"AX8i4nmwfMOYxNwMDAc5jw==","subType":"04"}}',
    '{ "$binary" : { "subType" : "4", "base64" : "AX8i4nmwfMOYxNwMDAc5jw\\u003d=" } }',
    '{"$binary":"AX8i4nmwfMOYxNwMDAc5jw==","$type":"04"}',
    `{"$uuid":"${A}"}`,
  ])('the exported UUID %s is read, and is in order whatever --from says', (value) => {
    expect(convert('', '--from', 'java', value, `{"_id":${value}}`).lines).toEqual([ULID, ULID]);
    expect(convert(`_id\n${value}\n`).lines).toEqual([ULID]);
    const input = `{"_id":${value}}\n{"_id":${value},"n":1}\n`;
    expect(convert(input, '--column', '_id').stdout).toBe(input.replaceAll(value, `"${ULID}"`));
    expect(expectBadUsage(['inspect'], { input })).toMatch(/--column: _id, n$/m);
  });

  test('an exported binary of subtype 3 needs its byte order, and another is no UUID', () => {
    const exported = (subType) =>
      JSON.stringify({ $binary: { base64: 'w3yweeIifwGPOQcMDNzEmA==', subType } });
    expect(convert(exported('03')).stderr).toMatch(/subtype 3 is ambiguous/);
    expect(convert(exported('03'), '--from', 'java').lines).toEqual([ULID]);
    expect(convert(exported('80')).stderr).toMatch(/subtype 128 is no UUID/);
  });

  test.each([[[]], [['--column', 'uuid']]])('with %j, the error lists the fields', (flags) => {
    expect(expectBadUsage(['inspect', ...flags], { input: `{"id":"${A}","n":1}\n` })).toMatch(/id, n$/m);
  });
});

test('a gzipped list is read, a cut one is an error, and a workbook is to be saved as CSV', () => {
  expect(convert(gzipSync(`${A}\n`)).lines).toEqual([ULID]);
  expect(convert(gzipSync(`${A}\n`).subarray(0, -6))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot unpack/),
  });
  expect(convert(Buffer.from('PK\x03\x04…'), '--column', 'id')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/save it as CSV/),
  });
});

test('what pandas, R and databases write for nothing is empty, in a table and in a list', () => {
  const cells = [A, 'nan', 'NaN', 'None', 'NA', '<NA>', 'NULL', '\\N'];
  const table = `id,n\n${cells.map((cell) => `${cell},1\n`).join('')}`;
  expect(convert(table, '--column', 'id')).toMatchObject({ status: 0, stdout: table.replace(A, ULID) });
  expect(convert(cells.join('\n'))).toMatchObject({ status: 0, stderr: '', lines: [ULID] });
});

test('a cell that would pass for a formula stays exact, with one warning', () => {
  const input = `id,n\n${`fb${A.slice(2)},1\n`.repeat(3)}`;
  const { status, lines, stderr } = ids(['convert', '--to', 'base64', '--column', 'id'], { input });
  expect([status, lines[3], stderr.match(/formula/g)]).toEqual([
    0,
    '+38i4nmwfMOYxNwMDAc5jw==,1',
    ['formula'],
  ]);
});

test.each([
  'id',
  'customer_reference_id',
  'CustomerReferenceCode',
  '"User ID"',
  '_id',
  'Customer No.',
  'Order #',
  'Kunden-Nr.',
  'ID (new)',
])('the header %s of a list is passed over', (header) => {
  const input = `${header}\n${A}\n`;
  expect(convert(input)).toMatchObject({ status: 0, stderr: '', lines: [ULID] });
  expect(ids(['inspect', '--json'], { input }).lines).toHaveLength(1);
});

test.each(['customer', 'Clients (2024-2025)', '顧客番号'])(
  'the first line %s is reported, with the way to name it',
  (header) => {
    const input = `${header}\n${A}\n`;
    expect(convert(input)).toMatchObject({
      status: 1,
      lines: [ULID],
      stderr: expect.stringMatching(/--column/),
    });
    expect(convert(input, '--column', header)).toMatchObject({ status: 0, lines: [header, ULID] });
  },
);

test('under a title, the header is still known, and naming it passes over both', () => {
  const input = `Export of March\n\nCustomer No.\n${A}\nOrder No.\n`;
  expect(convert(input).stderr).toMatch(/^ids: line 1: .*--column.*\nids: line 5: [^(]*\n$/);
  expect(convert(input.replace('Order No.', A), '--column', 'Customer No.')).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test.each(['-c', '-V', '-h', '-f', '--', '-_'])('a NanoID that starts with %s needs --', (start) => {
  const id = `${start}StGXR8_Z5jdHi6B-myT`;
  expect(expectBadUsage(['inspect', id], { input: '' })).toMatch(/put -- before it/);
  expect(ids(['inspect', '--', id]).stdout).toMatch(/nanoid/);
});

describe("Python's shortuuid", () => {
  const [SHORT, UUID] = ['5vHqLc9etTWW3AVrEJvBez', '160427e7-f28e-40ee-9f7a-d473721488c8'];
  const toUuid = (...rest) => ids(['convert', '--to', 'uuid', ...rest]);

  test('is read and written when named', () => {
    expect(toUuid('--alphabet', 'base57', SHORT)).toMatchObject({ lines: [UUID], stderr: '' });
    expect(ids(['convert', '--to', 'short', '--alphabet', 'base57', UUID]).lines).toEqual([SHORT]);
    const made = ids(['short', '--alphabet', 'base57', '-n', '20']).lines;
    expect(toUuid('--alphabet', 'base57', ...made).lines.map((uuid) => uuid[14])).toEqual(
      Array(20).fill('4'),
    );
  });

  test('where both fit, inspect shows each, and convert keeps base 58 with one note', () => {
    const { readings } = JSON.parse(ids(['inspect', '--json', SHORT]).stdout);
    expect(readings).toMatchObject([{ alphabet: 'base58' }, { alphabet: 'base57', uuid: UUID }]);
    const { status, lines, stderr } = toUuid(SHORT, SHORT);
    expect([status, lines[0], stderr.match(/--alphabet base57/g).length]).toEqual([0, readings[0].uuid, 1]);
    expect(toUuid('--alphabet', 'base58', SHORT)).toMatchObject({ lines: [lines[0]], stderr: '' });
  });

  test.each(['ZvHqLc9etTWW3AVrEJvBez', 'ZvHqLc9etTWW3AVrEJvBeA'])(
    'where only base 57 fits, as %s does, the error says so',
    (id) => {
      expect(toUuid(id)).toMatchObject({
        status: 1,
        stdout: '',
        stderr: expect.stringMatching(/--alphabet base57/),
      });
    },
  );
});

test('invalid UTF-8 in a dump is converted with --allow-inexact, which says where', () => {
  const input = Buffer.from('05000000000e00000002610002000000e90000', 'hex');
  expect(ids(['bson', 'to-json'], { input })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/--allow-inexact/),
  });
  expect(ids(['bson', 'to-json', '--allow-inexact'], { input })).toMatchObject({
    status: 0,
    lines: ['{}', '{"a":"\ufffd"}'],
    stderr: expect.stringMatching(/Document 2.*UTF-8.*offset 16/),
  });
});

describe('under a heap of 512 MB', () => {
  const env = { NODE_OPTIONS: '--max-old-space-size=512' };
  const repeated = (start, text, count, end) =>
    Buffer.concat([Buffer.from(start), Buffer.alloc(text.length * count, text), Buffer.from(end)]);

  test.each([
    [
      'many.json.gz',
      () => gzipSync(repeated('{"a":[', '{},', 65e6, '{}]}'), { level: 1 }),
      /limit of 67108864 bytes/,
    ],
    ['fewer.json', () => repeated('{"a":[', '{},', 4e6, '{}]}'), /heap limit/],
    ['nested.json', () => repeated('{"a":[', '{"":{"":{"":{"":{"":{"":0}}}}}},', 1e6, '{}]}'), /heap limit/],
    ['text.json', () => repeated('{"a":"', 'x', 2e8, '"}'), /heap limit/],
  ])('%s is refused, and leaves no file', (name, make, limit) => {
    const folder = testFolder();
    writeFileSync(join(folder, name), make());
    const { status, stderr } = ids(['bson', 'from-json', name, 'out.bson'], { cwd: folder, env });
    expect([status, stderr, readdirSync(folder).filter((file) => file.startsWith('out'))]).toEqual([
      1,
      expect.stringMatching(limit),
      [],
    ]);
  });

  test('a row of 200 million commas is refused', () => {
    const input = gzipSync(repeated(`id,n\n${A},1\n`, ',', 2e8, '\n'), { level: 1 });
    const { status, stderr } = ids(['convert', '--to', 'ulid', '--column', 'id'], {
      input,
      env,
      stdio: ['pipe', 'ignore', 'pipe'],
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/row 3: .* limit of 16 MiB/)]);
  });

  test('with the default heap, the fullest documents of 16 MiB still convert', () => {
    for (const [text, count] of [
      ['{},', 1.27e6],
      ['{"":{"":{"":{"":{}}}}},', 4e5],
      ['{"$minKey":1},', 1.98e6],
    ]) {
      const { status, stdout } = ids(['bson', 'from-json'], {
        input: repeated('{"a":[', text, count, '0]}'),
        encoding: 'buffer',
      });
      expect([status, Math.round(stdout.length / 2 ** 20)]).toEqual([0, 16]);
    }
  });
});
