import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { readWorkbook } from '../src/formats/document/workbook';
import { button, choose, downloaded, expect, link, rankingRow, test } from './support/app';
import { COMMAND, folderWith } from './support/command';
import { METERING_PART, SLP_PART, titled } from './support/parts';
import { flatSheet, importSites, packText, SHEET_TEXT, SITE_LIST } from './support/samples';

const CLEAN_TEXT = SHEET_TEXT.replace('4,000', '4.000');
const NORD = flatSheet('Nord', '0.11');

test('the command serves the app on this machine, and says what is wrong with a port', async ({ page }) => {
  const server = spawn('node', [COMMAND, '--port', '0']);
  try {
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')));
    await page.goto(address);
    await expect(rankingRow(page, 'Pfalzgas GmbH 2024')).toContainText('399,84');
    const run = (...flags) => spawnSync('node', [COMMAND, ...flags], { encoding: 'utf8' });
    expect(run('--port', port)).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') });
    expect(run('--port', 'eighty')).toMatchObject({ status: 1, stderr: expect.stringContaining('"eighty"') });
  } finally {
    server.kill();
  }
});

test('the command serves a pack to every visitor', async ({ page }, { outputDir }) => {
  folderWith(outputDir, { 'team.json': packText([NORD]) });
  const server = spawn('node', [COMMAND, '--port=0', '--sheets', `${outputDir}/team.json`]);
  try {
    await page.goto(/http\S+/.exec(String(await once(server.stdout, 'data')))[0]);
    await expect(rankingRow(page, 'Testnetz Nord')).toContainText('22,00');
  } finally {
    server.kill();
  }
});

test.describe('without a browser', () => {
  const inFolder = (files) => folderWith(test.info().outputDir, files);

  test('import reports each file of a folder, and leaves out doubts unless told', () => {
    const { run, read } = inFolder({
      'in/a/sauber.txt': CLEAN_TEXT,
      'in/b/doppelt.txt': CLEAN_TEXT,
      'in/brief.txt': 'Guten Tag',
      'in/paket.json': packText([flatSheet('Nord', '2'), {}]),
      'in/zweifel.txt': SHEET_TEXT.replace('Testnetz', 'Probenetz'),
      'in/.DS_Store': 'x',
    });
    const { status, stdout, stderr } = run('import in fehlt.pdf --out pack.json --json');
    expect(
      JSON.parse(stdout).files.map(({ sheets, faults }) => [...sheets.map(({ state }) => state), faults.length]),
    ).toEqual([['imported', 0], ['duplicate', 0], [1], ['imported', 1], ['doubts', 0], [1]]);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/\[5\/6\] in.zweifel\.txt\n.*no such file.*zweifel\.txt: .*--with-doubts/s),
    ]);
    expect(JSON.parse(read('pack.json')).sheets.map(({ id }) => id)).toEqual(['testnetz-2026', 'nord-2027']);
    expect(run('import in/zweifel.txt --out none.json').status).toBe(3);
    expect(run('import in/zweifel.txt --with-doubts --out pack.json').status).toBe(0);
    expect(JSON.parse(read('pack.json')).sheets[0].doubts).not.toEqual([]);
  });

  test('import takes a sheet whose one doubt is about a fee, and keeps the doubt', () => {
    const { run, read } = inFolder({
      'blatt.txt': `${CLEAN_TEXT}\nMessung\nstündlich per Funk 500,00 €/a\nstündlich per Kabel 700,00 €/a`,
    });
    expect(run('import blatt.txt --out pack.json')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/imported with doubts.*500.*700/s),
    });
    expect(JSON.parse(read('pack.json')).sheets[0].doubts).toHaveLength(1);
  });

  test('import joins the files of one sheet in any order, and says what a part waits for', () => {
    const { run, read } = inFolder({ 'messung.txt': titled(METERING_PART), 'preise.txt': titled(SLP_PART) });
    expect(run('import messung.txt --out none.json')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Waits for the network charges (Testnetz GmbH'),
    });
    expect(JSON.parse(run('import messung.txt preise.txt --out a.json --json').stdout)).toMatchObject({
      exitCode: 0,
      imported: 1,
      files: [{ sheets: [{ id: 'testnetz-2026', state: 'imported', joinedWith: ['preise.txt'] }] }, {}],
    });
    run('import preise.txt --out prices.json');
    expect(run('import prices.json messung.txt --out b.json').status).toBe(0);
    const [a, b] = ['a.json', 'b.json'].map((name) => JSON.parse(read(name)).sheets);
    expect(a).toMatchObject([{ slp: {}, metering: {} }]);
    expect(b).toEqual(a);
  });

  test('import names the flags for what a sheet does not say', () => {
    const { run, read } = inFolder({ 'tabelle.txt': CLEAN_TEXT.replace(/.*\n/, '') });
    expect(run('import tabelle.txt --out pack.json')).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/--operator NAME.*--valid-from/s),
    });
    expect(run('import tabelle.txt --out pack.json --operator Probenetz --valid-from 2027-01-01').status).toBe(0);
    expect(JSON.parse(read('pack.json')).sheets).toMatchObject([{ id: 'probenetz-2027' }]);
  });

  test('price names bad rows and open operators, and prices the rest', () => {
    const { run, read } = inFolder({ 'sites.csv': SITE_LIST });
    expect(run('price sites.csv --out priced.csv')).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('2,127.00'),
      stderr: expect.stringMatching(/line 5: .*“folgt” is not a number.*--operator "BW Netz=netze-bw-2027"/s),
    });
    for (const answer of [['--accept-suggestions'], ['--operator', 'BW Netz=netze-bw-2027']]) {
      const { totals, leftOut } = JSON.parse(
        run('price sites.csv --lang en --json --out priced.xlsx', ...answer).stdout,
      );
      expect([totals[0].priced, leftOut.map(({ line, state }) => `${line} ${state}`)]).toEqual([
        2,
        ['4 no-sheet', '5 bad-row'],
      ]);
    }
    expect(read('priced.csv')).toContain('Netzentgelt 2027 €');
    expect(readWorkbook(new Uint8Array(readFileSync(test.info().outputPath('priced.xlsx')))).value[0].name).toBe(
      'Sites',
    );
  });

  for (const [list, message, answer, amount] of [
    [
      'Name;Netzbetreiber;Verbrauch 2024;Verbrauch 2025\nA;Testnetz Nord;10000;20000',
      /--answer column=\d {2}Verbrauch 2024/,
      ['--column', 'annualKwh=Verbrauch 2024'],
      '11.00',
    ],
    [
      'Name;Netzbetreiber;Verbrauch (m³)\nA;Testnetz Nord;1000',
      /--state-number and --kwh-per-m3/,
      ['--state-number=0,95', '--kwh-per-m3=11.2'],
      '11.70',
    ],
    [
      'Name;Netzbetreiber;JAZ\nA;Testnetz Nord;20',
      /--column annualKwh=HEADING/,
      ['--column=annualKwh=3', '--unit=MWh'],
      '22.00',
    ],
  ]) {
    test(`a question of price names its flag: ${answer}`, () => {
      const { run } = inFolder({ 'sites.csv': list, 'pack.json': packText([NORD]) });
      const flags = 'price sites.csv --sheets pack.json --out priced.csv --json';
      expect(run(flags)).toMatchObject({ status: 3, stderr: expect.stringMatching(message) });
      expect(JSON.parse(run(flags, ...answer).stdout)).toMatchObject({ exitCode: 0, totals: [{ amount }] });
    });
  }

  test('a failed run writes nothing, and no run overwrites an input @slow', () => {
    const files = {
      'sites.csv': SITE_LIST,
      'pack.json': packText([NORD]),
      'old.csv': 'old',
      'half.json': '{"packVersion":1,',
    };
    const { run, read } = inFolder(files);
    symlinkSync('sites.csv', test.info().outputPath('alias.csv'));
    for (const [flags, message] of [
      ['price sites.csv --out ./alias.csv', 'one of the inputs'],
      ['import . pack.json --out pack.json', 'one of the inputs'],
      ['import . --out sites.csv', 'one of the inputs'],
      ['bundle --sheets pack.json --out pack.json', 'one of the inputs'],
      ['price sites.csv --sheets half.json --out old.csv', 'half.json: The JSON file is damaged'],
      ['price sites.csv --year 2024 --vat 119 --out old.csv', 'from 0 to 100'],
      ['price sites.csv --out none/priced.csv', 'Cannot write into none'],
      ['price sites.csv --out priced.pdf', '.csv or .xlsx'],
      ['price sites.csv', '--out'],
      ['prise sites.csv', 'no command "prise"'],
    ]) {
      expect(run(flags), flags).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
    }
    expect(readdirSync(test.info().outputDir).sort()).toEqual(['alias.csv', ...Object.keys(files)].sort());
    expect(Object.keys(files).map(read)).toEqual(Object.values(files));
    expect(run('price --help')).toMatchObject({ status: 0, stdout: expect.stringMatching(/Examples:.*Exit codes:/s) });
  });
});

test('the command writes the same file as the app', async ({ page, open }, { outputDir }) => {
  const files = { 'Süd.csv': `${SITE_LIST}\nHof;;Testnetz Nord;33.333;`, 'pack.json': packText([NORD]) };
  const { run, read } = folderWith(outputDir, files);
  run(
    'price Süd.csv --sheets pack.json --year 2027 --versus 2024 --total gross --levy tariff --vat 7 --out priced.csv',
  );
  await open('#/sheets');
  await choose(page, 'Paket einlesen', { 'pack.json': files['pack.json'] });
  await button(page, '1 Preisblatt übernehmen').click();
  await link(page, 'Standorte').click();
  await importSites(page, files['Süd.csv']);
  await page.goto(`${page.url()}&year=2027&versus=2024&rank=gross&levy=tariff&vat=7`);
  await expect(page.getByText('Summe brutto 2024', { exact: true }).first()).toBeVisible();
  expect(String(await downloaded(page, 'Als CSV'))).toBe(read('priced.csv'));
});
