const MAX_DEPTH = 4;

/** PostgreSQL cuts the values that it quotes, so a secret is known by its start. */
const startOf = (secret: string): string => secret.slice(0, 24);

const hide = (text: string, secret: string): string =>
  text
    .replaceAll(secret, '[hidden]')
    .split(startOf(secret))
    .map((part, at) => (at === 0 ? part : part.replace(/^\S*/, '')))
    .join('[hidden]');

function holds(value: unknown, secrets: string[], depth: number): boolean {
  if (typeof value === 'string') return secrets.some((secret) => value.includes(startOf(secret)));
  if (typeof value !== 'object' || value === null || depth === 0) return false;
  const fields = Object.values(Object.getOwnPropertyDescriptors(value)).map((field) => field.value);
  return fields.some((field) => holds(field, secrets, depth - 1));
}

/** What was thrown, or if it quotes one of the secrets, a copy that does not. Errors end up in logs. */
export function redacted(thrown: unknown, given: (string | null | undefined)[], depth = MAX_DEPTH): unknown {
  const secrets = given.filter((secret): secret is string => Boolean(secret));
  if (!holds(thrown, secrets, MAX_DEPTH)) return thrown;
  const { message = thrown, code, cause } = thrown as { message?: unknown; code?: unknown; cause?: unknown };
  const text = secrets.reduce(hide, String(message));
  const copy = new Error(text, depth > 0 ? { cause: redacted(cause, secrets, depth - 1) } : {});
  return Object.assign(copy, { code });
}
