import { normalizeAccount } from '../../password/checker.ts';

// Some mail servers route by `%` and `!`, so those are left out of RFC 5322's atoms.
const ATOM = "[\\p{L}\\p{M}\\p{N}#$&'*+/=?^_`{|}~-]+";
const LABEL = '(?!-)[\\p{L}\\p{M}\\p{N}-]{1,63}(?<!-)';
const MAILBOX = `^(?=[^@]{1,64}@)${ATOM}(\\.${ATOM})*@(${LABEL}\\.)+(?!\\d+$)${LABEL}$`;
const MAX_LENGTH = 254;

let pattern: RegExp | undefined;

/**
 * The normalised address, if the text is one plain mailbox. Nothing is let by that a mailer might read as another:
 * a name, a list, a comment, an encoded word, or a character that is invisible or stands for a plainer one.
 */
export function mailboxOf(text: unknown): string | undefined {
  if (typeof text !== 'string' || text.length > 4 * MAX_LENGTH) return;
  const address = normalizeAccount(text);
  if (address.length > MAX_LENGTH || address !== address.normalize('NFKC')) return;
  pattern ??= new RegExp(MAILBOX, 'u');
  if (pattern.test(address) && !/=\?|\p{DI}/u.test(address)) return address;
}
