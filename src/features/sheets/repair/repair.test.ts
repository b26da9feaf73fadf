import { describe, expect, test } from 'vitest';
import { unwrap } from '../../../engine/testing/fixtures';
import { readPriceSheets } from '../../../formats';
import { excerptOf, excerptOfText } from '../../../formats/price-sheets/pointed/excerpt';
import { withRole, withSettings } from '../../../formats/price-sheets/pointed/proposal';
import { proposerFor } from '../../../formats/price-sheets/pointed/propose';
import { pdfOf, utf8, workbookOf } from '../../../formats/testing/files';
import { standingOf } from '../editor/standing';
import { choiceInUse, repaired, withoutFrame } from './repair';

const HEAD = [['Preisblatt Gas der Testnetz GmbH, gültig ab 01.01.2026']];
/** The reader takes nothing from such a section. */
const ASIDE = [['9. Sonderentgelte nach § 20 GasNEV']];
const SLP = [
  ['von kWh', 'bis kWh', 'Grundpreis €/a', 'Arbeitspreis ct/kWh'],
  ['0', '1.000', '5,00', '3,000'],
  ['1.001', '4.000', '15,00', '2,000'],
  ['4.001', '1.500.000', '35,00', '1,500'],
];
const READ_SLP = [['1. Kunden ohne Leistungsmessung'], ...SLP];
const lines = (separator) => (rows) => utf8(rows.map((cells) => cells.join(separator)).join('\n'));
const aligned = (rows) =>
  lines('')(rows.map((cells) => cells.map((cell) => (cells.length > 1 ? cell.padStart(24) : cell))));
const bandsOf = ({ model, bands, base }) => [
  model,
  ...bands.map((band) => [band.upTo, band.base, band.price].map(Number).join(' ')),
  ...(base ? [base] : []),
];
const SLP_BANDS = ['steps', '1000 5 3', '4000 15 2', '1500000 35 1.5'];

async function draftOf(rows, save = lines('\t')) {
  return unwrap(await readPriceSheets(await save([...HEAD, ...rows]), 'blatt', undefined, { keepsUnread: true }))[0];
}

/** The figures from the first line that has `from` to the next that has `to`. */
function frameOf({ sourceLines, figures }, from, to) {
  const first = sourceLines.findIndex((line) => line.includes(from));
  const last = sourceLines.findIndex((line, at) => at >= first && line.includes(to));
  return figures.flatMap(({ line }, index) => (line >= first && line <= last ? index : []));
}

/** Each click is a role with its column, or a setting. */
function point(draft, frame, part, ...clicks) {
  const excerpt = typeof frame === 'string' ? excerptOfText(frame) : excerptOf(draft, frame);
  const propose = proposerFor(excerpt, part, draft.sheet);
  let [choice, shown] = [{}, propose(choiceInUse(draft, part, propose({}), excerpt))];
  for (const click of clicks) {
    choice = Array.isArray(click) ? withRole(choice, shown, ...click) : withSettings(choice, shown, click);
    shown = propose(choice);
  }
  const figures = typeof frame === 'string' ? [] : frame;
  return { ...draft, ...(shown.read && repaired(draft, part, shown.read, excerpt, figures)), shown };
}

describe('a table that the reader missed', () => {
  test.each([
    ['tabs', lines('\t')],
    ['semicolons', lines(';')],
    ['aligned text', aligned],
    ['flat text', lines(' ')],
    ['a cell to each line', lines('\n')],
    ['a PDF', pdfOf],
    [
      'a workbook',
      (rows) =>
        workbookOf(
          rows.map((cells) =>
            cells.map((cell) => (/^[\d.,]+$/.test(cell) ? Number(cell.replaceAll('.', '').replace(',', '.')) : cell)),
          ),
        ),
    ],
  ])('is read from its frame in %s, and is proven by its edges', async (_, save) => {
    const draft = await draftOf([...ASIDE, ...SLP], save);
    expect([draft.sheet.slp, standingOf(draft, 'slp.energy').state]).toEqual([undefined, 'look']);
    const next = point(
      draft,
      draft.figures.flatMap(({ line }, index) =>
        draft.sourceLines.slice(0, line).join().includes('Arbeitspreis') ? index : [],
      ),
      'slp.energy',
    );
    expect(bandsOf(next.sheet.slp.energy)).toEqual(SLP_BANDS);
    expect(standingOf(next, 'slp.energy')).toMatchObject({ state: 'proven', proof: 'joins' });
    expect(next.figures.filter(({ paths }) => paths.length > 0)).toHaveLength(9);
  });

  test('may run across the page', async () => {
    const draft = await draftOf([...ASIDE, ...SLP[0].map((_, column) => SLP.map((row) => row[column]))]);
    expect(bandsOf(point(draft, frameOf(draft, 'von kWh', 'Arbeitspreis'), 'slp.energy').sheet.slp.energy)).toEqual(
      SLP_BANDS,
    );
  });

  test('is read from a draft that has no positions, as version 1 stored it', async () => {
    const { spans: _, tables: __, ...draft } = await draftOf([...ASIDE, ...SLP], pdfOf);
    expect(bandsOf(point(draft, frameOf(draft, '3,000', '1,500'), 'slp.energy').sheet.slp.energy)).toEqual(SLP_BANDS);
  });

  test('takes its base prices from a second table', async () => {
    const only = (column) => SLP.map((row) => [row[0], row[1], row[column]]);
    const draft = await draftOf([...ASIDE, ...only(3), ['Hinzu kommt:'], ...only(2)]);
    const priced = point(draft, frameOf(draft, '3,000', '1,500'), 'slp.energy');
    const next = point(priced, frameOf(draft, '5,00', '35,00'), 'slp.energy');
    expect(bandsOf(next.sheet.slp.energy)).toEqual(SLP_BANDS);
    expect(next.figures.filter(({ paths }) => paths.some((path) => path.endsWith('price')))).toHaveLength(3);
  });

  test('may be a formula whose labels say nothing', async () => {
    const draft = await draftOf([
      ...ASIDE,
      ['Wert eins', '0,1900'],
      ['Wert zwei', '0,5700'],
      ['Wert drei', '4.273.338'],
      ['Wert vier', '1,25'],
    ]);
    const next = point(draft, frameOf(draft, 'eins', 'vier'), 'rlm.energy', { model: 'sigmoid' }, ['localStamp', 1]);
    expect(next.sheet.rlm.energy).toEqual({
      model: 'sigmoid',
      localStamp: '0.5700',
      transportStamp: '0.1900',
      turningPoint: '4273338',
      exponent: '1.25',
    });
  });

  test('counts the amounts that its frame holds beyond one table', async () => {
    const draft = await draftOf([...ASIDE, ...SLP, ...SLP.slice(1)]);
    const { shown } = point(draft, [...draft.figures.keys()].slice(1), 'slp.energy', ['limit', 1], ['price', 3]);
    expect([shown.rows.length, shown.leftOut]).toEqual([3, 6]);
  });
});

describe('a table that was read wrongly', () => {
  const TWO_PAIRS = [
    ['1. Kunden ohne Leistungsmessung'],
    ['bis kWh', 'A', 'B', 'C', 'D'],
    ['1.000', '5,00', '3,000', '8,00', '4,500'],
    ['4.000', '15,00', '2,000', '20,00', '3,300'],
    ['50.000', '35,00', '1,500', '72,00', '2,000'],
    ['1.500.000', '85,00', '1,400', '222,00', '1,700'],
  ];

  test('shows the columns in use, and one click on the other price brings its base prices along', async () => {
    const draft = await draftOf(TWO_PAIRS);
    const frame = frameOf(draft, '3,000', '1,400');
    const other = draft.sheet.slp.energy.bands[0].price === '3.000' ? 4 : 2;
    expect(point(draft, frame, 'slp.energy').shown.roles.indexOf('price')).toBe(6 - other);
    const next = point(draft, frame, 'slp.energy', ['price', other]);
    expect(bandsOf(next.sheet.slp.energy)[1]).toBe(other === 4 ? '1000 8 4.5' : '1000 5 3');
    expect(standingOf(next, 'slp.energy').state).toBe('proven');
  });

  test('takes the units and the model that the user sets, and shows that the edges then fail', async () => {
    const draft = await draftOf(READ_SLP);
    const next = point(
      draft,
      frameOf(draft, '3,000', '1,500'),
      'slp.energy',
      { basesPerYear: 12 },
      { limitFactor: 1000 },
      { model: 'sockel' },
    );
    expect(next.sheet.slp.energy).toMatchObject({
      model: 'sockel',
      basePer: 'month',
      bands: [{ upTo: '1000000' }, {}, {}],
    });
    expect(standingOf(next, 'slp.energy').state).toBe('look');
  });

  test('leaves its part when it is given to another, or to none', async () => {
    const draft = await draftOf(READ_SLP);
    const frame = frameOf(draft, '3,000', '1,500');
    const { sheet } = point(draft, frame, 'rlm.energy');
    expect([sheet.slp, bandsOf(sheet.rlm.energy)]).toEqual([undefined, SLP_BANDS]);
    expect(withoutFrame(draft, frame).sheet.slp).toBeUndefined();
  });
});

describe('fees', () => {
  const METERS = [
    ['Größe', 'Teil A', 'Teil B'],
    ['G4 - G6', '14,20', '3,10'],
    ['G10 - G25', '34,50', '5,10'],
  ];

  test('take their meaning from their columns, whatever those are called', async () => {
    const draft = await draftOf([...READ_SLP, ...ASIDE, ...METERS]);
    const { sheet } = point(draft, frameOf(draft, '14,20', '34,50'), 'metering', ['reading', 1]);
    expect(sheet.metering).toEqual({
      operation: [
        { from: 'G4', to: 'G6', price: '14.20' },
        { from: 'G10', to: 'G25', price: '34.50' },
      ],
      reading: [
        { from: 'G4', to: 'G6', price: '3.10' },
        { from: 'G10', to: 'G25', price: '5.10' },
      ],
    });
  });

  test('may be readings alone', async () => {
    const draft = await draftOf([...READ_SLP, ...ASIDE, ...METERS]);
    const { sheet } = point(draft, frameOf(draft, '14,20', '34,50'), 'metering', ['unused', 0], ['reading', 1]);
    expect(Object.keys(sheet.metering)).toEqual(['reading']);
  });

  test('for RLM leave the earlier prices of those sizes to SLP', async () => {
    const first = [['2. Messstellenbetrieb'], ['Zähler', '€/a'], ['G4 - G25', '12,00'], ['G40 - G100', '90,00']];
    const draft = await draftOf([...READ_SLP, ...first, ...ASIDE, ...METERS]);
    const next = point(draft, frameOf(draft, '14,20', '34,50'), 'metering', ['unused', 1], { sites: 'rlm' });
    const rows = next.sheet.metering.operation.map(({ price, onlyFor }) => `${price} ${onlyFor}`);
    expect(rows).toEqual(['14.20 rlm', '34.50 rlm', '12.00 slp', '90.00 undefined']);
    expect(next.figures.find(({ text }) => text === '90,00').paths).toEqual(['metering.operation.3.price']);
  });

  test('of the levy are told apart by a role for each column', async () => {
    const draft = await draftOf([...READ_SLP, ...ASIDE, ['Ort', 'I', 'II'], ['bis 25.000 Einwohner', '0,20', '0,02']]);
    const { sheet } = point(draft, frameOf(draft, '0,20', '0,20'), 'concession', ['tariff', 0], ['special', 1]);
    expect(sheet.concession).toEqual([
      { group: 'tariff', upToInhabitants: 25000, ctPerKwh: '0.20' },
      { group: 'special', ctPerKwh: '0.02' },
    ]);
  });
});

test('a pasted block that is too long for a table gives none', () => {
  expect(point({ sheet: {}, doubts: [] }, '1.000\t2,5\n'.repeat(50_000), 'slp.energy').shown.read).toBeUndefined();
});

test('an example that is pointed at proves the table', async () => {
  const draft = await draftOf([...READ_SLP, ...ASIDE, ['Familie Muster: 10.000 kWh'], ['Das macht 185,00 €']]);
  const next = point(draft, frameOf(draft, 'Muster', '185,00'), 'examples');
  expect(next.sheet.examples).toEqual([{ metering: 'slp', annualKwh: '10000', networkCharge: '185.00' }]);
  expect(standingOf(next, 'slp.energy').proof).toBe('example');
});

test.each([
  ['0\t1.000\t3,000\n1.001\t4.000\t2,000\n4.001\t9.000\t1,500', ['zones', '1000 NaN 3', '4000 NaN 2', '9000 NaN 1.5']],
  ['1000\t3\t5\r\n4000\t2\t15\r\n1500000\t1,5\t35\r\n', SLP_BANDS],
  ['1 0 1.000 5,00 3,000\n2 1.001 4.000 15,00 2,000\n3 4.001 1.500.000 35,00 1,500', SLP_BANDS],
])('a pasted block gets its roles from its figures, not from its order: %j', (text, bands) => {
  expect(bandsOf(point({ sheet: {}, doubts: [] }, text, 'slp.energy').sheet.slp.energy)).toEqual(bands);
});
