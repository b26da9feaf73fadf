import { setImmediate } from 'node:timers/promises';
import type { Plan, Tariff } from '../src/engine';
import { readAssumptions } from '../src/formats/link/assumptions';
import { matchOperators } from '../src/formats/site-lists/operators';
import { priceList } from '../src/formats/site-lists/price';
import { openSiteTable } from '../src/formats/site-lists/table';
import { madeUpSheets, madeUpSiteList } from './made-up';
import { percentile, report } from './measure';

/** Noise and garbage collection make an exact tenfold unlikely. */
const GROWTH_ALLOWED = 12;

async function liveMb(): Promise<number> {
  // Until the next turn of the event loop, the last run's promises still hold its result.
  await setImmediate();
  // The second pass frees the buffers that the first found dead.
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

async function run(bytes: Uint8Array, mode: Plan['mode'], sheets: Tariff[]): Promise<{ ms: number; mb: number }> {
  const before = await liveMb();
  const start = performance.now();
  const opened = await openSiteTable(bytes);
  if (!opened.ok) throw new Error(JSON.stringify(opened.problems));
  const table = opened.value;
  const columns =
    mode === 'own'
      ? matchOperators({ ...table, operators: [] }, sheets, [2027]).byYear.map((byOperator) => ({
          label: '',
          sheets: byOperator,
        }))
      : sheets.map((tariff) => ({ label: '', sheets: tariff }));
  const pricing = priceList(table, {
    mode,
    columns,
    total: 'gross',
    assumptions: readAssumptions(new URLSearchParams()),
  });
  const result = { ms: performance.now() - start, mb: (await liveMb()) - before };
  if (pricing.totals.some(({ priced }) => priced !== table.rows.length)) throw new Error('Some sites were not priced');
  return result;
}

export async function benchPortfolio(): Promise<void> {
  const sheets = madeUpSheets(100);
  for (const [mode, sites, what] of [
    ['own', 10_000, 'under their own sheets'],
    ['matrix', 1000, 'by 100 sheets'],
  ] as const) {
    const figures: { ms: number; mb: number }[] = [];
    for (const count of [sites, 10 * sites]) {
      const bytes = new TextEncoder().encode(madeUpSiteList(count));
      const runs = [await run(bytes, mode, sheets), await run(bytes, mode, sheets), await run(bytes, mode, sheets)];
      const [ms, mb] = [
        percentile(
          runs.map((one) => one.ms),
          0.5,
        ),
        percentile(
          runs.map((one) => one.mb),
          0.5,
        ),
      ];
      const [small] = figures;
      figures.push({ ms, mb });
      const growth = small && {
        text: 'grows with the work',
        holds: ms / small.ms <= GROWTH_ALLOWED && mb / small.mb <= GROWTH_ALLOWED,
      };
      report(
        `${count.toLocaleString('en')} sites ${what}`,
        `${(ms / 1000).toFixed(2)} s, ${mb.toFixed(1)} MB held`,
        growth,
      );
    }
  }
}
