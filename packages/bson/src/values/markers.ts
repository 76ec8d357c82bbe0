import { BSONValue, defineType } from './value.ts';

/** Sorts before every other value. */
export class MinKey extends BSONValue {
  static {
    defineType(MinKey, 'MinKey');
  }
}

/** Sorts after every other value. */
export class MaxKey extends BSONValue {
  static {
    defineType(MaxKey, 'MaxKey');
  }
}

/** The deprecated type `undefined`, as lossless mode keeps it. */
export class BSONUndefined extends BSONValue {
  static {
    defineType(BSONUndefined, 'BSONUndefined');
  }
}
