import { expect, test } from 'vitest';
import { unwrap } from '../../engine/testing/fixtures';
import { pagesOfText } from '../document/text-pages';
import { layOut } from '../tables/pages/lay-out';
import { draftsOf, SLP_TABLE } from '../testing/read-text';
import { readDocument } from './read-document';

/** Each character is 6.02 points wide, and each line 12.5 high. */
function figuresOnPage(text) {
  const pages = pagesOfText(text);
  for (const word of pages[0].words) word.confidence = word.text === '2,10' ? 0.4 : 0.9;
  return unwrap(readDocument({ blocks: layOut(pages), doubts: [] }, 'blatt'))[0].figures;
}
const at = (figures, path) => figures.find(({ paths }) => paths.includes(path));

test('a limit that two tables print goes to the row that it stands in', () => {
  const figures = figuresOnPage(`bis kW     Leistungspreis €/kW
5.000      14,50
Kunden ohne Leistungsmessung
bis kWh    Arbeitspreis ct/kWh
5.000      2,10`);
  expect(at(figures, 'rlm.capacity.bands.0.upTo').line).toBe(1);
  expect(at(figures, 'slp.energy.bands.0.upTo').line).toBe(4);
  expect(at(figures, 'slp.energy.bands.0.price').confidence).toBe(0.4);
});

test('a figure is boxed within its word, and not where a label has the same digits', () => {
  const figures = figuresOnPage(`Stufe     kWh           ct/kWh
Zone 1    0-1.000       3,00
Zone 2    1.001-4.000   2`);
  const columnsOf = (path) => ['left', 'right'].map((side) => Math.round(at(figures, path).place.box[side] / 6.02));
  expect(columnsOf('slp.energy.bands.1.upTo')).toEqual([16, 21]);
  expect(columnsOf('slp.energy.bands.1.price')).toEqual([24, 25]);
});

test('a figure in another unit keeps its place', async () => {
  const [{ figures }] = await draftsOf('RLM\nMenge;Arbeitspreis\nbis 1.500 MWh;4,12 €/MWh');
  expect(figures.map(({ paths }) => paths)).toEqual([['rlm.energy.bands.0.upTo'], ['rlm.energy.bands.0.price']]);
});

test('equal fees each get their own line, and money that is left over has no path', async () => {
  const fees =
    'Datenspeicher\t80,00 €\nModem\t80,00 €\nSperrung\t45 €\nbis 25.000 Einwohner\nStammkapital: 25.000,00 €';
  const [{ figures }] = await draftsOf(`${SLP_TABLE}\n\nZusatzgeräte\tEntgelt\n${fees}`);
  expect(figures.slice(-5).map(({ paths, isMoney }) => [paths, isMoney])).toEqual([
    [['metering.devices.0.price'], true],
    [['metering.devices.1.price'], true],
    [[], true],
    [[], false],
    [[], false],
  ]);
});

test('a price that is centred beside several rows counts once', () => {
  const figures = figuresOnPage(`bis kWh    Arbeitspreis ct/kWh
5.000      2,20

Zähler     Messstellenbetrieb    Messung
G4         12,00
                                 3,10
G10        30,00`);
  expect(figures.filter(({ text }) => text === '3,10').map(({ paths }) => paths)).toEqual([
    ['metering.reading.0.price'],
  ]);
});
