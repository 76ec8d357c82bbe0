import { equalBytes } from '@ids/encoding';
import { checkBoolean, checkFunction, isBytes } from '@ids/internal';
import type { ObjectIdLike } from '@ids/objectid';
import * as T from '../bson-type.ts';
import { Binary } from '../values/binary.ts';
import { DateTime, fitsDate } from '../values/date-time.ts';
import { Decimal128 } from '../values/decimal128.ts';
import { fromHalves } from '../values/integer.ts';
import type { Long } from '../values/long.ts';
import { type Double, doubleText, type Int32 } from '../values/numbers.ts';
import type { DBPointer } from '../values/references.ts';
import { BSONRegExp, type BSONSymbol, type Code } from '../values/texts.ts';
import { Timestamp } from '../values/timestamp.ts';
import { bytesOf, fieldMap, Walker, type WriteOptions } from '../walker.ts';
import { hasIsoForm, writeDate } from './dates.ts';
import { isWrapperKey } from './wrappers.ts';

/** The options of `EJSON.stringify`. */
export interface EJSONStringifyOptions extends Omit<WriteOptions, 'maxSize'> {
  /** False gives the canonical form, which names the type of every number. */
  relaxed?: boolean;
  /** Writes binaries, regular expressions, dates, `Int32` and `Double` as version 1 did. */
  legacy?: boolean;
  /**
   * Told, with the path, of each value that would not be read back the same. Without it, the payload of a NaN is
   * dropped, as the specification says, and a field that looks like a type wrapper is refused.
   */
  onInexact?: (message: string) => void;
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON escapes these
const NEEDS_ESCAPE = /["\\\0-\x1f\ud800-\udfff]/;

const NAN_PAYLOAD = "JSON cannot hold a NaN's payload";

const quote = (text: string): string => (NEEDS_ESCAPE.test(text) ? JSON.stringify(text) : `"${text}"`);

/** Field names repeat between documents. Each has been checked, and is kept as `,"name":`. */
const labels = /* @__PURE__ */ new Map<string, string>();
const MAX_LABELS = 2048;
const MAX_LABEL_LENGTH = 64;

/** Turns values into Extended JSON. */
export class EjsonWriter extends Walker {
  private readonly relaxed: boolean;
  private readonly legacy: boolean;
  private readonly onInexact: EJSONStringifyOptions['onInexact'];
  private margin: string;

  /** @param isForObjects The text goes to `JSON.parse`, which would round a bare integer past 2^53. */
  constructor(
    options: EJSONStringifyOptions,
    private readonly indent = '',
    private readonly isForObjects = false,
  ) {
    super();
    this.start(options);
    this.relaxed = checkBoolean(options.relaxed ?? true, 'relaxed');
    this.legacy = checkBoolean(options.legacy ?? false, 'legacy');
    this.onInexact = options.onInexact && checkFunction(options.onInexact, 'onInexact');
    this.margin = indent && '\n';
  }

  write(given: unknown): string {
    return this.value(this.resolve(given));
  }

  private value(value: unknown): string {
    if (typeof value === 'string') return quote(value);
    const type = this.typeOf(value);
    switch (type) {
      case T.BOOLEAN:
        return value ? 'true' : 'false';
      case T.NULL:
        return 'null';
      case T.INT32:
        return this.number(
          '$numberInt',
          `${typeof value === 'number' ? value : (value as Int32).value}`,
          this.isBare(value),
        );
      case T.INT64:
        return this.long(this.checkInt64(value as bigint | Long));
      case T.DOUBLE:
        return this.double(value as number | Double);
      case T.OBJECT:
        return this.document(value as T.Document);
      case T.ARRAY:
        return this.array(value as unknown[]);
      case T.OBJECT_ID:
        return `{"$oid":${quote((value as ObjectIdLike).toHexString())}}`;
      case T.DATE:
        return this.date(value as Date | DateTime);
      case T.CODE_WITH_SCOPE:
        return `{"$code":${quote((value as Code).code)},"$scope":${this.write((value as Code).scope)}}`;
      default:
        return JSON.stringify(this.rareValue(type, value));
    }
  }

  /** A value of another package is read by its fields, and written as ours would be. */
  private rareValue(type: number, value: unknown): object {
    const form = { legacy: this.legacy };
    switch (type) {
      case T.BINARY:
        return new Binary(
          bytesOf(value as Binary),
          isBytes(value) ? 0 : (value as Binary).sub_type,
        ).toExtendedJSON(form);
      case T.DECIMAL: {
        const { bytes } = value as Decimal128;
        const json = new Decimal128(bytes).toExtendedJSON();
        if (this.onInexact && !equalBytes(Decimal128.fromExtendedJSON(json).bytes, bytes))
          this.inexact(
            json.$numberDecimal === 'NaN' ? NAN_PAYLOAD : 'JSON cannot hold the exact bits of a Decimal128',
          );
        return json;
      }
      case T.REGEX:
        return new BSONRegExp(...this.regexParts(value as RegExp)).toExtendedJSON(form);
      case T.TIMESTAMP:
        return new Timestamp(value as Timestamp).toExtendedJSON();
      case T.CODE:
        return { $code: typeof value === 'function' ? String(value) : (value as Code).code };
      case T.SYMBOL:
        return { $symbol: (value as BSONSymbol).value };
      case T.DB_POINTER:
        return (value as DBPointer).toExtendedJSON();
      case T.UNDEFINED:
        return { $undefined: true };
      default:
        return type === T.MIN_KEY ? { $minKey: 1 } : { $maxKey: 1 };
    }
  }

  private inexact(reason: string): void {
    this.onInexact?.(this.refusal(reason).message);
  }

  private isBare(number: unknown): boolean {
    return this.relaxed || (this.legacy && typeof number === 'object');
  }

  private number(wrapper: string, text: string, isBare: boolean): string {
    return isBare ? text : `{"${wrapper}":"${text}"}`;
  }

  private long(given: bigint | Long): string {
    const value = typeof given === 'bigint' ? given : fromHalves(given.low, given.high);
    const wouldRound = this.isForObjects && !Number.isSafeInteger(Number(value));
    return this.number('$numberLong', `${value}`, this.relaxed && !wouldRound);
  }

  private double(given: number | Double): string {
    // A plain number has no type of its own to keep.
    if (this.relaxed && Number.isSafeInteger(given) && given !== 0) return `${given}`;
    if (typeof given === 'object' && given.nanBits !== undefined) this.inexact(NAN_PAYLOAD);
    const value = typeof given === 'number' ? given : given.value;
    return this.number('$numberDouble', doubleText(value), this.isBare(given) && Number.isFinite(value));
  }

  private date(date: Date | DateTime): string {
    const exact = 'getTime' in date ? this.millisOf(date) : date.milliseconds;
    const millis = Number(exact);
    if (this.relaxed && hasIsoForm(millis))
      return this.legacy ? `{"$date":${millis}}` : `{"$date":"${writeDate(millis)}"}`;
    if (this.legacy && fitsDate(millis))
      return `{"$date":"${new DateTime(exact).toISOString().replace('.000', '')}"}`;
    return `{"$date":{"$numberLong":"${exact}"}}`;
  }

  private array(items: unknown[]): string {
    const outer = this.margin;
    this.enter(items);
    this.margin += this.indent;
    let text = '';
    for (let index = 0; index < items.length; index++) {
      this.key = index;
      text += (index > 0 ? ',' : '') + this.margin + this.write(items[index]);
    }
    this.leave();
    this.margin = outer;
    return text ? `[${text}${outer}]` : '[]';
  }

  private document(document: T.Document): string {
    const outer = this.margin;
    this.enter(document);
    this.margin += this.indent;
    let text = '';
    const map = fieldMap(document);
    if (map) for (const [key, value] of map) text = this.field(text, key, value);
    else {
      for (const key in document) {
        // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 reads by position in a loop of exactly this form
        if (Object.prototype.hasOwnProperty.call(document, key)) text = this.field(text, key, document[key]);
      }
    }
    this.leave();
    this.margin = outer;
    return text ? `{${text}${outer}}` : '{}';
  }

  /** The fields so far, with this one after them. */
  private field(text: string, givenKey: unknown, given: unknown): string {
    const value = this.resolve(given);
    if (value === undefined && this.ignoreUndefined) return text;
    const key = this.checkKey(givenKey);
    this.key = key;
    const label = labels.get(key) ?? this.label(key);
    if (this.indent) return `${text && `${text},`}${this.margin}${label.slice(1)} ${this.value(value)}`;
    return (text ? text + label : label.slice(1)) + this.value(value);
  }

  private label(key: string): string {
    if (key.includes('\0')) throw this.refusal('A key or pattern cannot hold NUL');
    const label = [',', JSON.stringify(key), ':'].join('');
    if (isWrapperKey(key)) {
      const reason = 'JSON cannot hold a field that looks like a type wrapper';
      if (!this.onInexact) throw this.refusal(reason);
      this.inexact(reason);
    } else if (key.length <= MAX_LABEL_LENGTH) {
      if (labels.size === MAX_LABELS) labels.clear();
      labels.set(key, label);
    }
    return label;
  }
}
