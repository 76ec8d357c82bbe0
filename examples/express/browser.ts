// What a form cannot do: passkeys, and the answers that hold a key or codes.
import { ClientError, createClient } from '@ids/auth/client';
import { renderSVG } from 'uqr';
import { wordsFor } from './pages/words.ts';

const client = createClient();
const find = <Found extends HTMLElement>(selector: string) => document.querySelector<Found>(selector);

function showProblem(error: unknown, near: HTMLElement): void {
  const code = error instanceof ClientError ? error.code : 'server_error';
  if (code === 'sign_in_again') return location.assign('/sign-in?error=sign_in_again');
  find('[role=alert]')?.remove();
  near.before(Object.assign(document.createElement('p'), { role: 'alert', textContent: wordsFor(code) }));
}

function onSubmit(id: string, action: (fields: Record<string, string>) => Promise<unknown>): void {
  const form = find<HTMLFormElement>(`#${id}`);
  form?.addEventListener('submit', (event) => {
    event.preventDefault();
    action(Object.fromEntries(new FormData(form)) as Record<string, string>).catch((error) =>
      showProblem(error, form),
    );
  });
}

const templates = [...document.querySelectorAll('template')];

/** Swaps the page's content for one of its templates. */
function show(template: string): void {
  find('main')?.replaceChildren(templates.find(({ id }) => id === template)?.content.cloneNode(true) ?? '');
  find('main input, main h1')?.focus();
}

function showCodes({ recoveryCodes }: { recoveryCodes: string[] }): void {
  show('codes');
  find('.codes')?.append(recoveryCodes.join('\n'));
}

onSubmit('add-app', async () => {
  const { uri, key, pending } = await client.addTotp();
  show('scan');
  find('.qr')?.setAttribute('src', `data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 4 }))}`);
  find('.key')?.append(key);
  onSubmit('confirm-app', async ({ code }) => showCodes(await client.finishTotp({ pending, code })));
});
onSubmit('new-codes', async () => showCodes(await client.newRecoveryCodes()));
onSubmit('add-passkey', ({ passkeyName: name }) =>
  client.addPasskey({ name }).then(() => location.assign('/account?status=done')),
);

const passkeyForm = find('#use-passkey');
if (passkeyForm) {
  const returnTo = new URL(
    new URLSearchParams(location.search).get('returnTo') ?? '/account',
    location.origin,
  );
  const enter = () => location.assign(returnTo.origin === location.origin ? returnTo : '/account');
  onSubmit('use-passkey', () => client.signInWithPasskey().then(enter));
  client.signInWithPasskey({ autofill: true }).then(enter, (error) => {
    if (!['cancelled', 'unsupported'].includes(error.code)) showProblem(error, passkeyForm);
  });
}

// A refusal comes back as a new page, so the address is kept for it.
const email = find<HTMLInputElement>('[type=email][autofocus]');
if (email && find('[role=alert]')) email.value = sessionStorage.email ?? '';
email?.form?.addEventListener('submit', () => sessionStorage.setItem('email', email.value));
