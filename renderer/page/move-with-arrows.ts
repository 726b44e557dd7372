import type { KeyboardEvent } from 'react';

/** Lets the arrow keys move the focus among a container's `data-choice` elements. */
export function moveWithArrows(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const choices = [...event.currentTarget.querySelectorAll<HTMLElement>('[data-choice]')];
  choices[choices.indexOf(event.target as HTMLElement) + step]?.focus();
}
