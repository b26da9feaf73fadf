import { type ReactElement, type ReactNode, useMemo } from 'react';
import { comparesYears, type Decimal } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { marked } from '../../../i18n/reports/portfolio-words';
import { commonTexts } from '../../../i18n/texts/common';
import { siteTexts } from '../../../i18n/texts/sites';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import { type Choice, SelectField } from '../../../ui/controls/fields';
import { useShowMore } from '../../../ui/controls/ShowMore';
import { amountHeading, columnHeadings } from '../table/columns';
import type { Priced } from '../use-pricing';
import { type Counted, type Subtotal, subtotalOf, subtotalsBy } from './analysis';
import { PRINTED_COLUMNS } from './PrintedReport';

const FIRST_GROUPS = 10;

interface SubtotalsProps {
  priced: Priced;
  /** A column's number, from 1, or `none`. Without it, sites in their own networks go by operator. */
  group: string | null;
  onGroup: (group: string) => void;
}

export function Subtotals({ priced, group, onGroup }: SubtotalsProps): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { plan, table } = priced;
  const headings = useMemo(() => columnHeadings(table, locale), [table, locale]);
  const usual = plan.mode === 'own' ? table.mapping.columns.operator : undefined;
  const column = [...headings.keys()].find((place) => place === (group === null ? usual : Number(group) - 1));
  const { groups, total } = useMemo(
    () => ({
      groups: column === undefined ? [] : subtotalsBy(priced, column),
      total: subtotalOf(priced, [...priced.table.rows.keys()]),
    }),
    [priced, column],
  );
  const { shown, button } = useShowMore(groups.length, FIRST_GROUPS);
  const figures = ({ sites, kwh, amounts, change }: Subtotal): ReactNode[] => {
    const cell = (counted: Counted | undefined, show: (amount: Decimal) => string): ReactNode => {
      if (!counted) return '–';
      const some = counted.sites < sites && texts.someOf(counted.sites, sites);
      const note = [some, counted.estimated > 0 && texts.ofThemEstimated(counted.estimated)].filter(Boolean).join(', ');
      return (
        <>
          {marked(show(counted.amount), counted.estimated > 0)}
          {note && <span className="block font-normal text-muted text-xs">{note}</span>}
        </>
      );
    };
    return [
      locale.number(sites),
      locale.number(kwh, 0),
      ...amounts.map((counted) => cell(counted, locale.euro)),
      ...(comparesYears(plan) ? [cell(change, locale.signedEuro)] : []),
    ];
  };
  const chooser = (
    <SelectField
      hideLabel
      className="w-52 print:hidden"
      label={texts.groupBy}
      value={column === undefined ? 'none' : String(column + 1)}
      choices={[
        ['none', texts.noGroups],
        ...headings.map((heading, place): Choice<string> => [String(place + 1), heading]),
      ]}
      onChange={onGroup}
    />
  );
  const fitsPaper = column !== undefined && plan.columns.length <= PRINTED_COLUMNS;
  return (
    <Card title={texts.subtotals} aside={chooser} className={fitsPaper ? '' : 'print:hidden'}>
      {column !== undefined && (
        <DataTable
          label={texts.subtotals}
          className="wide-figures"
          details={comparesYears(plan) ? [2, 3] : [2]}
          headings={[
            headings[column] ?? '',
            texts.title,
            'kWh',
            ...plan.columns.map(({ label }) => amountHeading(plan, label, locale)),
            ...(comparesYears(plan) ? [texts.change] : []),
          ]}
          rows={groups.slice(0, shown).map((subtotal) => [subtotal.label || texts.emptyCell, ...figures(subtotal)])}
          total={[commonTexts(locale).sum, ...figures(total)]}
        />
      )}
      {button}
    </Card>
  );
}
