/** Fills up to 65,536 bytes from Web Crypto. It looks late, so that a polyfill may load after us. */
export function getRandomValues<Values extends Uint8Array | Int32Array>(array: Values): Values {
  if (!globalThis.crypto?.getRandomValues) throw new Error('crypto.getRandomValues needs a polyfill');
  // A stub or a polyfill may fill the array and return nothing.
  crypto.getRandomValues(array);
  return array;
}
