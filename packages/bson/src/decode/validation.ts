import { isRecord } from '@ids/internal';
import { BSONError } from '../error.ts';
import type { DeserializeOptions } from './options.ts';

/** Gives the test of whether a top-level field may hold invalid UTF-8, unless none may. */
export function readValidation({ validation }: DeserializeOptions): ((key: string) => boolean) | undefined {
  const utf8 = validation?.utf8 ?? true;
  if (typeof utf8 === 'boolean') return utf8 ? undefined : () => true;
  const [first, ...others] = isRecord(utf8) ? Object.values(utf8) : [];
  if (typeof first !== 'boolean' || others.some((each) => each !== first))
    throw new BSONError('validation.utf8 must be a boolean, or fields that are all true or all false');
  return (key) => Object.hasOwn(utf8, key) !== first;
}
