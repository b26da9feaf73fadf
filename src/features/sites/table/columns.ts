import type { Plan } from '../../../engine';
import { widthOf } from '../../../formats/document/model';
import { ROLES, type Role } from '../../../formats/site-lists/mapping';
import type { SiteTable } from '../../../formats/site-lists/types';
import type { Locale } from '../../../i18n/locale';
import { terms } from '../../../i18n/terms';
import { siteTexts } from '../../../i18n/texts/sites';

export type TableColumn = { key: string; heading: string; width: number; isFigure?: boolean } & (
  | { kind: 'cell'; index: number; role?: Role }
  | { kind: 'amount'; place: number }
  | { kind: 'change' | 'note' }
);

const LEADING_ROLES: readonly Role[] = ['name', 'operator', 'annualKwh', 'peakKw'];

export function columnHeadings({ headings, rows }: SiteTable, locale: Locale): string[] {
  const length = Math.max(headings.length, widthOf(rows.map(({ cells }) => cells)));
  return Array.from({ length }, (_, index) => headings[index] || siteTexts(locale).column(index + 1));
}

export function amountHeading({ mode, total }: Pick<Plan, 'mode' | 'total'>, label: string, locale: Locale): string {
  return mode === 'own' ? `${terms(locale).total[total]} ${label}` : label;
}

/** What identifies a site, then the results, then the rest of the user's columns. The keys go into the link's `sort`. */
export function tableColumns(
  table: SiteTable,
  plan: Pick<Plan, 'mode' | 'total'>,
  labels: readonly string[],
  locale: Locale,
): TableColumn[] {
  const texts = siteTexts(locale);
  const term = terms(locale);
  const cells = columnHeadings(table, locale).map((heading, index) => {
    const role = ROLES.find((one) => table.mapping.columns[one] === index);
    const isFigure = role === 'annualKwh' || role === 'peakKw';
    const width = role === 'name' || role === 'operator' ? 180 : 130;
    return { kind: 'cell', key: `c${index + 1}`, heading, index, role, isFigure, width } as const;
  });
  const leading = LEADING_ROLES.filter((role) => plan.mode === 'own' || role !== 'operator').flatMap((role) =>
    cells.filter((cell) => cell.role === role),
  );
  const amounts = labels.map(
    (label, place): TableColumn => ({
      kind: 'amount',
      key: `a${place + 1}`,
      heading: amountHeading(plan, label, locale),
      place,
      isFigure: true,
      width: plan.mode === 'own' ? 140 : 180,
    }),
  );
  const change: TableColumn[] =
    plan.mode === 'own' && labels.length === 2
      ? [{ kind: 'change', key: 'change', heading: texts.change, isFigure: true, width: 120 }]
      : [];
  const note: TableColumn = { kind: 'note', key: 'note', heading: term.caveats, width: 320 };
  return [...leading, ...amounts, ...change, note, ...cells.filter((cell) => !leading.includes(cell))];
}
