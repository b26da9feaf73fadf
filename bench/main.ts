// `npm run bench` runs all benchmarks; `npm run bench -- sigmoid keystrokes` runs those.
import { cpus } from 'node:os';
import { benchCommand, benchCommandImport } from './command';
import { benchFirstLoad } from './first-load';
import { benchGrowth, readOnce } from './growth';
import { benchImports } from './imports';
import { benchKeystrokes } from './keystrokes';
import { benchLoadProfile } from './load-profile';
import { benchPacks } from './packs';
import { benchPortfolio } from './portfolio';
import { benchSheetGrowth } from './sheet-growth';
import { benchSigmoid } from './sigmoid';

const BENCHMARKS: Record<string, () => unknown> = {
  sigmoid: benchSigmoid,
  'load-profile': benchLoadProfile,
  'first-load': benchFirstLoad,
  keystrokes: benchKeystrokes,
  imports: benchImports,
  portfolio: benchPortfolio,
  command: benchCommand,
  'command-import': benchCommandImport,
  packs: benchPacks,
  growth: benchGrowth,
  'sheet-growth': benchSheetGrowth,
};

if (process.argv[2] === '--read') {
  await readOnce(process.argv[3] ?? '', process.argv[4] ?? '');
  process.exit();
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of names) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) throw new Error(`No benchmark "${name}". There are: ${Object.keys(BENCHMARKS).join(', ')}`);
  await benchmark();
}
