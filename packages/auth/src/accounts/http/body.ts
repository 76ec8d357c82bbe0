import { isRecord } from '@ids/internal';
import type { PlainRequest } from '../../http/plain.ts';
import { AccountsError } from '../core/errors.ts';
import type { Fields } from '../features/fields.ts';

const MAX_BYTES = 0x1_0000;

const badBody = (message: string, status?: number): AccountsError =>
  new AccountsError('bad_request', message, status);
const tooLarge = (): AccountsError => badBody('The body must be at most 64 KiB', 413);

function readJson(text: string): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(text);
    if (isRecord(value)) return value;
  } catch {
    // The parser's message would quote a password.
  }
  throw badBody('The body must be a JSON object');
}

/** A name that comes more than once gives a list. */
function readForm(text: string): Record<string, unknown> {
  const values = new Map<string, string[]>();
  for (const [name, value] of new URLSearchParams(text)) {
    if (!values.get(name)?.push(value)) values.set(name, [value]);
  }
  const pairs = [...values].map(([name, all]) => [name, all.length > 1 ? all : all[0]] as const);
  const profile = pairs.flatMap(([name, value]) =>
    name.startsWith('profile.') ? [[name.slice(8), value]] : [],
  );
  return { profile: Object.fromEntries(profile), ...Object.fromEntries(pairs) };
}

export async function readFields(request: PlainRequest): Promise<Fields> {
  if (Number(request.headers.get('content-length')) > MAX_BYTES) throw tooLarge();
  const text = await request.readText(MAX_BYTES).catch(() => {
    throw badBody('The body must be whole, and in UTF-8');
  });
  if (text === undefined) throw tooLarge();
  const type = request.headers.get('content-type')?.split(';')[0].trim().toLowerCase();
  if (type === 'application/x-www-form-urlencoded') return { values: readForm(text), isForm: true };
  if (text === '' && (!type || type === 'application/json')) return { values: {}, isForm: false };
  if (type === 'application/json') return { values: readJson(text), isForm: false };
  throw badBody('The content type must be application/json or application/x-www-form-urlencoded', 415);
}
