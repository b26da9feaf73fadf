import { type ReactElement, useMemo } from 'react';
import { comparesYears } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { commonTexts } from '../../../i18n/texts/common';
import { siteTexts } from '../../../i18n/texts/sites';
import { Card } from '../../../ui/controls/Card';
import { DataTable } from '../../../ui/controls/DataTable';
import { type Choice, SelectField } from '../../../ui/controls/fields';
import { useShowMore } from '../../../ui/controls/ShowMore';
import { amountHeading, columnHeadings } from '../table/columns';
import type { Priced } from '../use-pricing';
import { type Subtotal, subtotalOf, subtotalsBy } from './analysis';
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
  const figures = ({ counted, leftOut, kwh, amounts }: Subtotal): string[] => {
    const [before, after] = amounts;
    return [
      leftOut > 0 ? texts.someOf(counted, counted + leftOut) : locale.number(counted),
      counted > 0 ? locale.number(kwh, 0) : '–',
      ...amounts.map((amount) => (amount ? locale.euro(amount) : '–')),
      ...(comparesYears(plan) ? [before && after ? locale.signedEuro(after.minus(before)) : '–'] : []),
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
