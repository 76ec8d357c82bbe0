// The script of the ready pages. Only passkeys need it.
import { enablePasskeys } from './passkeys.ts';

/** If the user stops the page from loading, the form must not stay locked. */
const LOCK_MS = 8000;

function sendEachFormOnce(): void {
  let unlock: (() => void) | undefined;
  addEventListener('submit', (event) => {
    if (event.defaultPrevented) return;
    if (unlock) return event.preventDefault();
    const timer = setTimeout(() => unlock?.(), LOCK_MS);
    // A disabled button would lose the focus.
    event.submitter?.setAttribute('aria-busy', 'true');
    unlock = () => {
      clearTimeout(timer);
      event.submitter?.removeAttribute('aria-busy');
      unlock = undefined;
    };
  });
  // The back button may bring back a page whose session, link or form is out of date.
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload());
}

function showLocalTimes(): void {
  const { lang } = document.documentElement;
  // The browser's own tag also has the region, which decides between 12 and 24 hours.
  const locale = navigator.languages.find((tag) => tag.split('-')[0] === lang) ?? lang;
  for (const time of document.querySelectorAll('time'))
    time.textContent = new Date(time.dateTime).toLocaleString(locale, {
      dateStyle: 'medium',
      timeStyle: 'short',
    });
}

function enableReveal(button: HTMLElement): void {
  const input = button.previousElementSibling as HTMLInputElement;
  button.addEventListener('click', () => {
    input.type = input.type === 'password' ? 'text' : 'password';
    [button.textContent, button.dataset.reveal] = [
      button.dataset.reveal as string,
      button.textContent as string,
    ];
  });
  // A browser would remember the value of a text field.
  input.form?.addEventListener('submit', () => input.type === 'text' && button.click());
}

function enableCopy(button: HTMLElement): void {
  const list = document.getElementById(button.dataset.copy as string) as HTMLElement;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText([...list.children].map((item) => item.textContent).join('\n'));
      button.textContent = button.dataset.copied as string;
    } catch {
      // The browser did not allow it, so the user can copy the selection.
      getSelection()?.selectAllChildren(list);
    }
  });
}

sendEachFormOnce();
showLocalTimes();
document.querySelectorAll<HTMLElement>('[data-reveal]').forEach(enableReveal);
document.querySelectorAll<HTMLElement>('[data-copy]').forEach(enableCopy);
document.querySelectorAll<HTMLButtonElement>('[data-passkey]').forEach(enablePasskeys);
