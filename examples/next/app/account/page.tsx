import type { CurrentSession, Device } from '@ids/auth/client';
import { Email, Form, Heading, NewPassword, type PageProps } from '@/components/forms';
import { AddPasskey } from '@/components/passkeys';
import { ask, guard, providers } from '@/lib/auth';

const dayOf = (time: string) => new Date(time).toLocaleDateString('en', { dateStyle: 'medium' });

const browserOf = (userAgent = '') =>
  ['Firefox', 'Edg', 'Chrome', 'Safari'].find((name) => userAgent.includes(name))?.replace('Edg', 'Edge') ??
  'A browser';

export default async function Account({ searchParams }: PageProps) {
  const { identity, data } = await guard.required();
  const session = await ask<CurrentSession>('session');
  const { sessions } = await ask<{ sessions: Device[] }>('sessions');
  // It catches a tab that was opened before someone else signed in.
  const hidden = { expectedIdentity: identity };
  return (
    <>
      <Heading searchParams={searchParams}>Your account</Heading>
      <Form route="email" button="Change email" hidden={hidden} isQuiet>
        <Email defaultValue={data.email} />
      </Form>
      <Form route="password" button="Change password" hidden={hidden} isQuiet>
        <NewPassword />
      </Form>

      <h2>Passkeys</h2>
      <ul>
        {session.passkeys.map(({ id, createdAt }) => (
          <li key={id}>
            <span>Added {dayOf(createdAt)}</span>
            <Form route="passkeys/remove" button="Remove" hidden={{ ...hidden, id }} isQuiet />
          </li>
        ))}
      </ul>
      <AddPasskey />

      {providers.length > 0 && <h2>Single sign-on</h2>}
      {providers.map(({ name }) =>
        session.providers.includes(name) ? (
          <Form key={name} route={`providers/${name}/remove`} button="Unlink" hidden={hidden} isQuiet />
        ) : (
          <Form key={name} route={`providers/${name}/link`} button="Link" hidden={hidden} isQuiet />
        ),
      )}

      <h2>Devices</h2>
      <ul>
        {sessions.map(({ id, userAgent, current, lastSeenAt }) => (
          <li key={id}>
            <span>
              {browserOf(userAgent)}
              <small>{current ? 'This device' : `Last seen ${dayOf(lastSeenAt)}`}</small>
            </span>
            {!current && <Form route="sessions/end" button="End" hidden={{ ...hidden, id }} isQuiet />}
          </li>
        ))}
      </ul>
    </>
  );
}
