import { readdirSync, readFileSync } from 'node:fs';
import { calculate, parseSite, parseTariff, type Result, type Tariff } from '..';

export const SEED = { seed: 20_270_101 };

export function unwrap<T, P>(result: Result<T, P>): T {
  if (!result.ok) throw new Error(JSON.stringify(result.problems));
  return result.value;
}

export function problemsOf<T, P>(result: Result<T, P>): P[] {
  return result.ok ? [] : result.problems;
}

export const HEADER = {
  formatVersion: 1,
  id: 'made-up',
  operator: 'Testnetz GmbH',
  validFrom: null,
  validTo: null,
  status: 'final',
  source: { title: 'Made up for a test' },
};

export const madeUp = (parts: object): Tariff => unwrap(parseTariff({ ...HEADER, ...parts }));
export const bundled = (id: string): Tariff =>
  unwrap(parseTariff(JSON.parse(readFileSync(`tariffs/${id}.json`, 'utf8'))));
export const ALL_BUNDLED = readdirSync('tariffs').map((file) => bundled(file.replace(/\.json$/, '')));
export const billOf = (tariff: Tariff, site: object) => unwrap(calculate(tariff, unwrap(parseSite(site))));
export const slp = (annualKwh: string, more = {}) => ({ metering: 'slp' as const, annualKwh, ...more });
export const rlm = (annualKwh: string, peakKw: string, more = {}) => ({
  metering: 'rlm' as const,
  annualKwh,
  peakKw,
  ...more,
});

/** Bands from rows of `upTo base price`, or `upTo price`; `-` is an open end. */
export function table(model: string, rows: string[], more = {}) {
  const bands = rows.map((row) => {
    const [upTo, ...prices] = row.split(' ');
    return { upTo: upTo === '-' ? null : upTo, ...(prices.length > 1 && { base: prices[0] }), price: prices.at(-1) };
  });
  return { model, bands, ...more };
}
