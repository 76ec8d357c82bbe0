'use client';

import { createClient } from '@ids/auth/client';
import { useEffect, useState } from 'react';
import { problemFor } from '@/lib/words';

const client = createClient();

function Button({ label, action }: { label: string; action: () => Promise<void> }) {
  const [problem, setProblem] = useState('');
  const press = () => action().catch(({ code }) => setProblem(problemFor(code)));
  return (
    <form action={press} className="stack needs-script">
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <button type="submit" className="quiet">
        {label}
      </button>
    </form>
  );
}

/** Goes to the page's `returnTo`, if that is one of ours. */
function enter() {
  const url = new URL(new URLSearchParams(location.search).get('returnTo') ?? '/', location.origin);
  location.assign(url.origin === location.origin ? url : '/');
}

export function PasskeySignIn() {
  useEffect(() => {
    const leaving = new AbortController();
    // The button is there for whoever autofill does not serve.
    client.signInWithPasskey({ autofill: true, signal: leaving.signal }).then(enter, () => {});
    return () => leaving.abort();
  }, []);
  return <Button label="Use a passkey" action={() => client.signInWithPasskey().then(enter)} />;
}

export const AddPasskey = () => (
  <Button
    label="Add a passkey"
    action={() => client.addPasskey().then(() => location.assign('/account?status=done'))}
  />
);
