// What `mongodump --archive` writes; see common/archive/spec.md in mongodb/mongo-tools. After the mark come blocks of
// documents. The first block lists the collections. Each other one starts with a header that names its collection.
import { BSONError, deserialize } from '@ids/bson';
import { UsageError } from '../errors.ts';
import type { ByteReader } from '../input/byte-reader.ts';
import { DEFAULT_MAX_SIZE, type Options, type RawDocument } from './converter.ts';
import { Crc64 } from './crc64.ts';

const MARK = '6de29981';
const END_OF_BLOCK = -1;

/** An entry in the list of collections, or the start of a block. */
interface Header {
  db: string;
  collection: string;
  type?: string;
  /** Marks the collection's last block, which has the checksum and no documents. */
  EOF?: boolean;
  CRC?: bigint;
}

export const isArchive = async (reader: ByteReader): Promise<boolean> =>
  (await reader.peek(4)).toString('hex') === MARK;

/** The oplog is in no database. */
const nameOf = ({ db, collection }: Header): string => (db ? `${db}.${collection}` : collection);

/** A time series is stored under another name. */
const storedNameOf = ({ db, collection, type }: Header): string =>
  nameOf({ db, collection: type === 'timeseries' ? `system.buckets.${collection}` : collection });

const broken = (fault: string): Error =>
  new Error(`this mongodump archive ${fault}; copy it again, or dump again, with or without --archive`);

class Blocks {
  constructor(
    private readonly reader: ByteReader,
    private readonly maxSize: number,
  ) {}

  private async take(length: number): Promise<Buffer> {
    const bytes = await this.reader.take(length);
    if (bytes.length < length) throw broken(`is cut short at offset ${this.reader.offset}`);
    return bytes;
  }

  /** The next document, or nothing at the end of a block. */
  async document(maxSize = this.maxSize): Promise<RawDocument | undefined> {
    const { offset } = this.reader;
    const start = await this.reader.peek(4);
    const size = start.length === 4 ? start.readInt32LE() : END_OF_BLOCK;
    if (size === END_OF_BLOCK) return void (await this.take(4));
    if (size < 5) throw broken(`is damaged at offset ${offset}`);
    if (size > maxSize)
      throw new Error(`A document of ${size} bytes is over the limit of ${maxSize} at offset ${offset}`);
    return { bytes: await this.take(size), offset };
  }

  /** The limit is for the wanted documents, so a low one must not stop at any others. */
  otherDocument(): Promise<RawDocument | undefined> {
    return this.document(Math.max(this.maxSize, DEFAULT_MAX_SIZE));
  }

  /** The next document of the archive's own, decoded. */
  async header(): Promise<Header | undefined> {
    const found = await this.otherDocument();
    try {
      return found && deserialize<Header>(found.bytes, { useBigInt64: true });
    } catch (error) {
      throw error instanceof BSONError ? broken(`is damaged at offset ${found?.offset}`) : error;
    }
  }
}

/** The entry of the wanted collection, from the first block. */
async function findCollection(blocks: Blocks, wanted: string | undefined): Promise<Header> {
  // It starts with the versions of the tool and the server.
  await blocks.header();
  const entries: Header[] = [];
  for (let entry = await blocks.header(); entry; entry = await blocks.header()) entries.push(entry);
  const found = entries.find((entry) => storedNameOf(entry) === wanted);
  if (found) return found;

  const series = entries.find((entry) => nameOf(entry) === wanted);
  if (series)
    throw new UsageError(
      `${wanted} is a time series, which is dumped as compressed buckets; read those with --collection ${storedNameOf(series)}, or export the measurements with mongoexport`,
    );
  const names = entries.filter(({ type }) => type !== 'view').map(storedNameOf);
  const fault =
    wanted === undefined
      ? 'this is a mongodump archive; choose one of its collections with --collection'
      : `there is no collection ${wanted}; the archive holds`;
  throw new UsageError(`${fault}: ${names.sort().join(', ') || 'none'}`);
}

/** The documents of one collection. It stops at that collection's end, so damage further on does no harm. */
export async function* archivedDocuments(
  reader: ByteReader,
  { collection, maxSize = DEFAULT_MAX_SIZE }: Options,
): AsyncGenerator<RawDocument> {
  await reader.take(MARK.length / 2);
  const blocks = new Blocks(reader, maxSize);
  const { type } = await findCollection(blocks, collection);
  const checksum = new Crc64();
  let isEmpty = true;
  for (;;) {
    const header = await blocks.header();
    if (!header) throw broken(`is damaged at offset ${reader.offset - 4}`);
    if (nameOf(header) !== collection) {
      while (await blocks.otherDocument());
    } else if (header.EOF) {
      if (header.CRC !== checksum.value) throw broken(`is damaged: the checksum of ${collection} is wrong`);
      if (isEmpty && type === 'view')
        throw new UsageError(`${collection} is a view, and was dumped without --viewsAsCollections`);
      return;
    } else {
      for (let found = await blocks.document(); found; found = await blocks.document()) {
        checksum.update(found.bytes);
        isEmpty = false;
        yield found;
      }
    }
  }
}
