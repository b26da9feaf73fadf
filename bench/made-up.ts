import { addDays, type PriceTable, type Tariff } from '../src/engine';

const OPERATORS = 700;

/** The same numbers from 0 to 1 in every run (the Park–Miller generator). */
export function seededRandom(): () => number {
  let state = 20_270_101;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

function bandTable(
  model: 'steps' | 'zones',
  limits: readonly number[],
  firstPrice: number,
  toEuros: number,
): PriceTable {
  let base = 0;
  const bands = [...limits, null].map((limit, index) => {
    const price = firstPrice * 0.88 ** index;
    const band = {
      upTo: limit && String(limit),
      price: price.toFixed(4),
      ...(model === 'steps' && { base: base.toFixed(2) }),
    };
    base += price * 0.12 * (limit ?? 0) * toEuros;
    return band;
  });
  return { model, bands } as PriceTable;
}

/** Made-up sheets with SLP, RLM and meter prices. Every third has sigmoid RLM prices. Past 700, years go back. */
export function madeUpSheets(count: number): Tariff[] {
  const random = seededRandom();
  const around = (value: number): number => value * (0.6 + 0.8 * random());
  const sigmoid = (stamp: number, turningPoint: number): PriceTable => ({
    model: 'sigmoid',
    localStamp: around(stamp).toFixed(6),
    turningPoint: around(turningPoint).toFixed(0),
    exponent: around(1.2).toFixed(2),
    transportStamp: around(stamp / 3).toFixed(6),
  });
  return Array.from({ length: count }, (_, index): Tariff => {
    const model = index % 3 === 1 ? 'zones' : 'steps';
    const year = 2027 - Math.floor(index / OPERATORS);
    return {
      formatVersion: 1,
      id: `made-up-${index}`,
      operator: `Testnetz ${index % OPERATORS}`,
      validFrom: `${year}-01-01`,
      validTo: `${year}-12-31`,
      status: 'provisional',
      source: { title: 'Made up for the benchmark' },
      slp: { energy: bandTable('steps', [1000, 4000, 50_000, 300_000, 1e6], around(3), 0.01) },
      rlm:
        index % 3 === 0
          ? { energy: sigmoid(0.55, 5e6), capacity: sigmoid(15, 2500) }
          : {
              energy: bandTable(model, [15e5, 2e6, 3e6, 5e6, 1e7, 2e7, 5e7], around(0.6), 0.01),
              capacity: bandTable(model, [800, 1000, 1500, 2200, 4100, 7400, 16_000], around(20), 1),
            },
      metering: {
        operation: [
          { to: 'G25', price: around(20).toFixed(2) },
          { from: 'G40', price: around(250).toFixed(2) },
        ],
        reading: [
          { interval: 'yearly', price: around(4).toFixed(2) },
          { interval: 'monthly', price: around(90).toFixed(2) },
        ],
      },
    };
  });
}

/** A CSV list of sites under the first 100 made-up operators. Every fifth is an RLM site. */
export function madeUpSiteList(count: number): string {
  const random = seededRandom();
  const rows = Array.from({ length: count }, (_, index) => {
    const kwh = Math.round(index % 5 === 0 ? 2e6 + 2e7 * random() : 1e6 * random());
    return `Standort ${index};Testnetz ${index % 100};${kwh};${index % 5 === 0 ? Math.round(kwh / 3000) : ''}`;
  });
  return ['Standort;Netzbetreiber;Jahresverbrauch (kWh);Höchstleistung (kW)', ...rows].join('\n');
}

/** Every tenth site lacks its peak, and a quarter start on some day of the year. */
export function madeUpTender(count: number): string {
  const [headings, ...rows] = madeUpSiteList(count).split('\n');
  const filled = rows.map((row, index) => {
    const start = index % 4 === 0 ? addDays('2027-01-01', index % 365) : '2027-01-01';
    return `${index % 10 === 0 ? row.replace(/\d+$/, '') : row};${start};${50_000_000_000 + index};Teststraße ${index}`;
  });
  return [`${headings};Lieferbeginn;MaLo-ID;Straße`, ...filled].join('\n');
}
