// Values that are no measurements: a meter's error codes, and what lies far outside its series.
import type { Decimal } from '../../engine';
import { straysNote } from './notes';
import { fail, type ProfileNote, type ProfileOptions, type Stray } from './types';

/** Fewer values than this show no usual level. */
export const FEWEST_VALUES = 6;
/** How many times the highest other value a figure must be to stand out: one that looks like a code, and any other. */
const CODE_RISE = 3;
const FAR_RISE = 20;
/** A burner that starts from its pilot flame rises by no more than this. */
const START_RISE = 2000;
/** What comes more often than this is a state of the plant. */
const RARE = 0.02;
/** In kWh or m³. No site takes as much in an hour. */
const IMPOSSIBLE = 1e7;
/** The ends of registers of 15 to 32 bits, and one beyond. */
const FULL_REGISTERS = [15, 16, 23, 24, 31, 32].flatMap((bits) => [2 ** bits - 1, 2 ** bits]).map(String);

/** The digits that devices write for "no value", wherever the decimal mark stands. */
function looksLikeCode(value: Decimal): boolean {
  const digits = value.toExponential().replace(/e.*|\D/g, '');
  return /^(9{3,}|(\d)\2{4,})$/.test(digits) || FULL_REGISTERS.includes(digits);
}

/** The level below the lowest leap among the few highest values. */
function usualTop(sorted: Float64Array): number {
  const from = Math.max(FEWEST_VALUES, sorted.length - Math.max(3, Math.floor(sorted.length * RARE)));
  const top = sorted.subarray(from - 1);
  return top.find((value, place) => (top[place + 1] ?? 0) > FAR_RISE * value) ?? Infinity;
}

interface Measured {
  value: Decimal | undefined;
}

/**
 * Turns error codes into gaps. Any other value far above its series is a question, unless it is part of a run as a
 * starting boiler makes it. `exponent` is that of the values' unit. It changes the items.
 */
export function dropStrays<Item extends Measured>(
  items: readonly Item[],
  exponent: number,
  answer: ProfileOptions['strays'],
  describe: (item: Item) => Stray,
): { strays: ProfileOptions['strays']; notes: ProfileNote[] } {
  const values = Float64Array.from(items, ({ value }) => value?.toNumber() ?? 0);
  const impossible = IMPOSSIBLE / 10 ** exponent;
  const isCodeLike = values.map((value, place) => Number(value > 0 && looksLikeCode(items[place]?.value as Decimal)));
  const ordinary = values.filter((value, place) => value > 0 && value < impossible && !isCodeLike[place]).sort();
  const usual = usualTop(ordinary);
  const top = Math.min(usual, ordinary.at(-1) ?? 0);
  const isFar = (value = 0): boolean => value > FAR_RISE * usual;
  const isOfStart = (value = 0): boolean => isFar(value) && value < START_RISE * usual;

  const [codes, doubtful]: [Item[], Item[]] = [[], []];
  values.forEach((value, place) => {
    const item = items[place] as Item;
    const standsOut = value > CODE_RISE * top && (top > 0 || value * 10 ** exponent > 9000);
    if (isCodeLike[place] ? standsOut : value >= impossible && top > 0 && value > FAR_RISE * top) codes.push(item);
    else if (isFar(value)) {
      const goesOn = [values[place - 1], values[place + 1]].some((next) => next !== value && isOfStart(next));
      if (!goesOn || !isOfStart(value)) doubtful.push(item);
    }
  });
  if (doubtful[0] && !answer) fail({ code: 'stray-value', count: doubtful.length, first: describe(doubtful[0]) });
  const dropped = { gaps: [...codes, ...doubtful], peaks: codes, values: [] }[answer ?? 'peaks'];
  const notes = straysNote(dropped, describe);
  for (const item of dropped) item.value = undefined;
  return { strays: codes.length + doubtful.length > 0 ? (answer ?? 'peaks') : undefined, notes };
}
