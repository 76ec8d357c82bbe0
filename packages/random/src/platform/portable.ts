export { sha3Hex } from '../sha3.ts';
export { getRandomValues } from '../web-crypto.ts';
