// Gets a passkey's response, and sends it with the form. The server then answers as it does for any other form.
import { ClientError } from '../../client/error.ts';
import { checkSupport, createPasskey, getPasskey } from '../../client/webauthn.ts';

/** Autofill can wait for longer than a challenge lasts, so it gets a new one this long before the end. */
const RENEW_BEFORE_MS = 60_000;

export function enablePasskeys(button: HTMLButtonElement): void {
  const form = button.form as HTMLFormElement;
  const field = (name: string) => form.elements.namedItem(name) as HTMLInputElement | null;
  const response = field('response') as HTMLInputElement;
  const isCreation = button.dataset.passkey === 'create';
  // A browser runs one ceremony at a time.
  let waiting: AbortController | undefined;

  async function fetchOptions() {
    const reply = await fetch(`${button.formAction}/options`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ expectedIdentity: field('expectedIdentity')?.value }),
    });
    const { options, message } = await reply.json();
    if (options) return options;
    // The page itself leads to where the user can sign in again.
    if (reply.status === 401) location.reload();
    throw new ClientError('rejected', message);
  }

  function send(credential: object): void {
    response.value = JSON.stringify(credential);
    form.requestSubmit(button);
    response.value = '';
  }

  async function offerAutofill(): Promise<void> {
    if (!form.querySelector('[autocomplete~=webauthn]')) return;
    const ours = new AbortController();
    waiting = ours;
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      await checkSupport(true);
      const options = await fetchOptions();
      timer = setTimeout(() => {
        ours.abort();
        void offerAutofill();
      }, options.timeout - RENEW_BEFORE_MS);
      send(await getPasskey(options, { signal: ours.signal, autofill: true }));
    } catch {
      // The user did not ask for this, so its failure is not shown. The button still works.
    } finally {
      clearTimeout(timer);
    }
  }

  async function ask(): Promise<void> {
    const problem = document.getElementById('problem') as HTMLElement;
    waiting?.abort();
    problem.textContent = '';
    button.setAttribute('aria-busy', 'true');
    try {
      await checkSupport();
      send(await (isCreation ? createPasskey : getPasskey)(await fetchOptions()));
    } catch (error) {
      button.removeAttribute('aria-busy');
      const text = error instanceof ClientError && (button.dataset[error.code] ?? error.message);
      problem.textContent = text || (button.dataset.failed as string);
      problem.scrollIntoView({ block: 'nearest' });
      void offerAutofill();
    }
  }

  form.addEventListener('submit', (event) => {
    if (event.submitter !== button || response.value) return;
    event.preventDefault();
    if (!button.hasAttribute('aria-busy')) void ask();
  });
  void offerAutofill();
}
