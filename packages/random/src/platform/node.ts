import { hash } from 'node:crypto';

export const sha3Hex = (text: string): string => hash('sha3-512', text);
