import {
  type DateRange,
  DECIMAL_PATTERN,
  decideMetering,
  ok,
  type PortfolioSite,
  type Result,
  type Site,
  type SupplyPrices,
  volumeToKwh,
} from '../../engine';
import { type Cell, cellText, withExponentsRead } from '../document/model';
import { remembered } from '../text/remember';
import { markOfColumn } from '../values/number-column';
import { type DecimalMark, readDigits, scaled } from '../values/numbers';
import { isUnit, type NumberKind, splitNumber, suffixFactor } from '../values/typed-number';
import { isUnitCell, type Unit, unitIn } from '../values/units';
import type { Mapping, QuantityRole, Role } from './mapping';
import { readPrice, readSupply, slashOrderOf } from './supply-cells';
import type { SiteRow, SiteTable } from './types';
import {
  choiceIn,
  GROUP_WORDS,
  METERING_WORDS,
  meterSizeIn,
  meterTypeIn,
  namesMeterType,
  READING_WORDS,
} from './words';

export type CellFault =
  | 'missing'
  | 'not-a-number'
  | 'negative'
  | 'ambiguous'
  | 'other-mark'
  | 'wrong-unit'
  | 'not-a-choice'
  | 'impossible'
  | 'not-a-year'
  | 'not-a-date'
  | 'ends-before-start'
  | 'extra-cells';

export interface RowProblem {
  code: CellFault;
  line: number;
  role: Role;
  text: string;
}

export interface ListedSite extends PortfolioSite {
  line: number;
  name: string;
}

/** A faulty row still has its annual quantity, if that can be read. */
export type RowReader = (row: SiteRow) => Result<ListedSite, RowProblem> & { annualKwh?: string };

/** What stands for the sum of a site's months where one is missing or doubled. */
const BROKEN_YEAR = /\d{4}: (\?|2×|\d+\/12)$/;
const NOTHING = /^([-–—]*|n\/a|k\.?\s?a\.?|entfällt)$/i;
/** Each column has one decimal mark: its own, or else the one that the list's other quantities show. */
export function marksOf({
  rows,
  mapping,
}: SiteTable): Record<'annualKwh' | 'peakKw' | 'inhabitants', DecimalMark | undefined> {
  const [annualKwh, peakKw] = (['annualKwh', 'peakKw'] as const).map((role) => {
    const cells = rows.map(({ cells }) => cells[mapping.columns[role] ?? -1]);
    return markOfColumn(cells.flatMap((cell) => (typeof cell === 'string' ? (splitNumber(cell)?.digits ?? []) : [])))
      .likely;
  });
  const fallback = annualKwh ?? peakKw ?? mapping.mark;
  return { annualKwh: annualKwh ?? fallback, peakKw: peakKw ?? fallback, inhabitants: fallback };
}

/** A unit in the cell overrules the column's. */
function readQuantity(
  cell: Cell,
  kind: NumberKind,
  mark: DecimalMark | undefined,
  convert: (digits: string, own?: Unit) => string | undefined,
): Result<string, CellFault> {
  const fault = (code: CellFault): Result<string, CellFault> => ({ ok: false, problems: [code] });
  const text = cellText(cell);
  if (/^[-−(]\s?\d/.test(text)) return fault('negative');
  if (BROKEN_YEAR.test(text)) return fault('not-a-year');
  const parts = typeof cell === 'number' ? { digits: text, suffix: '' } : splitNumber(text);
  if (!parts) return fault('not-a-number');
  const factor = suffixFactor(parts.suffix, kind);
  const own = factor === undefined && isUnitCell(parts.suffix) ? unitIn(parts.suffix) : undefined;
  if (factor === undefined && !own) return fault(isUnit(parts.suffix) ? 'wrong-unit' : 'not-a-number');
  const [withComma, withPoint] = [readDigits(parts.digits, ','), readDigits(parts.digits, '.')];
  if (typeof cell === 'string' && !mark && withComma !== withPoint && withComma && withPoint) return fault('ambiguous');
  const digits =
    typeof cell === 'number' ? text : mark === '.' ? withPoint : (withComma ?? (mark ? undefined : withPoint));
  if (digits === undefined) return fault((withComma ?? withPoint) ? 'other-mark' : 'not-a-number');
  const sized = scaled(digits, factor ?? 1);
  const value = factor && /w/i.test(parts.suffix) ? sized : convert(sized, own);
  if (value === undefined) return fault('wrong-unit');
  return DECIMAL_PATTERN.test(value) ? ok(value) : fault('not-a-number');
}

export function needsFactors({ energyUnit, stateNumber, kwhPerM3 }: Mapping): boolean {
  return energyUnit === 'm³' && !(stateNumber && kwhPerM3);
}

/** A missing peak is no fault where it is to be estimated, and prices are read only for an offer. */
export function rowReader(
  table: SiteTable,
  { estimate, offer }: { estimate?: object | boolean; offer?: object | boolean } = {},
  marks: ReturnType<typeof marksOf> = marksOf(table),
): RowReader {
  const { columns, unitColumns, energyUnit, powerUnit, stateNumber, kwhPerM3 } = table.mapping;
  const dateColumns = [columns.supplyFrom, columns.supplyTo].flatMap((column) => column ?? []);
  const order = slashOrderOf(dateColumns.flatMap((column) => table.rows.map(({ cells }) => cells[column])));
  // A list has few different dates.
  const [supplyFrom, supplyTo] = (['from', 'to'] as const).map((end) =>
    remembered((text: string) => readSupply(text, end, order)),
  );

  /** Into kWh or kW. The energy of the highest hour is its load. Undefined where the unit does not fit. */
  function convert(role: QuantityRole, digits: string, unit: Unit | undefined): string | undefined {
    const sized = unit && scaled(digits, Number(`1e${unit.exponent}`));
    if (!sized || unit.base === 'kWh' || (role === 'peakKw' && unit.base === 'kW')) return sized;
    if (role === 'peakKw' || !unit.base.endsWith('m³') || !stateNumber || !kwhPerM3) return undefined;
    return volumeToKwh(
      sized,
      unit.base === 'Nm³' && unitColumns?.annualKwh !== undefined ? '1' : stateNumber,
      kwhPerM3,
    ).toFixed();
  }

  return ({ line, cells }) => {
    const problems: RowProblem[] = [];
    const textOf = (role: Role): string => cellText(cells[columns[role] ?? -1]);
    const fault = (code: CellFault, role: Role): undefined =>
      void problems.push({ code, line, role, text: textOf(role).slice(0, 60) });
    const quantity = (
      role: keyof typeof marks,
      kind: NumberKind,
      convert: (digits: string, own?: Unit) => string | undefined,
    ): string | undefined => {
      if (NOTHING.test(textOf(role))) return undefined;
      const read = readQuantity(withExponentsRead(cells[columns[role] ?? -1] ?? ''), kind, marks[role], convert);
      return read.ok ? read.value : fault(read.problems[0] ?? 'not-a-number', role);
    };
    const choice = <T>(role: Role, words: readonly [T, RegExp][]): T | undefined =>
      NOTHING.test(textOf(role)) ? undefined : (choiceIn(textOf(role), words) ?? fault('not-a-choice', role));
    const inUnit =
      (role: QuantityRole, usual: string) =>
      (digits: string, own?: Unit): string | undefined =>
        convert(role, digits, own ?? unitIn(cellText(cells[unitColumns?.[role] ?? -1]).replace(/^[-–]$/, '') || usual));

    // More cells than titles means that a separator inside a value has shifted the rest.
    if (cells.slice(table.headings.length).some((cell) => typeof cell === 'string' && cell !== ''))
      fault('extra-cells', 'annualKwh');
    const annualKwh = quantity('annualKwh', 'energy', inUnit('annualKwh', energyUnit));
    const givenPeak = quantity('peakKw', 'power', inUnit('peakKw', powerUnit));
    const { metering, peakFault } = decideMetering(annualKwh, givenPeak, choice('metering', METERING_WORDS));
    // Lists write 0 where a site has no peak.
    const peakKw = (metering === 'slp' || estimate) && Number(givenPeak) === 0 ? undefined : givenPeak;
    if (NOTHING.test(textOf('annualKwh'))) fault('missing', 'annualKwh');
    if (metering === 'rlm' && !estimate && NOTHING.test(textOf('peakKw'))) fault('missing', 'peakKw');
    if (metering === 'rlm' && peakKw && peakFault === 'impossible') fault('impossible', 'peakKw');

    // Either column may hold the size, the type, or both.
    for (const role of ['meterSize', 'meterType'] as const) {
      const text = textOf(role);
      const isTypeAlone = namesMeterType(text) && (role === 'meterType' || !/\d/.test(text));
      if (!NOTHING.test(text) && !meterSizeIn(text) && !isTypeAlone) fault('not-a-choice', role);
    }
    const size = meterSizeIn(textOf('meterSize')) ?? meterSizeIn(textOf('meterType'));
    const type = meterTypeIn(textOf('meterType')) ?? meterTypeIn(textOf('meterSize'));
    const [reading, group] = [choice('reading', READING_WORDS), choice('concession', GROUP_WORDS)];
    const inhabitants = Math.ceil(Number(quantity('inhabitants', 'amount', (digits) => digits))) || undefined;
    const endOf = (role: Role, read: typeof supplyFrom): Partial<DateRange> | undefined =>
      NOTHING.test(textOf(role)) ? undefined : (read?.(textOf(role)) ?? fault('not-a-date', role));
    const supply = { ...endOf('supplyFrom', supplyFrom), ...endOf('supplyTo', supplyTo) };
    if (supply.from && supply.to && supply.to < supply.from)
      fault('ends-before-start', textOf('supplyTo') ? 'supplyTo' : 'supplyFrom');
    const priceOf = (role: 'gasPrice' | 'margin'): SupplyPrices | undefined => {
      if (NOTHING.test(textOf(role))) return undefined;
      const read = readPrice(textOf(role), table.headings[columns[role] ?? -1] ?? '', role);
      return typeof read === 'string' ? fault(read, role) : read;
    };
    const prices = offer ? { ...priceOf('gasPrice'), ...priceOf('margin') } : undefined;
    if (problems.length > 0 || annualKwh === undefined) return { ok: false, problems, ...(annualKwh && { annualKwh }) };

    const site: Site = {
      metering,
      annualKwh,
      ...(peakKw && { peakKw }),
      ...((size ?? type ?? reading) && { meter: { size, ...(type && { type }), reading } }),
      ...((group ?? inhabitants) && { concession: { group: group ?? 'special', inhabitants } }),
    };
    return ok({
      line,
      name: textOf('name'),
      operator: textOf('operator'),
      site,
      concessionGroup: group,
      ...((supply.from ?? supply.to) && { supply }),
      ...(prices && { prices }),
    });
  };
}
