import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { writePack } from '../src/formats/packs/write';
import { madeUpSheets, madeUpSiteList } from './made-up';
import { percentile, report } from './measure';

const RUNS = 3;
/** Loaded before the command, to print the process's peak memory when it ends. */
const PEAK_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

function price(folder: string, format: string): { seconds: number; mb: number } {
  const flags = ['price', 'sites.csv', '--sheets', 'pack.json', '--out', `priced.${format}`];
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', PEAK_MEMORY, resolve('bin/gasnetzvergleich.mjs'), ...flags],
    { cwd: folder, encoding: 'utf8' },
  );
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1000, mb: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

export function benchCommand(): void {
  const folder = mkdtempSync(join(tmpdir(), 'gasnetzvergleich-'));
  try {
    writeFileSync(join(folder, 'pack.json'), writePack({ title: 'Benchmark', sheets: madeUpSheets(700) }));
    for (const format of ['csv', 'xlsx']) {
      let smaller = Number.POSITIVE_INFINITY;
      for (const sites of [10_000, 100_000]) {
        writeFileSync(join(folder, 'sites.csv'), madeUpSiteList(sites));
        const runs = Array.from({ length: RUNS }, () => price(folder, format));
        const [seconds = 0, mb = 0] = (['seconds', 'mb'] as const).map((key) =>
          percentile(
            runs.map((run) => run[key]),
            0.5,
          ),
        );
        const target =
          sites > 10_000
            ? { text: 'at most twelve times the smaller list', holds: seconds <= 12 * smaller }
            : undefined;
        report(
          `price, ${sites.toLocaleString('en')} sites to ${format.toUpperCase()}`,
          `${seconds.toFixed(1)} s, ${mb.toFixed(0)} MB`,
          target,
        );
        smaller = seconds;
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
