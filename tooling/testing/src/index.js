export * from './authenticator.js';
export * from './inputs.js';
export * from './mariadb.js';
export * from './outside.js';
export * from './postgres.js';
export * from './redis.js';
export * from './scripts.js';
export * from './servers.js';
