import { NoteForm } from '@/components/note-form';
import { guard } from '@/lib/auth';
import { notes } from '@/lib/database';
import { removeNote } from './actions';

export default async function Notes() {
  const { identity } = await guard.required();
  return (
    <>
      <h1>Your notes</h1>
      <NoteForm owner={identity} />
      <ul>
        {notes.of(identity).map(({ id, text }) => (
          <li key={id}>
            <span>{text}</span>
            <form action={removeNote}>
              <input type="hidden" name="expectedIdentity" value={identity} />
              <input type="hidden" name="id" value={id} />
              <button type="submit" className="quiet">
                Remove
              </button>
            </form>
          </li>
        ))}
      </ul>
    </>
  );
}
