const CODE_32 = '0123456789BCDFGHJKLMNPQRSTUVWXYZ';

/** Nine digits, the last a check: weights 1 and 2 from the left, adding the digits of each product. */
export function isValidAic(code: string): boolean {
  if (!/^\d{9}$/.test(code)) return false;
  let sum = 0;
  for (let index = 0; index < 8; index++) {
    const product = Number(code[index]) * (1 + (index % 2));
    sum += product > 9 ? product - 9 : product;
  }
  return sum % 10 === Number(code[8]);
}

/** The six characters that the pack's label encodes. */
export function aicToCode32(code: string): string {
  const places = Number(code).toString(32).padStart(6, '0');
  return Array.from(places, (place) => CODE_32.charAt(parseInt(place, 32))).join('');
}

/** The nine digits, their check not yet verified. Null when the text is not Code 32. */
export function code32ToAic(text: string): string | null {
  if (text.length !== 6) return null;
  let value = 0;
  for (const character of text) {
    const place = CODE_32.indexOf(character);
    if (place < 0) return null;
    value = value * 32 + place;
  }
  return value < 1e9 ? String(value).padStart(9, '0') : null;
}
