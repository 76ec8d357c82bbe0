// The checksum in a mongodump archive: CRC-64 with the ECMA polynomial, lowest bit first. A bigint a byte would be slow.
const POLYNOMIAL = 0xc96c_5795_d787_0f42n;

/** The low and the high half of each byte's remainder. */
function remainders(): Int32Array {
  const table = new Int32Array(512);
  for (let byte = 0; byte < 256; byte++) {
    let remainder = BigInt(byte);
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >> 1n) ^ (remainder & 1n ? POLYNOMIAL : 0n);
    table.set([Number(remainder & 0xffff_ffffn), Number(remainder >> 32n)], byte * 2);
  }
  return table;
}

export class Crc64 {
  private readonly table = remainders();
  private low = -1;
  private high = -1;

  update(bytes: Uint8Array): void {
    let { table, low, high } = this;
    for (let at = 0; at < bytes.length; at++) {
      const row = ((low ^ bytes[at]) & 255) * 2;
      low = ((low >>> 8) | (high << 24)) ^ table[row];
      high = (high >>> 8) ^ table[row + 1];
    }
    [this.low, this.high] = [low, high];
  }

  /** Signed, as BSON stores it. */
  get value(): bigint {
    return (BigInt(~this.high) << 32n) | BigInt(~this.low >>> 0);
  }
}
