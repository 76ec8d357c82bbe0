import { checkOptions, checkText } from '@ids/internal';
import { createToken } from '@ids/token';
import { AccessError } from '../errors/access-error.ts';
import { FOR_EVER, type Keyspace } from '../stores/keyspace.ts';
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

  /** Purposes cannot be listed, so the keys of their counts hold an epoch, and a new one clears them all. */
  private epochKey(identity: string): string {
    return this.keyspace.keyFor('epoch', identity);
  }

  async attempt<Result>(
    identity: string,
    purpose: string | undefined,
    check: () => Promise<Result>,
  ): Promise<Result> {
    if (purpose === undefined) return this.guesses.attempt(this.limitsOf(identity), check);
    const { record } = await this.keyspace.read<{ epoch: string }>(this.epochKey(identity));
    return this.guesses.attempt(this.limitsOf(identity, purpose, record?.epoch ?? ''), check);
  }

  /**
   * Counts a wrong recovery code. A right one has 120 bits and cannot be guessed, so it never comes here and no
   * limit can block it.
   * @throws AccessError `bad_code`, or `throttled` past the limit.
   */
  rejectRecoveryCode(identity: string, purpose: string | undefined): Promise<never> {
    return this.attempt(identity, purpose, () => Promise.reject(new AccessError('bad_code')));
  }

  async clearWithoutPurpose(identity: string): Promise<void> {
    await this.keyspace.deleteEach(this.limitsOf(identity));
  }

  async clearAll(identity: string): Promise<void> {
    await Promise.all([
      this.clearWithoutPurpose(identity),
      this.keyspace.change(this.epochKey(identity), () => [{ epoch: createToken(16) }, FOR_EVER]),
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
