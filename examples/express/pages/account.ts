import type { CurrentSession, Device } from '@ids/auth/client';
import { type Request, Router } from 'express';
import { accounts, guard, origin, providers } from '../accounts.ts';
import { readName, setName } from '../users.ts';
import {
  code,
  dayOf,
  form,
  hidden,
  html,
  input,
  item,
  links,
  newPassword,
  outcome,
  page,
  proofOf,
  quietForm,
  scriptForm,
} from './html.ts';

/** Asks the handler what the browser could ask it, so that the page needs no script. */
async function ask<Answer>({ headers: { cookie = '' } }: Request, path: string): Promise<Answer> {
  const request = new Request(`${origin}/auth/${path}`, { headers: { cookie } });
  const response = await accounts.handle(request, { address: false, waitUntil: false });
  if (!response.ok) throw new Error(`The handler answered ${path} with ${response.status}`);
  return response.json();
}

const section = (title: string, ...parts: unknown[]) =>
  html`<section id="${title.toLowerCase().replaceAll(' ', '-')}"><h2>${title}</h2>${parts}</section>`;

function nameOfDevice(userAgent = ''): string {
  const browser = ['Edg', 'Firefox', 'Chrome', 'Safari'].find((name) => userAgent.includes(name));
  const system = ['Android', 'iPhone', 'iPad', 'Windows', 'Mac', 'Linux'].find((name) =>
    userAgent.includes(name),
  );
  return `${browser?.replace('Edg', 'Edge') ?? 'A browser'} on ${system ?? 'an unknown system'}`;
}

const passkeySection = ({ passkeys }: CurrentSession, proof: unknown) =>
  section(
    'Passkeys',
    html`<ul>${passkeys.map(({ id, name, createdAt }) =>
      item(
        name ?? 'A passkey',
        `Added ${dayOf(createdAt)}`,
        quietForm('/auth/passkeys/remove', 'Remove', proof, hidden('id', id)),
      ),
    )}</ul>`,
    scriptForm(
      'add-passkey',
      'Add a passkey',
      input('A name for it', 'passkeyName', html`autocomplete="off" maxlength="100"`),
    ),
  );

const appSection = ({ totp, recoveryCodes }: CurrentSession, proof: unknown) =>
  section(
    'Authenticator app',
    totp
      ? [
          html`<p>On, with ${String(recoveryCodes)} recovery codes left.</p>`,
          scriptForm('new-codes', 'Make new recovery codes'),
          quietForm('/auth/totp/remove', 'Turn off', proof),
        ]
      : [
          html`<p>Off. An app gives a code to type after your password.</p>`,
          scriptForm('add-app', 'Set up an app'),
        ],
  );

const providerSections = (session: CurrentSession, proof: unknown) =>
  providers.map(({ name }) =>
    section(
      'Single sign-on',
      session.providers.includes(name)
        ? quietForm(`/auth/providers/${name}/remove`, 'Unlink', proof)
        : quietForm(`/auth/providers/${name}/link`, 'Link', proof),
    ),
  );

const deviceSection = (devices: Device[], proof: unknown) =>
  section(
    'Devices',
    html`<ul>${devices.map(({ id, userAgent, current, lastSeenAt }) =>
      item(
        nameOfDevice(userAgent),
        current ? 'This one' : `Last seen ${dayOf(lastSeenAt)}`,
        current
          ? quietForm('/auth/sign-out', 'Sign out')
          : quietForm('/auth/sessions/end', 'End', proof, hidden('id', id)),
      ),
    )}</ul>`,
    quietForm('/sign-out-everywhere', 'Sign out everywhere', proof),
  );

/** browser.ts shows these. */
const templates = html`
  <template id="scan">
    <h1>Set up your app</h1>
    <img class="qr" alt="A QR code for your authenticator app">
    <p>Scan it, or type in this key: <code class="key"></code></p>
    <form id="confirm-app">${code('Code from your app', html`inputmode="numeric" required`)}<button>Turn on</button></form>
    ${links({ Cancel: '/account' })}
  </template>
  <template id="codes">
    <h1 tabindex="-1">Your recovery codes</h1>
    <p>Keep them somewhere safe. Each works once in place of your app, and they are not shown again.</p>
    <pre class="codes"></pre>
    ${links({ 'Back to your account': '/account' })}
  </template>`;

export const account = Router();

account.get('/account', guard.required(), async (request, response) => {
  const login = guard.current(request);
  const { name, email } = login.data;
  const proof = proofOf(login);
  const session = await ask<CurrentSession>(request, 'session');
  const { sessions } = await ask<{ sessions: Device[] }>(request, 'sessions');
  response.send(
    page(
      `Hello, ${name}`,
      outcome(request),
      form(
        '/name',
        'Save',
        proof,
        input('Your name', 'name', html`value="${name}" autocomplete="name" maxlength="100" required`),
      ),
      section(
        'Email',
        quietForm(
          '/auth/email',
          'Change email',
          proof,
          input('Email', 'email', html`type="email" value="${email}" autocomplete="email" required`),
        ),
      ),
      section(
        'Password',
        quietForm(
          '/auth/password',
          session.hasPassword ? 'Change password' : 'Set a password',
          proof,
          hidden('returnTo', '/account?saved=password#password'),
          html`<input hidden autocomplete="username" value="${email}">`,
          newPassword(),
        ),
        request.query.saved === 'password' &&
          html`<p role="status">Your password is saved, and other devices are signed out.</p>`,
      ),
      passkeySection(session, proof),
      appSection(session, proof),
      providerSections(session, proof),
      deviceSection(sessions, proof),
      section('More', links({ 'API keys': '/keys', 'Delete your account': '/delete' })),
      templates,
    ),
  );
});

account.post('/name', guard.required(), async (request, response) => {
  const { id, name } = guard.current(request).data;
  await setName(id, readName(request.body?.name) || name);
  response.redirect(303, '/account?status=done');
});

account.post('/sign-out-everywhere', guard.required(), async (request, response) => {
  await accounts.signOutEverywhere(guard.current(request).identity);
  response.redirect(303, '/sign-in');
});

account.get('/delete', guard.required(), (request, response) => {
  const confirm = form('/auth/delete', 'Delete my account', proofOf(guard.current(request)));
  response.send(
    page(
      'Delete your account?',
      html`<p>This cannot be undone.</p>`,
      confirm,
      links({ 'Keep it': '/account' }),
    ),
  );
});
