import { hash } from 'node:crypto';

export const md5 = (text: string): Uint8Array => hash('md5', text, 'buffer');
