import { InputError } from "../../basics/input-error";
import { checkSize } from "./text";

/** Deflate expands about a thousandfold at most, so one chunk cannot overshoot the limit by much. */
export const CHUNK_BYTES = 16_384;

export const startsWith = (bytes: Uint8Array, start: string): boolean =>
  [...start].every((mark, index) => bytes[index] === mark.charCodeAt(0));

/** Holds what comes out of a file to the limit, since the sizes that it states may lie. */
export class UnpackedSize {
  private bytes = 0;

  add(bytes: number): void {
    checkSize((this.bytes += bytes), "once unpacked, the file");
  }
}

export function joined(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** The platform's own decompression, which unlike the library's tests the checksum. */
export async function inflate(
  bytes: Uint8Array,
  format: "gzip" | "deflate",
  size = new UnpackedSize(),
): Promise<Uint8Array> {
  let start = 0;
  const source = new ReadableStream<BufferSource>({
    pull: (stream) =>
      start < bytes.length
        ? stream.enqueue(bytes.slice(start, (start += CHUNK_BYTES)))
        : stream.close(),
  });
  const reader = source.pipeThrough(new DecompressionStream(format)).getReader();
  const chunks: Uint8Array[] = [];
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      size.add(next.value.length);
      chunks.push(next.value);
    }
  } catch (error) {
    if (!(error instanceof InputError))
      throw new InputError("the compressed data is damaged or cut short");
    await reader.cancel();
    throw error;
  }
  return joined(chunks);
}
