import type { ReactElement, ReactNode } from 'react';
import { Scroller } from './Scroller';

interface DataTableProps {
  label: string;
  headings: readonly string[];
  rows: readonly (readonly ReactNode[])[];
  /** A last row that sums up the others. */
  total?: readonly ReactNode[];
  /** How many columns on the left hold text; the rest are figures. */
  textColumns?: number;
  /** For a long label and three figures: on a phone, the label gets a line of its own. */
  stacks?: boolean;
  /** The columns that a phone leaves out, so that the answer stays in sight. */
  details?: readonly number[];
  className?: string;
}

/** A plain table to read. The first cell of a row names it. */
export function DataTable({
  label,
  headings,
  rows,
  total,
  textColumns = 1,
  stacks,
  details = [],
  className,
}: DataTableProps): ReactElement {
  const classOf = (place: number, figureClass: string): string =>
    `${place < textColumns ? '' : figureClass} ${details.includes(place) ? 'max-sm:not-print:hidden' : ''}`;
  // The table is only ever rendered whole, so places serve as keys.
  const cells = (row: readonly ReactNode[]): ReactElement[] =>
    [...row.entries()].map(([place, cell]) => {
      const Tag = place === 0 ? 'th' : 'td';
      return (
        <Tag key={place} scope={place === 0 ? 'row' : undefined} className={classOf(place, 'figure')}>
          {cell}
        </Tag>
      );
    });
  return (
    <Scroller label={label} className={className}>
      <table className="data-table" data-stacks={stacks} aria-label={label}>
        <thead>
          <tr>
            {[...headings.entries()].map(([place, heading]) => (
              <th key={place} scope="col" className={classOf(place, 'text-right')}>
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...rows.entries()].map(([place, row]) => (
            <tr key={place}>{cells(row)}</tr>
          ))}
        </tbody>
        {total && (
          <tfoot>
            <tr>{cells(total)}</tr>
          </tfoot>
        )}
      </table>
    </Scroller>
  );
}
