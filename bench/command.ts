import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Tariff } from '../src/engine';
import { writePack } from '../src/formats/packs/write';
import { madeUpSheets, madeUpSiteList, madeUpTender } from './made-up';
import { percentile, report } from './measure';

/** Loaded before the command, to print the process's peak memory when it ends. */
const PEAK_MEMORY = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

interface Job {
  flags: string;
  /** Of the smaller input. */
  size: number;
  runs: number;
  filesOf: (size: number) => [name: string, text: string][];
}

function runOnce(folder: string, flags: string): { seconds: number; mb: number } {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--import', PEAK_MEMORY, resolve('bin/gasnetzvergleich.mjs'), ...flags.split(' ')],
    { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28, timeout: 180_000 },
  );
  if (status === null || status === 1)
    throw new Error(`${flags} failed or took over three minutes: ${stderr.slice(-500)}`);
  return { seconds: (performance.now() - start) / 1000, mb: Number(stderr.trim().split('\n').at(-1)) / 1024 };
}

function compareTenfold(name: string, { flags, size, runs, filesOf }: Job): void {
  let smaller: number | undefined;
  for (const count of [size, 10 * size]) {
    const folder = mkdtempSync(join(tmpdir(), 'gasnetzvergleich-'));
    try {
      mkdirSync(join(folder, 'in'));
      for (const [file, text] of filesOf(count)) writeFileSync(join(folder, 'in', file), text);
      const results = Array.from({ length: runs }, () => runOnce(folder, flags));
      const [seconds = 0, mb = 0] = (['seconds', 'mb'] as const).map((key) =>
        percentile(
          results.map((result) => result[key]),
          0.5,
        ),
      );
      report(
        `${name}, ${count.toLocaleString('en')}`,
        `${seconds.toFixed(1)} s, ${mb.toFixed(0)} MB`,
        smaller
          ? { text: 'at most twelve times the smaller input, in 1 GB', holds: seconds <= 12 * smaller && mb <= 1024 }
          : undefined,
      );
      smaller = seconds;
    } finally {
      rmSync(folder, { recursive: true });
    }
  }
}

function packOf(sheets: Tariff[]): [string, string] {
  return ['pack.json', writePack({ title: 'Benchmark', sheets })];
}

export function benchCommand(): void {
  for (const format of ['csv', 'xlsx']) {
    compareTenfold(`price, sites to ${format.toUpperCase()}`, {
      flags: `price in/sites.csv --sheets in/pack.json --out priced.${format}`,
      size: 10_000,
      runs: 3,
      filesOf: (count) => [packOf(madeUpSheets(700)), ['sites.csv', madeUpSiteList(count)]],
    });
    compareTenfold(`price, sites with estimates and an offer to ${format.toUpperCase()}`, {
      flags: `price in/sites.csv --sheets in/pack.json --estimate --gas-price 3.5 --margin 0.4 --out priced.${format} --offer offer.${format}`,
      size: 10_000,
      runs: 1,
      filesOf: (count) => [packOf(madeUpSheets(700)), ['sites.csv', madeUpTender(count)]],
    });
  }
}

function onDay(place: number): Partial<Tariff> {
  const day = new Date(Date.UTC(2000, 0, 1 + place)).toISOString().slice(0, 10);
  return { operator: 'Testnetz', validFrom: day, validTo: day };
}

const IMPORTS: [name: string, asFiles: boolean, change: (place: number) => Partial<Tariff>][] = [
  ['a pack', false, () => ({})],
  ['a pack of one operator', false, onDay],
  ['a pack of one operator and start', false, () => onDay(0)],
  ['files', true, () => ({})],
  ['files with one id', true, () => ({ id: 'testnetz' })],
  [
    'a pack of one operator and start, with doubts',
    false,
    () => ({ ...onDay(0), doubts: [{ path: 'slp', note: '?' }] }),
  ],
];

export function benchCommandImport(): void {
  for (const [name, asFiles, change] of IMPORTS) {
    compareTenfold(`import, sheets in ${name}`, {
      flags: 'import in --out pack.json',
      size: 2000,
      runs: 1,
      filesOf(count) {
        const sheets = madeUpSheets(count).map((sheet, place) => ({ ...sheet, ...change(place) }));
        return asFiles ? sheets.map((sheet, place) => [`${place}.json`, JSON.stringify(sheet)]) : [packOf(sheets)];
      },
    });
  }
}
