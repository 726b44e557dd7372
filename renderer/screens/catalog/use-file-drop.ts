import { useWindowEvent } from '@mantine/hooks';
import { useRef, useState } from 'react';

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

/** Takes files dropped anywhere in the window, and tells whether some are being held over it. */
export function useFileDrop(onDrop: (files: File[]) => void): boolean {
  const [hovering, setHovering] = useState(false);
  // Every element that is crossed reports its own enter and leave.
  const depth = useRef(0);
  const moveTo = (next: number): void => {
    depth.current = Math.max(0, next);
    setHovering(next > 0);
  };
  useWindowEvent('dragenter', (event) => carriesFiles(event) && moveTo(depth.current + 1));
  useWindowEvent('dragleave', (event) => carriesFiles(event) && moveTo(depth.current - 1));
  useWindowEvent('dragover', (event) => carriesFiles(event) && event.preventDefault());
  useWindowEvent('drop', (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    moveTo(0);
    onDrop(Array.from(event.dataTransfer?.files ?? []));
  });
  return hovering;
}
