import { describe, expect, test } from 'vitest';
import { ids } from './command.ts';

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
    expect(readings('175928847299117063')).toHaveLength(7);
    expect(ids(['inspect', '175928847299117063']).stdout).toContain('7 readings');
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
    const tooHigh = [`8${ULID.slice(1)}`, 'z'.repeat(27), 'z'.repeat(22), `a_8${'0'.repeat(25)}`];
    expect(ids(['inspect', ...tooHigh])).toMatchObject({ status: 1, stdout: '' });
    expect(ids(['inspect', '--as', 'snowflake', `${2n ** 64n}`]).status).toBe(1);
  });
});
