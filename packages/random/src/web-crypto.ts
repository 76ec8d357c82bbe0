/** The one place that asks the platform for entropy. It looks late, so that a polyfill may load after us. */
export function getRandomValues(array: Uint8Array | Int32Array): void {
  if (!globalThis.crypto?.getRandomValues) throw Error('crypto.getRandomValues needs a polyfill');
  crypto.getRandomValues(array);
}
