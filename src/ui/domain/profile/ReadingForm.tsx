import type { ReactElement } from 'react';
import {
  LOAD_UNITS,
  type ProfileOptions,
  type ProfileProblem,
  type ProfileReading,
} from '../../../formats/load-profiles/types';
import { useTexts } from '../../../i18n/context';
import { profileTexts } from '../../../i18n/texts/profile';
import { Button } from '../../controls/Button';
import { choicesOf, SelectField } from '../../controls/fields';
import { MarkField } from '../../controls/MarkField';
import { VolumeFactors } from '../VolumeFactors';
import type { CorrectReading } from './store';

interface ReadingFormProps {
  options: ProfileOptions;
  reading?: ProfileReading;
  problem?: ProfileProblem;
  onChange: CorrectReading;
}

/** Each choice that arose in reading the file, and the factors that m³ need. */
export function ReadingForm({ options, reading, problem, onChange: choose }: ReadingFormProps): ReactElement {
  const texts = useTexts(profileTexts);
  const { column, unit, stamp, mark, dateOrder, zone, dayStart, areReadings, strays }: ProfileOptions = {
    ...reading,
    ...options,
  };
  const volume = problem?.code === 'needs-factors' ? problem.unit : unit;
  const columns = reading?.columns ?? [];
  return (
    <div className="grid max-w-4xl grid-cols-2 items-start gap-3 empty:hidden md:grid-cols-4 print:hidden">
      {volume?.includes('m³') && (
        <VolumeFactors
          values={options}
          isStandardVolume={volume.startsWith('N')}
          onChange={(key, value) => choose({ [key]: value })}
        />
      )}
      {unit && (
        <SelectField
          label={texts.unit}
          value={unit}
          choices={LOAD_UNITS.map((one) => [one, one])}
          onChange={(unit) => choose({ unit })}
        />
      )}
      {columns.length > 1 && (
        <SelectField
          label={texts.column}
          value={String(column)}
          choices={columns.map(({ index, heading }) => [String(index), heading || `#${index + 1}`])}
          onChange={(index) => choose({ column: Number(index) })}
        />
      )}
      {areReadings !== undefined && (
        <SelectField
          label={texts.valueKind}
          value={areReadings ? 'readings' : 'amounts'}
          choices={choicesOf(texts.valueKinds)}
          onChange={(kind) => choose({ areReadings: kind === 'readings' })}
        />
      )}
      {strays && (
        <SelectField
          label={texts.stray}
          value={strays}
          choices={choicesOf(texts.strays)}
          onChange={(strays) => choose({ strays })}
        />
      )}
      {stamp && (
        <SelectField
          label={texts.stamp}
          value={stamp}
          choices={choicesOf(texts.stamps)}
          onChange={(stamp) => choose({ stamp })}
        />
      )}
      {zone && (
        <SelectField
          label={texts.zone}
          value={zone}
          choices={choicesOf(texts.zones)}
          onChange={(zone) => choose({ zone })}
        />
      )}
      {mark && <MarkField value={mark} onChange={(mark) => choose({ mark })} />}
      {dateOrder && (
        <SelectField
          label={texts.dateOrder}
          value={dateOrder}
          choices={choicesOf(texts.dateOrders)}
          onChange={(dateOrder) => choose({ dateOrder })}
        />
      )}
      {dayStart !== undefined && (
        <SelectField
          label={texts.dayStart}
          value={String(dayStart)}
          choices={[
            ['0', '00:00'],
            ['6', '06:00'],
          ]}
          onChange={(hour) => choose({ dayStart: hour === '6' ? 6 : 0 })}
        />
      )}
      {Object.keys(options).length > 0 && (
        <Button look="chip" className="mt-7 justify-self-start" onClick={() => choose(undefined)}>
          {texts.resetReading}
        </Button>
      )}
    </div>
  );
}
