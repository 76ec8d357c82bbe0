import { vectors } from '@ids/testing';
import { expect, test } from 'vitest';
import { createSnowflake, parseSnowflake } from '../../src/index.ts';

test.each(vectors('snowflake').cases)(
  '$epochName $id',
  ({ epochMs: epoch, timeMs, datacenter: datacenterId, worker: workerId, sequence, id }) => {
    expect(parseSnowflake(id, { epoch })).toEqual({
      time: new Date(timeMs),
      datacenterId,
      workerId,
      sequence,
    });
    const { nextString } = createSnowflake({ epoch, datacenterId, workerId, now: () => timeMs });
    expect(Array.from({ length: sequence + 1 }, nextString).at(-1)).toBe(id);
  },
);
