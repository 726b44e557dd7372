import { useState, type ChangeEvent, type FormEvent } from 'react';

export type Errors<T> = Partial<Record<keyof T, string | false>>;

export interface Form<T> {
  values: T;
  set(change: Partial<T>): void;
  input(name: keyof T): {
    value: string;
    error: string | false | undefined;
    onChange(event: ChangeEvent<HTMLInputElement | HTMLSelectElement>): void;
  };
  /** Shows the errors, and answers whether there are none. */
  check(): boolean;
  /** Calls `action` only when nothing is wrong; otherwise shows the errors and goes to the first. */
  submit(action: () => void): (event: FormEvent<HTMLFormElement>) => void;
}

/** A checkbox's state as a form's text, which is empty when it is not ticked. */
export const ticked = (checked: boolean): string => (checked ? 'yes' : '');

/**
 * A form of texts, which finds fault only once it has been submitted. Errors are derived at each render, since a
 * check may read more than the values, such as the medicine picked: @mantine/form stores them, and they go stale.
 */
export function useForm<T extends Record<keyof T, string>>(
  initial: T,
  check: (values: T) => Errors<T>,
): Form<T> {
  const [values, setValues] = useState(initial);
  const [tried, setTried] = useState(false);
  const errors = check(values);
  const set = (change: Partial<T>): void => setValues((present) => ({ ...present, ...change }));
  function isSound(): boolean {
    const wrong = Object.values(errors).some(Boolean);
    setTried(wrong);
    return !wrong;
  }
  return {
    values,
    set,
    check: isSound,
    input: (name) => ({
      value: values[name],
      error: tried && errors[name],
      onChange: ({ currentTarget: { value } }) => set({ [name]: value } as Partial<T>),
    }),
    submit: (action) => (event) => {
      event.preventDefault();
      if (isSound()) return action();
      const form = event.currentTarget;
      requestAnimationFrame(() => form.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus());
    },
  };
}
