import { expect, test } from 'vitest';
import { partsOf } from '../../testing/read-text';
import { figuresOf } from '../labels/figures';
import { sectionsOf } from '../sections/outline';
import { findSigmoids } from './formulas';

async function formulasIn(text) {
  const { parts, lines } = await partsOf(text.replaceAll('|', '\t'));
  return findSigmoids(figuresOf(sectionsOf(parts)), lines);
}

async function read(text) {
  return (await formulasIn(text)).flatMap(({ dimension, table, doubts }) => [
    [dimension, table.localStamp, table.transportStamp, table.turningPoint, table.exponent].join(' '),
    ...doubts.map(({ code }) => code),
  ]);
}

const [ENERGY, CAPACITY] = ['energy 0.31 0.12 14500000 0.9', 'capacity 11.50 4.20 7000 1.1'];

// biome-ignore format: one layout to a line
test.each([
  ['subscript characters', 'BMₒₜ|0,12|4,20\nBMₒᵥ|0,31|11,50\nWP|14.500.000|7.000\nE|0,9|1,1'],
  ['subscripts run into the symbol', 'BMOTA 0,12\nBMOVA 0,31\nWPArbeit 14.500.000\nEArbeit 0,9\nBM_OT,L 4,20\nBM_OV,L 11,50\nWP_L 7.000\nE_L 1,1'],
  ['units after the values', 'BM OT|0,12|ct/kWh|4,20|€/kW\nBM OV|0,31|ct/kWh|11,50|€/kW\nWP|14.500|MWh|7.000|kW\nE|0,9|-|1,1|-'],
  ['units before the values', 'BM OT|ct/kWh|0,12|€/kW|4,20\nBM OV|ct/kWh|0,31|€/kW|11,50\nWP|Mio. kWh|14,5|kW|7.000\nE||0,9||1,1'],
  ['parameters as columns', '|Briefmarke Ortstransportnetz|Briefmarke Ortsverteilnetz|Wendepunkt|Exponent\nArbeit|0,12|0,31|14.500.000|0,9\nLeistung|4,20|11,50|7.000|1,1\nMessung|3,00|6,00|12,00|36,00'],
  ['letters that the formula explains', 'Preis = A + B / (1 + (x / C)^D)\nA|0,12|4,20\nB|0,31|11,50\nC|14.500.000|7.000\nD|0,9|1,1'],
  ['letters that a legend explains', 'A = Briefmarke Transportnetz\nB = Briefmarke Verteilnetz\nC = Wendepunkt\nD = Exponent\nA|0,12|4,20\nB|0,31|11,50\nC|14.500.000|7.000\nD|0,9|1,1'],
  ['C and D as the two exponents', 'AE OT|0,12\nAE OV|0,31\nHW A|14.500.000\nC|0,9\nLE OT|4,20\nLE OV|11,50\nHW L|7.000\nD|1,1'],
  ['two lists side by side, under a title that names a network', 'Entgelte im Verteilnetz 2027\nAE OV|0,31|LE OV|11,50\nAE OT|0,12|LE OT|4,20\nWP A|14.500.000|WP L|7.000\nE A|0,9|E L|1,1'],
])('%s', async (_, text) => {
  expect(await read(text)).toEqual([ENERGY, CAPACITY]);
});

test('each column of parameters has the year of its heading', async () => {
  const text = 'Parameter|2026|2027\nBM OT|0,11|0,12\nBM OV|0,29|0,31\nWP|14.000.000|14.500.000\nE|0,9|0,9';
  const years = (await formulasIn(text)).map(({ facets, table }) => `${facets.year} ${table.localStamp}`);
  expect(years).toEqual(['2026 0.29', '2027 0.31']);
});

test.each([0, 1, 2, 3, 4, 5, 6, 7])('with label %i lost, two lists are not mixed in silence', async (lost) => {
  const rows = 'AE OV|0,31\nAE OT|0,12\nWP A|14.500.000\nE A|0,9\nLE OV|11,50\nLE OT|4,20\nWP L|7.000\nE L|1,1'.split(
    '\n',
  );
  rows[lost] = rows[lost].split('|')[1];
  const found = await read(rows.join('\n'));
  const isRight = found.every((one) => one === ENERGY || one === CAPACITY);
  expect(isRight || found.includes('parameters-by-position')).toBe(true);
});

test('a third stamp is named as not read', async () => {
  const text = 'BM OT 0,12\nBM OV 0,31\nBriefmarke vorgelagertes Netz 0,08\nWP 14.500.000\nE 0,9';
  expect(await read(text)).toEqual([ENERGY, 'line-not-read']);
});

test('fees listed as a) to d) are no formula', async () => {
  expect(await read('a) 45,00 €\nb) 160,00 €\nc) 2,50 €\nd) 12,00 €')).toEqual([]);
});
