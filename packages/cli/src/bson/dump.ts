// Tells from its first bytes what a dump is: gzip or not, and an archive or one collection.
import { BSONError, BSONType, BsonReader, readDocuments } from '@ids/bson';
import { UsageError } from '../errors.ts';
import { ByteReader } from '../input/byte-reader.ts';
import { gunzip } from '../input/unpack.ts';
import { archivedDocuments, isArchive } from './archive.ts';
import { DEFAULT_MAX_SIZE, type Options, type RawDocument } from './converter.ts';

const GZIP_DEFLATE_MARK = '1f8b08';

function isDocument(bytes: Uint8Array): boolean {
  try {
    const reader = new BsonReader(bytes, { maxSize: 2 ** 31 - 1 });
    reader.readStartDocument();
    while (reader.readBsonType() !== BSONType.endOfDocument) reader.skipValue();
    return true;
  } catch (error) {
    if (error instanceof BSONError) return false;
    throw error;
  }
}

async function isGzip(reader: ByteReader, path: string, maxSize: number): Promise<boolean> {
  const start = await reader.peek(4);
  // An empty .gz is a failed backup, and not an empty collection.
  if (start.length < 4) return path.endsWith('.gz');
  if (start.toString('hex', 0, 3) !== GZIP_DEFLATE_MARK) return false;
  // A document of 559,903 bytes starts with the same mark.
  const size = start.readUInt32LE();
  return size > maxSize || !isDocument(await reader.peek(size));
}

/** The input, unpacked if it is gzip, whatever its name. */
export async function openDump(
  input: AsyncIterator<Buffer>,
  path: string,
  { maxSize = DEFAULT_MAX_SIZE }: Options,
): Promise<ByteReader> {
  const reader = new ByteReader(input);
  return (await isGzip(reader, path, maxSize)) ? new ByteReader(gunzip(reader.rest(), path)) : reader;
}

/** The documents of a `.bson` file, or of one collection in an archive. */
export async function* dumpedDocuments(reader: ByteReader, options: Options): AsyncGenerator<RawDocument> {
  if (await isArchive(reader)) return yield* archivedDocuments(reader, options);
  if (options.collection !== undefined)
    throw new UsageError('--collection is for a file from mongodump --archive, and this is not one');
  let offset = 0;
  try {
    for await (const bytes of readDocuments(reader.rest(), { asBytes: true, maxSize: options.maxSize })) {
      yield { bytes, offset };
      offset += bytes.length;
    }
  } catch (error) {
    const isFirst = error instanceof BSONError && error.offset === 0;
    throw isFirst ? new Error(`${error.message}; is this JSON, or packed by another tool than gzip?`) : error;
  }
}
