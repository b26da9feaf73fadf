import type { ReactElement } from 'react';
import { setParams } from '../../../ui/state/location';
import type { TableColumn } from './columns';

/** A click sorts, a second turns the order round, and a third returns to the file's. Figures start with the largest. */
export function SortHeading({ column, sort }: { column: TableColumn; sort: string }): ReactElement {
  const { key, kind, heading, width, isFigure } = column;
  const orders = isFigure ? [`-${key}`, key] : [key, `-${key}`];
  const direction = sort === key ? 'ascending' : 'descending';
  const label = <span className="line-clamp-3">{heading}</span>;
  return (
    <th scope="col" title={heading} aria-sort={orders.includes(sort) ? direction : undefined} style={{ width }}>
      {kind === 'note' ? (
        label
      ) : (
        <button
          type="button"
          className={`sort ${isFigure ? 'justify-end text-right' : 'text-left'}`}
          onClick={() => setParams({ sort: orders[orders.indexOf(sort) + 1] ?? null })}
        >
          {label}
        </button>
      )}
    </th>
  );
}
