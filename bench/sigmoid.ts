import PlainDecimal from 'decimal.js';
import { type Bill, calculate, type SigmoidTable, type Site, type Tariff } from '../src/engine';
import { BUNDLED_TARIFFS } from '../src/formats/bundled';
import { seededRandom } from './made-up';
import { race, report } from './measure';

const SITES = 2000;

/** The formula alone, in decimal.js as it comes (20 digits), with its parameters parsed beforehand. */
function bareFormula(table: SigmoidTable): (quantity: string) => PlainDecimal {
  const [a, b, c, d] = [table.localStamp, table.turningPoint, table.exponent, table.transportStamp].map(
    (figure) => new PlainDecimal(figure),
  ) as [PlainDecimal, PlainDecimal, PlainDecimal, PlainDecimal];
  return (quantity) => a.div(new PlainDecimal(quantity).div(b).pow(c).plus(1)).plus(d).times(quantity);
}

export function benchSigmoid(): void {
  const tariff = BUNDLED_TARIFFS.find(({ id }) => id === 'pfalzgas-2024') as Tariff;
  const [energy, capacity] = [
    bareFormula(tariff.rlm?.energy as SigmoidTable),
    bareFormula(tariff.rlm?.capacity as SigmoidTable),
  ];
  const random = seededRandom();
  const sites = Array.from({ length: SITES }, (): Site & { peakKw: string } => {
    const kwh = 15e5 + 3e7 * random();
    const meter = { size: 'G250', reading: 'monthly', devices: ['converter', 'logger'] } satisfies Site['meter'];
    return {
      metering: 'rlm',
      annualKwh: kwh.toFixed(0),
      peakKw: (kwh / (1500 + 4000 * random())).toFixed(1),
      meter,
      concession: { group: 'special' },
      vatPercent: '19',
    };
  });
  const ours = (): string[] =>
    sites.map((site) => (calculate(tariff, site) as { value: Bill }).value.networkCharge.toFixed(2));
  const bare = (): string[] =>
    sites.map(({ annualKwh, peakKw }) => energy(annualKwh).div(100).plus(capacity(peakKw)).toFixed(2));

  const isIdentical = ours().join() === bare().join();
  const [oursUs = 0, bareUs = 0] = race(7, ours, bare).map((ms) => (1000 * ms) / SITES);
  report(
    'Whole sigmoid bill against two bare formulas',
    `${oursUs.toFixed(1)} µs against ${bareUs.toFixed(0)} µs, ${(bareUs / oursUs).toFixed(1)} times faster, cents ${isIdentical ? 'identical' : 'DIFFER'}`,
    { text: 'at least 10 times', holds: isIdentical && bareUs / oursUs >= 10 },
  );
}
