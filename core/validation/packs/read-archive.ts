import { createTarDecoder } from 'modern-tar';
import { gunzip, isGzip } from './gunzip';
import { MAX_PACKAGE_BYTES, MAX_PACKAGE_MEGABYTES, Refused } from './pack-errors';

/** Returns what to do with a file's content, or undefined to pass over it. */
type FileHandler = (path: string, size: number) => ((content: Uint8Array) => void) | undefined;

const TAR_HEADER_BYTES = 512;

/** Reads a tar archive, holding only the file in hand. A path is only ever a label, and links are not followed. */
export async function readArchive(bytes: Uint8Array, handler: FileHandler): Promise<void> {
  // Some browsers take the gzip layer off a download.
  const chunks = isGzip(bytes) ? gunzip(bytes) : [bytes].values();
  let unpacked = 0;
  let isTar = false;
  const tar = new ReadableStream<Uint8Array>({
    pull(controller) {
      const next = chunks.next();
      if (next.done) return controller.close();
      checkSize((unpacked += next.value.length));
      controller.enqueue(next.value);
    },
  });

  function named(error: unknown): never {
    if (error instanceof Refused) throw error;
    // modern-tar tells its faults apart only by their words.
    const isCut = error instanceof Error && error.message.includes('truncated');
    if (isCut && unpacked >= TAR_HEADER_BYTES) throw new Refused({ code: 'cut' });
    throw new Refused({ code: isTar ? 'damaged' : 'notAPackage' });
  }

  const entries = tar.pipeThrough(createTarDecoder({ strict: true })).getReader();
  try {
    for (;;) {
      const { value: entry } = await entries.read().catch(named);
      if (!entry) return;
      isTar = true;
      const { name, size, type } = entry.header;
      checkSize(size);
      const use = type === 'file' ? handler(name, size) : undefined;
      if (use) use(await contentOf(entry.body, size).catch(named));
      // Drained, since modern-tar's cancel() can detach the next file's body, whose reader then waits for ever.
      else await entry.body.pipeTo(new WritableStream()).catch(named);
    }
  } finally {
    // Stops the unpacking. It rejects only with a fault that has been named above.
    await entries.cancel().catch(() => undefined);
  }
}

function checkSize(bytes: number): void {
  if (bytes > MAX_PACKAGE_BYTES)
    throw new Refused({ code: 'tooLarge', detail: String(MAX_PACKAGE_MEGABYTES) });
}

async function contentOf(body: ReadableStream<Uint8Array>, size: number): Promise<Uint8Array> {
  const content = new Uint8Array(size);
  const reader = body.getReader();
  for (let at = 0; ;) {
    const { value } = await reader.read();
    if (!value) return content;
    content.set(value, at);
    at += value.length;
  }
}
