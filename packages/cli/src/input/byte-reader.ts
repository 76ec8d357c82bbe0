/** Reads a stream in pieces of a chosen length. */
export class ByteReader {
  private held: Buffer = Buffer.alloc(0);
  /** How many bytes have been taken. */
  offset = 0;

  constructor(private readonly source: AsyncIterator<Buffer>) {}

  /** The next bytes, which stay unread. There are fewer only at the end. */
  async peek(length: number): Promise<Buffer> {
    const pieces = [this.held];
    for (let total = this.held.length; total < length; ) {
      const { done, value } = await this.source.next();
      if (done) break;
      pieces.push(value);
      total += value.length;
    }
    if (pieces.length > 1) this.held = Buffer.concat(pieces);
    return this.held.subarray(0, length);
  }

  async take(length: number): Promise<Buffer> {
    const bytes = await this.peek(length);
    this.held = this.held.subarray(bytes.length);
    this.offset += bytes.length;
    return bytes;
  }

  /** All that has not been taken. */
  async *rest(): AsyncGenerator<Buffer> {
    yield this.held;
    yield* { [Symbol.asyncIterator]: () => this.source };
  }
}
