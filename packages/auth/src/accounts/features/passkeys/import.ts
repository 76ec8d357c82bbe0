// Passkeys from another system. Their user handles are not our ids, so the store has an index of their own ids.
import { base64url, encodeUtf8 } from '@ids/encoding';
import { checkInteger, checkOptions, checkText, wrongKind } from '@ids/internal';
import { CHECK_KEY, type KeyChecker } from '../../../passkeys/key-check.ts';
import { readTransports } from '../../../passkeys/response.ts';
import type { Passkeys } from '../../../passkeys/types.ts';
import { allOrFirstError } from '../../core/all-or-first-error.ts';
import type { Core } from '../../core/core.ts';
import { AccountsError } from '../../core/errors.ts';
import type { Hooks, ImportPlan } from '../../core/hooks.ts';
import type { Account, Edit } from '../../core/users/account.ts';
import { OwnerIndex } from '../../core/users/owner-index.ts';
import type { ImportedPasskey } from '../../import-types.ts';
import { hasPasskey, MAX_NAME_LENGTH, PASSKEYS, requireRoom, type StoredPasskey } from './stored.ts';

/** In characters of base64. WebAuthn allows an id of 1,023 bytes. */
const [MAX_ID_LENGTH, MAX_KEY_LENGTH] = [1364, 1500];
const MAX_HANDLE_BYTES = 64;

const importedIdsOf = (account: Account): string[] =>
  PASSKEYS.of(account).flatMap(({ id, imported }) => (imported ? id : []));
const itemFor = (id: string): string => `passkey ${id}`;

function toBase64url(text: unknown, name: string, maxLength: number): string {
  const plain = checkText(text, name, 1, maxLength)
    .replace(/=+$/, '')
    .replaceAll('+', '-')
    .replaceAll('/', '_');
  try {
    base64url.decode(plain);
    return plain;
  } catch {
    throw wrongKind(name, 'base64 or base64url', text);
  }
}

function readPasskey(given: ImportedPasskey, identity: string, now: number): StoredPasskey {
  const { id, publicKey, counter, transports, name } = checkOptions(given, 'Each of passkeys', [
    'id',
    'publicKey',
    'counter',
    'transports',
    'name',
  ]);
  if (!Array.isArray(transports ?? [])) throw wrongKind("A passkey's transports", 'a list', transports);
  if (encodeUtf8(identity).length > MAX_HANDLE_BYTES)
    throw new RangeError(`A user with passkeys needs an id of at most ${MAX_HANDLE_BYTES} bytes`);
  return {
    v: 1,
    id: toBase64url(id, "A passkey's id", MAX_ID_LENGTH),
    identity,
    publicKey: toBase64url(publicKey, "A passkey's publicKey", MAX_KEY_LENGTH),
    counter: checkInteger(counter, "A passkey's counter", 0, 2 ** 32 - 1),
    transports: readTransports({ response: { transports } }),
    backedUp: false,
    createdAt: now,
    name: checkText(name ?? '', "A passkey's name", 0, MAX_NAME_LENGTH) || undefined,
    imported: true,
  };
}

export function importedPasskeys({ store, users, now }: Core, webauthn: Passkeys | undefined) {
  const index = new OwnerIndex<string>(store, users, now, {
    kind: 'passkey',
    keyOf: (id) => [id],
    isHeldBy: (account, id) => importedIdsOf(account).includes(id),
    takenError: () => new AccountsError('already_linked', 'Another user has a passkey with that id'),
  });

  const checkKey = ({ publicKey }: StoredPasskey) =>
    (webauthn as unknown as KeyChecker)[CHECK_KEY](base64url.decode(publicKey)).catch((error) => {
      if (error?.code !== 'bad_credentials') throw error;
      throw new TypeError(
        "A passkey's publicKey must be a COSE key of P-256, Ed25519, or RSA with 2,048 bits or more",
      );
    });

  const importer: Hooks['importer'] = {
    fields: ['passkeys'],
    itemsOf: (account) => importedIdsOf(account).map(itemFor),
    plan(account, { passkeys: given = [] }): ImportPlan {
      if (!Array.isArray(given)) throw wrongKind('passkeys', 'a list', given);
      if (given.length > 0 && !webauthn)
        throw new TypeError('To import passkeys, give createAccounts the option passkeys');
      const all = given.map((each) => readPasskey(each, account.id, now()));
      const passkeys = all.filter(({ id }, at) => all.findIndex((each) => each.id === id) === at);
      // One that the user has keeps its counter.
      const edit: Edit = (current) => {
        const added = passkeys.filter(({ id }) => !hasPasskey(current, id));
        if (added.length === 0) return;
        requireRoom(current, added.length);
        return PASSKEYS.set([...PASSKEYS.of(current), ...added]);
      };
      return {
        items: passkeys.map(({ id }) => itemFor(id)),
        edit,
        async beforeWrite() {
          for (const passkey of passkeys) await checkKey(passkey);
          for (const { id } of passkeys) await index.claim(id, { id: account.id });
        },
        async afterWrite() {
          for (const { id } of passkeys) await index.confirm(id, account);
        },
      };
    },
  };

  return {
    importer,
    repair: (account: Account) =>
      allOrFirstError(importedIdsOf(account).map((id) => index.restore(id, account))),

    /** The response with our own handle for an imported passkey. No signature covers the handle. */
    async withOurHandle(response: Record<string, unknown>): Promise<object> {
      const { id } = response;
      const owner = typeof id === 'string' && id.length <= MAX_ID_LENGTH && (await index.ownerOf(id));
      if (!owner) return response;
      return {
        ...response,
        response: { ...Object(response.response), userHandle: base64url.encode(encodeUtf8(owner.id)) },
      };
    },
  };
}
