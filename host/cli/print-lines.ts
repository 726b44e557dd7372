const escaped = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Lines may quote a file, whose control characters must not reach the terminal. JSON stays JSON. */
export function printLines(stream: NodeJS.WriteStream, lines: readonly string[]): void {
  stream.write(lines.map((line) => `${line.replace(/\p{Cc}/gu, escaped)}\n`).join(''));
}
