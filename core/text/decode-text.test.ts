import { describe, expect, it } from 'vitest';
import { decodeText } from './decode-text';

const text = 'Unità;5,63 €;“forte”';
const utf16le = (value: string): Buffer => Buffer.from(value, 'utf16le');

describe('decodeText', () => {
  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', utf16le(text)],
    ['UTF-16LE with a mark', utf16le(`\uFEFF${text}`)],
    ['UTF-16BE', utf16le(text).swap16()],
    ['UTF-16BE with a mark', utf16le(`\uFEFF${text}`).swap16()],
    ['Windows-1252', Buffer.from('Unit\xe0;5,63 \x80;\x93forte\x94', 'latin1')],
    [
      'UTF-8 with a Windows-1252 byte in it',
      Buffer.concat([Buffer.from('Unit\xe0', 'latin1'), Buffer.from(text.slice(5))]),
    ],
  ])('reads %s', (_, bytes) => {
    expect(decodeText(bytes)).toBe(text);
  });

  it('reads an empty file as no text', () => {
    expect(decodeText(new Uint8Array())).toBe('');
  });
});
