import { memo, type ReactElement, type ReactNode } from 'react';
import { centsAt, changeAt, eurosOf, type Plan, type Pricing } from '../../../engine';
import type { marksOf, RowReader } from '../../../formats/site-lists/sites';
import type { SiteRow } from '../../../formats/site-lists/types';
import { useLocale } from '../../../i18n/context';
import { describeCell, describeSite, marked } from '../../../i18n/reports/portfolio-words';
import { CT_PLACES } from '../../../i18n/reports/tender-columns';
import { describeRowProblems } from '../../../i18n/site-problems';
import { siteTexts } from '../../../i18n/texts/sites';
import { offerValueAt } from './arrange';
import { CellInput } from './CellInput';
import { shownText } from './cells';
import type { TableColumn } from './columns';
import type { CellEdit } from './edits';

export const ROW_HEIGHT = 40;

export interface RowActions {
  onType: (edit: CellEdit | undefined) => void;
  onEdit: (edit: CellEdit) => void;
  onExplain: (index: number, place: number) => void;
  onRemove: (index: number) => void;
}

export interface RowContext extends RowActions {
  marks: ReturnType<typeof marksOf>;
  readRow: RowReader;
  plan: Plan;
  /** Undefined while the results are being computed. */
  pricing: Pricing | undefined;
}

interface SiteTableRowProps {
  row: SiteRow;
  /** Its place in the list, and on screen. */
  index: number;
  position: number;
  /** The columns in sight, and the place of the first. */
  columns: TableColumn[];
  firstColumn: number;
  context: RowContext;
  /** A long note makes its row taller. */
  measure: (row: HTMLElement | null) => void;
}

/** Memoised, so that scrolling renders only the rows that come into sight. */
export const SiteTableRow = memo(function SiteTableRow(props: SiteTableRowProps): ReactElement {
  const { row, index, position, columns, firstColumn, context, measure } = props;
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { marks, plan, pricing } = context;
  const listed = context.readRow(row);

  function note(): string {
    if (!listed.ok) return describeRowProblems(listed.problems, locale);
    return pricing ? describeSite(listed.value, plan, locale) : '';
  }

  function content(column: TableColumn): ReactNode {
    if (column.kind === 'cell') {
      const role = column.role === 'annualKwh' || column.role === 'peakKw' ? column.role : undefined;
      const editOf = (text: string): CellEdit => ({
        line: row.line,
        column: column.index,
        text,
        language: locale.language,
      });
      return (
        <CellInput
          text={shownText(row.cells[column.index], Boolean(role), role && marks[role], locale)}
          label={`${texts.line} ${row.line}: ${column.heading}`}
          isInvalid={!listed.ok && listed.problems.some((problem) => problem.role === column.role)}
          onType={(text) => context.onType(text === undefined ? undefined : editOf(text))}
          onCommit={(text) => context.onEdit(editOf(text))}
        />
      );
    }
    if (column.kind === 'amount') {
      // A button even without an amount, so that it keeps the focus while the amount is computed.
      const cents = pricing && listed.ok ? centsAt(pricing, index, column.place) : undefined;
      return (
        <button
          type="button"
          className={`min-h-6 min-w-6 text-right ${Number.isFinite(cents) ? 'font-medium hover:underline' : 'text-muted'}`}
          aria-disabled={!listed.ok}
          onClick={() => listed.ok && context.onExplain(index, column.place)}
        >
          {pricing && cents !== undefined ? describeCell(pricing, index, column.place, locale) : '–'}
        </button>
      );
    }
    if (column.kind === 'change') {
      const cents = pricing ? changeAt(pricing, index) : Number.NaN;
      return Number.isNaN(cents) ? '–' : locale.signedEuro(eurosOf(cents));
    }
    if (column.kind !== 'note') {
      const value = pricing ? offerValueAt(pricing, index, column.kind) : Number.NaN;
      if (!Number.isFinite(value)) return '–';
      const isEstimated = pricing?.offer?.certainties[index] === 'estimated';
      return column.kind === 'rate'
        ? locale.number(value, CT_PLACES)
        : marked(locale.euro(eurosOf(value)), isEstimated);
    }
    return (
      <span
        className={`wrap-anywhere block whitespace-normal py-1 text-xs ${listed.ok ? 'text-muted' : 'text-danger'}`}
      >
        {note()}
      </span>
    );
  }

  const removeLabel = texts.removeSite(row.line);
  return (
    <tr
      ref={measure}
      aria-rowindex={position + 2}
      data-row={position}
      data-index={position}
      style={{ height: ROW_HEIGHT }}
    >
      <th scope="row" data-column={-1}>
        <button
          type="button"
          tabIndex={-1}
          className="icon-button"
          aria-label={removeLabel}
          title={removeLabel}
          onClick={() => context.onRemove(index)}
        >
          ×
        </button>
        {row.line}
      </th>
      {columns.map((column, place) => (
        <td
          key={column.key}
          data-kind={column.kind}
          data-column={firstColumn + place}
          className={column.isFigure ? 'figure' : undefined}
        >
          {content(column)}
        </td>
      ))}
    </tr>
  );
});
