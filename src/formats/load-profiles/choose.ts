import type { Reason } from '../tables/lists/account';
import { areSumsOf } from '../tables/totals';
import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { LOCATION_ID, shareOf } from '../values/cells';
import type { Candidate } from './candidates';
import { loadUnitOf } from './series-unit';
import { unitRank } from './standing';
import { areAlike, askWhich, isInQuestion } from './which-series';
import { SUMMARY_WORDS, TOTAL_WORDS } from './words';

export interface Choice {
  /** For each location its best series, and those that complete it: provisional values, or its other registers. */
  locations: { place: string; candidates: Candidate[] }[];
  setAside: Map<Candidate, Reason>;
}

function rankOf({ unit, isReading, isProvisional, register }: Candidate): number {
  const inUnit = unitRank(unit && loadUnitOf(unit));
  return (
    (register ? 1000 : 0) +
    (inUnit >= unitRank('Nm³') ? 200 : 0) +
    (isReading === 'yes' ? 100 : 0) +
    (isProvisional ? 50 : 0) +
    inUnit
  );
}

function isSumOf(total: Candidate, parts: readonly Candidate[]): boolean {
  const first = total.values.slice(0, 30);
  // Beside a very small site, a large one is nearly the sum of the total and that.
  const isLargest = first.some((value, place) => parts.every(({ values }) => value > (values[place] || 0)));
  return (
    isLargest &&
    first.filter(Boolean).length > 2 &&
    areSumsOf(first, (place) => parts.map(({ values }) => values[place] ?? 0))
  );
}

/** The same gas in another unit keeps its ratio, but for the Brennwert. */
function isProportional(a: Candidate, b: Candidate): boolean {
  const ratios = a.values
    .slice(0, 50)
    .flatMap((value, place) => (value > 0 && (b.values[place] ?? 0) > 0 ? value / (b.values[place] as number) : []));
  return ratios.length > 0 && shareOf(ratios, (ratio) => Math.abs(ratio / (ratios[0] as number) - 1) < 0.06) > 0.9;
}

function hasSameValues(a: Candidate, b: Candidate): boolean {
  return a.values.every((value, place) => Object.is(value, b.values[place]));
}

/** What a column beside it shows to be no series of its own. */
function outweighed(candidates: readonly Candidate[]): [Candidate, Reason][] {
  const isStated = ({ evidence }: Candidate): boolean =>
    evidence.includes('has-unit') || evidence.includes('names-quantity');
  const stated = candidates.filter(isStated);
  const hasCommon = stated.some(({ columnPlace }) => !columnPlace);
  const bare =
    stated.length > 0 ? candidates.filter((one) => !isStated(one) && (hasCommon || !one.unit || !one.columnPlace)) : [];
  const isSummary = ({ name, values }: Candidate): boolean =>
    SUMMARY_WORDS.test(fold(name).replace(/\d+ ?min/, '')) && (hasCommon || shareOf(values, Number.isFinite) < 0.5);
  const summaries = stated.every(isSummary) ? [] : stated.filter(isSummary);
  const rest = candidates.filter((one) => !bare.includes(one) && !summaries.includes(one) && !one.register);
  const totals = [
    ...new Set([rest[0], rest.at(-1), ...rest.filter(({ name }) => TOTAL_WORDS.test(fold(name)))]),
  ].filter((one): one is Candidate => {
    const parts = rest.filter(
      (other) => other !== one && other.unit?.base === one?.unit?.base && other.isReading === one?.isReading,
    );
    const areSites =
      parts.length > 1 &&
      parts.every(({ columnPlace }) => columnPlace) &&
      parts.filter(({ values }) => values.some(Boolean)).length > 1;
    return one !== undefined && areSites && (TOTAL_WORDS.test(fold(one.name)) || isSumOf(one, parts));
  });
  return [
    ...bare.map((one): [Candidate, Reason] => [one, 'other-quantity']),
    ...summaries.map((one): [Candidate, Reason] => [one, 'summary']),
    ...totals.map((one): [Candidate, Reason] => [one, 'total-column']),
  ];
}

/** Columns with different names are different locations, unless one only restates the other in another way. */
function intoLocations(candidates: readonly Candidate[]): Candidate[][] {
  const byPlace = new Map<string, Candidate[]>();
  for (const candidate of candidates.toSorted((a, b) => rankOf(a) - rankOf(b) || b.score - a.score)) {
    const restates = ([best]: Candidate[]): boolean =>
      best !== undefined &&
      rankOf(best) !== rankOf(candidate) &&
      (!best.columnPlace ||
        !candidate.columnPlace ||
        (best.unit?.base !== candidate.unit?.base && isProportional(best, candidate)));
    const key = fold(candidate.columnPlace);
    const isLesser = rankOf(candidate) !== rankOf(byPlace.values().next().value?.[0] ?? candidate);
    const location = byPlace.get(key) ?? (isLesser ? [...byPlace.values()].find(restates) : undefined);
    if (location) location.push(candidate);
    else byPlace.set(key, [candidate]);
  }
  return [...byPlace.values()];
}

function chooseWithin(
  [best, ...others]: Candidate[],
  { locations, setAside }: Choice,
  confirmed: ReadonlySet<string>,
): void {
  if (!best) return;
  const nameOf = ({ rowPlace, columnPlace }: Candidate): string => `${rowPlace} ${columnPlace}`.trim();
  const equals = others.filter(
    (other) => rankOf(other) === rankOf(best) && other.register === best.register && other.score === best.score,
  );
  // Under one and the same heading, only their place tells them apart.
  const twins = equals.filter(({ name, kindId }) => name === best.name || confirmed.has(kindId));
  const rivals = equals.filter((other) => !twins.includes(other) && !hasSameValues(best, other));
  const isPairOfReadings =
    best.isReading === 'yes' &&
    rivals.length === 1 &&
    [best, ...rivals].some((a, at, pair) => a.values[1] === pair[1 - at]?.values[0]);
  if (rivals.length > 0 && !isPairOfReadings) askWhich([best, ...rivals], false);
  if (twins.length > 0 && !best.unit && best.evidence.length === 0 && !confirmed.has(best.kindId))
    askWhich([best, ...twins], true);
  const completes = (other: Candidate): boolean =>
    (isPairOfReadings && rivals.includes(other)) ||
    (other.unit?.base === best.unit?.base &&
      other.isReading === best.isReading &&
      (best.register ? other.register !== best.register : other.isProvisional && !best.isProvisional));
  for (const other of others)
    if (!twins.includes(other) && !completes(other))
      setAside.set(other, equals.includes(other) ? 'same-again' : 'weaker');
  for (const one of [best, ...twins]) {
    const place = twins.length > 0 ? `${nameOf(one)} #${one.column.index + 1}`.trim() : nameOf(one);
    locations.push({ place, candidates: one === best ? [best, ...others.filter(completes)] : [one] });
  }
}

/** Decides which candidates of one table are the gas used, and whose. `confirmed` are the user's answers. */
export function choose(all: readonly Candidate[], confirmed: ReadonlySet<string>): Choice {
  const choice: Choice = { locations: [], setAside: new Map() };
  const { setAside } = choice;
  const hasSound = all.some(({ score }) => score >= 0);
  for (const candidate of all) {
    const { ruledOutBy, score, evidence } = candidate;
    const against =
      ruledOutBy ?? ((hasSound && score < 0) || evidence.includes('no-numbers') ? evidence.at(-1) : undefined);
    if (against) setAside.set(candidate, against);
  }
  const open = (list: readonly Candidate[]): Candidate[] => list.filter((one) => !setAside.has(one));
  const ruledOut = [...new Map([...setAside.keys()].map((one) => [one.column, one])).values()];
  for (const ofPlace of groupBy(open(all), ({ rowPlace }) => rowPlace)) {
    for (const [candidate, reason] of outweighed(ofPlace)) setAside.set(candidate, reason);
    // Zeros are an idle site only where they are headed like the others.
    const idle = open(ofPlace).filter(({ values }) => !values.some(Boolean));
    if (idle.length < open(ofPlace).length && !areAlike(open(ofPlace)))
      for (const one of idle.filter(({ register, name }) => !register && !LOCATION_ID.test(name)))
        setAside.set(one, 'weaker');
    const locations = intoLocations(open(ofPlace)).sort(([a], [b]) => (a?.column.index ?? 0) - (b?.column.index ?? 0));
    const leading = locations.flatMap(([best]) => best ?? []);
    if (!leading.every(({ kindId }) => confirmed.has(kindId)) && isInQuestion(leading, ruledOut))
      askWhich(leading, true);
    for (const location of locations) chooseWithin(location, choice, confirmed);
  }
  return choice;
}
