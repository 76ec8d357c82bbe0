// What a JSON document will need, counted as it is read, so that one which is too large is never parsed.
import { getHeapStatistics } from 'node:v8';

/** Generous figures for what parsing takes from the heap, in bytes. */
const HEAP_PER = { character: 4, container: 120, value: 80 };
const USABLE_SHARE = 0.75;

/** Deeper than any document that can be converted. */
const MAX_DEPTH = 4096;

export class DocumentSize {
  /** Its BSON has at least this many bytes. A wrapper such as `$oid` is not told from a document, so neither counts. */
  leastBytes = 0;
  readonly heapLimit = getHeapStatistics().heap_size_limit;
  private heap = 0;
  /** By depth: an array's last index, or -1 in an object. */
  private readonly indexes: number[] = [];

  reset(): void {
    [this.leastBytes, this.heap] = [0, 0];
  }

  open(isArray: boolean, depth: number): void {
    this.heap += HEAP_PER.container;
    if (isArray) this.leastBytes += 5;
    this.indexes[Math.min(depth, MAX_DEPTH)] = isArray ? 0 : -1;
  }

  closeEmptyObject(): void {
    this.leastBytes += 5;
  }

  /** Each value has a type and a key that ends in a zero. In an array, the key is the index. */
  comma(depth: number): void {
    this.heap += HEAP_PER.value;
    const at = Math.min(depth, MAX_DEPTH);
    this.leastBytes += this.indexes[at] < 0 ? 2 : 3 + Math.floor(Math.log10(++this.indexes[at]));
  }

  fitsHeap(characters: number): boolean {
    return this.heap + characters * HEAP_PER.character < this.heapLimit * USABLE_SHARE;
  }
}
