// Links that users had in another system.
import { checkOptions, checkRecord, checkString, checkText, isRecord } from '@ids/internal';
import { protocolOf } from '../../../oauth/protocol.ts';
import type { Provider } from '../../../oauth/types.ts';
import type { Hooks } from '../../core/hooks.ts';
import type { Account } from '../../core/users/account.ts';
import { type LinkedProvider, OBJECT_ID, PROVIDERS, type ProviderIndex } from './link-index.ts';
import { addLinks } from './links.ts';

const GUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function readObjectId(given: Record<string, unknown>, path: string): string {
  const { oid, tenant } = checkOptions(given, path, ['oid', 'tenant']);
  for (const [name, value] of Object.entries({ oid, ...(tenant !== undefined && { tenant }) }))
    if (!GUID.test(checkString(value, `${path}.${name}`)))
      throw new TypeError(`${path}.${name} must be a GUID`);
  return [tenant ?? [], oid].flat().join('/').toLowerCase();
}

function readImportedLink(list: readonly Provider[], name: string, given: unknown): LinkedProvider {
  const path = `providers.${name}`;
  const provider = list.find((each) => each.name === name);
  if (!provider) throw new TypeError(`${path} is not among the providers of createAccounts`);
  const protocol = protocolOf(provider);
  if (protocol.hasObjectIds && isRecord(given) && 'oid' in given)
    return { name, issuer: OBJECT_ID, subject: readObjectId(given, path) };
  const { issuer = protocol.issuer, subject } = isRecord(given)
    ? checkOptions(given, path, ['issuer', 'subject'])
    : { subject: given };
  if (protocol.hasObjectIds && GUID.test(String(subject)))
    throw new TypeError(
      `${path} has a GUID, which is Microsoft's oid and never its subject, so give { oid }`,
    );
  if (issuer === undefined) throw new TypeError(`${path} has many tenants, so give { issuer, subject }`);
  return {
    name,
    issuer: checkText(issuer as string, `${path}.issuer`, 1, 2048),
    subject: checkText(subject as string, `The subject in ${path}`, 1, 255),
  };
}

const itemFor = ({ issuer, subject }: Pick<LinkedProvider, 'issuer' | 'subject'>): string =>
  `provider ${issuer} ${subject}`;

const itemsOf = (account: Account): string[] =>
  PROVIDERS.of(account).flatMap((link) => [
    itemFor(link),
    ...(link.imported ? [itemFor({ issuer: OBJECT_ID, subject: link.imported })] : []),
  ]);

export const linkImporter = (index: ProviderIndex, list: readonly Provider[]): Hooks['importer'] => ({
  fields: ['providers'],
  itemsOf,

  plan(account, { providers = {} }) {
    const links = Object.entries(checkRecord(providers, 'providers')).map(([name, link]) =>
      readImportedLink(list, name, link),
    );
    const missingFrom = (row: Account) => links.filter((link) => !itemsOf(row).includes(itemFor(link)));
    return {
      items: links.map(itemFor),
      edit: (current) => addLinks(missingFrom(current))(current),
      async beforeWrite() {
        for (const link of links) await index.claim(link, { id: account.id });
      },
      async afterWrite() {
        for (const link of links) await index.confirm(link, account);
      },
    };
  },
});
