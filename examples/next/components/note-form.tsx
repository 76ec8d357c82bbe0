'use client';

import { type FormEvent, useActionState, useState, useTransition } from 'react';
import { addNote, type Draft } from '@/app/actions';

/** It keeps the user's text until the note is saved, with script or without. */
export function NoteForm({ owner }: { owner: string }) {
  const [withoutScript, action] = useActionState(addNote, { text: '' });
  const [{ text, problem }, setDraft] = useState(withoutScript);
  const [isPending, startTransition] = useTransition();

  // React would replace the whole page with an error if the request itself failed.
  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    const unsent: Draft = {
      text,
      problem: 'The server did not answer. Check your connection, and try again.',
    };
    startTransition(async () => setDraft(await addNote(unsent, form).catch(() => unsent)));
  }

  return (
    <form action={action} onSubmit={submit} className="stack">
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <input type="hidden" name="expectedIdentity" value={owner} />
      <label>
        New note
        <input
          name="text"
          value={text}
          onChange={({ target }) => setDraft({ text: target.value })}
          readOnly={isPending}
          autoComplete="off"
          maxLength={500}
          required
        />
      </label>
      <button type="submit" disabled={isPending}>
        Add
      </button>
    </form>
  );
}
