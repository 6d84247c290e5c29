import { joinBytes } from './bytes.js';

/** All of a stream, or undefined if it is longer than the limit. The rest is then not read. */
export async function readAtMost(
  stream: ReadableStream<Uint8Array>,
  maxBytes: number,
): Promise<Uint8Array | undefined> {
  // Safari cannot iterate over a stream.
  const reader = stream.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= maxBytes; ) {
    const { done, value } = await reader.read();
    if (done) return joinBytes(chunks);
    size += value.length;
    chunks.push(value);
  }
  await reader.cancel();
  return undefined;
}
