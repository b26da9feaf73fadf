import type { ReactElement } from 'react';
import { plausibleReadings } from '../../../formats/values/plausible';
import { useTexts } from '../../../i18n/context';
import { billTexts } from '../../../i18n/texts/bill';
import { NumberInput, ReadingChoice } from '../../../ui/controls/NumberField';
import { useTypedNumbers } from '../../../ui/controls/use-typed-numbers';
import { typeParam } from '../../../ui/state/location';
import { numberIn } from '../entries';

const FIELDS = ['start', 'end'] as const;

/** Both readings come from one bill, so they are read with one mark. */
export function MeterReadings({ params, days }: { params: URLSearchParams; days: number }): ReactElement {
  const texts = useTexts(billTexts);
  const change = ([start, end]: string[]): void => typeParam('start', start || null, { end: end || null });
  const values = FIELDS.map((name) => params.get(name) ?? '');
  const { fields, choices } = useTypedNumbers(values, 'volume', plausibleReadings(days), change);
  const [start, end] = FIELDS.map((name) => Number(numberIn(params, name, 'volume') ?? Number.NaN));
  return (
    <>
      {FIELDS.map((name, place) => {
        const typed = fields[place];
        const error = name === 'end' && Number(end) < Number(start) ? texts.readingFalls : undefined;
        return (
          typed && (
            <NumberInput key={name} {...{ name, typed, error }} kind="volume" unit="m³" label={texts.readings[name]} />
          )
        );
      })}
      {choices.length > 0 && <ReadingChoice choices={choices} unit="m³" onChoose={change} />}
    </>
  );
}
