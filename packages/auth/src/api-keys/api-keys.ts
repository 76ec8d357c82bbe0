import { checkOptions, checkString, checkText, parseDuration, showSetting } from '@ids/internal';
import { createApiKey, createToken, hashToken, isApiKey } from '@ids/token';
import { rejectingExtras } from '../checks/options.ts';
import { checkData, checkedClock, checkOwner } from '../checks/values.ts';
import { AuthError } from '../errors/auth-error.ts';
import { logFailure } from '../errors/report.ts';
import { checkScopes } from '../http/scopes.ts';
import { type KeyRecord, KeyRecords } from './records.ts';
import { rotate } from './rotation.ts';
import type { ApiKeys, ApiKeysOptions, VerifiedApiKey } from './types.ts';

/** The last use is written at most this often, so that most requests only read. */
const USE_PRECISION_MS = 3_600_000;

const toDate = (time: number | undefined): Date | undefined =>
  time === undefined ? undefined : new Date(time);

/** Of the keys that share an id, a list shows the latest. */
const recency = ({ state, next }: KeyRecord<unknown>): number => (state ? 0 : next ? 1 : 2);

function describe<Data>({ id, owner, name, scopes, data, endsAt }: KeyRecord<Data>): VerifiedApiKey<Data> {
  return { id, owner, name, scopes, data, expiresAt: toDate(endsAt) };
}

/**
 * API keys with scopes, expiry and rotation. Give the result to a bearer guard.
 * @example
 * const keys = createApiKeys({ store, prefix: 'sk_live' });
 * const { key } = await keys.issue(user.id, { name: 'CI', scopes: ['read'] });
 * const { owner } = await keys.verify(key);
 */
export function createApiKeys<Data = unknown>(options: ApiKeysOptions): ApiKeys<Data> {
  const { store, prefix } = checkOptions(options, 'createApiKeys', ['store', 'prefix', 'now']);
  if (!/^[a-z0-9_]{1,64}$/.test(checkString(prefix, 'prefix')))
    throw new TypeError(`prefix must be 1 to 64 characters from a-z, 0-9 and _, got ${showSetting(prefix)}`);
  const now = checkedClock(options);
  const records = new KeyRecords<Data>(store, prefix, now);
  const isLive = ({ state, endsAt = Infinity }: KeyRecord<Data>): boolean =>
    state !== 'pending' && now() < endsAt;

  return rejectingExtras<ApiKeys<Data>>({
    async issue(owner, given) {
      const {
        name,
        scopes,
        ttl = 'never',
        data,
      } = checkOptions(given ?? {}, 'issue', ['name', 'scopes', 'ttl', 'data']);
      const { key, hash, hint } = createApiKey(prefix);
      const record: KeyRecord<Data> = {
        id: createToken(16),
        owner: checkOwner(owner, 'owner'),
        name: name === undefined ? name : checkText(name, 'name', 0, 200),
        scopes: checkScopes(scopes),
        data: checkData(data as Data),
        hint,
        createdAt: now(),
        endsAt: ttl === 'never' ? undefined : now() + parseDuration(ttl, 'ttl'),
      };
      await records.insert(records.keyOf(hash), record);
      await records.hint(record, [records.keyOf(hash)]);
      return { key, id: record.id, hint };
    },

    async verify(key) {
      const found = isApiKey(key, prefix) && (await records.find(records.keyOf(hashToken(key, prefix))));
      if (!found) throw new AuthError('invalid_token');
      const { record } = found;
      if (!isLive(record)) throw new AuthError(record.state ? 'invalid_token' : 'expired');
      if (now() - (record.usedAt ?? -Infinity) >= USE_PRECISION_MS) {
        // The key is valid even if its last use cannot be saved.
        await records.replace(found, { ...record, usedAt: now() }).catch(logFailure);
      }
      return describe(record);
    },

    async list(owner) {
      const live = (await records.list(checkOwner(owner, 'owner')))
        .map(({ record }) => record)
        .filter(isLive);
      const byId = new Map(live.sort((a, b) => recency(a) - recency(b)).map((record) => [record.id, record]));
      return [...byId.values()]
        .sort((a, b) => a.createdAt - b.createdAt)
        .map((record) => ({
          ...describe(record),
          hint: record.hint,
          createdAt: new Date(record.createdAt),
          lastUsedAt: toDate(record.usedAt),
        }));
    },

    async rotate(owner, id, given) {
      const grace = parseDuration(checkOptions(given ?? {}, 'rotate', ['grace']).grace ?? '0s', 'grace', 0);
      const family = await records.family(checkOwner(owner, 'owner'), checkString(id, 'id'));
      const { key, hash, hint } = createApiKey(prefix);
      // With no grace, the old keys must also be dead on a server whose clock is behind.
      const endsAt = grace === 0 ? 0 : now() + grace;
      await rotate(
        records,
        family.filter(({ record }) => isLive(record)),
        { key: records.keyOf(hash), hint },
        endsAt,
      );
      return { key, id, hint };
    },

    revoke: async (owner, id) =>
      (await records.revoke(checkOwner(owner, 'owner'), checkString(id, 'id'))).some(isLive),

    async revokeAll(owner) {
      await records.sweep(checkOwner(owner, 'owner'));
    },
  });
}
