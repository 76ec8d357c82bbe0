import { v1, v3, v4, v5, v6, v7 } from '@ids/uuid';
import { Argument, type Command } from 'commander';
import { UsageError } from '../errors.ts';
import { generates, withExamples } from '../options.ts';

const PLAIN = { v1, v4, v6, v7 };
const NAME_BASED = { v3, v5 };

function uuidGenerator(_options: object, [version = 'v4', name, namespace]: string[]): () => string {
  if (version === 'v3' || version === 'v5') {
    if (namespace === undefined) throw new UsageError(`${version} needs a name and a namespace`);
    return () => NAME_BASED[version](name, namespace);
  }
  if (name !== undefined) throw new UsageError(`${version} takes no name or namespace`);
  return PLAIN[version as keyof typeof PLAIN];
}

export function addUuidCommands(program: Command): void {
  const uuid = program
    .command('uuid')
    .description('print RFC 9562 UUIDs')
    .addArgument(new Argument('[version]').choices(['v1', 'v3', 'v4', 'v5', 'v6', 'v7']).default('v4'))
    .argument('[name]', 'for v3 and v5')
    .argument('[namespace]', 'for v3 and v5: a UUID, DNS, URL, OID or X500');
  withExamples(generates(uuid, uuidGenerator), 'ids uuid v7 -n 1000', 'ids uuid v5 www.example.com DNS');
}
