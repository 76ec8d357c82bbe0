import { hashToken } from '@ids/token';
import { AuthError } from '../errors/auth-error.ts';
import { type Found, RECORDS, type SessionRecords, selectorOf } from '../sessions/records.ts';
import type { Sessions } from '../sessions/types.ts';
import type { Backend, Credential, Opened } from './backend.ts';

export function recordsOf<Data>(sessions: Sessions<Data>): SessionRecords<Data> {
  const records = (sessions as { [RECORDS]?: () => SessionRecords<Data> } | null)?.[RECORDS]?.();
  if (!records) throw new TypeError('sessions must come from createSessions');
  if (records.hasNonce)
    throw new TypeError(
      'sessions with a nonce cannot serve createAuth, since browsers send requests in parallel',
    );
  return records;
}

/** @param purposeOf A session that was stored with another purpose is rejected. */
export function sessionBackend<Data>(
  sessions: Sessions<Data>,
  purposeOf: (data: Data) => string,
): Backend<Data> {
  const records = recordsOf(sessions);

  function describe(found: Found<Data> | undefined): Credential<Data> {
    if (!found?.record.login || found.record.login.purpose !== purposeOf(found.record.data))
      throw new AuthError('invalid_token');
    const { identity, data, login } = found.record;
    return {
      token: found.token,
      identity: identity as string,
      data,
      // The store holds another digest of the selector, so a dump does not give this away.
      csrfToken: hashToken(selectorOf(found.token), 'csrf').slice(0, 32),
      sessionId: found.id,
      cookies: login.cookies,
      remember: login.remember,
      signedInAt: found.record.createdAt,
      issuedAt: login.issuedAt,
      expiresAt: records.expiry(found),
      // The session slides between renewals, so its cookie must not end first.
      keepUntil: records.lastMoment(found.record),
    };
  }

  return {
    async create({ identity, data, cookies, remember, latestEnd }, accept) {
      const draft = records.draft(identity, data, { purpose: purposeOf(data), cookies, remember }, latestEnd);
      accept(describe(draft));
      await records.insert(draft);
      return describe(draft);
    },

    async open(token) {
      const known = (await records.find(token)) as Found<Data>;
      const credential = describe(known);
      // On Node 20, a spread into this object would cost a twentieth of a whole request.
      const methods: Omit<Opened<Data>, keyof Credential<Data>> = {
        check: async () => void records.checkLive(known),
        async use(renewal) {
          let isRenewed = false;
          const edit = (found: Found<Data>) => {
            const {
              record: { login },
              now,
              graceEndsAt,
            } = found;
            if (renewal === 'skip' || !login) return;
            // Sending a rotated token back would overwrite its successor.
            isRenewed =
              graceEndsAt === undefined &&
              (renewal === 'force' || now - login.issuedAt >= records.idleTimeout / 2);
            if (isRenewed) return { login: { ...login, issuedAt: now } };
            return records.isTouchDue(found) ? {} : undefined;
          };
          const used = await records.change(token, edit, known);
          return { credential: used === known ? credential : describe(used), isRenewed };
        },
        end: async () => void (await records.delete(known.id)),
      };
      return Object.assign(credential, methods);
    },

    confirmEnded: (token) => records.confirmEnded(token),
    revokeAll: (identity) => sessions.destroyAll(identity),
  };
}
