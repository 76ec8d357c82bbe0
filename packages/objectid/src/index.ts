export type { Bounds, GeneratorOptions, RandomSource, Time } from '@ids/internal';
export { createObjectId, type ObjectIdOptions } from './create.ts';
export { objectId } from './generate.ts';
export { bsonType, ObjectId, type ObjectIdInput, type ObjectIdLike } from './object-id.ts';
export {
  inspectObjectId,
  isObjectId,
  normalizeObjectId,
  type ObjectIdDetails,
  objectIdBounds,
  objectIdTime,
} from './read.ts';
export type { ObjectIdHex } from './text.ts';
