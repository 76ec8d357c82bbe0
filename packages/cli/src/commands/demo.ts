import { ksuid } from '@ids/ksuid';
import { objectId } from '@ids/objectid';
import { nanoid, randomString } from '@ids/random';
import { cuid2 } from '@ids/random/cuid2';
import { createSnowflake, createSonyflake, tbsl } from '@ids/snowflake';
import { createApiKey, createTokener, generateSecret } from '@ids/token';
import { ulid } from '@ids/ulid';
import { v1, v3, v4, v5, v6, v7, v8Time } from '@ids/uuid';
import { Guid } from '@ids/uuid/guid';
import { shortUuid } from '@ids/uuid/short';
import { typeid } from '@ids/uuid/typeid';
import { uuidv9 } from '@ids/uuid/v9';
import type { Command } from 'commander';
import { table, write } from '../output.ts';

function samples(): [string, string][] {
  const tokener = createTokener({ secret: generateSecret(), purpose: 'demo', ttl: '15m' });
  const token = tokener.issue({ user: 42 });
  return [
    ['uuid v1', v1()],
    ['uuid v3', v3('example.com', 'dns')],
    ['uuid v4', v4()],
    ['uuid v5', v5('example.com', 'dns')],
    ['uuid v6', v6()],
    ['uuid v7', v7()],
    ['uuid v8', v8Time()],
    ['uuid v9', uuidv9()],
    ['guid', Guid.newGuid().toString('B')],
    ['short', shortUuid()],
    ['typeid', typeid('user')],
    ['ulid', ulid()],
    ['ksuid', ksuid()],
    ['objectid', objectId()],
    ['snowflake', createSnowflake({ workerId: 0 }).nextString()],
    ['sonyflake', createSonyflake({ machineId: 0 }).nextString()],
    ['tbsl', tbsl()],
    ['nanoid', nanoid()],
    ['cuid2', cuid2()],
    ['random', randomString({ length: 32 })],
    ['api key', createApiKey('demo').key],
    ['token', token],
    ['verified', JSON.stringify(tokener.verify(token))],
  ];
}

export function addDemo(program: Command): void {
  program
    .command('demo')
    .description('print one labelled value of each kind')
    .action(() => write(table(samples())));
}
