import { type Cell, cellText } from '../document/model';
import { fold } from '../text/fold';
import { remembered } from '../text/remember';
import { MULTIPLIERS } from './numbers';

export type UnitBase = 'kWh' | 'kW' | 'm³' | 'Nm³' | 'm³/h' | 'Nm³/h';

/** `other` is the unit of anything but gas used: money, degrees, or a quantity per something. */
export interface Unit {
  base: UnitBase | 'other';
  /** The power of ten: 3 for MWh, and for thousands of kWh. */
  exponent: number;
}

/** From the nearest place to the farthest. */
export type UnitSource = 'cell' | 'number-format' | 'unit-column' | 'heading' | 'title';

const OTHER: Unit = { base: 'other', exponent: 0 };
const PREFIXES: Record<string, number> = { '': -3, k: 0, kilo: 0, m: 3, mega: 3, g: 6, giga: 6 };
const THOUSANDS = `(?:${MULTIPLIERS.thousand})(?: of)?|1[., ]?000|['’]000|t`;
const MILLIONS = `${MULTIPLIERS.million}|mil`;
const UNIT = new RegExp(
  `(?<![\\p{L}/])(?<!\\d[.,]?(?=\\d))(?:(?:(${THOUSANDS})|(${MILLIONS}))\\.? ?)?` +
    '(?:(k|m|g|kilo|mega|giga)?(?: ?(wh|wattstunden?|watt.hours?)|(wt?|watt))|(n|norm|b|betriebs)?(?:m3|cbm|kubikmeter|cubic met(?:er|re)s?)(n| ?\\(n\\)| i\\. ?n\\.)?)' +
    '(?:h[so]|th)?(?![\\p{L}\\d])(?: ?(?:/|je |pro |per ) ?([\\p{L}\\d]+))?',
  'gu',
);
/** Fuel is measured in these too, but they are not converted. */
const OTHER_MEASURE =
  /\b(kg|[kmgt]j|\w*joules?|lit(er|re)s?|gallons?|(de[ck]a)?therms?|\w{0,2}btus?|[cm]cf|cubic f(ee|oo)t)\b/;
const FOREIGN_UNIT = new RegExp(`[€£$°%]|\\b(eur|euro|ct|cent|m?bar|hpa|m2|qm|co2)\\b|${OTHER_MEASURE.source}`);
/** What a unit may be "per" and stay what it is. */
const SAME_PER = /^(a|y|yr|jahr|year|annum|\d+(min)?|viertelstunde|intervall?|standort|site|[kmg]wh?)$/;

function toUnit(match: RegExpExecArray, text: string): Unit[] {
  const [, thousands, millions, prefix = '', energy, power, standardBefore, standardAfter, per] = match;
  // A bare W is the status of a true value, and KW before a number a calendar week.
  if (power && power !== 'watt' && !prefix && !/[([]w[)\]]|\bin w\b/.test(text)) return [];
  if (power && /^ ?\d/.test(text.slice(match.index + match[0].length))) return [];
  const isHourly = /^(h|std|stunde|hour)$/.test(per ?? '');
  if (per && !isHourly && !SAME_PER.test(per)) return [OTHER];
  const exponent = (thousands ? 3 : 0) + (millions ? 6 : 0);
  if (energy ?? power)
    return [{ base: energy && !isHourly ? 'kWh' : 'kW', exponent: exponent + (PREFIXES[prefix] ?? 0) }];
  const isStandard = standardBefore?.startsWith('n') || standardAfter || /normvolumen|\bvn\b/.test(text);
  return [{ base: `${isStandard ? 'Nm³' : 'm³'}${isHourly ? '/h' : ''}`, exponent }];
}

function findUnits(original: string): Unit[] {
  const text = original.normalize('NFKC').toLowerCase().replaceAll('_', ' ');
  const units = [...text.matchAll(UNIT)].flatMap((match) => toUnit(match, text));
  // "Verbrauch in Tsd. (kWh)" and "kWh (in Tausend)" state the factor apart from the unit.
  const apart = /\b(tsd|tausend|thousands?|in 1[. ,]?000)\b|x ?1[. ,]?000\b/.test(text)
    ? 3
    : Number(/\b(mio|millionen)\b/.test(text)) * 6;
  const [only] = units;
  if (apart && units.length <= 1 && !only?.exponent && !FOREIGN_UNIT.test(text))
    return [{ base: only?.base ?? 'kWh', exponent: apart }];
  return units.length === 0 && FOREIGN_UNIT.test(text) ? [OTHER] : units;
}

export const unitsIn: (text: string) => Unit[] = remembered((text) => (text.length > 300 ? [] : findUnits(text)));

export function unitIn(text: string): Unit | undefined {
  return unitsIn(text)[0];
}

export function otherMeasureIn(text: string): string | undefined {
  // In capitals, KG is a kind of company.
  return OTHER_MEASURE.exec(fold(text.replace(/ KG\b/, '')))?.[0];
}

/** An amount of fuel in such a unit, and no ratio. */
export function isOtherMeasure(text: string): boolean {
  return otherMeasureIn(text) !== undefined && !/\/ ?(?!(a|yr?|year|jahr)\b)\p{L}/iu.test(text);
}

export function isGasUnit(unit: Unit | undefined): unit is Unit & { base: UnitBase } {
  return unit !== undefined && unit.base !== 'other';
}

/** A cell that holds a unit and little else. */
export function isUnitCell(cell: Cell | undefined): boolean {
  if (typeof cell !== 'string' || cell.length > 24 || !unitIn(cell)) return false;
  const rest = cell
    .normalize('NFKC')
    .toLowerCase()
    .replace(UNIT, '')
    .replace(/\b(in|h[so]|p\.? ?a|tsd|eur|euro|cent|m?bar)\b/g, '');
  return !/\p{L}{3}|^[\s:.-]*\d|q\d/u.test(rest.replace(/hpa/, '').replace(/\/\p{L}+/u, ''));
}

const STATES_UNIT = /einheit|\bunits?\b|dimension|angaben|\bwerte\b|valus|figures/;

/** A figure other than a year, a date or an id. A unit in its line belongs to that figure, not to the table. */
export function hasOwnFigure(line: readonly Cell[]): boolean {
  const rest = line
    .map(cellText)
    .join(' ; ')
    .replace(/in 1[. ,]?000\b/i, '')
    .replace(/\d{1,4}[./-]\d\d?[./-]\d{1,4}|\d\d?:\d\d|\d{11,}|(?<![\d.,])20[0-3]\d(?![\d.,])/g, '');
  return /\d ?(?:(?:mio|tsd)\.? )?(?:; )?(?:[kmg]?wh?|n?m[³3])(?!\p{L})|(?:wh?|[³3])[)\]]?:? (?:; )?\d[\d.,]*(?: ;|$)/iu.test(
    rest,
  );
}

/** The units that the lines around a table state for it. One that is called the unit comes before one in a title. */
export function statedUnits(lines: readonly (readonly Cell[])[], fits: (unit: Unit) => boolean): Unit[] {
  const stating = lines.flatMap((line) => {
    const isExplicit = STATES_UNIT.test(fold(line.join(' ')));
    // A line may hold several statements: "Einheit: kWh, Vertragsmenge: 3.200 MWh".
    const parts =
      hasOwnFigure(line) && isExplicit
        ? line
            .join(' ')
            .split(/[,;|] /)
            .map((part) => [part])
        : [line];
    return parts
      .filter((part) => !hasOwnFigure(part))
      .flatMap((part) =>
        unitsIn(part.map(cellText).join(' '))
          .filter(fits)
          .map((unit) => ({ unit, isExplicit })),
      );
  });
  const best = stating.some(({ isExplicit }) => isExplicit) ? stating.filter(({ isExplicit }) => isExplicit) : stating;
  return [...new Map(best.map(({ unit }) => [unitName(unit), unit])).values()];
}

export function unitName({ base, exponent }: Unit): string {
  const prefix = base.startsWith('k') ? { '-3': '', 0: 'k', 3: 'M', 6: 'G' }[exponent] : undefined;
  if (prefix !== undefined) return prefix + base.slice(1);
  return exponent === 0 ? base : `${exponent === 3 ? 'Tsd.' : 'Mio.'} ${base}`;
}
