import { TextInput, type TextInputProps } from '@mantine/core';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';

export interface ParsedInputProps<T> extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: T | null;
  parse(text: string): T | null;
  format(value: T): string;
  /** Null for an empty or unreadable text. A required value stays as it was instead. */
  onChange(value: T | null): void;
  /** Lets the form refuse to go on, so that a mistyped value is not taken for an unknown one. */
  onUnreadable?(unreadable: boolean): void;
  unreadableMessage?: string;
}

/** A text box for a value that people type in several ways. It tidies the text only once they have left it. */
export function ParsedInput<T>(props: ParsedInputProps<T>): ReactElement {
  const { value, parse, format, onChange, onUnreadable, unreadableMessage, error, ...rest } = props;
  const [typed, setTyped] = useState<{
    text: string;
    value: T | null;
    readable: boolean;
    left: boolean;
  } | null>(null);
  // A value set from outside, as by a scan, replaces what was typed.
  const own = typed?.value === value ? typed : null;
  const unreadable = own !== null && !own.readable;

  const report = useEffectEvent((state: boolean) => onUnreadable?.(state));
  useEffect(() => {
    if (!unreadable) return undefined;
    report(true);
    return () => report(false);
  }, [unreadable]);

  return (
    <TextInput
      autoComplete="off"
      {...rest}
      value={own?.text ?? (value === null ? '' : format(value))}
      error={unreadable && own.left ? (unreadableMessage ?? true) : error}
      onChange={({ currentTarget: { value: text } }) => {
        const parsed = text.trim() === '' ? null : parse(text);
        const next = props.required ? (parsed ?? value) : parsed;
        const readable = parsed !== null || (text.trim() === '' && !props.required);
        setTyped({ text, value: next, readable, left: false });
        if (next !== value) onChange(next);
      }}
      onBlur={() => setTyped(unreadable ? { ...own, left: true } : null)}
    />
  );
}
