import rateEngine, { type RateElementInterface } from '@bellawatt/electric-rate-engine';
import { type BandTable, type Bill, calculate, Decimal, summariseLoad, type Tariff } from '../src/engine';
import { BUNDLED_TARIFFS } from '../src/formats/bundled';
import { seededRandom } from './made-up';
import { race, report } from './measure';

const { LoadProfile, RateCalculator } = rateEngine;

function zones({ bands }: BandTable): { name: string; price: number; min: number; max: number }[] {
  return bands.map(({ upTo, price }, index) => ({
    name: `Zone ${index + 1}`,
    price: Number(price),
    min: Number(bands[index - 1]?.upTo ?? 0),
    max: Number(upTo ?? Infinity),
  }));
}

/** The other engine knows only monthly tiers, so it gets a twelfth of each yearly limit and of each capacity price. */
function rateElements(energy: BandTable, capacity: BandTable): RateElementInterface[] {
  const monthly = (limit: number): number[] => Array(12).fill(limit / 12);
  return [
    {
      rateElementType: 'BlockedTiersInMonths',
      name: 'Energy',
      rateComponents: zones(energy).map(({ name, price, min, max }) => ({
        name,
        charge: price / 100,
        min: monthly(min),
        max: monthly(max),
      })),
    },
    {
      rateElementType: 'Demand',
      name: 'Capacity',
      rateComponents: zones(capacity).map(({ name, price, min, max }) => ({
        name,
        charge: price / 12,
        min,
        max,
        demandPeriod: 'annual',
      })),
    },
  ] as RateElementInterface[];
}

export function benchLoadProfile(): void {
  const tariff = BUNDLED_TARIFFS.find(({ id }) => id === 'meissener-stadtwerke-2010') as Tariff;
  const elements = rateElements(tariff.rlm?.energy as BandTable, tariff.rlm?.capacity as BandTable);
  const random = seededRandom();
  const hourlyKwh = Array.from({ length: 8760 }, () => Math.round(2000 + 10_000 * random()) / 10);
  RateCalculator.shouldValidate = false;

  const ours = (): number => {
    const { totalKwh, peakKw } = summariseLoad(hourlyKwh.map((kwh) => new Decimal(kwh)));
    return (
      calculate(tariff, { metering: 'rlm', annualKwh: totalKwh.toFixed(), peakKw: peakKw.toFixed() }) as { value: Bill }
    ).value.networkCharge.toNumber();
  };
  const theirs = (): number =>
    new RateCalculator({
      name: 'Zones',
      rateElements: elements,
      loadProfile: new LoadProfile(hourlyKwh, { year: 2026 }),
    }).annualCost();

  const [oursMs = 0, theirsMs = 0] = race(15, ours, theirs);
  report(
    '8,760 hours to a zone-priced bill against electric-rate-engine',
    `${oursMs.toFixed(1)} ms against ${theirsMs.toFixed(1)} ms, ${(theirsMs / oursMs).toFixed(1)} times faster (${ours().toFixed(2)} € and ${theirs().toFixed(2)} €)`,
    { text: 'at least 3 times', holds: theirsMs / oursMs >= 3 },
  );
}
