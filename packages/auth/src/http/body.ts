import { decodeUtf8 } from '@ids/encoding';

/** The text of a request or a response, or nothing once it is over `limit` bytes. It throws for invalid UTF-8. */
export async function readText({ body }: Pick<Response, 'body'>, limit: number): Promise<string | undefined> {
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length;
    if (size > limit) return void reader?.cancel().catch(() => {});
    chunks.push(read.value);
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return decodeUtf8(bytes);
}
