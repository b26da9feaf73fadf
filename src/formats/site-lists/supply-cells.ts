// The cells of a tender: when a site is supplied, and at which prices.
import {
  addDays,
  calendarMonth,
  calendarYear,
  type DateRange,
  Decimal,
  isIsoDate,
  type SupplyPrices,
} from '../../engine';
import { type Cell, cellText } from '../document/model';
import { DAY_MS, HOUR_MS } from '../values/berlin-time';
import { monthOf } from '../values/dates';
import { readDigits } from '../values/numbers';
import { currencyIn, priceUnitsIn } from '../values/price-units';
import { fromSerial, readStamp, type Stamp } from '../values/stamps';
import { splitNumber } from '../values/typed-number';

const OPEN =
  /^(sofort|laufend|offen|unbefristet|unbegrenzt|bis auf weiteres|open(-ended)?|ongoing|asap|31\.12\.9999|9999-12-31)$/i;
const LEAD = /^(ab|vom|von|bis|zum|from|until|to)\s+/i;
const RANGE = /\s*[–—]\s*|\s+(?:-|bis|to|until)\s+|(?<=\.\d{4}|\.\d\d\.\d\d)-(?=\d\d?\.)/i;
const MONTH = /^(?:(?<month>\d\d?|[a-zä]{3,9})\.?[./ -]\s?(?<year>\d{4})|(?<isoYear>\d{4})-(?<isoMonth>\d\d))$/i;
/** Spreadsheets count days from 1900. These are the years 1982 to 2118. */
const SERIAL_DAYS = [30_000, 80_000] as const;
const GAS_DAY_START = 6 * HOUR_MS;

function stampOf(text: string): Stamp | undefined {
  const serial = Number(text);
  return serial > SERIAL_DAYS[0] && serial < SERIAL_DAYS[1] ? fromSerial(serial) : readStamp(text);
}

export type SlashOrder = 'day' | 'otherDay';

/** Which reading a list's dates with slashes have: the only possible one, or the one in which all start or end a month. */
export function slashOrderOf(cells: readonly (Cell | undefined)[]): SlashOrder | undefined {
  const stamps = [...new Set(cells)].flatMap((cell) =>
    cellText(cell).includes('/')
      ? cellText(cell)
          .split(RANGE)
          .flatMap((part) => readStamp(part) ?? [])
      : [],
  );
  const isEdge = (ms = 0): boolean => [ms, ms + DAY_MS].some((day) => new Date(day).getUTCDate() === 1);
  const possible = (['day', 'otherDay'] as const).filter((order) =>
    stamps.every((stamp) => stamp[order] !== undefined),
  );
  const likely =
    possible.length > 1 ? possible.filter((order) => stamps.every((stamp) => isEdge(stamp[order]))) : possible;
  return likely.length === 1 ? likely[0] : undefined;
}

/** The first and the last day that a date, a month or a year can mean. An end at 06:00 is that of the gas day before. */
function daysIn(text: string, order: SlashOrder | undefined): DateRange | undefined {
  if (/^20\d\d$/.test(text)) return calendarYear(Number(text));
  const named = MONTH.exec(text)?.groups;
  if (named) {
    const { month = named.isoMonth ?? '', year = named.isoYear } = named;
    const from = `${year}-${String(Number(month) || monthOf(month)).padStart(2, '0')}-01`;
    return isIsoDate(from) ? calendarMonth(from) : undefined;
  }
  const stamp = stampOf(text);
  const readings = [...new Set([stamp?.day, stamp?.otherDay])].filter((day) => day !== undefined);
  const ms = readings.length > 1 ? order && stamp?.[order] : readings[0];
  const from = ms === undefined ? '' : new Date(ms).toISOString().slice(0, 10);
  if (!isIsoDate(from)) return undefined;
  return { from, to: stamp?.time && stamp.time <= GAS_DAY_START ? addDays(from, -1) : from };
}

/** A cell with two dates gives both ends. Undefined where the text is no date. */
export function readSupply(
  text: string,
  end: keyof DateRange,
  order: SlashOrder | undefined,
): Partial<DateRange> | undefined {
  const endOf = (part: string, which: keyof DateRange): Partial<DateRange> | undefined => {
    if (part === '' || OPEN.test(part)) return {};
    const day = daysIn(part.replace(LEAD, ''), order)?.[which];
    return day === undefined ? undefined : { [which]: day };
  };
  const [first = '', second, ...more] = OPEN.test(text) ? [text] : text.split(RANGE);
  if (second === undefined) return endOf(first, /^(bis|until)\s/i.test(first) ? 'to' : end);
  const [from, to] = [endOf(first, 'from'), endOf(second, 'to')];
  return from && to && more.length === 0 ? { ...from, ...to } : undefined;
}

/** A price is in ct/kWh unless the cell or its heading names another unit. A margin in plain euros is one for the site's year. */
export function readPrice(
  text: string,
  heading: string,
  role: 'gasPrice' | 'margin',
): SupplyPrices | 'not-a-number' | 'wrong-unit' {
  const { digits = '', suffix = '' } = splitNumber(text) ?? {};
  const value = readDigits(digits, digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.');
  const unit = (suffix.trim() || heading).toLowerCase();
  if (value === undefined) return 'not-a-number';
  const [priced] = priceUnitsIn(unit);
  if (priced?.dimension === 'energy') return { [role]: new Decimal(value).times(priced.factor).toFixed() };
  if (!priced && role === 'margin' && currencyIn(unit) === 'euro' && !/mon|mtl/.test(unit))
    return { siteMargin: value };
  return priced || suffix.trim() || currencyIn(unit) || unit.includes('%') ? 'wrong-unit' : { [role]: value };
}
