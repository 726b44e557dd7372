/** Windows-1252's characters for 0x80-0x9F. Node 20's own decoder reads those bytes as Latin-1, losing `€`. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const CONTINUATION = `[\xA0-\xBF${WINDOWS_1252_HIGH}]`;
/** A character of UTF-8, as Windows-1252 shows its bytes. */
const UTF8_SEQUENCE = new RegExp(
  `[\xC2-\xDF]${CONTINUATION}|[\xE0-\xEF]${CONTINUATION}{2}|[\xF0-\xF4]${CONTINUATION}{3}`,
  'g',
);

const SAMPLE_BYTES = 4096;
const MIXED_SAMPLE_BYTES = 2_000_000;

type Unicode = 'utf-8' | 'utf-16le' | 'utf-16be';

/**
 * The text of a file as people save it: UTF-8 or UTF-16, with or without a byte-order mark, or else
 * Windows-1252. The mark is dropped.
 */
export function decodeText(bytes: Uint8Array): string {
  const encoding = markedEncoding(bytes) ?? unmarkedUtf16(bytes);
  if (encoding) return new TextDecoder(encoding).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return decodeLegacy(bytes);
  }
}

function markedEncoding([first, second, third]: Uint8Array): Unicode | null {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return null;
}

/** Latin text in UTF-16 has a zero in most of its pairs, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): Unicode | null {
  const pairs = Math.floor(Math.min(bytes.length, SAMPLE_BYTES) / 2);
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const first = bytes[2 * pair];
    const second = bytes[2 * pair + 1];
    if (first !== 0 && second === 0) little++;
    if (first === 0 && second !== 0) big++;
  }
  if (little > pairs / 2) return 'utf-16le';
  return big > pairs / 2 ? 'utf-16be' : null;
}

/** A UTF-8 file with a line pasted in from a Windows-1252 one is still mostly UTF-8, and both are kept. */
function decodeLegacy(bytes: Uint8Array): string {
  const utf8 = new TextDecoder();
  const sample = utf8.decode(bytes.subarray(0, MIXED_SAMPLE_BYTES));
  const invalid = sample.match(/\uFFFD/g)?.length ?? 0;
  const valid = sample.match(/[\x80-\uFFFC]/g)?.length ?? 0;
  // One character for each byte, so that a match's place in the text is its place in the bytes.
  const text = new TextDecoder('windows-1252')
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_HIGH.charAt(control.charCodeAt(0) - 0x80));
  if (valid <= invalid) return text;
  return text.replace(UTF8_SEQUENCE, (match, at: number) =>
    utf8.decode(bytes.subarray(at, at + match.length)),
  );
}
