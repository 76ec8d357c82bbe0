/** A `Uint8Array` in unshared memory, which `Response` and Web Crypto ask for. This spelling also suits TypeScript before 5.7. */
export type Bytes = ReturnType<typeof Uint8Array.of>;
