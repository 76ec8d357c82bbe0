// Hashes new passwords so that a flood of them cannot hold up sign-ins.
import { hashPassword, type PasswordOptions } from '../../password/password.ts';
import { withLock } from '../../stores/lock.ts';
import type { Store } from '../../stores/store.ts';
import { throttled } from '../../throttle/limit.ts';
import { createThrottle, type Throttle } from '../../throttle/throttle.ts';

/** A process computes four hashes at once. The other two are left for sign-ins. */
const MAX_RUNNING = 2;
const MAX_PENDING = 250;
const LONGEST_HASH_MS = 60_000;

let [started, pending] = [0, 0];

export class PasswordHasher {
  private readonly perLink: Throttle;

  constructor(
    store: Store,
    private readonly hashing: PasswordOptions | undefined,
    now: () => number,
  ) {
    this.perLink = createThrottle({
      store,
      purpose: '@ids/auth:accounts:hashes',
      limit: 10,
      window: '1m',
      now,
    });
  }

  /** The caller must have applied a limit. */
  async hash(password: string): Promise<string> {
    if (pending >= MAX_PENDING) throw throttled(1000);
    pending++;
    try {
      const queue = `new password ${started++ % MAX_RUNNING}`;
      return await withLock(queue, LONGEST_HASH_MS, () => hashPassword(password, this.hashing));
    } finally {
      pending--;
    }
  }

  /** @param subject What the link is for. All links for one subject share the limit. */
  async hashForLink(subject: string, password: string): Promise<string> {
    await this.perLink.take(subject);
    return this.hash(password);
  }
}
