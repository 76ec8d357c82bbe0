/** Digits and upper-case letters. */
export const BASE36 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** Every character that a URL leaves unreserved. */
export const BASE66 = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-._~';
/** Every character that `encodeURIComponent` leaves alone. */
export const BASE71 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!'()*-._~";
/** Every character that a cookie value may hold. */
export const COOKIE_BASE90 =
  "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ!#$%&'()*+-./:<=>?@[]^_`{|}~";
