import type { ReactElement } from 'react';
import { listOf } from '../../../formats/link/param-values';
import { useLocale } from '../../../i18n/context';
import { terms } from '../../../i18n/terms';
import { billTexts } from '../../../i18n/texts/bill';
import { Question } from '../../../ui/controls/Question';
import { type ParamChanges, setParams } from '../../../ui/state/location';
import type { OpenQuery } from '../offer';

/** Queries an unusual price, and offers the likely one. */
export function PriceQuestion({ query, params }: { query: OpenQuery; params: URLSearchParams }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { perYear, perMonth } = terms(locale);
  const isYearly = params.get('basePer') === 'year';
  const [unit, otherUnit] = isYearly ? [perYear, perMonth] : [perMonth, perYear];
  const typed = locale.withUnit(query.value, query.field === 'price' ? 'ct/kWh' : unit);
  const answers: [string, ParamChanges][] = [
    [texts.keepPrice, { sure: [...listOf(params.get('sure')), query.token].join(',') }],
  ];
  if (query.field === 'price' && query.likely)
    answers.unshift([locale.withUnit(query.likely, 'ct/kWh'), { [query.name]: query.likely }]);
  if (query.field === 'base' && query.fitsOtherPeriod)
    answers.unshift([locale.withUnit(query.value, otherUnit), { basePer: isYearly ? null : 'year' }]);
  return (
    <div className="col-span-2">
      <Question
        text={texts.unusualPrice(typed, answers.length > 1)}
        answers={answers.map(([label, changes]) => ({ label, onChoose: () => setParams(changes) }))}
      />
    </div>
  );
}
