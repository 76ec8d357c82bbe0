import { decodeUtf8 } from '@ids/encoding';

/** The text of some chunks, or nothing once they are over `limit` bytes. It throws for invalid UTF-8. */
export async function readChunks(
  chunks: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
  limit: number,
): Promise<string | undefined> {
  const kept: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limit) return;
    kept.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of kept) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return decodeUtf8(bytes);
}

/** Not every runtime can iterate a stream. */
async function* chunksOf(body: Response['body']): AsyncGenerator<Uint8Array> {
  const reader = body?.getReader();
  try {
    for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) yield read.value;
  } finally {
    reader?.cancel().catch(() => {});
  }
}

/** {@link readChunks} for the body of a Fetch request or response. */
export const readText = ({ body }: Pick<Response, 'body'>, limit: number): Promise<string | undefined> =>
  readChunks(chunksOf(body), limit);
