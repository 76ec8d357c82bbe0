// How recovery codes are made, stored and checked. The caller keeps the digests, in the store or in a user's row.
import { base32crockford } from '@ids/encoding';
import { equalText } from '@ids/internal';
import { randomBytes } from '@ids/random';
import { AccessError } from '../errors/access-error.ts';
import type { Keyspace } from '../stores/keyspace.ts';
import { CodeLimits, cleanCode } from './code-limits.ts';

const COUNT = 10;
const CODE_BYTES = 15;
const LONGEST_TOTP = 10;

const newCode = (): string => base32crockford.encode(randomBytes(CODE_BYTES)).replace(/.{4}(?!$)/g, '$&-');

/** Crockford's base32 has no O, I or L, so those are misread digits. */
const normalize = (code: unknown): string =>
  cleanCode(code).toUpperCase().replace(/O/g, '0').replace(/[IL]/g, '1');

export const looksLikeRecoveryCode = (code: unknown): boolean => cleanCode(code).length > LONGEST_TOTP;

export class RecoveryScheme {
  private readonly limits: CodeLimits;

  /** @param prefix Goes into each digest, so it is part of the stored format. */
  constructor(
    private readonly keyspace: Keyspace,
    private readonly prefix: string[],
    now: () => number,
  ) {
    this.limits = new CodeLimits(keyspace, now);
  }

  private digestOf(identity: string, code: unknown): string {
    return this.keyspace.digest(JSON.stringify([...this.prefix, identity, normalize(code)]));
  }

  issue(identity: string): { codes: string[]; digests: string[] } {
    const codes = Array.from({ length: COUNT }, newCode);
    return { codes, digests: codes.map((code) => this.digestOf(identity, code)) };
  }

  /** The digests that are left once the code is used, or nothing if it is not among them. */
  use(identity: string, code: unknown, digests: string[]): string[] | undefined {
    const digest = this.digestOf(identity, code);
    const others = digests.filter((each) => !equalText(each, digest));
    if (others.length < digests.length) return others;
  }

  /**
   * Counts a wrong code. A right one has 120 bits and cannot be guessed, so it never comes here and no limit blocks it.
   * @throws AccessError `bad_code`, or `throttled` past the limit.
   */
  reject(identity: string, purpose: string | undefined): Promise<never> {
    return this.limits.attempt(identity, purpose, () => Promise.reject(new AccessError('bad_code')));
  }

  clearLimits(identity: string): Promise<void> {
    return this.limits.clearAll(identity);
  }
}
