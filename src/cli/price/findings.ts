import { type CellState, type Plan, stateAt } from '../../engine';
import type { ListContest, OperatorQuestion } from '../../formats/site-lists/operators';
import type { ListPricing } from '../../formats/site-lists/price';
import { rowReader } from '../../formats/site-lists/sites';
import type { OpenedSiteTable } from '../../formats/site-lists/types';
import { rivalLabels } from '../../i18n/contests';
import { LOCALES } from '../../i18n/locale';
import { describeSite } from '../../i18n/reports/portfolio-words';
import { describeRowProblems } from '../../i18n/site-problems';
import { daysLabel } from '../../i18n/terms';
import { accountTexts } from '../../i18n/texts/account';
import { siteTexts } from '../../i18n/texts/sites';

const { en } = LOCALES;

/**
 * No one way of escaping suits sh, cmd and PowerShell. Names match whatever their punctuation, so a space stands for
 * each sign that one of them heeds between double quotes, or that cmd heeds once PowerShell has dropped the quotes.
 */
function operatorFlag(name: string, sheetId: string): string {
  return `--operator "${name.replace(/[$`\\"“”„!%|<>^\p{C}\p{Zl}\p{Zp}]|(?<! )&/gu, ' ')}=${sheetId}"`;
}

export interface RowFinding {
  line: number;
  state: CellState;
  cause: string;
}

/** The rows that lack an amount. In a matrix, one sheet without a price for a site is no fault of the row. */
export function rowFindings(table: OpenedSiteTable, plan: Plan, pricing: ListPricing): RowFinding[] {
  const readRow = rowReader(table, plan);
  return table.rows.flatMap((row, index): RowFinding[] => {
    const states = plan.columns.map((_, column) => stateAt(pricing, index, column));
    const lacksOffer = pricing.offer?.certainties[index] === 'unpriced';
    const state = states.find((one) => one !== 'priced') ?? (lacksOffer ? 'incomplete' : undefined);
    if (plan.mode === 'matrix' && states.length > 1 && states.includes('priced')) return [];
    if (!state) return [];
    const listed = readRow(row);
    if (listed.ok) {
      const cause =
        plan.mode === 'own' || state === 'not-supplied'
          ? `${listed.value.operator}: ${describeSite(listed.value, plan, en)}`.replace(/^: /, '')
          : 'No sheet has a price for it.';
      return [{ line: row.line, state, cause }];
    }
    const hint = listed.problems.some(({ code }) => code === 'ambiguous')
      ? ' Answer with --mark comma or --mark point.'
      : listed.problems.every(({ code, role }) => code === 'missing' && role === 'peakKw')
        ? ' --estimate fills it in.'
        : '';
    return [
      {
        line: row.line,
        state,
        cause: describeRowProblems(listed.problems, en) + hint,
      },
    ];
  });
}

export function describeOperatorQuestion({ name, siteCount, suggestions, likely }: OperatorQuestion): string {
  const lines = suggestions.map(({ id, operator }) => `  ${operatorFlag(name, id)}  ${operator}`);
  const accept = likely ? [`  --accept-suggestions takes ${likely.operator}`] : [];
  const lead = `Which operator is "${name}" (${siteTexts(en).sites(siteCount)})?`;
  return lines.length > 0
    ? [lead, ...lines, ...accept].join('\n')
    : `${lead} No sheet has a similar name. Import its sheet, or give ${operatorFlag(name, 'SHEET-ID')}.`;
}

/** What the app's preview shows of the reading. Other columns pass through to the export, so they are not named. */
export function readingNotes({ account, headings, mapping }: OpenedSiteTable): string[] {
  const { reason } = accountTexts(en);
  const { columns, energyUnit, unitColumns } = mapping;
  const unit = unitColumns?.annualKwh === undefined ? energyUnit : `the unit of "${headings[unitColumns.annualKwh]}"`;
  const setAside = account.setAside.filter(({ what }) => what !== 'column');
  return [
    `The consumption is "${headings[columns.annualKwh ?? -1]}", in ${unit}.`,
    ...setAside.map(
      ({ what, line, label, reason: why, id }) =>
        `Set aside, ${what} at line ${line}: ${label} (${reason[why]})${id ? `; --include ${JSON.stringify(id)} reads it` : ''}`,
    ),
    ...account.totals.flatMap(({ agrees, stated, read }) =>
      agrees ? [] : `The file states a total of ${stated}, but its rows add up to ${read}.`,
    ),
  ];
}

export function describeContest({ name, siteCount, sheets, winner, ...days }: ListContest): string {
  const labels = rivalLabels(sheets, en);
  const lead = `Which sheet counts for "${name}" (${siteTexts(en).sites(siteCount)}), ${daysLabel(days, en)}?`;
  const lines = sheets.map(
    (tariff, at) => `  ${operatorFlag(name, tariff.id)}  ${labels[at]}${tariff === winner ? ' (counts now)' : ''}`,
  );
  return [lead, ...lines].join('\n');
}
