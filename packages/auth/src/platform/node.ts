import { pbkdf2 as nodePbkdf2, scrypt as nodeScrypt, hash as oneShotHash } from 'node:crypto';
import { promisify } from 'node:util';
import { compare } from 'bcryptjs';
import * as fallback from './argon2-fallback.ts';
import { type Argon2Cost, type Digest, MAX_MEMORY, type ScryptCost } from './hash-costs.ts';

// The addons are optional, and have no build for some systems.
let argon2Addon: Promise<typeof import('@node-rs/argon2') | undefined> | undefined;
let bcryptAddon: Promise<typeof import('@node-rs/bcrypt') | undefined> | undefined;

type BuiltInArgon2 = (variant: string, parameters: object) => Promise<Uint8Array>;

/** Node has Argon2 from 24.7, in version 19 alone, and fails when its OpenSSL was built without it. */
async function argon2WithoutAddon(...call: Parameters<typeof fallback.argon2>): Promise<Uint8Array> {
  const [message, nonce, { variant, version, m, t, p }, tagLength, secret] = call;
  const { argon2: builtIn } = process.getBuiltinModule('node:crypto') as { argon2?: () => void };
  if (!builtIn || version !== 19) return fallback.argon2(...call);
  const parameters = { message, nonce, memory: m, passes: t, parallelism: p, tagLength, secret };
  return (promisify(builtIn) as unknown as BuiltInArgon2)(variant, parameters).catch(() =>
    fallback.argon2(...call),
  );
}

export async function argon2(
  password: Uint8Array,
  salt: Uint8Array,
  cost: Argon2Cost,
  length: number,
  pepper?: Uint8Array,
): Promise<Uint8Array> {
  argon2Addon ??= import('@node-rs/argon2').catch(() => undefined);
  const addon = await argon2Addon;
  if (!addon) return argon2WithoutAddon(password, salt, cost, length, pepper);
  return addon.hashRaw(password, {
    algorithm: ['argon2d', 'argon2i', 'argon2id'].indexOf(cost.variant),
    version: [16, 19].indexOf(cost.version),
    memoryCost: cost.m,
    timeCost: cost.t,
    parallelism: cost.p,
    outputLen: length,
    salt,
    secret: pepper,
  });
}

export async function matchesBcrypt(password: string, hash: string): Promise<boolean> {
  bcryptAddon ??= import('@node-rs/bcrypt').catch(() => undefined);
  return ((await bcryptAddon)?.verify ?? compare)(password, hash);
}

export function scrypt(
  password: Uint8Array,
  salt: Uint8Array,
  cost: ScryptCost,
  length: number,
): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    nodeScrypt(password, salt, length, { ...cost, maxmem: MAX_MEMORY }, (error, hash) =>
      error ? reject(error) : resolve(hash),
    );
  });
}

export function pbkdf2(
  hash: Digest,
  password: Uint8Array,
  salt: Uint8Array,
  iterations: number,
  length: number,
): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    nodePbkdf2(password, salt, iterations, length, hash, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export const sha256 = (bytes: Uint8Array): Uint8Array => oneShotHash('sha256', bytes, 'buffer');
