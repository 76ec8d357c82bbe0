export { de } from './de/catalogue.ts';
export { en } from './en/catalogue.ts';
export { es } from './es/catalogue.ts';
export { fr } from './fr/catalogue.ts';
export type { TextKey, Translation } from './types.ts';
