// An authenticator app and recovery codes from another system.
import { encodeUtf8, hex } from '@ids/encoding';
import { checkChoice, checkOptions, checkString, isBytes, isRecord, wrongKind } from '@ids/internal';
import { cleanCode } from '../../../totp/code-limits.ts';
import type { Hooks } from '../../core/hooks.ts';
import { remembering, wasRemoved } from '../../core/removed-credentials.ts';
import { type Edit, newStamp } from '../../core/users/account.ts';
import type { ImportedCredentials } from '../../import-types.ts';
import { FACTOR, IMPORTED_CODES, RECOVERY_CODES, type TotpFactor } from './factor.ts';

const MAX_CODES = 50;

/** A shorter one would be easier to guess than a code from the app. */
const SHORTEST_CODE = 6;

function readKey(given: NonNullable<ImportedCredentials['totp']>): string | Uint8Array {
  if (isBytes(given) || !isRecord(given)) return given;
  const { secret, encoding } = checkOptions(given, 'totp', ['secret', 'encoding']);
  checkString(secret, 'totp.secret');
  if (checkChoice(encoding, 'totp.encoding', ['base32', 'utf8', 'hex'] as const) === 'base32') return secret;
  return encoding === 'hex' ? hex.decode(secret) : encodeUtf8(secret);
}

function readCodes(given: readonly string[]): string[] {
  if (!Array.isArray(given) || given.length > MAX_CODES)
    throw wrongKind('recoveryCodes', `a list of at most ${MAX_CODES} codes`, given);
  const codes = given.map((code) => cleanCode(checkString(code, 'Each of recoveryCodes')));
  if (codes.every(({ length }) => length >= SHORTEST_CODE)) return codes;
  throw new RangeError(
    `Each of recoveryCodes must have ${SHORTEST_CODE} to 100 characters, without its spaces and dashes`,
  );
}

const itemsFor = (key: string | undefined): string[] => (key ? [`totp ${key}`] : []);

export const totpImporter = (factor: TotpFactor): Hooks['importer'] => ({
  fields: ['totp', 'recoveryCodes'],
  itemsOf: (account) => itemsFor(factor.keyOf(account.id, FACTOR.of(account))),

  plan({ id }, { totp, recoveryCodes }) {
    if (totp === undefined && recoveryCodes !== undefined) throw new TypeError('recoveryCodes needs totp');
    if (totp === undefined) return { items: [], edit: () => undefined };
    const sealed = factor.totp.import(id, readKey(totp));
    const [key, codes] = [
      factor.keyOf(id, sealed),
      recoveryCodes === undefined ? [] : readCodes(recoveryCodes),
    ];
    // With the key in it, its digest does not help to guess a code.
    const codesItem = `recoveryCodes ${key} ${[...codes].sort()}`;

    const edit: Edit = (current) => {
      const isKnown = factor.keyOf(id, FACTOR.of(current)) === key;
      // A second run must end no session, and bring back no code that was used.
      const hasCodes = IMPORTED_CODES.of(current) !== undefined || RECOVERY_CODES.of(current).length > 0;
      const addsCodes = codes.length > 0 && !(isKnown && hasCodes) && !wasRemoved(current, codesItem);
      return {
        ...FACTOR.set(sealed),
        ...(!isKnown && { stamp: newStamp() }),
        ...(addsCodes && {
          ...RECOVERY_CODES.set([]),
          ...IMPORTED_CODES.set(factor.sealCodes(current, codes)),
          ...remembering(current, [codesItem]),
        }),
      };
    };
    return { items: itemsFor(key), edit };
  },
});
