import { refuseExtraArguments } from '@ids/internal';
import { normalizeAccount } from '../../../password/checker.ts';
import type { User, Users } from './types.ts';

/** A row of {@link memoryUsers}. */
export interface MemoryUser extends User {
  /** What the user gave at sign-up, unchecked. */
  profile: Record<string, unknown>;
}

/** A users table in this process alone, for tests and a first try. */
export function memoryUsers(...extras: never[]): Required<Users<MemoryUser>> {
  refuseExtraArguments(extras, 'memoryUsers');
  const rows = new Map<string, MemoryUser>();
  const idsByEmail = new Map<string, string>();
  const ownerOf = (email: string) => idsByEmail.get(normalizeAccount(email));

  function copyOf(id: string | undefined): MemoryUser | undefined {
    const row = rows.get(id as string);
    return row && { ...row };
  }

  function remove(id: string): void {
    idsByEmail.delete(normalizeAccount(rows.get(id)?.email ?? ''));
    rows.delete(id);
  }

  function put(row: MemoryUser): void {
    rows.set(row.id, row);
    idsByEmail.set(normalizeAccount(row.email), row.id);
  }

  return {
    byId: async (id) => copyOf(id),
    byEmail: async (email) => copyOf(ownerOf(email)),
    async create(user, profile) {
      if (ownerOf(user.email) !== undefined || rows.has(user.id)) return;
      put({ ...user, profile });
      return copyOf(user.id);
    },
    async update({ id, email, hash, credentials, version }) {
      const row = rows.get(id);
      if (row?.version !== version - 1 || (ownerOf(email) ?? id) !== id) return false;
      remove(id);
      put({ ...row, email, hash, credentials, version });
      return true;
    },
    async delete(id, version = rows.get(id)?.version as number) {
      const isThere = rows.has(id) && rows.get(id)?.version === version;
      if (isThere) remove(id);
      return isThere;
    },
  };
}
