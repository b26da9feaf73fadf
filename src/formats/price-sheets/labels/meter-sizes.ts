import { METER_SIZES, type MeterSize, type SizeRange } from '../../../engine';
import { least } from '../../text/lists';
import { readDigits } from '../../values/numbers';

export interface Sizes extends SizeRange {
  /** The label as printed, where a size in it is not a real one. */
  repairedFrom?: string;
}

const SIZE = String.raw`(\d[\dlo]*(?:\.\d{3}(?!\d)|[.,][56](?!\d))?)`;
const AT_LEAST = 'ab|von|>=?|≥|grosser(?: als| gleich)?|uber';
const AT_MOST = String.raw`bis(?: einschl\S{0,9}| zu)?|<=?|≤|kleiner(?: als| gleich)?`;
export const SIZE_RANGE = new RegExp(
  String.raw`(?:(${AT_MOST}|${AT_LEAST})\s{0,9})?(?:\b|(?<=bis))g[\s-]?(>)?\s?${SIZE}(?:\s*(?:[-–—]|bis(?: einschl\S{0,9})?|\.\.\.|…|(?=[≤<]))\s*(?:(<=?|≤)?\s?g[\s-]?${SIZE}|(\d+)(?![\d,.])))?( (?:und|oder|u\.) (?:grosser|mehr|daruber))?`,
  'g',
);

const numberOf = (size: MeterSize): number => Number(size.slice(1));

function sizeNumber(printed: string): number {
  const digits = printed.replace(/[lo]/g, '');
  return Number(readDigits(digits, ',') ?? digits);
}

/** A scan changes a digit more often than it loses one. */
function nearestSize(number: number): MeterSize {
  const distance = (size: MeterSize): number =>
    Math.abs(Math.log(numberOf(size) / number)) + (size.length === `G${number}`.length ? 0 : 0.3);
  return (
    METER_SIZES.find((size) => Math.floor(numberOf(size)) === number) ?? (least(METER_SIZES, distance) as MeterSize)
  );
}

function beside(size: MeterSize, step: 1 | -1): MeterSize {
  return METER_SIZES[METER_SIZES.indexOf(size) + step] ?? size;
}

function toRange([label, lead = '', above, first = '', endLead, second, bare, andLarger]: RegExpExecArray): Sizes {
  const [start, end] = [sizeNumber(first), sizeNumber(second ?? bare ?? first)];
  // "G25–G6" has lost the comma of G2,5.
  const [smallest, largest] = [nearestSize(start > end ? start / 10 : start), nearestSize(end)];
  const isAsPrinted =
    Math.floor(numberOf(smallest)) === Math.floor(start) && Math.floor(numberOf(largest)) === Math.floor(end);
  const repaired = isAsPrinted && !/\d[lo]/.test(label) ? {} : { repairedFrom: label.trim().toUpperCase() };
  const from = above || /^(>|grosser( als)?|uber)$/.test(lead) ? beside(smallest, 1) : smallest;
  const to = /^(<|kleiner( als)?)$/.test(endLead ?? lead) ? beside(largest, -1) : largest;
  if (/^(bis|<|≤|kleiner)/.test(lead)) return { to, ...repaired };
  return andLarger || ((lead || above) && !(second ?? bare)) ? { from, ...repaired } : { from, to, ...repaired };
}

/** The meter sizes that a label names. A list such as "G10, G16, G25" runs from its first to its last. */
export function sizesIn(plain: string): Sizes | undefined {
  const [first, ...others] = [...plain.matchAll(SIZE_RANGE)].map(toRange);
  const last = others.at(-1);
  const isRising = !first?.from || !last?.to || numberOf(first.from) <= numberOf(last.to);
  return first && last && isRising ? { ...first, ...last, from: first.from, to: last.to } : first;
}
