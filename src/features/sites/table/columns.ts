import type { Plan } from '../../../engine';
import { widthOf } from '../../../formats/document/model';
import { ROLES, type Role } from '../../../formats/site-lists/mapping';
import type { SiteTable } from '../../../formats/site-lists/types';
import type { Locale } from '../../../i18n/locale';
import { terms } from '../../../i18n/terms';
import { offerTexts } from '../../../i18n/texts/offer';
import { siteTexts } from '../../../i18n/texts/sites';

export type TableColumn = { key: string; heading: string; width: number; isFigure?: boolean } & (
  | { kind: 'cell'; index: number; role?: Role }
  | { kind: 'amount'; place: number }
  | { kind: 'change' | 'offer' | 'rate' | 'note' }
);

/** The notes take the room that is left in sight, if that is enough. */
const NOTE_WIDTH = { least: 130, usual: 300, most: 420 };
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
  plan: Pick<Plan, 'mode' | 'total'> & { hasOffer: boolean },
  labels: readonly string[],
  room: number,
  locale: Locale,
): TableColumn[] {
  const texts = siteTexts(locale);
  const term = terms(locale);
  const cells = columnHeadings(table, locale).map((heading, index) => {
    const role = ROLES.find((one) => table.mapping.columns[one] === index);
    const isFigure = role === 'annualKwh' || role === 'peakKw';
    const width = role === 'name' || role === 'operator' ? 150 : role === 'annualKwh' ? 124 : isFigure ? 108 : 130;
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
      width: plan.mode === 'own' ? 120 : 180,
    }),
  );
  const change: TableColumn[] =
    plan.mode === 'own' && labels.length === 2
      ? [{ kind: 'change', key: 'change', heading: texts.change, isFigure: true, width: 104 }]
      : [];
  const offer: TableColumn[] = [
    { kind: 'offer', key: 'offer', heading: offerTexts(locale).net, isFigure: true, width: 128 },
    { kind: 'rate', key: 'rate', heading: 'ct/kWh', isFigure: true, width: 64 },
  ];
  const results = [...leading, ...amounts, ...change, ...(plan.hasOffer ? offer : [])];
  const left = results.reduce((free, { width }) => free - width, room);
  const width = left < NOTE_WIDTH.least ? NOTE_WIDTH.usual : Math.min(left, NOTE_WIDTH.most);
  const note: TableColumn = { kind: 'note', key: 'note', heading: term.caveats, width };
  return [...results, note, ...cells.filter((cell) => !leading.includes(cell))];
}
