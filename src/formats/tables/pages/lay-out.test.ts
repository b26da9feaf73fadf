import { describe, expect, test } from 'vitest';
import { readPdf } from '../../document/pdf';
import { laidOut } from '../../testing/laid-out';
import { FOOTER, LETTERHEAD, PLAIN_STYLE, typeset, WATERMARK } from '../../testing/typeset';
import { layOut } from './lay-out';

const cells = (...rows) => rows.map((row) => row.split('|'));
const shown = (pages) =>
  laidOut(pages).map(({ texts, table }) => (table === undefined ? '' : `${table}: `) + texts.join('|'));

async function pagesOf(blocks, style = {}) {
  return (await readPdf(await typeset(blocks, { ...PLAIN_STYLE, ...style }))).value;
}

/** Without the letterhead and the footer. */
async function read(blocks, style) {
  return shown(await pagesOf(blocks, style)).slice(1, -1);
}

/** A page from lines of text in a font of fixed width. */
function typed(text, rules = []) {
  const words = text.split('\n').flatMap((line, row) =>
    [...line.matchAll(/\S+/g)].map(({ 0: text, index }) => ({
      text,
      size: 10,
      box: { left: 5 * index, right: 5 * (index + text.length), top: 200 + 12 * row, bottom: 210 + 12 * row },
    })),
  );
  return { width: 595, height: 842, words, rules };
}

function bands(count, unit = 'kWh') {
  const rows = Array.from({ length: count }, (_, index) => [
    String(index * 500 + 1),
    String(index * 500 + 500),
    `2,${900 - index}`,
  ]);
  return { heading: [[`von ${unit}`, `bis ${unit}`, 'Preis']], rows };
}
const linesOf = ({ heading, rows }, table) => [...heading, ...rows].map((row) => `${table}: ${row.join('|')}`);

describe.each(['strokes', 'rectangles', 'level', 'upright', 'frame', 'none'])('with rules: %s', (rules) => {
  test.each(['top', 'centre', 'bottom'])('wrapped cells join prices at the %s', async (verticalAlign) => {
    const rows = cells('Koch-\ngas|0 bis\n3.000|4,10', 'Heizung|3.001 bis\n90.000|2,95', 'Gewerbe|ab 90.001|2,40');
    expect(await read([[{ heading: cells('Art|Menge\nkWh|Preis'), rows }]], { rules, verticalAlign })).toEqual([
      '0: Art|Menge kWh|Preis',
      '0: Kochgas|0 bis 3.000|4,10',
      '0: Heizung|3.001 bis 90.000|2,95',
      '0: Gewerbe|ab 90.001|2,40',
    ]);
  });

  test('stacked headings give each column its whole path', async () => {
    const heading = cells('Menge|2030|<|2031|<', '^|Grundpreis|Arbeitspreis|Grundpreis|Arbeitspreis');
    const rows = cells('bis 900|5,00|3,10|6,00|3,20', 'bis 8.000|9,00|2,70|11,00|2,80');
    expect((await read([[{ heading, rows }]], { rules }))[0]).toBe(
      '0: Menge|2030 Grundpreis|2030 Arbeitspreis|2031 Grundpreis|2031 Arbeitspreis',
    );
  });

  test('tables side by side come one after the other, each after its title', async () => {
    const [left, right] = [bands(3), bands(5, 'kW')];
    const beside = [
      { title: 'Entgelt für Arbeit', ...left },
      { title: 'Entgelt für Leistung', ...right },
    ];
    expect(await read([beside], { rules })).toEqual([
      'Entgelt für Arbeit',
      ...linesOf(left, 0),
      'Entgelt für Leistung',
      ...linesOf(right, 1),
    ]);
  });

  test.each([true, false])('a table across pages is one (heading repeated: %s)', async (repeatsHeading) => {
    const pages = await pagesOf([[bands(45)]], { rules, repeatsHeading, pageHeight: 480, watermark: 'level' });
    expect(pages).toHaveLength(3);
    expect(shown(pages)).toEqual([LETTERHEAD.join('|'), ...linesOf(bands(45), 0), WATERMARK, FOOTER]);
    expect(
      layOut(pages)
        .findLast(({ rows }) => rows)
        .rows.at(-1)[0].place.page,
    ).toBe(2);
  });
});

test('a cell merged downward is repeated, and one merged across stands in its first column', async () => {
  const rows = cells('G 4|11,00|2,50', 'G 16|31,00|^', 'Umwerter|400,00|<');
  expect(await read([[{ heading: cells('Zähler|Betrieb|Messung'), rows }]])).toEqual([
    '0: Zähler|Betrieb|Messung',
    '0: G 4|11,00|2,50',
    '0: G 16|31,00|2,50',
    '0: Umwerter|400,00|',
  ]);
});

test('one frame may hold titles, several tables and a note', async () => {
  const rows = cells(
    'Arbeit|<',
    'Menge|ct/kWh',
    'bis 900|3,10',
    'Leistung|<',
    'Spitze|€/kW',
    'bis 70|14,20',
    'Ohne Steuer|<',
  );
  expect(await read([[{ heading: [], rows }]])).toEqual([
    'Arbeit',
    '0: Menge|ct/kWh',
    '0: bis 900|3,10',
    'Leistung',
    '1: Spitze|€/kW',
    '1: bis 70|14,20',
    'Ohne Steuer',
  ]);
});

test('subscripts and exponents join their symbol, and footnote marks go', async () => {
  const prose = ['LP_{OT} = 4,25^{2} je m^{3}', '(Q / WP)^{1,4}', '^{2} Gerundet'];
  expect(await read(prose)).toEqual(['LPOT = 4,25 je m³', '(Q / WP)^1,4', 'Gerundet']);
});

test.each([
  ['page', undefined],
  ['text', 90],
])('a turned %s reads like an upright one, with the same boxes', async (turn, degrees) => {
  const [[upright], [turned]] = [await pagesOf([[bands(3)]]), await pagesOf([[bands(3)]], { turn })];
  expect(shown([turned])).toEqual(shown([upright]));
  expect([turned.width, turned.height, turned.turn]).toEqual([upright.width, upright.height, degrees]);
  expect(turned.words.at(-1).box.left).toBeCloseTo(upright.words.at(-1).box.left);
  expect(turned.rules).toHaveLength(upright.rules.length);
});

test('a slanted watermark is kept once, outside the table', async () => {
  expect(shown(await pagesOf([[bands(12)]], { watermark: 'slanted' })).slice(1)).toEqual([
    ...linesOf(bands(12), 0),
    FOOTER,
    WATERMARK,
  ]);
});

test('a table that starts its limits anew on the next page is another table', () => {
  const page = typed('von    bis     Preis\n0      900     3,10\n901    5.000   2,70');
  expect(shown([page, page]).map((line) => line[0])).toEqual(['0', '0', '0', '1', '1', '1']);
});

test('a row that lost its price, and a subtitle, stay rows of their own', () => {
  const page = typed(`
0       900      3,10    ct/kWh
901     5.000            ct/kWh
5.001   9.000    2,50    ct/kWh
9.001   20.000   2,40    ct/kWh
Groß
20.001           2,10    ct/kWh`);
  expect(shown([page])).toEqual([
    '0: 0|900|3,10|ct/kWh',
    '0: 901|5.000||ct/kWh',
    '0: 5.001|9.000|2,50|ct/kWh',
    '0: 9.001|20.000|2,40|ct/kWh',
    '0: Groß|||',
    '0: 20.001||2,10|ct/kWh',
  ]);
});

test('neighbours whose headings differ in height are parted', () => {
  const page = typed(`
         Menge   Preis      Zone   kW    €/kW
Zone     kWh     ct/kWh     L1     70    14,20
A1       900     3,10       L2     300   12,90
A2       5.000   2,70`);
  expect(shown([page])).toEqual([
    '0: Zone|Menge kWh|Preis ct/kWh',
    '0: A1|900|3,10',
    '0: A2|5.000|2,70',
    '1: Zone|kW|€/kW',
    '1: L1|70|14,20',
    '1: L2|300|12,90',
  ]);
});

test('a line that announces something ends a table', () => {
  const page = typed('bis 900     3,10\nab 901      2,70\nBeispiel:\nArbeit      27,90\nSumme       27,90');
  expect(shown([page]).map((line) => line[0])).toEqual(['0', '0', 'B', '1', '1']);
});

test('prose, numbered titles and an address make no table', () => {
  const lines = ['2.1    Kleine Kunden', 'Es gelten 12,50 € im Jahr.', 'Telefon    0999-1230', 'Telefax    0999-1231'];
  expect(shown([typed(lines.join('\n'))])).toEqual(lines.map((line) => line.replace(/ {2,}/, '|')));
});

test('a date beside a title heads no column', () => {
  const page = typed('Preise Gas         Stand 2030\nvon      bis       Preis\n0        900       3,10');
  expect(shown([page])).toEqual(['Preise Gas|Stand 2030', '0: von|bis|Preis', '0: 0|900|3,10']);
});

test('a heading that reads upward stays in its column', async () => {
  const [page] = await pagesOf([[{ heading: cells('Menge|x'), rows: cells('bis 900|3,10') }]]);
  const heading = page.words.find(({ text }) => text === 'x');
  const turned = {
    ...page,
    words: page.words.filter((word) => word !== heading),
    slanted: [{ ...heading, text: 'netto' }],
  };
  expect(shown([turned])).toContain('0: Menge|netto');
});

test.each([0, 1, 2, 3, 4, 5, 6])(
  'a grid that lost one of its rules, as in a scan, keeps its cells (%i)',
  async (lost) => {
    const [page] = await pagesOf([[bands(4)]]);
    const places = [
      ...new Set(page.rules.map((rule) => (rule.top === rule.bottom ? `y${rule.top}` : `x${rule.left}`))),
    ];
    const rules = page.rules.filter(
      (rule) => (rule.top === rule.bottom ? `y${rule.top}` : `x${rule.left}`) !== places[lost],
    );
    expect(rules.length).toBeLessThan(page.rules.length);
    expect(shown([{ ...page, rules }]).slice(1, -1)).toEqual(linesOf(bands(4), 0));
  },
);
