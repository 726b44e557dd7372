export type Chunks = AsyncIterable<Uint8Array>;

/** A file that may be too large to hold. Reading it throws what the file system throws. */
export interface ListSource {
  /** Null for a pipe, which is read once and from its start. */
  size: number | null;
  /** The whole, or the bytes from `start` up to `end`. */
  read(range?: { start: number; end: number }): Chunks;
}

function joinChunks(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

/** Null as soon as there are more bytes than that. */
export async function collect(chunks: Chunks, maxBytes: number): Promise<Uint8Array | null> {
  const all: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytes) return null;
    all.push(chunk);
  }
  return joinChunks(all);
}

/** Hands `use` the first bytes and still all the chunks, and closes the stream whatever `use` has read of it. */
export async function withOpening<T>(
  chunks: Chunks,
  length: number,
  use: (opening: Uint8Array, all: Chunks) => Promise<T>,
): Promise<T> {
  const iterator = chunks[Symbol.asyncIterator]();
  const first: Uint8Array[] = [];
  async function* all(): Chunks {
    yield* first;
    for (let next = await iterator.next(); !next.done; next = await iterator.next()) yield next.value;
  }
  try {
    for (let size = 0; size < length;) {
      const next = await iterator.next();
      if (next.done) break;
      first.push(next.value);
      size += next.value.length;
    }
    return await use(joinChunks(first).subarray(0, length), all());
  } finally {
    await iterator.return?.();
  }
}

export function blobSource(blob: Blob): ListSource {
  return {
    size: blob.size,
    async *read(range) {
      const reader = (range ? blob.slice(range.start, range.end) : blob).stream().getReader();
      try {
        for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
      } finally {
        await reader.cancel();
      }
    },
  };
}
