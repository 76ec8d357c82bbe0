import { type Driver, presentTo, recognise, refuseExtraArguments } from '@ids/internal';
import { ObjectId } from './index.ts';

export type { Driver };

/**
 * Makes MongoDB's driver and Mongoose accept our `ObjectId` as their own. Call it once, at start-up.
 * @param driver The `mongodb` or `bson` module, or `mongoose.mongo`. A later call replaces it.
 * @example useDriver(mongoose.mongo);
 */
export function useDriver(driver: Driver): void;
export function useDriver(driver: Driver, ...extras: unknown[]): void {
  refuseExtraArguments(extras, 'useDriver');
  presentTo(driver, ObjectId, (id) => new driver.ObjectId(id.toHexString()));

  // Mongoose adds `_id`, `valueOf` and a private mark to the driver's class, and may do so after this call.
  Object.setPrototypeOf(ObjectId.prototype, driver.ObjectId.prototype);

  // The driver's `equals` reads the other id's bytes: from `buffer` in version 6, and from a private symbol in 5.
  const symbols = Object.getOwnPropertySymbols(new driver.ObjectId('0'.repeat(24)));
  for (const key of ['buffer', ...symbols]) {
    Object.defineProperty(ObjectId.prototype, key, {
      get(this: ObjectId) {
        return this.id;
      },
      configurable: true,
    });
  }

  // Mongoose reads an id that fails `instanceof` as a filter, which `strictQuery` then empties. Ids from another
  // copy of this package pass too, so that the driver rejects them, unless version 5 would read a symbol they lack.
  recognise(driver.ObjectId, (value) => value instanceof ObjectId && symbols.every((key) => key in value));
}
