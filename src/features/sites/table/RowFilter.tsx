import type { ReactElement } from 'react';
import { useLocale } from '../../../i18n/context';
import { marked } from '../../../i18n/reports/portfolio-words';
import { commonTexts } from '../../../i18n/texts/common';
import { siteTexts } from '../../../i18n/texts/sites';
import { choicesOf, SelectField, TextField } from '../../../ui/controls/fields';
import { setParams, typeParam, useParam } from '../../../ui/state/location';
import { subtotalOf } from '../summary/analysis';
import type { Priced } from '../use-pricing';
import type { Arrangement } from './arrange';

interface RowFilterProps {
  show: Arrangement['show'];
  order: readonly number[];
  rowCount: number;
  /** Undefined while it is being computed. */
  priced: Priced | undefined;
}

/** The search and the filter, and what the rows that pass them add up to. */
export function RowFilter({ show, order, rowCount, priced }: RowFilterProps): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { search } = commonTexts(locale);
  const isFiltered = order.length < rowCount;
  const subtotal = isFiltered && priced?.plan.mode === 'own' ? subtotalOf(priced, order) : undefined;
  const amounts =
    subtotal?.amounts.flatMap((counted, place) =>
      counted
        ? `${priced?.plan.columns[place]?.label}: ${marked(locale.euro(counted.amount), counted.estimated > 0)} (${texts.sites(counted.sites)})`
        : [],
    ) ?? [];
  return (
    <div className="flex flex-wrap items-center gap-2">
      <TextField
        hideLabel
        type="search"
        className="w-56 max-sm:w-0 max-sm:grow"
        label={search}
        placeholder={search}
        value={useParam('q') ?? ''}
        onChange={(query) => typeParam('q', query || null)}
      />
      <SelectField
        hideLabel
        name="show"
        className="max-sm:w-0 max-sm:grow"
        label={texts.show}
        value={show}
        choices={choicesOf(texts.shownRows)}
        onChange={(next) => setParams({ show: next === 'all' ? null : next })}
      />
      <p role="status" className="text-muted text-sm empty:hidden max-sm:w-full">
        {isFiltered && texts.someOf(order.length, rowCount)}
        {amounts.length > 0 && ` · ${amounts.join(' · ')}`}
      </p>
    </div>
  );
}
