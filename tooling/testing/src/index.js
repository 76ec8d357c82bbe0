export * from './inputs.js';
export * from './scripts.js';
