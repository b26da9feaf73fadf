import { expect, test } from 'vitest';
import { unwrap } from '../../engine/testing/fixtures';
import { readSiteList } from '..';
import { utf8 } from '../testing/files';

async function meters(headings, rows) {
  const lines = [
    `Standort;Jahresverbrauch kWh;${headings}`,
    ...rows.map((row, n) => `Halle ${n};${41_000 + n * 733};${row}`),
  ];
  const sites = unwrap(await readSiteList(utf8(lines.join('\n')), 'sites.csv'));
  return sites.map((row) =>
    row.ok
      ? Object.values(row.value.site.meter ?? {})
          .filter(Boolean)
          .join(' ')
      : row.problems[0].code,
  );
}

test('a meter’s cell may name its size, its type, or both', async () => {
  const cells = [
    'G4',
    'Balgengaszähler G 2,5',
    'G100 Drehkolben',
    'TRZ G250',
    'G65, Balgen',
    'G40 (DKZ)',
    'G400 Ultraschall',
    'Turbinenrad',
    'G5 Balgen',
  ];
  expect(await meters('Zähler', cells)).toEqual([
    'G4',
    'G2.5 bellows',
    'G100 rotary',
    'G250 turbine',
    'G65 bellows',
    'G40 rotary',
    'G400',
    'turbine',
    'not-a-choice',
  ]);
});

test.each(['Zählerart', 'Zählertyp', 'Meter type'])('the type may have a column of its own: %s', async (heading) => {
  const rows = ['G4;Balgen', 'G100;Turbine', 'G65;', 'G65;Ultraschall', 'G65;Drehkloben'];
  expect(await meters(`Zählergröße;${heading}`, rows)).toEqual([
    'G4 bellows',
    'G100 turbine',
    'G65',
    'G65',
    'not-a-choice',
  ]);
});

test('“Standard” is a reading, unless the cell says which', async () => {
  expect(await meters('Ablesung', ['Standard', 'Standard (monatlich)', 'stündlich'])).toEqual([
    'standard',
    'monthly',
    'hourly',
  ]);
});
