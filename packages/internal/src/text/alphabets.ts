/** Lower-case hex digits. */
export const BASE16 = '0123456789abcdef';
/** Bitcoin's alphabet: no `0`, `O`, `I` or `l`, upper case first. */
export const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
/** Digits and letters, in ASCII order. */
export const BASE62 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
/** Printable ASCII without the space. */
export const BASE94 =
  '!"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~';
/** Flickr's alphabet: the characters of {@link BASE58}, lower case first. */
export const FLICKR_BASE58 = '123456789abcdefghijkmnopqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ';
/** Digits and lower-case letters, as Uuid25 uses. */
export const UUID25_BASE36 = '0123456789abcdefghijklmnopqrstuvwxyz';
/** The 64 characters of base64url. */
export const URL_SAFE = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
