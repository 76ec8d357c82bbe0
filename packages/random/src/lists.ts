import { checkInteger, type RandomSource, wrongKind } from '@ids/internal';
import { fillPooled } from './pool/index.ts';
import { integerBelow } from './sampling.ts';

function lengthOf(items: ArrayLike<unknown>): number {
  if (Array.isArray(items) || (ArrayBuffer.isView(items) && 'length' in items)) return items.length;
  throw wrongKind('items', 'an array', items);
}

export function drawOne<Item>(source: RandomSource, items: ArrayLike<Item>): Item {
  if (lengthOf(items) === 0) throw new RangeError('items must not be empty');
  return items[integerBelow(source, items.length)];
}

export function drawSample<Item>(source: RandomSource, items: ArrayLike<Item>, count: number): Item[] {
  checkInteger(count, 'count', 0, lengthOf(items));
  const drawn = Array.from(items);
  // Fisher-Yates, stopped after `count` places.
  for (let at = 0; at < Math.min(count, drawn.length - 1); at++) {
    const other = at + integerBelow(source, drawn.length - at);
    [drawn[at], drawn[other]] = [drawn[other], drawn[at]];
  }
  drawn.length = count;
  return drawn;
}

export function drawAll<Item>(source: RandomSource, items: ArrayLike<Item>): Item[] {
  return drawSample(source, items, lengthOf(items));
}

/**
 * One of the items, each as likely as the next.
 * @throws RangeError when there is none.
 */
export function pick<Item>(items: ArrayLike<Item>): Item {
  return drawOne(fillPooled, items);
}

/**
 * `count` of the items, none taken twice, in random order.
 * @throws RangeError when there are fewer.
 */
export function sample<Item>(items: ArrayLike<Item>, count: number): Item[] {
  return drawSample(fillPooled, items, count);
}

/** A new array with the items in random order. */
export function shuffle<Item>(items: ArrayLike<Item>): Item[] {
  return drawAll(fillPooled, items);
}
