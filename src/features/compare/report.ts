import { BILL_PARTS, centsPerKwh, comparableAmount, knownPart, type RankingEntry, TOTALS } from '../../engine';
import { type ExportFormat, writeReport } from '../../formats/exports/report';
import type { ReportCell, ReportTable } from '../../formats/exports/table';
import { explainLine } from '../../i18n/bill-lines';
import { creditOf } from '../../i18n/credit';
import type { Locale } from '../../i18n/locale';
import { describeProblems } from '../../i18n/problems';
import { backgroundTables } from '../../i18n/reports/background';
import { operatorName, sheetChoiceName, terms, yearLabel } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { compareTexts } from '../../i18n/texts/compare';
import { exportTexts } from '../../i18n/texts/exports';
import { describeWarnings } from '../../i18n/warnings';
import { describeInputs } from './inputs';
import { allRows, type ReportRow } from './ranking/groups';
import type { Comparison } from './use-comparison';

function rankingRow(entry: RankingEntry, { input, reference }: Comparison, locale: Locale): ReportCell[] {
  const { tariff } = entry;
  const bill = entry.state === 'unpriced' ? undefined : entry.bill;
  const credit = creditOf(tariff, locale);
  const ranked = entry.state === 'ranked' ? entry : undefined;
  return [
    ranked?.rank,
    operatorName(tariff, locale),
    yearLabel(tariff, locale),
    terms(locale).status[tariff.status],
    ...TOTALS.map((total) => bill && comparableAmount(bill, total)),
    ranked && centsPerKwh(ranked.amount, input.annualKwh ?? '0'),
    reference?.amount && ranked?.amount.minus(reference.amount),
    ...BILL_PARTS.map((part) => bill && knownPart(bill, part)),
    entry.state === 'unpriced'
      ? describeProblems(entry.problems, locale)
      : describeWarnings(entry.bill.warnings, locale),
    [tariff.source.title, tariff.source.url, credit && `${commonTexts(locale).transcription}: ${credit}`]
      .filter(Boolean)
      .join(' · '),
    tariff.id,
  ];
}

function rankingTable(rows: ReportRow[], comparison: Comparison, locale: Locale): ReportTable {
  const texts = exportTexts(locale);
  const term = terms(locale);
  const euros = (name: string): ReportTable['columns'][number] => ({ heading: `${name} €`, places: 2 });
  const inputs = describeInputs(comparison, locale)
    .map((pair) => pair.join(': '))
    .join(' · ');
  return {
    name: texts.comparison,
    columns: [
      { heading: compareTexts(locale).rank, places: 0, width: 7 },
      { heading: term.operator, width: 42 },
      { heading: term.priceYear, width: 11 },
      { heading: 'Status', width: 11 },
      ...TOTALS.map((total) => euros(term.total[total])),
      { heading: 'ct/kWh', places: 3, width: 9 },
      euros(compareTexts(locale).difference),
      ...BILL_PARTS.map((part) => euros(term.part[part])),
      ...[term.caveats, term.source, texts.id, texts.assumptions].map((heading) => ({ heading, width: 50 })),
      { heading: texts.group, width: 30 },
      { heading: texts.groupRank, places: 0 },
    ],
    rows: rows.map(({ entry, group, groupRank }) => [
      ...rankingRow(entry, comparison, locale),
      inputs,
      group,
      groupRank,
    ]),
  };
}

function workingTable(rows: ReportRow[], locale: Locale): ReportTable {
  const texts = exportTexts(locale);
  const common = commonTexts(locale);
  return {
    name: texts.lines,
    columns: [
      { heading: terms(locale).sheet, width: 50 },
      { heading: common.item, width: 30 },
      { heading: `${common.amount} €`, places: 2 },
      { heading: texts.basis, width: 45 },
      { heading: texts.formula, width: 100 },
    ],
    rows: rows.flatMap(({ entry }) =>
      (entry.state === 'unpriced' ? [] : entry.bill.lines).map((line) => {
        const { label, basis, formula, details } = explainLine(line, locale);
        return [sheetChoiceName(entry.tariff, locale), label, line.amount, basis, [formula, ...details].join(' · ')];
      }),
    ),
  };
}

export function writeComparison(comparison: Comparison, format: ExportFormat, locale: Locale): Promise<Blob> {
  const background = backgroundTables(describeInputs(comparison, locale), comparison.listed, locale);
  const rows = allRows(comparison, locale);
  return writeReport([rankingTable(rows, comparison, locale), workingTable(rows, locale), ...background], format);
}
