import type { ReactElement } from 'react';
import { type DateRange, type Metering, type RateName, ratesOver } from '../../engine';
import { useLocale } from '../../i18n/context';
import { daysLabel } from '../../i18n/terms';
import { rateTexts, rateUnit } from '../../i18n/texts/rates';
import { CheckField } from '../controls/fields';
import { NumberField } from '../controls/NumberField';

interface RateFieldsProps {
  names: readonly RateName[];
  period: DateRange | undefined;
  metering: Metering;
  /** By key: `rate-co2` and the like, and `conversion`. */
  entryOf: (key: string) => string | null | undefined;
  onChange: (key: string, value: string | null) => void;
}

/** A field for each rate that is not known for some of the period's days, and the switch for the conversion levy. */
export function RateFields({ names, period, metering, entryOf, onChange }: RateFieldsProps): ReactElement {
  const locale = useLocale();
  const texts = rateTexts(locale);
  const fields = names.flatMap((name) => {
    const key = `rate-${name}`;
    const spans = period ? ratesOver(name, period, metering).filter(({ isAssumed }) => isAssumed) : [];
    const [first, last] = [spans[0], spans.at(-1)];
    // A filled field stays, so that it can be put right.
    if (!first && !entryOf(key)) return [];
    return (
      <NumberField
        key={key}
        name={key}
        kind="rate"
        unit={rateUnit(name)}
        label={texts.name[name]}
        hint={first && last && daysLabel({ from: first.from, to: last.to }, locale)}
        placeholder={first && locale.number(first.value)}
        value={entryOf(key) ?? ''}
        onChange={(value) => onChange(key, value || null)}
      />
    );
  });
  return (
    <div className="grid gap-2">
      {fields.length > 0 && <div className="grid grid-cols-[repeat(auto-fill,minmax(9rem,1fr))] gap-3">{fields}</div>}
      {names.includes('co2') && (
        <CheckField
          label={texts.passesConversion}
          checked={entryOf('conversion') === '1'}
          onChange={(on) => onChange('conversion', on ? '1' : null)}
        />
      )}
    </div>
  );
}
