'use server';

import { revalidatePath } from 'next/cache';
import { guard } from '@/lib/auth';
import { notes } from '@/lib/database';

/** Gives the problem with the note, if there is one. */
export async function addNote(_: string, form: FormData): Promise<string> {
  const { identity } = await guard.action({ expectedIdentity: form.get('expectedIdentity') });
  const text = String(form.get('text') ?? '').trim();
  if (!text || text.length > 500) return 'A note needs 1 to 500 characters.';
  notes.add(identity, text);
  revalidatePath('/');
  return '';
}

export async function removeNote(form: FormData): Promise<void> {
  const { identity } = await guard.action({ expectedIdentity: form.get('expectedIdentity') });
  notes.remove(identity, String(form.get('id')));
  revalidatePath('/');
}
