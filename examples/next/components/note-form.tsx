'use client';

import { useActionState } from 'react';
import { addNote } from '@/app/actions';

/** It shows what its action says, with script or without. */
export function NoteForm({ owner }: { owner: string }) {
  const [problem, send, isPending] = useActionState(addNote, '');
  return (
    <form action={send} className="stack">
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <input type="hidden" name="expectedIdentity" value={owner} />
      <label>
        New note
        <input name="text" autoComplete="off" maxLength={500} required />
      </label>
      <button type="submit" disabled={isPending}>
        Add
      </button>
    </form>
  );
}
