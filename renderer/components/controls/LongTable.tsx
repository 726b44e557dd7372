import { Table, type TableProps } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import { Fragment, useLayoutEffect, useState, type ReactElement, type ReactNode } from 'react';

/** A list this short is in the page whole, where a screen reader or the browser's search finds all of it. */
const WHOLE_UP_TO = 100;
const BEYOND_VIEW = 12;
const USUAL_HEIGHT = 54;

/** What a row must pass to its `Table.Tr`, so that it can be measured. */
export interface RowPlace {
  ref(element: HTMLTableRowElement | null): void;
  'data-index': number;
  'aria-rowindex': number;
}

interface Props<T> extends Omit<TableProps, 'children'> {
  /** The cells of the heading row, with their widths. */
  head: ReactNode;
  rows: readonly T[];
  keyOf(row: T): string;
  children(row: T, place: RowPlace): ReactElement;
}

/** How far down the scrolling screen an element begins. */
function useOffset(element: HTMLElement | null, screen: HTMLElement | null): number {
  const [offset, setOffset] = useState(0);
  useLayoutEffect(() => {
    if (!element || !screen) return undefined;
    const observer = new ResizeObserver(() =>
      setOffset(
        Math.round(
          element.getBoundingClientRect().top - screen.getBoundingClientRect().top + screen.scrollTop,
        ),
      ),
    );
    for (const watched of [element, ...screen.children]) observer.observe(watched);
    return () => observer.disconnect();
  }, [element, screen]);
  return offset;
}

const Gap = ({ height }: { height: number }): ReactElement | false =>
  height > 0 && <tr aria-hidden style={{ height }} />;

/** A table of any length, which scrolls with its screen. Only the rows near the view are drawn. */
export function LongTable<T>({ head, rows, keyOf, children, ...table }: Props<T>): ReactElement {
  const [body, setBody] = useState<HTMLElement | null>(null);
  const screen = body?.closest('main') ?? null;
  const scrollMargin = useOffset(body, screen);
  // eslint-disable-next-line react-hooks/incompatible-library -- the warning concerns React Compiler, which is not used
  const virtualizer = useVirtualizer<HTMLElement, HTMLTableRowElement>({
    count: rows.length,
    getScrollElement: () => screen,
    estimateSize: () => USUAL_HEIGHT,
    overscan: rows.length <= WHOLE_UP_TO ? WHOLE_UP_TO : BEYOND_VIEW,
    scrollMargin,
  });
  const drawn = virtualizer.getVirtualItems();
  const from = (drawn[0]?.start ?? scrollMargin) - scrollMargin;
  const to = (drawn.at(-1)?.end ?? scrollMargin) - scrollMargin;
  return (
    <Table
      layout="fixed"
      stickyHeader
      verticalSpacing={6}
      styles={{ thead: { background: 'var(--mantine-color-body)' }, td: { verticalAlign: 'top' } }}
      aria-rowcount={rows.length + 1}
      {...table}
    >
      <Table.Thead>
        <Table.Tr aria-rowindex={1}>{head}</Table.Tr>
      </Table.Thead>
      <Table.Tbody ref={setBody} style={{ overflowAnchor: 'none' }}>
        <Gap height={from} />
        {drawn.map(({ index }) => {
          const row = rows[index] as T;
          const place = { ref: virtualizer.measureElement, 'data-index': index, 'aria-rowindex': index + 2 };
          return <Fragment key={keyOf(row)}>{children(row, place)}</Fragment>;
        })}
        <Gap height={virtualizer.getTotalSize() - to} />
      </Table.Tbody>
    </Table>
  );
}
