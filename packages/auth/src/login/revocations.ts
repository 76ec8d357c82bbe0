import { equalText } from '@ids/internal';
import { createToken } from '@ids/token';
import { retryOnConflict } from '../stores/conflicts.ts';
import { Keyspace } from '../stores/keyspace.ts';
import type { Store } from '../stores/store.ts';

/**
 * Which signed logins still hold. Both records say who may come in, never who may not, so one that expires or is
 * lost can only sign someone out. A generation is random, so none is used twice.
 */
export class Revocations {
  private readonly generations: Keyspace;
  private readonly logins: Keyspace;

  /** @param lifetime Milliseconds for which a new login can last. */
  constructor(
    store: Store,
    purpose: string,
    private readonly lifetime: number,
  ) {
    this.generations = new Keyspace(store, 'generation', purpose);
    this.logins = new Keyspace(store, 'login', purpose);
  }

  private loginKey(loginId: string): string {
    return this.logins.keyOf(this.logins.digest(loginId));
  }

  /** Records a new login, and gives its identity's generation. */
  async begin(identity: string, loginId: string): Promise<string> {
    const { store } = this.generations;
    const key = this.generations.nameOf(identity);
    const renewing = retryOnConflict(key, async () => {
      const known = await store.get(key);
      const generation = known ?? createToken(16);
      const isStored =
        known === undefined
          ? store.add(key, generation, this.lifetime)
          : store.replace(key, known, known, this.lifetime);
      if (await isStored) return generation;
    });
    const [generation] = await Promise.all([
      renewing,
      this.logins.insert(this.loginKey(loginId), '1', this.lifetime),
    ]);
    return generation;
  }

  async holds(identity: string, loginId: string, generation: string | undefined): Promise<boolean> {
    const { store } = this.generations;
    const [current, login] = await Promise.all([
      store.get(this.generations.nameOf(identity)),
      store.get(this.loginKey(loginId)),
    ]);
    return (
      typeof login === 'string' &&
      typeof current === 'string' &&
      generation !== undefined &&
      equalText(current, generation)
    );
  }

  async end(loginId: string): Promise<void> {
    await this.logins.store.delete(this.loginKey(loginId));
  }

  async endAll(identity: string): Promise<void> {
    await this.generations.store.delete(this.generations.nameOf(identity));
  }
}
