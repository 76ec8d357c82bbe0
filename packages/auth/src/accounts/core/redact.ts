// Errors end up in logs, and those of drivers and mailers often hold what they were given.
import { isRecord } from '@ids/internal';
import { isOurError } from '../../errors/base-error.ts';
import type { OAuthProof } from '../../oauth/types.ts';

const MAX_CAUSES = 4;
const HIDDEN = '[hidden]';

/** A secret may also be there in base64, or split over the lines of a mail. */
const LONG_TOKEN = /[\w+/=-]{40,}/g;

const encodingsOf = (secret: string): string[] => [
  secret,
  JSON.stringify(secret).slice(1, -1),
  String(new URLSearchParams({ '': secret })).slice(1),
  String(new URLSearchParams({ '': secret }))
    .slice(1)
    .replaceAll('+', '%20'),
];

/** PostgreSQL cuts the values that it quotes, so a secret is also recognised by its start. */
const hide = (text: string, secret: string): string =>
  text
    .replaceAll(secret, HIDDEN)
    .split(secret.slice(0, 24))
    .map((part, at) => (at === 0 ? part : part.replace(/^\S*/, '')))
    .join(HIDDEN);

function copyOf(thrown: unknown, clean: (text: string) => string, causesLeft: number): Error {
  const { name, message, code, stack, cause, errors } = Object(thrown) as Record<string, unknown>;
  const text = typeof thrown === 'string' ? thrown : message;
  const next = cause ?? (Array.isArray(errors) ? errors[0] : undefined);
  const copy = new Error(
    typeof text === 'string' ? clean(text) : 'A value that is no Error was thrown',
    next === undefined || causesLeft === 0 ? {} : { cause: copyOf(next, clean, causesLeft - 1) },
  );
  // A nested object may be a request, a connection or a queue of other mail, so only plain values are copied.
  for (const [field, value] of Object.entries(isRecord(thrown) ? { ...thrown, name, code } : {})) {
    const isPlain = ['string', 'number', 'boolean'].includes(typeof value);
    if (isPlain && !/^(\d+|message|stack|cause)$/.test(field))
      Object.assign(copy, { [field]: typeof value === 'string' ? clean(value) : value });
  }
  const frames = typeof stack === 'string' ? stack.replace(String(text), '').match(/^ +at .*/gm) : undefined;
  copy.stack = [`${copy.name}: ${copy.message}`, ...(frames ?? [])].join('\n');
  return copy;
}

/** A copy of what was thrown, with its message, causes and plain fields, and none of the secrets. */
export function redacted(thrown: unknown, given: (string | null | undefined)[]): Error {
  const secrets = [...new Set(given.flatMap((secret) => (secret ? encodingsOf(secret) : [])))];
  const clean = (text: string): string => secrets.reduce(hide, text).replace(LONG_TOKEN, HIDDEN);
  try {
    return copyOf(thrown, clean, MAX_CAUSES);
  } catch {
    return new Error('A value that cannot be read was thrown');
  }
}

/** Runs an app's hook that gets a provider's tokens. If it calls that provider's API, its error may hold them. */
export async function hidingTokens<Result>(
  proof: OAuthProof | undefined,
  hook: () => Result,
): Promise<Awaited<Result>> {
  try {
    return await hook();
  } catch (thrown) {
    if (!proof || isOurError(thrown)) throw thrown;
    const { accessToken, refreshToken, idToken } = proof.tokens;
    throw redacted(thrown, [accessToken, refreshToken, idToken]);
  }
}
