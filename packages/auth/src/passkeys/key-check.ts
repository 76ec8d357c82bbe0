/** Under this key, the result of `createPasskeys` has the check of an imported public key. It brings the library. */
export const CHECK_KEY: unique symbol = /* @__PURE__ */ Symbol.for('@ids/auth/check-passkey-key');

export interface KeyChecker {
  [CHECK_KEY](publicKey: Uint8Array<ArrayBuffer>): Promise<void>;
}
