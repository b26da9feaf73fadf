import { countDays, type DateRange, isIsoDate } from '../../engine';
import type { Entries } from './entries';

export const MAX_YEARS = 3;

export type DateFault = 'bad-date' | 'before-start' | 'too-long' | 'outside-profile';

export interface PeriodInput {
  /** As in the fields, valid or not. */
  dates: DateRange;
  dateFaults: Partial<Record<keyof DateRange, DateFault>>;
  period?: DateRange;
}

function faultsOf(dates: DateRange, limits: DateRange | undefined): PeriodInput['dateFaults'] {
  const faults: PeriodInput['dateFaults'] = {};
  for (const key of ['from', 'to'] as const) {
    if (!isIsoDate(dates[key])) faults[key] = 'bad-date';
    else if (limits && (dates[key] < limits.from || dates[key] > limits.to)) faults[key] = 'outside-profile';
  }
  if (faults.from || faults.to) return faults;
  if (dates.to < dates.from) return { to: 'before-start' };
  return countDays(dates) > MAX_YEARS * 366 ? { to: 'too-long' } : {};
}

export function readPeriod({ params, refuse }: Entries, usual: DateRange, limits?: DateRange): PeriodInput {
  const dates = { from: params.get('from') ?? usual.from, to: params.get('to') ?? usual.to };
  const dateFaults = faultsOf(dates, limits);
  for (const field of Object.keys(dateFaults)) refuse(field);
  return { dates, dateFaults, period: dateFaults.from || dateFaults.to ? undefined : dates };
}
