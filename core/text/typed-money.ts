/** Reads euros with a decimal comma or point, as cents. `1.234` is refused: it could be either. */
export function readTypedMoney(text: string): number | null {
  const plain = text.replace(/[€\s]/g, '').replace(/^(\d{1,3})\.(\d{3}),/, '$1$2,');
  const [, euros, cents = ''] = /^(\d{1,6})(?:[.,](\d{1,2}))?$/.exec(plain) ?? [];
  return euros === undefined ? null : Number(euros) * 100 + Number(cents.padEnd(2, '0'));
}
