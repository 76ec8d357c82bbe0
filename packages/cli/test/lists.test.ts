import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { testFolder } from '@ids/testing/folder';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../src/input/text.ts';
import { expectBadUsage, ids, shell } from './command.ts';

// The version 7 example of RFC 9562.
const UUID = '017f22e2-79b0-7cc3-98c4-dc0c0c07398f';
const TIME = '2022-02-22T19:22:22.000Z';
const ULID = '01FWHE4YDGFK1SHH6W1G60EECF';
const readings = (...args) => JSON.parse(ids(['inspect', '--json', ...args]).stdout).readings;

describe('inspect', () => {
  test.each([
    ['uuid v1', 'uuid'],
    ['uuid v6', 'uuid'],
    ['uuid v7', 'uuid'],
    ['typeid user', 'typeid'],
    ['ulid', 'ulid'],
    ['ksuid', 'ksuid'],
    ['objectid', 'objectid'],
    ['snowflake', 'snowflake'],
    ['sonyflake', 'sonyflake'],
    ['tbsl', 'tbsl'],
  ])('reads back the --time of %s', (line, kind) => {
    const [id] = ids([...line.split(' '), '--time', '2022-02-22T20:22:22+01:00']).lines;
    expect(readings(id)).toContainEqual(expect.objectContaining({ kind, time: TIME }));
  });

  test('prints the parts', () => {
    expect(ids(['inspect', UUID]).stdout).toBe(
      `${UUID}\n  uuid\n    uuid     ${UUID}\n    version  7\n    variant  rfc\n    time     ${TIME}\n`,
    );
    for (const id of ['{"$oid": "507f1f77bcf86cd799439011"}', 'ObjectId("507f1f77bcf86cd799439011")']) {
      expect(readings(id)).toMatchObject([
        { kind: 'objectid', time: '2012-10-17T21:13:27.000Z', counter: 0x439011 },
      ]);
    }
  });

  test('lists every reading until one is chosen', () => {
    expect(readings('a07f1f77bcf86cd799439011').map(({ kind }) => kind)).toEqual(['objectid', 'cuid2']);
    expect(readings('175928847299117063')).toHaveLength(6);
    expect(ids(['inspect', '175928847299117063']).stdout).toContain('6 readings');
    expect(readings('175928847299117063', '--epoch', 'discord')).toMatchObject([
      { time: '2016-04-30T11:18:25.796Z' },
    ]);
    expect(readings('1', '--as', 'sonyflake', '--layout', 'sony', '--epoch', '2000-01-01')).toMatchObject([
      { machineId: 1 },
    ]);
    expect(ids(['inspect', '--as', 'ksuid', UUID])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('not a valid ksuid'),
    });
  });

  test('text above the maximum is no id', () => {
    const tooHigh = [`8${ULID.slice(1)}`, 'z'.repeat(27), 'Z'.repeat(22), `a_8${'0'.repeat(25)}`];
    expect(ids(['inspect', ...tooHigh])).toMatchObject({ status: 1, stdout: '' });
    expect(ids(['inspect', '--as', 'snowflake', `${2n ** 64n}`]).status).toBe(1);
  });
});

describe('convert', () => {
  test.each([
    ['ulid', ULID],
    ['typeid', ULID.toLowerCase()],
    ['hex', UUID.replaceAll('-', '')],
    ['base64', 'AX8i4nmwfMOYxNwMDAc5jw=='],
    ['urn', `urn:uuid:${UUID}`],
  ])('to %s and back', (form, text) => {
    expect(ids(['convert', '--to', form, UUID]).lines).toEqual([text]);
    expect(ids(['convert', '--to', 'uuid', text]).lines).toEqual([UUID]);
  });

  test('a list goes to short UUIDs and back', () => {
    const { stdout } = ids(['uuid', '-n', '500']);
    expect(
      ids(['convert', '--to', 'uuid'], { input: ids(['convert', '--to', 'short'], { input: stdout }).stdout })
        .stdout,
    ).toBe(stdout);
  });

  test.each([
    // The examples of UUID_TO_BIN in MySQL's manual and of ToByteArray in .NET's.
    ['mysql', '6ccd780c-baba-1026-9564-5b8c656024db', '1026baba6ccd780c95645b8c656024db'],
    ['microsoft', '35918bc9-196d-40ea-9779-889d79b753f0', 'c98b91356d19ea409779889d79b753f0'],
  ])('the byte order of %s', (form, uuid, bytes) => {
    expect(ids(['convert', '--to', form, uuid]).lines).toEqual([bytes]);
    const spellings = [`0x${bytes.toUpperCase()}`, Buffer.from(bytes, 'hex').toString('base64')];
    expect(ids(['convert', '--from', form, '--to', 'uuid', ...spellings]).lines).toEqual([uuid, uuid]);
  });

  test('unpadded base64 must be named', () => {
    expect(ids(['convert', '--to', 'uuid', 'AX8i4nmwfMOYxNwMDAc5jw']).stderr).toContain('--from base64');
    expect(ids(['convert', '--to', 'uuid', '--from', 'base64', 'AX8i4nmwfMOYxNwMDAc5jw']).lines).toEqual([
      UUID,
    ]);
  });
});

describe('lists', () => {
  const untidy = `${UUID}\r\n\r\n  "${UUID.toUpperCase()}",\r\n'{${UUID}}' \r\t${ULID.toLowerCase()}`;
  const encodings = {
    'UTF-8': Buffer.from(untidy),
    'UTF-8 with a mark': Buffer.from(`\ufeff${untidy}`),
    'UTF-16LE': Buffer.from(`\ufeff${untidy}`, 'utf16le'),
    'UTF-16LE with no mark': Buffer.from(untidy, 'utf16le'),
    'UTF-16BE': Buffer.from(`\ufeff${untidy}`, 'utf16le').swap16(),
  };

  test.each(Object.entries(encodings))('an untidy file in %s reads as a clean one', async (_, input) => {
    const path = join(testFolder(), 'list.txt');
    writeFileSync(path, input);
    for (const source of [[], [path], ['--file', path]]) {
      expect(ids(['convert', '--to', 'ulid', ...source], { input })).toMatchObject({
        status: 0,
        stderr: '',
        lines: Array(4).fill(ULID),
      });
    }
    let text = '';
    for await (const piece of decodeText(
      [...input].map((byte) => Uint8Array.of(byte)),
      true,
    ))
      text += piece;
    expect(text).toBe(untidy.replace(/\r\n?/g, '\n'));
  });

  test('a bad line is reported by number with its controls escaped, and the rest are done', () => {
    const { status, lines, stderr } = ids(['convert', '--to', 'ulid'], {
      input: `${UUID}\n\n\u001b[2J\u202e\n${' '.repeat(9999)}x\n${UUID}`,
    });
    expect([status, lines]).toEqual([1, [ULID, ULID]]);
    expect(stderr).toMatch(/^ids: line 3: .*\\u001b\[2J\\u202e\nids: line 4: longer than 4096 .*\n$/);
  });

  test('a missing file is named', () => {
    expect(ids(['inspect', '--file', 'gone.txt'])).toMatchObject({
      status: 1,
      stderr: 'ids: cannot read gone.txt: no such file or directory\n',
    });
  });

  test('a million lines pass through a small heap, good or bad', () => {
    expect(shell('ids uuid v7 -n 1000000 | ids convert --to ulid | ids inspect --json | wc -l').stdout).toBe(
      '1000000',
    );
    expect(shell('seq 100000 | ids convert --to ulid 2>&1 | wc -l').stdout).toBe('100000');
  });
});

describe('bounds', () => {
  test('a time is exact, and UTC wherever the machine is', () => {
    expect(ids(['bounds', 'ulid', '2022-02-22T19:22:22'], { env: { TZ: 'Asia/Tokyo' } }).lines).toEqual([
      `min  ${ULID.slice(0, 10)}${'0'.repeat(16)}`,
      `max  ${ULID.slice(0, 10)}${'Z'.repeat(16)}`,
    ]);
  });

  test('a date covers its whole day', () => {
    expect(JSON.parse(ids(['bounds', 'objectid', '1970-01-01', '1970-01-02', '--json']).stdout)).toEqual({
      min: '0'.repeat(24),
      max: `0002a2ff${'f'.repeat(16)}`,
      from: '1970-01-01T00:00:00.000Z',
      to: '1970-01-02T23:59:59.999Z',
    });
  });

  test('a date with the year last is ambiguous', () => {
    expect(expectBadUsage(['bounds', 'uuid', '03/04/2025'])).toContain('ambiguous');
    expect(expectBadUsage(['ulid', '--time', '03/04/2025'])).toContain('ambiguous');
  });
});

test.each([
  'bounds uuid 2025-02-30',
  'bounds uuid 2025-01-01T24:00',
  'bounds uuid 2025-01-02 2025-01-01',
  'bounds ksuid 2000-01-01',
  'bounds ulid 2025-01-01 --epoch discord',
  'uuid v4 --time 2025-01-01',
  'snowflake --worker 32',
  'snowflake --epoch 1577836800',
  'typeid User',
  'convert x',
  'convert --to typeid --prefix A x',
  'inspect x --file y',
])('%j is bad usage', (line) => {
  expectBadUsage(line.split(' '));
});
