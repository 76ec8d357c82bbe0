import type { Context } from 'hono';
import { AuthError } from '../../errors/auth-error.ts';
import { type FormFields, formFields } from '../shared/guard.ts';

const FORM = /^(application\/x-www-form-urlencoded|multipart\/form-data)\s*(;|$)/i;
const JSON_BODY = /^application\/json\s*(;|$)/i;

async function readBody({ req }: Context): Promise<unknown> {
  const type = req.header('content-type') ?? '';
  const isForm = FORM.test(type);
  if (!isForm && !JSON_BODY.test(type)) return;
  // Hono has kept a body that was read already. Otherwise we read a copy, so that `req.raw` stays readable.
  if (req.raw.bodyUsed) return isForm ? req.parseBody() : req.json();
  return isForm ? Object.fromEntries(await req.raw.clone().formData()) : req.raw.clone().json();
}

/** A body that does not parse has no fields. */
export const readFields = (c: Context): Promise<FormFields> => readBody(c).then(formFields, () => ({}));

/**
 * Runs `call` again with the body's fields when the CSRF token is all that a login lacks. So a stranger's upload is
 * never read.
 */
export async function withFields<Result>(
  c: Context,
  call: (fields: FormFields) => Promise<Result>,
): Promise<[Result, FormFields?]> {
  try {
    return [await call({})];
  } catch (error) {
    if (!(error instanceof AuthError && error.code === 'csrf' && c.req.header('cookie'))) throw error;
    const fields = await readFields(c);
    return [await call(fields), fields];
  }
}
