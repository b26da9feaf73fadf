import { cheapestAt, Decimal, type TableSlot, type Tariff } from '../../../engine';
import { type Axis, logAxis } from '../../../ui/charts/axes';
import { quantityRange } from '../../../ui/charts/curve-data';

const CELLS = 64;

/** Neighbouring cells of one row of the map that have the same cheapest sheet. */
export interface Run {
  kwh: [from: number, to: number];
  kw: [from: number, to: number];
}

export interface Region {
  tariff: Tariff;
  runs: Run[];
}

export function mapAxis(slot: TableSlot, own: string): Axis {
  const { min, max } = quantityRange([], slot, 'log', Number(own));
  return logAxis(min, max);
}

/** A figure that a person would type. */
export function roundFigure(value: number, digits = 2): string {
  return new Decimal(value).toSignificantDigits(digits).toFixed();
}

/** Each cell takes the sheet that is cheapest at its middle. */
export function mapRegions(
  drawn: readonly Tariff[],
  x: Pick<Axis, 'min' | 'max'>,
  y: Pick<Axis, 'min' | 'max'>,
): Region[] {
  const at = ({ min, max }: typeof x, cell: number): number => min * (max / min) ** (cell / CELLS);
  const middles = (axis: typeof x): string[] =>
    Array.from({ length: CELLS }, (_, cell) => roundFigure(at(axis, cell + 0.5), 4));
  const regions = drawn.map((tariff): Region => ({ tariff, runs: [] }));
  const consumptions = middles(x);
  middles(y).forEach((peakKw, row) => {
    const cheapest = consumptions.map((annualKwh) => cheapestAt(drawn, annualKwh, peakKw));
    let start = 0;
    cheapest.forEach((tariff, column) => {
      if (tariff === cheapest[column + 1]) return;
      const run: Run = { kwh: [at(x, start), at(x, column + 1)], kw: [at(y, row), at(y, row + 1)] };
      regions.find((region) => region.tariff === tariff)?.runs.push(run);
      start = column + 1;
    });
  });
  return regions.filter(({ runs }) => runs.length > 0);
}

/** 1, 2 and 5 times each power of ten on the axis. */
export function tableSteps({ ticks, max }: Axis): string[] {
  return ticks
    .flatMap((tick) => [tick, tick * 2, tick * 5])
    .filter((step) => step <= max)
    .map((step) => roundFigure(step));
}
