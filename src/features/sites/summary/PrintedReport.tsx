import type { ReactElement, ReactNode } from 'react';
import { changeAt, comparesYears, eurosOf, sheetWarnings } from '../../../engine';
import { cellText } from '../../../formats/document/model';
import { rowReader } from '../../../formats/site-lists/sites';
import { summariseAssumptions } from '../../../i18n/assumptions';
import { useLocale } from '../../../i18n/context';
import { describeCell, describeSite } from '../../../i18n/reports/portfolio-words';
import { describeRowProblems } from '../../../i18n/site-problems';
import { terms } from '../../../i18n/terms';
import { exportTexts } from '../../../i18n/texts/exports';
import { siteTexts } from '../../../i18n/texts/sites';
import { useCatalogue } from '../../../storage/catalogue';
import { DataTable } from '../../../ui/controls/DataTable';
import { Notice } from '../../../ui/controls/Notice';
import { ReportHead, ReportSources } from '../../../ui/domain/Report';
import { useParam } from '../../../ui/state/location';
import { arrangeRows } from '../table/arrange';
import { amountHeading } from '../table/columns';
import type { Priced } from '../use-pricing';

/** So many amounts fit beside a site on A4. A wider matrix is printed as several tables. */
export const PRINTED_COLUMNS = 4;
/** Some 400 pages. The browser lays them all out at once. */
export const MAX_PRINTED_ROWS = 20_000;

export function PortfolioHead({ name, priced: { plan, table } }: { name: string; priced: Priced }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const term = terms(locale);
  const years = plan.mode === 'own' ? `, ${plan.columns.map(({ label }) => label).join(texts.and)}` : '';
  const assumptions = summariseAssumptions(plan.assumptions, undefined, locale).join(' · ');
  return (
    <ReportHead
      title={`${texts.reportTitle}: ${name}`}
      inputs={[
        ['Portfolio', `${texts.sites(table.rows.length)}. ${texts.modes[plan.mode]}${years}`],
        [
          texts.amountShown,
          `${term.total[plan.total]} ${texts.aYear}${plan.total === 'gross' ? '' : `, ${texts.withoutVat}`}`,
        ],
        [exportTexts(locale).assumptions, `${assumptions}. ${texts.rowsWin}`],
      ]}
    />
  );
}

/** Every site in the screen's order, whatever the filter, so that the rows add up to the totals. */
function PrintedSites({ priced, columns }: { priced: Priced; columns: number[] }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { plan, pricing, table } = priced;
  const readRow = rowReader(table, plan);
  const order = arrangeRows(table, pricing, { sort: useParam('sort') ?? '', query: '', show: 'all' });
  const rows = order.flatMap((index): ReactNode[][] => {
    const row = table.rows[index];
    if (!row) return [];
    const listed = readRow(row);
    const [name, operator] = (['name', 'operator'] as const).map((role) =>
      cellText(row.cells[table.mapping.columns[role] ?? -1]),
    );
    const faults = listed.ok ? '' : describeRowProblems(listed.problems, locale);
    const { annualKwh, peakKw } = listed.ok ? listed.value.site : {};
    const change = changeAt(pricing, index);
    return [
      [
        name || `${texts.line} ${row.line}`,
        <>
          {plan.mode === 'own' && operator}{' '}
          <span className="text-muted">{listed.ok ? describeSite(listed.value, plan, locale) : faults}</span>
        </>,
        annualKwh ? locale.number(annualKwh, 0) : '–',
        peakKw ? locale.number(peakKw) : '–',
        ...columns.map((column) => describeCell(pricing, index, column, locale)),
        ...(comparesYears(plan) ? [Number.isNaN(change) ? '–' : locale.signedEuro(eurosOf(change))] : []),
      ],
    ];
  });
  return (
    <DataTable
      label={texts.table}
      className="printed-sites wide-figures"
      textColumns={2}
      headings={[
        texts.role.name,
        plan.mode === 'own' ? texts.role.operator : '',
        'kWh',
        'kW',
        ...columns.map((column) => amountHeading(plan, plan.columns[column]?.label ?? '', locale)),
        ...(comparesYears(plan) ? [texts.change] : []),
      ]}
      rows={rows}
    />
  );
}

export function PortfolioAppendix({ priced }: { priced: Priced }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { byId } = useCatalogue();
  const { plan, pricing, table } = priced;
  const places = [...plan.columns.keys()];
  const blocks = places
    .filter((place) => place % PRINTED_COLUMNS === 0)
    .map((first) => places.slice(first, first + PRINTED_COLUMNS));
  const tariffs = pricing.sheetIds.flatMap((id) => byId.get(id) ?? []);
  return (
    <>
      <h2>{texts.table}</h2>
      {blocks.length * table.rows.length > MAX_PRINTED_ROWS ? (
        <Notice>{texts.tooLongToPrint(locale.number(MAX_PRINTED_ROWS))}</Notice>
      ) : (
        blocks.map((columns) => <PrintedSites key={columns[0]} priced={priced} columns={columns} />)
      )}
      <ReportSources sheets={tariffs.map((tariff) => ({ tariff, warnings: sheetWarnings(tariff) }))} />
    </>
  );
}
