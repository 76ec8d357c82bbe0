// Links that users had in another system.
import { checkOptions, checkRecord, checkText, isRecord } from '@ids/internal';
import { protocolOf } from '../../../oauth/protocol.ts';
import type { Provider } from '../../../oauth/types.ts';
import type { ImportPlan } from '../../core/hooks.ts';
import type { Account } from '../../core/users/account.ts';
import type { LinkedProvider, ProviderIndex } from './link-index.ts';
import { addLinks } from './links.ts';

function readImportedLink(list: readonly Provider[], name: string, given: unknown): LinkedProvider {
  const path = `providers.${name}`;
  const provider = list.find((each) => each.name === name);
  if (!provider) throw new TypeError(`${path} is not among the providers of createAccounts`);
  const { issuer = protocolOf(provider).issuer, subject } = isRecord(given)
    ? checkOptions(given, path, ['issuer', 'subject'])
    : { subject: given };
  if (issuer === undefined) throw new TypeError(`${path} has many tenants, so give { issuer, subject }`);
  return {
    name,
    issuer: checkText(issuer as string, `${path}.issuer`, 1, 2048),
    subject: checkText(subject as string, `The subject in ${path}`, 1, 255),
  };
}

export function planImport(
  index: ProviderIndex,
  list: readonly Provider[],
  account: Account,
  given: Record<string, unknown> = {},
): ImportPlan {
  const links = Object.entries(checkRecord(given, 'providers')).map(([name, link]) =>
    readImportedLink(list, name, link),
  );
  return {
    edit: addLinks(links),
    async beforeWrite() {
      for (const link of links) await index.claim(link, { id: account.id });
    },
    async afterWrite() {
      for (const link of links) await index.confirm(link, account);
    },
  };
}
