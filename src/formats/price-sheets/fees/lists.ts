// Settles what only all the metering prices together can tell.
import { INTERVALS, METER_SIZES, type MeterSize, sizesOf } from '../../../engine';
import { groupBy } from '../../text/group-by';
import { runsOf } from '../../text/lists';
import type { Entry } from './entries';

const isOperation = ({ list }: Entry): boolean => list === 'operation';
const shareSites = (a: Entry, b: Entry): boolean => !a.onlyFor || !b.onlyFor || a.onlyFor === b.onlyFor;
const sizesOfEntry = ({ sizes }: Entry): MeterSize[] => sizesOf(sizes ?? {});

/** An earlier title about SLP or RLM counts only where the list has prices for the other kind too. */
function withSites(entries: readonly Entry[]): Entry[] {
  const kinds = new Set(entries.flatMap(({ list, maybeFor }) => (maybeFor ? `${list} ${maybeFor}` : [])));
  return entries.map((entry) =>
    entry.maybeFor && kinds.has(`${entry.list} slp`) && kinds.has(`${entry.list} rlm`)
      ? { ...entry, onlyFor: entry.maybeFor }
      : entry,
  );
}

/** "Messstellenbetrieb und Messung" is one price unless reading has its own. Old sheets call that one price "Messung". */
function withInclusivePrices(entries: readonly Entry[]): Entry[] {
  const hasOperation = entries.some(isOperation);
  const readings = entries.filter(({ list, figure }) => list === 'reading' && !figure.facets.isSurcharge);
  return entries.map((entry): Entry => {
    const usual = entry.interval ?? (entry.onlyFor === 'rlm' ? 'monthly' : 'yearly');
    if (entry.list === 'reading' && entry.sizes && !hasOperation && !entry.figure.isTold)
      return { ...entry, list: 'operation', interval: usual, isAssumed: true };
    if (!entry.mayIncludeReading) return entry;
    return readings.some((other) => shareSites(entry, other))
      ? { ...entry, interval: undefined }
      : { ...entry, interval: usual, isAssumed: true };
  });
}

/** Rows "bis G6", "bis G25" or "ab G10", "ab G40" each end where their neighbour starts. */
function withOpenEndsClosed(entries: readonly Entry[]): Entry[] {
  const closed = new Map<Entry, Entry>();
  for (const list of groupBy(entries, ({ list, onlyFor, interval, type }) => [list, onlyFor, interval, type].join()))
    for (const [at, entry] of list.entries()) {
      if (!entry.sizes) continue;
      const [before, after] = [list[at - 1]?.sizes?.to, list[at + 1]?.sizes?.from];
      const [sizes, all] = [{ ...entry.sizes }, sizesOfEntry(entry)];
      if (!sizes.from && before && all.slice(0, -1).includes(before))
        sizes.from = METER_SIZES[METER_SIZES.indexOf(before) + 1];
      if (!sizes.to && after && all.slice(1).includes(after)) sizes.to = METER_SIZES[METER_SIZES.indexOf(after) - 1];
      closed.set(entry, { ...entry, sizes });
    }
  return entries.map((entry) => closed.get(entry) ?? entry);
}

/** A reading that costs the same beside every meter holds for all sizes. */
function withCommonReadings(entries: readonly Entry[]): Entry[] {
  const lists = groupBy(entries, ({ list, onlyFor, interval }) =>
    list === 'reading' ? [onlyFor, interval].join() : '',
  );
  const common = new Set(
    lists.flatMap((list) =>
      list[0].list === 'reading' && new Set(list.map(({ price }) => Number(price))).size === 1 ? list : [],
    ),
  );
  return entries.map((entry) => (common.has(entry) ? { ...entry, sizes: undefined } : entry));
}

/** A special meter of no named type, such as an electronic one, competes with the usual meter of its size. */
function withVariantsTyped(entries: readonly Entry[]): Entry[] {
  return entries.map((entry) => {
    if (!isOperation(entry) || entry.type || !entry.figure.own.isVariant) return entry;
    const usual = entries.find(
      (other) =>
        other.type &&
        shareSites(entry, other) &&
        sizesOfEntry(other).some((size) => sizesOfEntry(entry).includes(size)),
    );
    return { ...entry, type: usual?.type };
  });
}

/** Of several prices for one thing, the standard one counts, then a usual one, then the lowest. */
function byPreference(a: Entry, b: Entry): number {
  const rank = ({ figure: { own, facets }, price, list }: Entry): number[] => [
    Number(!own.isStandard),
    Number(Boolean(facets.isVariant) || (facets.isSurcharge === true && list !== 'reading')),
    Number(facets.period === 'month' || facets.period === 'day'),
    Number(price),
  ];
  const [one, other] = [rank(a), rank(b)];
  return one.map((value, at) => value - (other[at] ?? 0)).find(Boolean) ?? 0;
}

/** A month's price is the year's again, but for its rounding. */
function isSamePrice(a: Entry, b: Entry): boolean {
  const [one, other] = [Number(a.price), Number(b.price)];
  const isSameRow = a.figure.token.line === b.figure.token.line;
  const isMonthly =
    isSameRow &&
    (a.figure.facets.period !== b.figure.facets.period ||
      Math.abs(Math.max(one, other) / 12 - Math.min(one, other)) < 0.01);
  return one === other || isMonthly;
}

export interface Settled {
  /** In the order of the document. */
  entries: Entry[];
  /** The same figure again, for one price that several rows print. */
  repeats: Map<Entry, Entry[]>;
  /** The entries that were preferred to another price for the same thing. */
  chosen: { taken: Entry; left: Entry }[];
}

function withOnePriceEach(all: readonly Entry[]): Settled {
  const settled: Settled = { entries: [], repeats: new Map(), chosen: [] };
  for (const list of groupBy(all, ({ list, interval, device, type }) => [list, interval, device, type].join())) {
    const kept: Entry[] = [];
    // A list's larger sizes cost more, and where two ranges meet at a size, it is the smaller one's.
    for (const entry of list.toSorted(byPreference)) {
      const own = sizesOfEntry(entry);
      const rivals = kept.filter(
        (other) => shareSites(entry, other) && sizesOfEntry(other).some((size) => own.includes(size)),
      );
      const [rival] = rivals;
      const left = own.filter((size) => !rivals.some((other) => sizesOfEntry(other).includes(size)));
      const isForOthers =
        rival && !entry.onlyFor && rivals.every(({ onlyFor }) => onlyFor && onlyFor === rival.onlyFor);
      if (!rival) kept.push(entry);
      else if (isForOthers) kept.push({ ...entry, onlyFor: rival.onlyFor === 'slp' ? 'rlm' : 'slp' });
      else {
        for (const run of runsOf(left, (one, next) => METER_SIZES.indexOf(next) > METER_SIZES.indexOf(one) + 1))
          kept.push({ ...entry, sizes: { from: run[0], to: entry.sizes?.to && run.at(-1) } });
        if (isSamePrice(entry, rival)) settled.repeats.set(rival, [...(settled.repeats.get(rival) ?? []), entry]);
        else settled.chosen.push({ taken: rival, left: entry });
      }
    }
    settled.entries.push(...kept);
  }
  settled.entries.sort((a, b) => a.figure.token.line - b.figure.token.line || a.figure.token.id - b.figure.token.id);
  return settled;
}

/** Of the readings that a sheet calls standard for a kind of site, the least frequent is. */
export function isStandard(entry: Entry, all: readonly Entry[]): boolean {
  const rank = ({ interval }: Entry): number => (interval ? INTERVALS.indexOf(interval) : -1);
  const isCalled = (one: Entry): boolean =>
    one.list === 'reading' && one.figure.own.isStandard === true && !one.figure.facets.isSurcharge;
  return (
    isCalled(entry) &&
    rank(entry) >= 0 &&
    !all.some((other) => isCalled(other) && shareSites(entry, other) && rank(other) < rank(entry))
  );
}

export function settle(entries: readonly Entry[]): Settled {
  const steps = [withSites, withInclusivePrices, withOpenEndsClosed, withCommonReadings, withVariantsTyped];
  return withOnePriceEach(steps.reduce<readonly Entry[]>((settled, step) => step(settled), entries));
}
