import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { nameOf, peek, readBytes } from './source.ts';

/** Of `.xlsx` and `.ods`, which are zip files, and of `.xls`. */
const WORKBOOK_MARKS = ['504b0304', 'd0cf11e0'];
const GZIP_MARK = '1f8b';

export async function* gunzip(chunks: AsyncIterable<Buffer>, path: string): AsyncGenerator<Buffer> {
  try {
    // A failure of either stage reaches the reader of the last.
    yield* pipeline(chunks, createGunzip({ chunkSize: 65536 }), () => {});
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith('Z_') ? new Error(`cannot unpack ${nameOf(path)}: ${message}`) : error;
  }
}

/** The bytes of a text file, unpacked if it is gzip, whatever its name. */
export async function* readUnpacked(path: string): AsyncGenerator<Buffer> {
  const { head, chunks } = await peek(readBytes(path), (start) => start.length >= 4 || start.includes('\n'));
  const mark = head.toString('hex', 0, 4);
  if (WORKBOOK_MARKS.includes(mark))
    throw new Error(`${nameOf(path)} is a workbook or a zip file, and not text; save it as CSV`);
  yield* mark.startsWith(GZIP_MARK) ? gunzip(chunks, path) : chunks;
}
