import { joinBytes } from './bytes.js';

/** Reads a whole stream. If the stream is longer than `maxBytes`, stops reading and returns undefined. */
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
