const escaped = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Lines may quote a file, whose control characters must not reach the terminal. JSON stays JSON. */
const textOf = (lines: readonly string[]): string =>
  lines.map((line) => `${line.replace(/\p{Cc}/gu, escaped)}\n`).join('');

export function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(textOf(lines));
}

/** Waits for a slow reader, so that a long output is not piled up in memory. */
export const printInTurn = (stream: NodeJS.WriteStream, lines: readonly string[]): Promise<void> =>
  new Promise((resolve) => stream.write(textOf(lines), () => resolve()));
