import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { scanOf } from '../src/formats/testing/scans';
import { expect, rankingRow, test } from './support/app';
import { folderWith } from './support/command';
import { SHEET_TEXT, sheetPdf } from './support/samples';

// Both installs fetch the build's packages and build the app, which takes minutes.
test.describe.configure({ mode: 'default', timeout: 20 * 60_000 });

const NOT_SOURCE = ['.git', 'node_modules', 'dist', 'lib', 'test-results'];
/** Without the settings that the npm running these tests hands down. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name)),
);
function exec(cwd, file, ...flags) {
  const { status, stdout, stderr } = spawnSync(file, flags, { cwd, env, encoding: 'utf8' });
  expect(status, `${file} ${flags.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

const PROGRAM = `
import { calculate, parseSite, parseTariff, type Tariff } from 'gasnetzvergleich';
import { readPriceSheets } from 'gasnetzvergleich/formats';

const drafts = await readPriceSheets(new TextEncoder().encode(${JSON.stringify(SHEET_TEXT)}), 'blatt.txt');
const tariff = parseTariff(drafts.ok && drafts.value[0]?.sheet);
const site = parseSite({ metering: 'slp', annualKwh: '20000' });
if (tariff.ok && site.ok) {
  const sheet: Tariff = tariff.value;
  const bill = calculate(sheet, site.value);
  // @ts-expect-error The declarations are real types, and not any.
  sheet.noSuchField;
  console.log(bill.ok && bill.value.networkCharge.toFixed(2));
}
export {};
`;

let root = '';
test.beforeAll(() => {
  root = mkdtempSync(join(tmpdir(), 'gasnetzvergleich-'));
  const source = join(root, 'source');
  for (const name of readdirSync('.').filter((name) => !NOT_SOURCE.includes(name)))
    cpSync(name, join(source, name), { recursive: true });
  for (const flags of [
    ['init'],
    ['add', '.'],
    ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '--no-gpg-sign', '-m', 'Test'],
  ])
    exec(source, 'git', ...flags);
});
test.afterAll(() => rmSync(root, { recursive: true, force: true }));

const SOURCES = {
  'the packed tarball': () =>
    join(root, exec(join(root, 'source'), 'npm', 'pack', '--pack-destination', root).trim().split('\n').at(-1)),
  'a git URL': () => `git+${pathToFileURL(join(root, 'source'))}`,
};

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the commands and the library work in an empty folder`, async ({ page, browser }) => {
    const folder = join(root, name);
    mkdirSync(folder);
    const files = {
      'package.json': '{ "type": "module" }',
      'in/blatt.pdf': await sheetPdf(),
      'scan.png': await scanOf(browser),
      'sites.csv': 'Standort;Netzbetreiber;Verbrauch (kWh)\nHalle;Testnetz;20000',
      'program.ts': PROGRAM,
    };
    const { run, read } = folderWith(folder, files, join(folder, 'node_modules/.bin/gasnetzvergleich'));
    exec(folder, 'npm', 'install', '--no-audit', '--no-fund', sourceOf());
    expect(existsSync(join(folder, 'node_modules/react'))).toBe(false);

    expect(run('import scan.png --with-doubts --out scan.json')).toMatchObject({ status: 0 });
    expect(run('import in --with-doubts --out pack.json')).toMatchObject({ status: 0 });
    expect(run('price sites.csv --sheets pack.json --year 2026 --out priced.csv')).toMatchObject({ status: 0 });
    expect(read('priced.csv')).toContain('testnetz-2026;335,00');
    expect(run('bundle --sheets pack.json --out own.html')).toMatchObject({ status: 0 });
    await page.goto(`${pathToFileURL(join(folder, 'own.html'))}#/compare?q=Testnetz`);
    await expect(rankingRow(page, 'Testnetz')).toContainText('335,00');

    exec(
      folder,
      resolve('node_modules/.bin/tsc'),
      'program.ts',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2023',
    );
    await build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      build: {
        rolldownOptions: { input: join(folder, 'program.ts'), output: { entryFileNames: 'program.js' } },
        modulePreload: false,
      },
    });
    for (const program of ['program.js', 'dist/program.js'])
      expect(exec(folder, 'node', program), program).toBe('335.00\n');
  });
}
