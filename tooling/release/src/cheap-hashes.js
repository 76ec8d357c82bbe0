// A setup file for a release's tests. Its accounts tests give every hash the least memory, by a spy on a private module.
// That spy cannot reach today's built package, so this does the same to the addon that the package calls.
import { createRequire } from 'node:module';
import { expect } from 'vitest';

if (/\/auth\/test\/(integration\/)?accounts[^/]*$/.test(expect.getState().testPath)) {
  const addon = createRequire(new URL('../../../packages/auth/', import.meta.url))('@node-rs/argon2');
  const { hashRaw } = addon;
  addon.hashRaw = (password, options) => hashRaw(password, { ...options, memoryCost: 8 });
}
