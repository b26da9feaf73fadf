import type { ReactElement } from 'react';
import { vatSpans } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { fieldFaults } from '../../../i18n/problems';
import { billTexts } from '../../../i18n/texts/bill';
import { choicesOf, SelectField, TextField } from '../../../ui/controls/fields';
import { setParams, typeParam } from '../../../ui/state/location';
import type { BillInput } from '../estimate';
import { type DateFault, MAX_YEARS } from '../period';
import { NOT_SO_FAR } from '../year-so-far';
import { WaypointField } from './Quantity';

/** The dates, and the fields that only some dates call for. */
export function Period({ input }: { input: BillInput }): ReactElement {
  const locale = useLocale();
  const texts = billTexts(locale);
  const { scope, load, usage, dates, dateFaults, period, waypoints, assumed, vatMethod } = input;
  const errors: Record<DateFault, string> = {
    'bad-date': texts.badDate,
    'before-start': fieldFaults(locale)['ends-before-start'],
    'too-long': texts.periodTooLong(MAX_YEARS),
    'outside-profile': texts.outsideProfile,
  };
  const turnOfYear = waypoints.find(({ field }) => field === 'between');
  const isByGasDays =
    usage.metering === 'rlm' && dates.from < dates.to && [dates.from, dates.to].every((day) => day.endsWith('-01'));
  const issuer = scope === 'whole' ? 'supplier' : 'operator';
  return (
    <>
      {(['from', 'to'] as const).map((key) => (
        <TextField
          key={key}
          name={key}
          type="date"
          label={texts[key]}
          value={dates[key]}
          error={dateFaults[key] && errors[dateFaults[key]]}
          onChange={(date) => typeParam(key, date, { estimate: null, ...(!load && NOT_SO_FAR[key]) })}
        />
      ))}
      <p className="col-span-2 -mt-2 text-muted text-xs">{isByGasDays ? texts.gasDayHint : texts.periodHint}</p>
      {turnOfYear && <WaypointField input={input} waypoint={turnOfYear} />}
      {period && vatSpans(period, 'split', issuer, assumed.vat).length > 1 && (
        <SelectField
          className="col-span-2"
          label={texts.vatMethod}
          hint={texts.vatMethodHint}
          value={vatMethod}
          choices={choicesOf(texts.vatMethods)}
          onChange={(vatBy) => setParams({ vatBy })}
        />
      )}
    </>
  );
}
