export type { Bounds, GeneratorOptions, RandomSource, Time } from '@ids/internal';
export { v4 } from '#platform';
export { type ByteOrder, fromBytes, toBytes } from './byte-order.ts';
export { MAX, NAMESPACE_DNS, NAMESPACE_OID, NAMESPACE_URL, NAMESPACE_X500, NIL } from './constants.ts';
export { v1ToV6, v6ToV1 } from './convert.ts';
export { inspectUuid, type UuidDetails, type UuidVariant, uuidTime } from './inspect.ts';
export { fromName, type NameBasedUuid, type Namespace, v3, v5, v8Sha256 } from './name-based.ts';
export { randomNode } from './node-id.ts';
export { isUuidLike, normalizeUuid, toUrn } from './normalize.ts';
export { parse, stringify, version } from './parse.ts';
export type { NonSharedArrayBuffer, RandomOptions, UUIDTypes, Uuid, UuidGenerator } from './types.ts';
export {
  createV1,
  createV6,
  type GregorianGeneratorOptions,
  type Version1Options,
  type Version6Options,
  v1,
  v6,
} from './v1-v6.ts';
export { createV4 } from './v4/create-v4.ts';
export type { Version4Options } from './v4/v4.ts';
export { createV7, uuidBounds, type Version7Options, v7 } from './v7/v7.ts';
export { parseV8Time, type V8TimeOptions, v8, v8Time } from './v8.ts';
export { validate } from './validate.ts';
