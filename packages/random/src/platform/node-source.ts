import * as web from '../pool/web-crypto.ts';

/** An `import` of a built-in module would run the getter of every export, which takes a millisecond. */
export const nodeCrypto = () => process.getBuiltinModule('node:crypto');

export const builtInSource = (): unknown => Object.getPrototypeOf(nodeCrypto().webcrypto).getRandomValues;

/** Whether a polyfill, a test or a framework has put its own `getRandomValues` in place of Node's. */
export function isSourceReplaced(): boolean {
  const builtIn = builtInSource();
  return builtIn !== undefined && globalThis.crypto?.getRandomValues !== builtIn;
}

export function getRandomValues<Values extends Uint8Array | Int32Array>(array: Values): Values {
  // Node's own method ends in `randomFillSync`, after loading a millisecond of argument checks.
  return isSourceReplaced() ? web.getRandomValues(array) : nodeCrypto().randomFillSync(array);
}
