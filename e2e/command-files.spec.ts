import { spawnSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { COMMAND, folderWith, staging } from './support/command';
import { flatSheet, packText } from './support/samples';

const packOf = (name: string) => packText([flatSheet(name, '1')]);
const listOf = (operator: string) => `Name;Netzbetreiber;Verbrauch (kWh)\nA;"${operator.replaceAll('"', '""')}";20000`;
const inFolder = (files) => folderWith(test.info().outputDir, files);
const at = (name: string) => test.info().outputPath(name);

test('the pack of an earlier run is no input where a named folder holds it', () => {
  const { run, read } = inFolder({ 'nord.json': packOf('Nord'), 'pack.json': packOf('Alt') });
  expect(run('import . --out pack.json').status).toBe(0);
  expect(JSON.parse(read('pack.json')).sheets).toMatchObject([{ id: 'nord-2027' }]);
});

test('sheets that share an id are numbered, past the numbers that are taken', () => {
  const ids = ['a', 'a-3', 'a', 'a'];
  const { run, read } = inFolder(
    Object.fromEntries(ids.map((id, place) => [`${place}.json`, packText([flatSheet(`N${place}`, '1', { id })])])),
  );
  run('import . --out pack.json');
  expect(JSON.parse(read('pack.json')).sheets.map(({ id }) => id)).toEqual(['a', 'a-3', 'a-2', 'a-4']);
});

test('import expands patterns, unless a file has that very name', () => {
  const names = ['a (1).JSON', 'b.json', '.c.json', 'in/x/d.json', 'in/e.json', 'odd/?.json', 'odd/f.json'];
  const { run } = inFolder(Object.fromEntries(names.map((name, place) => [name, packOf(`N${place}`)])));
  const patterns = ['*(?).json', '*b.json', '*c.json', 'in/**/*.json', 'odd/?.json', at('o*/f.json')];
  const { files } = JSON.parse(run('import --out out --json', ...patterns).stdout);
  expect(files.map(({ file, faults }) => [file, ...faults].join(': '))).toEqual([
    'a (1).JSON',
    'b.json',
    '*c.json: No file matches this pattern.',
    'in/e.json',
    'in/x/d.json',
    'odd/?.json',
    at('odd/f.json'),
  ]);
});

test('every argument that takes files takes a pattern @slow', () => {
  const { run } = inFolder({ 'a.json': packOf('Nord'), 'b.json': packOf('Ost'), 'sites.csv': listOf('Testnetz Ost') });
  expect(run('price *.csv --sheets *.json --out priced.xlsx').status).toBe(0);
  for (const [flags, message] of [
    ['price *.txt --out priced.csv', '*.txt: No file matches'],
    ['price *.json --out priced.csv', 'matches 2 files'],
    ['--port 0 --sheets *.json', 'matches 2 files'],
    ['bundle --sheets *.json --out b.json', 'one of the inputs'],
    ['import *.json --out b.json', 'one of the inputs'],
  ]) {
    expect(run(flags), flags).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  }
});

test('an output keeps its mode, and a write-protected one its content', () => {
  const { run, read } = inFolder({ 'a.json': packOf('Nord'), shared: '', locked: 'old' });
  chmodSync(at('shared'), 0o660);
  chmodSync(at('locked'), 0o444);
  expect([run('import a.json --out shared').status, statSync(at('shared')).mode & 0o777]).toEqual([0, 0o660]);
  expect(run('import a.json --out locked')).toMatchObject({ status: 1, stderr: expect.stringContaining('protected') });
  expect(read('locked')).toBe('old');
});

test('a link as output stays, and the file that it names is written', () => {
  const { run, read } = inFolder({ 'a.json': packOf('Nord'), 'team/old': '' });
  for (const name of ['old', 'new']) {
    symlinkSync(`team/${name}`, at(name));
    run(`import a.json --out ${name}`);
    expect([lstatSync(at(name)).isSymbolicLink(), read(`team/${name}`)]).toEqual([
      true,
      expect.stringContaining('Nord'),
    ]);
  }
  symlinkSync('loop', at('loop'));
  expect(run('import a.json --out loop')).toMatchObject({ status: 1, stderr: expect.stringContaining('circle') });
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} during the write ends the run, and leaves no unfinished file`, () => {
    const cwd = test.info().outputDir;
    inFolder({ 'a.json': packOf('Nord') });
    const interruption = staging(`const write = fs.writeFileSync;
      fs.writeFileSync = (...all) => { write(...all); process.kill(process.pid, '${signal}'); }`);
    const ended = spawnSync('node', [...interruption, COMMAND, 'import', 'a.json', '--out', 'b.json'], { cwd });
    expect([ended.signal, readdirSync(cwd).sort()]).toEqual([signal, ['a.json', 'b.json']]);
  });
}

test('a suggested flag can be pasted into a shell, where it only answers the question', () => {
  const name = 'Werk $(echo a) `echo b` "c" \\ %PATH% !! „d“ e&f';
  const { run } = inFolder({ 'sites.csv': listOf(name), 'pack.json': packOf('Nord') });
  const flags = 'price sites.csv --sheets pack.json --out priced.csv';
  const flag = /--operator ".*=SHEET-ID"/.exec(run(flags).stderr)[0].replace('SHEET-ID', 'nord-2027');
  expect(flag).toMatch(/^--operator "[\w ()=-]+"$/);
  const pasted = spawnSync('sh', ['-c', `node "$0" ${flags} ${flag}`, COMMAND], { cwd: test.info().outputDir });
  expect(pasted.status).toBe(0);
});

test('no control character is printed, and the JSON report still holds the same text', () => {
  const controls = [...'\x1b\x7f\x85\x9b\u061c\u200f\u2028\u2029\u202e\u2066'];
  const name = `a${controls.join('')}.json`;
  const { run } = inFolder({ [name]: packOf('Nord') });
  const runs = [
    run('import --json --out pack.json', name),
    run('import pack.json --out', name),
    run(`import --${name} a --out b`),
  ];
  expect(JSON.parse(runs[0].stdout).files[0].file).toBe(name);
  for (const { stdout, stderr } of runs)
    expect(controls.filter((sign) => (stdout + stderr).includes(sign))).toEqual([]);
});
