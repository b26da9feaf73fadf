import type { MeterSize } from './vocabulary';

/** The most m³/h of each size, from the smallest that households get. */
// biome-ignore format: a table
const CAPACITIES: readonly [MeterSize, number][] = [
  ['G4', 6], ['G6', 10], ['G10', 16], ['G16', 25], ['G25', 40], ['G40', 65], ['G65', 100], ['G100', 160],
  ['G160', 250], ['G250', 400], ['G400', 650], ['G650', 1000], ['G1000', 1600], ['G1600', 2500],
];
/** L gas. The lower calorific value errs toward the larger meter. */
const KWH_PER_M3 = 10;
/** Our assumption for a heated building whose peak is unknown. */
const ASSUMED_FULL_LOAD_HOURS = 2000;

/** A default to show and let the user change. It holds only at low pressure. */
export function suggestMeterSize(annualKwh: string, peakKw?: string): MeterSize {
  const kw = peakKw === undefined ? Number(annualKwh) / ASSUMED_FULL_LOAD_HOURS : Number(peakKw);
  return CAPACITIES.find(([, m3PerHour]) => kw / KWH_PER_M3 <= m3PerHour)?.[0] ?? 'G2500';
}
