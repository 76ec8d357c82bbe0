import { base64, hex } from '@ids/encoding';
import { type Bytes, drawBytes, isBytes } from '@ids/internal';
import { fillFresh } from '@ids/random/pool';
import { readUtf8, textView } from '#platform';
import { BSONError } from '../error.ts';
import { checkIsBytes, checkWhole, parsing } from './check.ts';
import { BSONValue, defineType, type ExtendedJSONOptions } from './value.ts';
import { packVector, unpackVector, VECTOR_TYPE } from './vector.ts';

type BinaryJSON = { $binary: { base64: string; subType: string } } | { $binary: string; $type: string };

const fromList = (bytes: unknown[]): Uint8Array =>
  Uint8Array.from(bytes, (byte) => checkWhole(byte, 'A byte', 0, 255));

/** Whose spare room each piece of memory is, so that adding a byte at a time stays linear. */
const rooms = /* @__PURE__ */ new WeakMap<Uint8Array['buffer'], Binary>();

/** Bytes with a subtype. */
export class Binary extends BSONValue {
  static {
    defineType(Binary, 'Binary');
  }

  static readonly SUBTYPE_DEFAULT = 0;
  static readonly SUBTYPE_FUNCTION = 1;
  static readonly SUBTYPE_BYTE_ARRAY = 2;
  static readonly SUBTYPE_UUID_OLD = 3;
  static readonly SUBTYPE_UUID = 4;
  static readonly SUBTYPE_MD5 = 5;
  static readonly SUBTYPE_ENCRYPTED = 6;
  static readonly SUBTYPE_COLUMN = 7;
  static readonly SUBTYPE_SENSITIVE = 8;
  static readonly SUBTYPE_VECTOR = 9;
  static readonly SUBTYPE_USER_DEFINED = 128;
  static readonly VECTOR_TYPE = VECTOR_TYPE;

  /** The bytes, which are the caller's own and not a copy. */
  readonly buffer: Uint8Array;
  readonly sub_type: number;
  // Mongoose compares two binaries by their own fields, so ours has the same ones as the driver's, in its order.
  /** The number of bytes. */
  readonly position: number;

  constructor(bytes: Uint8Array | number[] = new Uint8Array(), subType = 0) {
    super();
    this.buffer = Array.isArray(bytes) ? fromList(bytes) : checkIsBytes(bytes, 'bytes');
    this.sub_type = checkWhole(subType, 'subType', 0, 255);
    this.position = this.buffer.length;
  }

  static createFromBase64(text: string, subType?: number): Binary {
    return new Binary(
      parsing(() => base64.decode(text)),
      subType,
    );
  }

  static createFromHexString(text: string, subType?: number): Binary {
    return new Binary(
      parsing(() => hex.decode(text)),
      subType,
    );
  }

  /** Gives a `UUID` for 16 bytes of subtype 4. */
  static fromExtendedJSON(json: BinaryJSON | { $uuid: string }): Binary {
    if ('$uuid' in json) return UUID.createFromHexString(json.$uuid);
    const { base64: text, subType } =
      '$type' in json ? { base64: json.$binary, subType: json.$type } : json.$binary;
    if (!/^[\da-f]{1,2}$/i.test(subType)) throw new BSONError('Expected a subType of two hex digits');
    const binary = Binary.createFromBase64(text, Number.parseInt(subType, 16));
    return UUID.isValid(binary) ? binary.toUUID() : binary;
  }

  static fromInt8Array(array: Int8Array): Binary {
    return new Binary(packVector('Int8', 'Int8Array', array), 9);
  }

  static fromFloat32Array(array: Float32Array): Binary {
    return new Binary(packVector('Float32', 'Float32Array', array), 9);
  }

  /** @param padding How many of the last byte's lowest bits are unused. */
  static fromPackedBits(bytes: Uint8Array, padding = 0): Binary {
    return new Binary(packVector('PackedBit', 'Uint8Array', bytes, padding), 9);
  }

  static fromBits(bits: ArrayLike<number>): Binary {
    const bytes = new Uint8Array(Math.ceil(bits.length / 8));
    for (let at = 0; at < bits.length; at++)
      bytes[at >> 3] |= checkWhole(bits[at], 'A bit', 0, 1) << (~at & 7);
    return Binary.fromPackedBits(bytes, bytes.length * 8 - bits.length);
  }

  toInt8Array(): Int8Array {
    return new Int8Array(unpackVector('Int8', this.buffer, this.sub_type).buffer);
  }

  toFloat32Array(): Float32Array {
    return new Float32Array(unpackVector('Float32', this.buffer, this.sub_type).buffer);
  }

  toPackedBits(): Uint8Array {
    return unpackVector('PackedBit', this.buffer, this.sub_type);
  }

  toBits(): Int8Array {
    const bytes = this.toPackedBits();
    return new Int8Array(bytes.length * 8 - this.buffer[1]).map((_, at) => (bytes[at >> 3] >> (~at & 7)) & 1);
  }

  length(): number {
    return this.buffer.length;
  }

  value(): Uint8Array {
    return this.buffer;
  }

  /** Adds one byte at the end. */
  put(byte: number | string | Uint8Array | number[]): void {
    if (typeof byte !== 'number' && byte?.length !== 1) throw new BSONError('put takes one byte');
    this.write([typeof byte === 'number' ? byte : typeof byte === 'string' ? byte.charCodeAt(0) : byte[0]]);
  }

  /** Writes bytes at `offset`, by default the end, and grows to hold them. */
  write(sequence: Uint8Array | number[], offset: number = this.buffer.length): void {
    const bytes = Array.isArray(sequence) ? fromList(sequence) : checkIsBytes(sequence, 'sequence');
    const end = checkWhole(offset, 'offset', 0, 0x7fff_ffff - bytes.length) + bytes.length;
    if (end > this.buffer.length) {
      let memory = this.buffer.buffer;
      if (rooms.get(memory) !== this || memory.byteLength < end) {
        memory = new ArrayBuffer(Math.max(end, this.buffer.length * 2));
        new Uint8Array(memory).set(this.buffer);
        rooms.set(memory, this);
      }
      (this as { buffer: Uint8Array }).buffer = new Uint8Array(memory, 0, end);
      (this as { position: number }).position = end;
    }
    this.buffer.set(bytes, offset);
  }

  /** Up to `length` bytes from `position`, in the same memory. */
  read(position: number, length: number): Uint8Array {
    return this.buffer.subarray(position, length > 0 ? position + length : undefined);
  }

  override toString(encoding: 'utf8' | 'hex' | 'base64' = 'utf8'): string {
    if (encoding === 'hex' || encoding === 'base64') return { hex, base64 }[encoding].encode(this.buffer);
    const text = readUtf8(textView(this.buffer), 0, this.buffer.length);
    if (text === undefined) throw new BSONError('Invalid UTF-8');
    return text;
  }

  toJSON(): string {
    return base64.encode(this.buffer);
  }

  /** @throws BSONError unless this is 16 bytes of subtype 4. */
  toUUID(): UUID {
    if (this.sub_type !== 4) throw new BSONError('A UUID must be a Binary of subtype 4');
    return new UUID(this.buffer);
  }

  toExtendedJSON(options?: ExtendedJSONOptions): BinaryJSON {
    const [text, subType] = [base64.encode(this.buffer), this.sub_type.toString(16).padStart(2, '0')];
    return options?.legacy ? { $binary: text, $type: subType } : { $binary: { base64: text, subType } };
  }

  protected override maker(): string {
    return 'Binary.createFromBase64';
  }

  protected override parts(): unknown[] {
    return [this.toJSON(), this.sub_type];
  }
}

const UUID_TEXT = /^[0-9a-f]{8}(-?)(?:[0-9a-f]{4}\1){3}[0-9a-f]{12}$/i;

function uuidBytes(input: string | Uint8Array | UUID | undefined): Uint8Array {
  if (input === undefined) return UUID.generate();
  if (!UUID.isValid(input)) throw new BSONError('A UUID must be 16 bytes or 32 hex digits');
  if (typeof input === 'string') return hex.decode(input.replaceAll('-', ''));
  return new Uint8Array(isBytes(input) ? input : input.buffer);
}

/** A `Binary` of subtype 4. */
export class UUID extends Binary {
  static {
    defineType(UUID, 'UUID', 'Binary');
  }

  /** The UUID given, or a new one of version 4. */
  constructor(input?: string | Uint8Array | UUID) {
    super(uuidBytes(input), 4);
  }

  /** The bytes of a new UUID of version 4. */
  static generate(): Bytes {
    const bytes = drawBytes(fillFresh, 16);
    bytes[6] = (bytes[6] & 0x0f) | 0x40;
    bytes[8] = (bytes[8] & 0x3f) | 0x80;
    return bytes;
  }

  static isValid(value: unknown): boolean {
    return typeof value === 'string'
      ? UUID_TEXT.test(value)
      : isBytes(value)
        ? value.length === 16
        : (value as Binary | undefined)?.sub_type === 4 && UUID.isValid((value as Binary).buffer);
  }

  static override createFromHexString(text: string): UUID {
    return new UUID(text ?? '');
  }

  static override createFromBase64(text: string): UUID {
    return Binary.createFromBase64(text, 4).toUUID();
  }

  get id(): Uint8Array {
    return this.buffer;
  }

  toHexString(includeDashes = true): string {
    const digits = hex.encode(this.buffer);
    return includeDashes ? digits.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-') : digits;
  }

  override toString(encoding?: 'utf8' | 'hex' | 'base64'): string {
    return encoding ? super.toString(encoding) : this.toHexString();
  }

  override toJSON(): string {
    return this.toHexString();
  }

  equals(other: unknown): boolean {
    return UUID.isValid(other) && this.toHexString() === new UUID(other as UUID).toHexString();
  }

  toBinary(): Binary {
    return new Binary(this.buffer, 4);
  }

  protected override maker(): string {
    return 'new UUID';
  }

  protected override parts(): unknown[] {
    return [this.toJSON()];
  }
}
