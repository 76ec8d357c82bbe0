import { type Driver, presentTo, recognise, refuseExtraArguments } from '@ids/internal';
import { useDriver as useForObjectIds } from '@ids/objectid/mongodb';
import * as ours from './index.ts';

export type { Driver };

type Class = new (...args: unknown[]) => object;

function refuse({ _bsontype }: ours.BSONValue): never {
  throw new ours.BSONError(`MongoDB's driver cannot write this ${_bsontype} unchanged`);
}

/**
 * Makes MongoDB's driver and Mongoose accept our values as their own. Call it once, at start-up.
 * @param driver The `mongodb` or `bson` module, or `mongoose.mongo`. A later call replaces it.
 * @example useDriver(mongoose.mongo);
 */
export function useDriver(driver: Driver): void;
export function useDriver(driver: Driver, ...extras: unknown[]): void {
  refuseExtraArguments(extras, 'useDriver');
  useForObjectIds(driver);
  // Driver 5 has its UUID only under BSON.
  const theirs = ((driver as { BSON?: object }).BSON ?? driver) as Record<string, Class>;

  presentTo(driver, ours.Binary, ({ buffer, sub_type }) => new theirs.Binary(buffer, sub_type));
  presentTo(driver, ours.BSONRegExp, ({ pattern, options }) => new theirs.BSONRegExp(pattern, options));
  // Mongoose treats a symbol with `toBSON` unlike its own, and the driver can read ours as it is.
  presentTo(driver, ours.BSONSymbol);
  presentTo(driver, ours.Code, ({ code, scope }) => new theirs.Code(code, scope));
  presentTo(driver, ours.DateTime, (time) => time.toDate());
  // The driver's own class would split a collection's name at a dot.
  presentTo(driver, ours.DBRef, (reference) => reference.toJSON());
  presentTo(driver, ours.Decimal128, ({ bytes }) => new theirs.Decimal128(bytes));
  presentTo(driver, ours.Double, (double) =>
    double.nanBits === undefined ? new theirs.Double(double.value) : refuse(double),
  );
  presentTo(driver, ours.Int32, ({ value }) => new theirs.Int32(value));
  presentTo(driver, ours.Long, (long) =>
    long.unsigned && long.high < 0 ? refuse(long) : new theirs.Long(long.low, long.high),
  );
  presentTo(driver, ours.MaxKey, () => new theirs.MaxKey());
  presentTo(driver, ours.MinKey, () => new theirs.MinKey());
  presentTo(driver, ours.Timestamp, ({ t, i }) => new theirs.Timestamp({ t, i }));
  presentTo(driver, ours.DBPointer, refuse);
  presentTo(driver, ours.BSONUndefined, refuse);

  // Mongoose's casts, and the driver's `UUID.equals`, ask `instanceof` of these. The driver's Timestamp is a Long.
  recognise(theirs.Binary, (value) => value instanceof ours.Binary);
  recognise(theirs.Decimal128, (value) => value instanceof ours.Decimal128);
  recognise(theirs.Long, (value) => value instanceof ours.Long || value instanceof ours.Timestamp);
  recognise(theirs.UUID, (value) => value instanceof ours.UUID);

  // Mongoose tells a date from a document by this tag. Without it, `pull(dateTime)` would remove every subdocument.
  Object.defineProperty(ours.DateTime.prototype, Symbol.toStringTag, {
    value: 'DateTime',
    configurable: true,
  });
}
