// Node loads its crypto code on first use. This import does that with the package, so the first id need not wait.
import { hash } from 'node:crypto';

export { getRandomValues } from '../web-crypto.ts';

export const sha3Hex = (text: string): string => hash('sha3-512', text);
