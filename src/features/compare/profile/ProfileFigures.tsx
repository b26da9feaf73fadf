import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { decideMetering } from '../../../engine';
import type { SentProfile } from '../../../formats/load-profiles/preview';
import { berlinDate, HOUR_MS } from '../../../formats/values/berlin-time';
import { readFieldValue } from '../../../formats/values/typed-number';
import { useLocale } from '../../../i18n/context';
import { describeProfileNote } from '../../../i18n/profile-problems';
import { profileTexts } from '../../../i18n/texts/profile';
import { Button } from '../../../ui/controls/Button';
import { SelectField } from '../../../ui/controls/fields';
import { Notice, NoticeList } from '../../../ui/controls/Notice';
import { Stats } from '../../../ui/controls/Stats';
import { type ParamChanges, setParams, useParam } from '../../../ui/state/location';
import { Capping } from './Capping';
import { LoadCharts } from './LoadCharts';
import { type ProfileYear, yearFrom, yearStarts } from './year';

/** Returning to the view must not overwrite what the user has typed since. */
let filledIn: { profile: SentProfile; start: number } | undefined;

/** The link keeps `basis`, so that a caveat about the figures travels with them. */
function paramsOf({ totalKwh, peakKw, starts, hoursInYear, isWholeYear }: ProfileYear): ParamChanges & { kwh: string } {
  const kwh = isWholeYear ? totalKwh.toDecimalPlaces(3) : totalKwh.times(hoursInYear).div(starts.length).round();
  const basis = isWholeYear ? (starts.length < hoursInYear ? 'gaps' : null) : 'extrapolated';
  return { kwh: kwh.toFixed(), kw: peakKw.toDecimalPlaces(3).toFixed(), basis };
}

/** Whoever has a load profile has load metering, also below the legal limits, unless the user chose otherwise. */
function take(year: ProfileYear, chosen: string | null): void {
  const params = paramsOf(year);
  const isSmall = decideMetering(params.kwh, params.kw ?? undefined).suggested === 'slp';
  setParams({ ...params, type: chosen ?? (isSmall ? 'rlm' : null) });
}

export function ProfileFigures({ profile }: { profile: SentProfile }): ReactElement {
  const locale = useLocale();
  const texts = profileTexts(locale);
  const choices = useMemo(() => yearStarts(profile), [profile]);
  const [chosen, setChosen] = useState<number>();
  const start = choices.find((one) => one === chosen) ?? choices[0] ?? 0;
  const year = useMemo(() => yearFrom(profile, start), [profile, start]);
  const params = paramsOf(year);
  const [kwh, kw, type] = [useParam('kwh'), useParam('kw'), useParam('type')];
  const isTaken = kwh === params.kwh && kw === params.kw;
  const cap = readFieldValue(useParam('cap') ?? '', 'power');
  const capKw = cap.ok && year.isWholeYear ? cap.value : undefined;

  useEffect(() => {
    if (year.isWholeYear && (filledIn?.profile !== profile || filledIn.start !== start)) take(year, type);
    filledIn = { profile, start };
  }, [profile, start, year, type]);

  const [first = 0, last = 0] = [year.starts[0], year.starts.at(-1)];
  const share = locale.withUnit(Math.floor((1000 * year.starts.length) / year.hoursInYear) / 10, '%');
  return (
    <>
      <Stats
        items={[
          {
            label: texts.total,
            value: locale.withUnit(year.totalKwh, 'kWh'),
            detail: `${locale.dateTime(first)} – ${locale.dateTime(last + HOUR_MS)}`,
          },
          {
            label: texts.peak,
            value: locale.withUnit(year.peakKw, 'kW'),
            detail: locale.dateTime(year.starts[year.peakIndex] ?? 0),
          },
        ]}
      />
      {year.starts.length < profile.starts.length && (
        <SelectField
          className="max-w-sm"
          label={texts.longer}
          value={String(start)}
          choices={choices.map((one, index) => [
            String(one),
            index === 0 ? texts.lastYear : berlinDate(one).slice(0, 4),
          ])}
          onChange={(value) => setChosen(Number(value))}
        />
      )}
      {isTaken && year.isWholeYear && <Notice tone="good">{texts.taken}</Notice>}
      {!isTaken && (
        <Notice tone={year.isWholeYear ? 'info' : 'warn'}>
          {!year.isWholeYear && texts.partial(share)}{' '}
          <Button look="link" onClick={() => take(year, type)}>
            {year.isWholeYear ? texts.take : texts.extrapolate(locale.withUnit(params.kwh, 'kWh'))}
          </Button>
        </Notice>
      )}
      {profile.notes.length > 0 && (
        <NoticeList items={profile.notes.map((note) => describeProfileNote(note, locale))} />
      )}
      <LoadCharts year={year} capKw={capKw === undefined ? undefined : Number(capKw)} />
      <h3>{texts.capping}</h3>
      <Capping year={year} capKw={capKw} />
    </>
  );
}
