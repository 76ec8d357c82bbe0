// How a class of ours is made acceptable to MongoDB's driver. Its serializer calls `toBSON` before anything else.
import { wrongKind } from '../checks/check.ts';

/** Marks a `toBSON` that gives the driver's own value. */
export const FOR_DRIVER: unique symbol = /* @__PURE__ */ Symbol.for('@ids/for-driver');

const VERSION = /* @__PURE__ */ Symbol.for('@@mdb.bson.version');
const TYPE = /* @__PURE__ */ Symbol.for('@@mdb.bson.type');

/** The `mongodb` or `bson` module, of version 5, 6 or 7, or `mongoose.mongo`. */
export interface Driver {
  ObjectId: new (hex: string) => object;
}

/** The driver's major version of BSON. */
export function versionOf(driver: Driver): number {
  const version: unknown = driver?.ObjectId?.prototype?.[VERSION];
  if (typeof version === 'number') return version;
  throw wrongKind('driver', 'the mongodb or bson module of version 5 or later, or mongoose.mongo', driver);
}

/** From now on, the driver takes values of this class for its own, or for what `convert` makes of them. */
export function presentTo<Value extends { _bsontype: string }>(
  driver: Driver,
  { prototype }: { prototype: Value },
  convert?: (value: Value) => unknown,
): void {
  function toBSON(this: Value): unknown {
    return convert?.(this);
  }
  const members = {
    ...(convert && { toBSON: Object.assign(toBSON, { [FOR_DRIVER]: true }) }),
    // The driver's Extended JSON looks at these two, and then calls `toExtendedJSON`.
    [VERSION]: versionOf(driver),
    [TYPE]: prototype._bsontype,
  };
  for (const key of Reflect.ownKeys(members))
    Object.defineProperty(prototype, key, { value: Reflect.get(members, key), configurable: true });
}

/** Makes the values that pass `isOurs` pass `instanceof` for a class of the driver. */
export function recognise(theirs: object, isOurs: (value: unknown) => boolean): void {
  Object.defineProperty(theirs, Symbol.hasInstance, {
    configurable: true,
    value(this: object, value: unknown): boolean {
      // A subclass inherits this method, but must not claim our values.
      return Function.prototype[Symbol.hasInstance].call(this, value) || (this === theirs && isOurs(value));
    },
  });
}
