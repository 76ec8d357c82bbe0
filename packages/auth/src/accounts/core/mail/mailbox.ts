/// <reference path="../../../../types/punycode.d.ts" />
// Which texts count as one email address, and which spellings name the same mailbox.
import { hasLoneSurrogate } from '@ids/internal';
import punycode from 'punycode.js';
import { normalizeAccount } from '../../../password/checker.ts';

// Some mail servers route by `%` and `!`, so those are left out of RFC 5322's atoms.
const ATOM = "[\\p{L}\\p{M}\\p{N}#$&'*+/=?^_`{|}~-]";
const LABEL = '(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)';
const STANDARD = `^(?=[^@]{1,64}@)${ATOM}+(\\.${ATOM}+)*@(${LABEL}\\.)+(?!\\d+$)${LABEL}$`;

// Other systems accepted dots anywhere before the @, as Japanese carriers did, and hosts such as `mail_server`.
const LOOSE_LABEL = '[\\p{L}\\p{M}\\p{N}_-]{1,63}';
const LOOSE = `^(${ATOM}|\\.){1,64}@(${LOOSE_LABEL}\\.)*(?!\\d+$)${LOOSE_LABEL}$`;
const MAX_LENGTH = 254;

const compiled = /* @__PURE__ */ new Map<string, RegExp>();

/** The normalised text, if a users table could hold it as an email address. It may not be safe to send mail to. */
export function signInEmailOf(text: unknown): string | undefined {
  if (typeof text !== 'string' || text.length > 4 * MAX_LENGTH || hasLoneSurrogate(text)) return;
  const email = normalizeAccount(text);
  if (email.length <= MAX_LENGTH && /^\P{Cc}+@\P{Cc}+$/u.test(email)) return email;
}

/**
 * Rejects all that a mailer might read as another address: a name, a list, a comment, an encoded word, or a
 * character that is invisible or stands for a plainer one.
 */
function matching(source: string, text: unknown): string | undefined {
  const email = signInEmailOf(text);
  if (!email || email !== email.normalize('NFKC') || /=\?|\p{DI}/u.test(email)) return;
  const pattern = compiled.get(source) ?? new RegExp(source, 'u');
  compiled.set(source, pattern);
  if (pattern.test(email)) return email;
}

/** The normalised email address, if a new account may have it. */
export const mailboxOf = (text: unknown): string | undefined => matching(STANDARD, text);

/** The normalised email address, if it is safe to send mail to. This also accepts the odd forms of imported rows. */
export const recipientOf = (text: unknown): string | undefined => matching(LOOSE, text);

/**
 * Every spelling of a normalised email address. An international domain has two, and the one in ASCII comes first.
 * @example spellingsOf('ann@bücher.example') // ['ann@xn--bcher-kva.example', 'ann@bücher.example']
 */
export function spellingsOf(email: string): string[] {
  const at = email.lastIndexOf('@') + 1;
  const [start, domain] = [email.slice(0, at), email.slice(at)];
  if (!/xn--|[^ -~]/.test(domain) || !recipientOf(email)) return [email];
  try {
    const ascii = new URL(`http://${domain}`).hostname;
    const unicode = punycode.toUnicode(ascii);
    // Only a domain that converts both ways without loss is the same domain.
    const isExact = punycode.toUnicode(domain) === unicode && new URL(`http://${unicode}`).hostname === ascii;
    if (isExact) return [...new Set([start + ascii, start + unicode, email])];
  } catch {
    // It is no valid international domain, so it has only this spelling.
  }
  return [email];
}

/** The one spelling under which limits count a mailbox. */
export const mailboxKey = (email: string): string => spellingsOf(normalizeAccount(email))[0];
