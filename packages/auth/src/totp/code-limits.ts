import { checkOptions, checkText } from '@ids/internal';
import { FOR_EVER, type Keyspace } from '../stores/keyspace.ts';
import { type EpochRecord, epochOf, startNewEpoch } from '../throttle/epochs.ts';
import { Guesses } from '../throttle/guesses.ts';

/** The options of one check of a code. */
export interface CodeOptions {
  /** Wrong codes are counted apart for each purpose, such as `'reset'`. A code that is used is used for all. */
  purpose?: string;
}

const LIMITS = {
  brief: { limit: 5, millis: 15 * 60_000 },
  daily: { limit: 20, millis: 86_400_000 },
};

const MAX_TYPED_LENGTH = 100;

export function readPurpose(options: CodeOptions | undefined, caller: string): string | undefined {
  const { purpose } = checkOptions(options ?? {}, caller, ['purpose']);
  return purpose === undefined ? purpose : checkText(purpose, 'purpose', 1, 200);
}

/** Each identity's limits on wrong codes. */
export class CodeLimits {
  private readonly guesses: Guesses;

  constructor(
    private readonly keyspace: Keyspace,
    now: () => number,
  ) {
    this.guesses = new Guesses(keyspace, now);
  }

  private limitsOf(...names: string[]) {
    return Object.entries(LIMITS).map(([name, rule]) => ({
      ...rule,
      key: this.keyspace.keyFor(name, ...names),
    }));
  }

  private epochKey(identity: string): string {
    return this.keyspace.keyFor('epoch', identity);
  }

  async attempt<Result>(
    identity: string,
    purpose: string | undefined,
    check: () => Promise<Result>,
  ): Promise<Result> {
    if (purpose === undefined) return this.guesses.attempt(this.limitsOf(identity), check);
    const epoch = epochOf(await this.keyspace.read<EpochRecord>(this.epochKey(identity)));
    return this.guesses.attempt(this.limitsOf(identity, purpose, epoch), check);
  }

  async clearWithoutPurpose(identity: string): Promise<void> {
    await this.keyspace.deleteEach(this.limitsOf(identity));
  }

  async clearAll(identity: string): Promise<void> {
    await Promise.all([
      this.clearWithoutPurpose(identity),
      startNewEpoch(this.keyspace, this.epochKey(identity), FOR_EVER),
    ]);
  }
}

/** Unicode keeps each script's digits in runs of ten, from zero to nine. */
function asciiDigit(digit: string): string {
  const codePoint = digit.codePointAt(0) as number;
  let start = codePoint;
  while (/\p{Nd}/u.test(String.fromCodePoint(start - 1))) start--;
  return String((codePoint - start) % 10);
}

/** What someone typed, without spaces, dashes and direction marks, and with the digits of any script in ASCII. */
export const cleanCode = (code: unknown): string =>
  typeof code === 'string' && code.length <= MAX_TYPED_LENGTH
    ? code
        .normalize('NFKC')
        .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
        .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
    : '';
