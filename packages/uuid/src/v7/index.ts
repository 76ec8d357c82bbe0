export { createV7, uuidBounds, type Version7Options, v7 } from './v7.ts';
