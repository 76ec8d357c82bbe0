'use server';

import { AuthError } from '@ids/auth';
import { revalidatePath } from 'next/cache';
import { guard } from '@/lib/auth';
import { notes } from '@/lib/database';

/** What the form shows next. After a problem, that is still the user's text. */
export interface Draft {
  text: string;
  problem?: string;
}

export async function addNote(_: Draft, form: FormData): Promise<Draft> {
  const text = String(form.get('text') ?? '').trim();
  try {
    // A redirect to the sign-in page would lose the text.
    const { identity } = await guard.action({
      expectedIdentity: form.get('expectedIdentity'),
      redirect: false,
    });
    if (!text || text.length > 500) return { text, problem: 'A note needs 1 to 500 characters.' };
    notes.add(identity, text);
  } catch (error) {
    if (error instanceof AuthError)
      return { text, problem: 'Your session has ended. Sign in again in a new tab, and then try again.' };
    console.error(error);
    return { text, problem: 'The note was not saved. Try again in a moment.' };
  }
  revalidatePath('/');
  return { text: '' };
}

export async function removeNote(form: FormData): Promise<void> {
  const { identity } = await guard.action({ expectedIdentity: form.get('expectedIdentity') });
  notes.remove(identity, String(form.get('id')));
  revalidatePath('/');
}
