// Which of an operator's sheets counts on which day. Nothing here depends on the order in which they are given.
import { addDays, countDays, type DateRange, type IsoDate, yearOf, yearsOf } from '../dates';
import { isSame } from '../same';
import { coveredDays } from '../sheet/access';
import type { Tariff } from '../sheet/schema';

/** How a sheet came to count before its rivals. In a `tie` none counts, and `tariff` is only one of them. */
export type Reason = 'chosen' | 'passed-on' | 'tie';

export interface Coverage extends DateRange {
  tariff: Tariff;
  /** No sheet covers these days, and `tariff` is only the one nearest in time. */
  isStandIn: boolean;
  /** Set where others with the same start and status have other prices. */
  contest?: { reason: Reason; rivals: Tariff[] };
}

type InForce = Pick<Coverage, 'tariff' | 'contest'>;

export function haveSamePrices(a: Tariff, b: Tariff): boolean {
  const pricesOf = ({ slp, rlm, metering, concession, rounding = 'lines' }: Tariff): unknown => [
    slp,
    rlm,
    metering,
    concession,
    rounding,
  ];
  return isSame(pricesOf(a), pricesOf(b));
}

const byId = (a: Tariff, b: Tariff): number => (a.id < b.id ? -1 : 1);

function highest(sheets: readonly Tariff[], merit: (tariff: Tariff) => number): Tariff[] {
  const most = sheets.reduce((best, tariff) => Math.max(best, merit(tariff)), -Infinity);
  return sheets.filter((tariff) => merit(tariff) === most);
}

/** The one that starts last, then a final one, then the user's choice, then one that was passed on. */
function contestAmong(sheets: readonly Tariff[], chosen: readonly string[]): InForce {
  const latest = highest(sheets, (tariff) => Date.parse(coveredDays(tariff)?.from ?? '') || 0);
  const equals = highest(latest, ({ status }) => Number(status === 'final')).sort(byId);
  const [choice] = chosen.flatMap((id) => equals.filter((tariff) => tariff.id === id));
  const leading = choice ? [choice] : highest(equals, ({ origin }) => Number(origin !== undefined));
  const tariff = leading[0] as Tariff;
  const rivals = equals.filter((other) => other !== tariff && !haveSamePrices(other, tariff));
  if (rivals.length === 0) return { tariff };
  const reason = choice ? 'chosen' : leading.some((other) => rivals.includes(other)) ? 'tie' : 'passed-on';
  return { tariff, contest: { reason, rivals } };
}

/** Where a range starts or ends, and the middle of each gap between two. */
function edgesOf(ranges: readonly DateRange[]): IsoDate[] {
  const ends = ranges.map(({ to }) => addDays(to, 1));
  const starts = ranges.map(({ from }) => from).sort();
  const middles = ends.flatMap((from) => {
    const next = starts.find((start) => start > from);
    return next ? addDays(from, Math.floor(countDays({ from, to: next }) / 2)) : [];
  });
  return [...starts, ...ends, ...middles];
}

/** The day itself if a range has it, or else the nearest that one has; of two, the earlier. */
function nearestDay(ranges: readonly DateRange[], day: IsoDate): IsoDate | undefined {
  const apart = (other: IsoDate): number => Math.abs(Date.parse(other) - Date.parse(day));
  return ranges
    .map(({ from, to }) => (day < from ? from : day > to ? to : day))
    .sort()
    .sort((a, b) => apart(a) - apart(b))[0];
}

/**
 * Cuts a period at each new year, and wherever the sheet in force changes. Days that none covers take the sheet of the
 * nearest day that one does. `chosen` are the ids of the sheets that the user prefers, the latest word first.
 */
export function coverPeriod(
  sheets: readonly [Tariff, ...Tariff[]],
  period: DateRange,
  chosen: readonly string[] = [],
): Coverage[] {
  const ranges = sheets.flatMap((tariff) => coveredDays(tariff) ?? []);
  const starts = [...new Set([period.from, ...edgesOf(ranges), ...yearsOf(period).map((year) => `${year}-01-01`)])]
    .filter((day) => day >= period.from && day <= period.to)
    .sort();
  const stretches: Coverage[] = [];
  for (const [index, from] of starts.entries()) {
    const [next, last] = [starts[index + 1], stretches.at(-1)];
    const day = nearestDay(ranges, from);
    const covering = sheets.filter((tariff) => {
      const days = coveredDays(tariff);
      return day === undefined || (days !== null && days.from <= day && day <= days.to);
    });
    const stretch = {
      from,
      to: next ? addDays(next, -1) : period.to,
      isStandIn: day !== from,
      ...contestAmong(covering, chosen),
    };
    const goesOn =
      last?.tariff === stretch.tariff &&
      last.isStandIn === stretch.isStandIn &&
      yearOf(last.from) === yearOf(from) &&
      (last.contest?.reason === 'tie') === (stretch.contest?.reason === 'tie');
    if (goesOn)
      Object.assign(last, { to: stretch.to }, !last.contest && stretch.contest && { contest: stretch.contest });
    else stretches.push(stretch);
  }
  return stretches;
}

/** The sheets that compete for some days, in the order of their ids, and the one that counts unless they tie. */
export interface Contest extends DateRange {
  reason: Reason;
  sheets: Tariff[];
  winner?: Tariff;
}

/** Each set of rivals once. */
export function contestsIn(coverage: readonly Coverage[]): Contest[] {
  const contests = new Map<string, Contest>();
  for (const { from, to, tariff, contest } of coverage) {
    if (!contest) continue;
    const sheets = [tariff, ...contest.rivals].sort(byId);
    const key = sheets.map(({ id }) => id).join();
    const winner = contest.reason === 'tie' ? undefined : tariff;
    contests.set(key, { from: contests.get(key)?.from ?? from, to, reason: contest.reason, sheets, winner });
  }
  return [...contests.values()];
}
