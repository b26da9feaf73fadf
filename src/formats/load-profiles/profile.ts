import { summariseLoad } from '../../engine';
import type { Account } from '../tables/lists/account';
import { HOUR_MS } from '../values/berlin-time';
import { mostCommon } from './clock';
import { combine } from './combine';
import { gapNotes, placesNote } from './notes';
import { fail, type Interval, type LoadProfile, type Location, type ProfileOptions } from './types';

export function toProfile({ name, series }: Location, options: ProfileOptions, account: Account): LoadProfile {
  const { intervals, reading, notes } = combine(series, options);
  const step = mostCommon(intervals.map(({ start, end }) => end - start)) ?? HOUR_MS;
  if (step > HOUR_MS || step <= 0) fail({ code: 'not-hourly' });
  const hours: LoadProfile['hours'] = [];
  for (const { start, value } of intervals) {
    if (!value) continue;
    // German hours begin when UTC hours do.
    const [hourStart, last] = [start - (start % HOUR_MS), hours.at(-1)];
    if (last?.start === hourStart) last.kwh = last.kwh.plus(value);
    else hours.push({ start: hourStart, kwh: value });
  }
  if (hours.length === 0) fail({ code: 'no-load-profile' });

  const { totalKwh, peakKw, peakIndex } = summariseLoad(hours.map(({ kwh }) => kwh));
  const startsOf = (wanted: Interval['status']): number[] =>
    intervals.filter(({ status, value }) => status === wanted && value).map(({ start }) => start);
  return {
    location: name,
    totalKwh,
    peakKw,
    peakAt: hours[peakIndex]?.start ?? 0,
    hours,
    stepMinutes: step / 60_000,
    reading,
    notes: [
      ...gapNotes(intervals),
      ...notes,
      ...placesNote('substitutes', startsOf('substitute')),
      ...placesNote('provisional', startsOf('provisional')),
    ],
    account,
  };
}
