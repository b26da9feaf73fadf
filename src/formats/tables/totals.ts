import { shareOf } from '../values/cells';
import { isSameTotal } from './lists/account';
import { type Weighed, weigh } from './lists/evidence';
import { sumLabelIn } from './lists/words';

/** How far a total may be from the sum of its rounded parts, as a share of it. */
const ROUNDING = 0.002;
/** The share of a column's totals that must add up, since some are typed over or stale. */
const MOST_TOTALS = 0.7;

/** Whether these values are the sums of those. A total of nothing proves nothing, and a missing part counts as zero. */
export function areSumsOf(totals: readonly number[], partsOf: (place: number) => readonly number[]): boolean {
  const addsUp = ([place, total]: [number, number]): boolean =>
    Math.abs(partsOf(place).reduce((sum, part) => sum + (part || 0), 0) / total - 1) < ROUNDING;
  return (
    shareOf(
      [...totals.entries()].filter(([, total]) => total > 0),
      addsUp,
    ) > MOST_TOTALS
  );
}

/** What tells a total from an ordinary row. */
export interface RowFacts {
  value: number;
  labels: string[];
  hasSumFormula: boolean;
  /** How many of the cells that describe an entry are filled, its name included. */
  details: number;
}

export interface TotalRow extends Weighed {
  verdict: 'total' | 'statistic' | 'unclear';
}

/** Groups that each end in their sum, up to the last row, are a pattern and no chance. A group may be one row. */
const PATTERNS = ['groups', 'with-single-rows'] as const;
type Pattern = (typeof PATTERNS)[number] | 'none';

const IS_TOTAL = 3;
/** A total with this many digits before its trailing zeros does not meet a sum by chance. */
const TELLING_DIGITS = 4;

function isTelling(value: number): boolean {
  return (
    value
      .toPrecision(12)
      .replace('.', '')
      .replace(/^0+|0+$/g, '').length >= TELLING_DIGITS
  );
}

/** For each row that is the sum of the rows before it, back to the last total or to the start: how many they are. */
function sumsOfRowsBefore(
  rows: readonly RowFacts[],
  isTotal: (index: number, addends: number) => boolean,
): Map<number, number> {
  const addends = new Map<number, number>();
  // Where each total so far ended: the sum and the count of all entries up to there.
  const marks = [{ sum: 0, count: 0 }];
  const now = { sum: 0, count: 0 };
  rows.forEach(({ value }, index) => {
    const from = [...marks.slice(-50).reverse(), marks[0]].find(
      (mark) => mark && mark.count < now.count && value > 0 && isSameTotal(value, now.sum - mark.sum),
    );
    const count = from ? now.count - from.count : 0;
    if (count > 0) addends.set(index, count);
    if (isTotal(index, count)) marks.push({ ...now });
    else if (value > 0) Object.assign(now, { sum: now.sum + value, count: now.count + 1 });
  });
  return addends;
}

/** Finds the totals and subtotals of a column by their labels, formulas and arithmetic, above or below their rows. */
export function findTotals(rows: readonly RowFacts[]): Map<number, TotalRow> {
  const usualDetails = rows.map(({ details }) => details).sort((a, b) => a - b)[Math.floor(rows.length * 0.6)] ?? 0;
  const labels = rows.map((row) => row.labels.map(sumLabelIn));

  const hasSeveralLabels = labels.filter((ofRow) => ofRow.some(Boolean)).length > 1;

  function judge(index: number, addends: number, pattern: Pattern): Weighed {
    const { value, hasSumFormula, details, labels: texts } = rows[index] as RowFacts;
    const isLabelled = labels[index]?.some((label) => label === 'sum' || label === 'statistic');
    const hint = labels[index]?.includes('hint');
    const isPattern = pattern !== 'none';
    const isSetOff = hint || details < usualDetails;
    return weigh({
      'sum-label': isLabelled,
      'sum-formula': hasSumFormula,
      'adds-up':
        addends > 1 ||
        (addends === 1 && pattern === 'with-single-rows') ||
        (addends === 1 &&
          (isLabelled ||
            (hint && (details < usualDetails || isPattern || hasSeveralLabels)) ||
            (isPattern && texts.length === 0))),
      'no-coincidence':
        (addends > 0 && pattern === 'with-single-rows') ||
        (addends > 1 && (isPattern || (isTelling(value) && (addends > 2 || isSetOff || index === rows.length - 1)))),
      'sum-hint': hint,
      'no-name': texts.length === 0 && usualDetails > 0,
      'fewer-details': texts.length > 0 && details < usualDetails,
      'full-details': !isLabelled && !hasSumFormula && usualDetails > 2 && details >= usualDetails,
    });
  }

  const found = new Map<number, TotalRow>();
  for (const isUpward of [false, true]) {
    const indexAt = (place: number): number => (isUpward ? rows.length - 1 - place : place);
    const ordered = isUpward ? rows.toReversed() : rows;
    const search = (pattern: Pattern): Map<number, number> =>
      sumsOfRowsBefore(
        ordered,
        (place, addends) =>
          found.get(indexAt(place))?.verdict === 'total' || judge(indexAt(place), addends, pattern).score >= IS_TOTAL,
      );
    const holds = (sums: Map<number, number>): boolean =>
      [...sums.values()].filter((addends) => addends > 1).length > 1 && sums.has(rows.length - 1);
    const pattern = PATTERNS.find((one) => holds(search(one))) ?? 'none';
    const addends = search(pattern);
    for (let place = 0; place < rows.length; place++) {
      const [index, count] = [indexAt(place), addends.get(place) ?? 0];
      if (
        found.get(index)?.verdict === 'total' ||
        (count === 0 && !rows[index]?.hasSumFormula && !labels[index]?.some(Boolean))
      )
        continue;
      const weighed = judge(index, count, pattern);
      const isStatistic = labels[index]?.includes('statistic');
      if (weighed.score >= IS_TOTAL) found.set(index, { ...weighed, verdict: isStatistic ? 'statistic' : 'total' });
      else if (weighed.score === IS_TOTAL - 1 && count > 2) found.set(index, { ...weighed, verdict: 'unclear' });
    }
  }
  return found;
}
