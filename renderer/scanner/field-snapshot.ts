export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export const isField = (target: EventTarget | null): target is Field =>
  target instanceof HTMLInputElement ||
  target instanceof HTMLTextAreaElement ||
  target instanceof HTMLSelectElement;

/** In any other input, the space bar presses something or opens a picker. */
const TEXT_TYPES = ['text', 'search', 'email', 'password', 'tel', 'url'];

export const takesText = (target: EventTarget | null): boolean =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && TEXT_TYPES.includes(target.type));

/** Returns a function that puts the field's value and selection back as they are now. */
export function snapshotField(field: Field): () => void {
  const { value } = field;
  // A half-typed date shows in its field while the value stays empty.
  const { badInput } = field.validity;
  const text = field instanceof HTMLSelectElement ? null : field;
  const start = text?.selectionStart ?? null;
  const end = text?.selectionEnd ?? null;
  return () => {
    if (field.value !== value || field.validity.badInput !== badInput) {
      // React watches the element's own `value` property, and ignores an event for a change made through it.
      Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
      field.dispatchEvent(new Event(text ? 'input' : 'change', { bubbles: true }));
    }
    if (start !== null) text?.setSelectionRange(start, end);
  };
}
