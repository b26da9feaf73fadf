import { describe, expect, test } from 'vitest';
import { AS_PRINTED, drawnPdf, HEAD, ROWS, summary, table, text } from '../../testing/drawn-sheet';
import { readPdf } from '../pdf';

const SHEET = HEAD + table();
const old = (state = '') => text('Vorl\\344ufiges Preisblatt, g\\374ltig ab 01.01.2026', 60, 800, state);
const BEHIND_OLD = '50 795 300 16 re';
const PLACE_PICTURE = 'q 300 0 0 16 50 795 cm /X Do Q\n';
const read = async (content: string, more?) => summary(await drawnPdf(content, more));
const withLastPrice = (price: string) => AS_PRINTED.bands.with(2, `1500000 35.00 ${price}`);
const annotation = (Subtype: string, Rect: number[], more = {}) => ({ Type: 'Annot', Subtype, Rect, ...more });
const OLD_RECT = [50, 795, 350, 811];
const NOTE = '(Vorl\\344ufig)';

describe('text that nobody sees does not count', () => {
  test.each([
    ['white in grey', old('1 g')],
    ['white in RGB', old('1 1 1 rg')],
    ['white in CMYK', old('0 0 0 0 k')],
    ['nearly white', old('0.97 g')],
    ['in the colour of its fill', `q 0 0 0.5 rg ${BEHIND_OLD} f ${old()} Q`],
    ['white on a white fill on a dark one', `q ${BEHIND_OLD} f 1 g ${BEHIND_OLD} f ${old()} Q`],
    ['not painted', old('3 Tr')],
    ['only a clip', old('7 Tr')],
    ['outlined in white', old('1 Tr 1 G')],
    ['transparent', old('/None gs')],
    ['tiny', old('/F 0.5 Tf')],
    ['squeezed', old('1 Tz')],
    ['off the page', `q 1 0 0 1 0 100 cm ${old()} Q`],
    ['clipped', `q 0 0 10 10 re W n ${old()} Q`],
    ['in the hole of a clip', `q 0 0 595 842 re ${BEHIND_OLD} W* n ${old()} Q`],
    ['on a layer that is off', `/OC /Off BDC /Span BMC EMC ${old()} EMC`],
    ['on layers of which one is off', `/OC /Both BDC ${old()} EMC`],
    ['under a white box', `${old()} q 1 g ${BEHIND_OLD} f Q`],
    ['under a black box', `${old()} ${BEHIND_OLD} f`],
    ['under a thick white stroke', `${old()} q 1 G 14 w 50 803 m 350 803 l S Q`],
    ['printed over in white', old() + old('1 g')],
    ['under a white page', `${old()} q 1 g 0 0 595 842 re f Q`],
  ])('%s', async (_, hidden) => {
    expect(await read(`${hidden}\n${SHEET}`)).toEqual(AS_PRINTED);
  });

  test.each([
    ['outside the crop box', old(), () => ({ CropBox: [0, 0, 595, 795] })],
    ['outside its form', '/X Do', ({ form }) => ({ XObject: { X: form(old(), { BBox: [0, 0, 9, 9] }) } })],
    ['in a form that is off', '/X Do', ({ form, off }) => ({ XObject: { X: form(old(), { OC: off }) } })],
    [
      'in a transparent group',
      'q /None gs /X Do Q',
      ({ form }) => ({ XObject: { X: form(old(), { Group: { S: 'Transparency' } }) } }),
    ],
    ['under a picture', old() + PLACE_PICTURE, ({ picture }) => ({ XObject: { X: picture(255) } })],
    ['white on a white picture', PLACE_PICTURE + old('1 g'), ({ picture }) => ({ XObject: { X: picture(255) } })],
    [
      'under a square',
      old(),
      () => ({ annotations: [annotation('Square', OLD_RECT, { IC: [1, 1, 1], C: [1, 1, 1] })] }),
    ],
    [
      'under a redaction',
      old(),
      ({ form }) => ({ annotations: [annotation('Redact', OLD_RECT, { AP: { N: form('0 0 595 842 re f') } })] }),
    ],
    ['in a closed note', '', () => ({ annotations: [annotation('Text', OLD_RECT, { Contents: NOTE })] })],
    ['in a hidden stamp', '', () => ({ annotations: [annotation('Stamp', OLD_RECT, { Contents: NOTE, F: 2 })] })],
    [
      'in a text box for print only',
      '',
      () => ({ annotations: [annotation('FreeText', OLD_RECT, { Contents: NOTE, F: 36 })] }),
    ],
    [
      'in a stamp that is off',
      '',
      ({ form, off }) => ({
        annotations: [annotation('Stamp', [0, 0, 595, 842], { Contents: NOTE, OC: off, AP: { N: form(old()) } })],
      }),
    ],
  ])('%s', async (_, hidden, more) => {
    expect(await read(`${hidden}\n${SHEET}`, more)).toEqual(AS_PRINTED);
  });
});

describe('text that is seen counts', () => {
  const whiteTable = `q 1 g ${table()} Q`;
  const BEHIND = '50 600 500 90 re';
  const PICTURE = 'q 500 0 0 90 50 600 cm /X Do Q\n';
  test.each([
    ['white on a dark fill', `q 0 0 0.4 rg ${BEHIND} f Q ${whiteTable}`],
    ['white on a dark picture', PICTURE + whiteTable, ({ picture }) => ({ XObject: { X: picture(40) } })],
    [
      'under a transparent picture',
      table() + PICTURE,
      ({ picture }) => ({ XObject: { X: picture(0, { SMask: picture(0) }) } }),
    ],
    [
      'under a picture that is off',
      table() + PICTURE,
      ({ picture, off }) => ({ XObject: { X: picture(0, { OC: off }) } }),
    ],
    ['under a translucent fill', `${table()} /Half gs 1 1 0 rg ${BEHIND} f`],
    ['under shading that multiplies', `${table()} /Multiply gs 0.8 g ${BEHIND} f`],
    [
      'under a highlight',
      table(),
      () => ({
        annotations: [
          annotation('Highlight', [50, 600, 550, 690], {
            C: [1, 1, 0],
            QuadPoints: [50, 690, 550, 690, 50, 600, 550, 600],
          }),
        ],
      }),
    ],
    ['within a filled frame', `${table()} 45 595 510 100 re ${BEHIND} f*`],
    ['under a box that is clipped away', `${table()} 0 0 9 9 re W n 1 g ${BEHIND} f`],
    ['on a layer that is on', `/OC /On BDC ${table()} EMC`],
    ['as the clip of a fill', table((...at) => text(...at, '7 Tr').replace(/Q\n$/, `${BEHIND} f Q\n`))],
    ['printed twice for bold type', `${table()} 1 0 0 1 0.3 0 cm ${table()}`],
    ['underlined', `${table()} 420 608.5 m 445 608.5 l S`],
  ])('%s', async (_, content, more?) => {
    expect(await read(HEAD + content, more)).toEqual(AS_PRINTED);
  });

  test.each([
    ['a stamp with only a note', () => annotation('Stamp', [200, 600, 400, 680], { Contents: NOTE })],
    ['a text box with only a note', () => annotation('FreeText', OLD_RECT, { Contents: NOTE })],
    [
      'a stamp across the table',
      ({ form }) =>
        annotation('Stamp', [0, 0, 595, 842], {
          AP: { N: form(text('VORL\\304UFIG', 250, 630, '1 0 0 rg /F 14 Tf')) },
        }),
    ],
    [
      'a slanted, pale stamp',
      ({ form }) =>
        annotation('Stamp', [0, 0, 595, 842], {
          AP: { N: form(`.8 .6 -.6 .8 0 0 cm ${text('VORL\\304UFIG', 400, 300, '0.93 g /F 60 Tf')}`) },
        }),
    ],
  ])('%s', async (_, stamp) => {
    const more = (helpers) => ({ annotations: [stamp(helpers)] });
    expect(await read(SHEET, more)).toEqual({ ...AS_PRINTED, status: 'provisional' });
  });

  test.each([
    [0, 'provisional'],
    [1, 'final'],
  ])('of two tick boxes the ticked one, here number %i', async (ticked, status) => {
    const labels = text('vorl\\344ufig', 75, 720) + text('endg\\374ltig', 175, 720);
    const boxes = ({ pdf }) => {
      const box = (name: string) => pdf.getForm().createCheckBox(name);
      const spare = pdf.addPage();
      const widgets = [60, 160].map((x, index) => {
        const field = box(`box${index}`);
        field.addToPage(spare, { x, y: 718, width: 10, height: 10 });
        if (index === ticked) field.check();
        return spare.node.Annots().get(index);
      });
      pdf.removePage(0);
      return { Annots: widgets };
    };
    expect(await read(SHEET + labels, boxes)).toEqual({ ...AS_PRINTED, status });
  });

  test('a field that has a value and no appearance', async () => {
    const field = annotation('Widget', [418, 606, 470, 620], {
      FT: 'Tx',
      T: '(p)',
      V: '(1,500)',
      DA: '(/Helv 10 Tf 0 g)',
    });
    const content = HEAD + table(text, ROWS.with(3, ROWS[3].slice(0, 3)));
    expect(await read(content, () => ({ annotations: [field] }))).toEqual(AS_PRINTED);
  });
});

describe('a correction', () => {
  const patch = (x: number, width: number) => `q 1 g ${x} 607 ${width} 12 re f Q\n`;
  test.each([
    ['of a whole price', patch(418, 40) + text('1,499', 420, 610), '1.499'],
    ['of its last digit', patch(439.5, 9) + text('1', 441.5, 610), '1.501'],
    ['of its decimals', patch(428.3, 16.7) + text('499', 428.5, 610.3), '1.499'],
  ])('%s replaces what it covers', async (_, correction, price) => {
    expect(await read(SHEET + correction)).toEqual({ ...AS_PRINTED, bands: withLastPrice(price) });
  });

  test('of the year alone', async () => {
    const lastYear = SHEET.replace('.2027', '.2026');
    const { words } = (await readPdf(await drawnPdf(lastYear))).value[0];
    const x = words.find((word) => word.text === '01.01.2026').box.right - 22.24;
    const content = `${lastYear} q 1 g ${x} 757 30 12 re f Q ${text('2027', x + 1, 760)}`;
    expect(await read(content)).toEqual(AS_PRINTED);
  });

  test('in a filled text box replaces what it covers', async () => {
    const box = annotation('FreeText', [418, 606, 460, 619], {
      Contents: '(1,499)',
      C: [1, 1, 1],
      DA: '(/Helv 10 Tf 0 g)',
    });
    expect(await read(SHEET, () => ({ annotations: [box] }))).toEqual({ ...AS_PRINTED, bands: withLastPrice('1.499') });
  });

  test.each([
    ['a stroke', '420 613 m 445 613 l S'],
    ['a thin box', '420 612.7 25 0.6 re f'],
    [
      'an annotation',
      '',
      () => ({
        annotations: [
          annotation('StrikeOut', [420, 608, 445, 618], { QuadPoints: [420, 618, 445, 618, 420, 608, 445, 608] }),
        ],
      }),
    ],
  ])('beside a price that %s strikes out counts, with a doubt', async (_, strike, more?) => {
    const corrected = { ...AS_PRINTED, bands: withLastPrice('1.499'), doubts: ['struck-out'] };
    expect(await read(`${SHEET}${strike}\n${text('1,499', 450, 610)}`, more)).toEqual(corrected);
  });
});

test.each([
  ['faint', text('Stand 2026', 60, 500, '0.87 g')],
  ['printed over', text('1,499', 420, 610)],
  ['half covered', 'q 1 g 418 614.5 40 9 re f Q'],
  ['slashed', '420 609 m 445 618 l S'],
  ['under a rare blend mode', '/Rare gs 418 607 40 12 re f'],
  ['marked for redaction', '', () => ({ annotations: [annotation('Redact', [418, 607, 460, 620])] })],
])('a figure that is %s is a doubt', async (_, content, more?) => {
  expect((await read(SHEET + content, more)).doubts).toContain('text-unclear');
});

test('a stamp overrules the title', async () => {
  const more = () => ({ annotations: [annotation('Stamp', OLD_RECT, { Contents: '(Endg\\374ltig)' })] });
  expect((await read(SHEET.replace('(Preisblatt', '(Vorl\\344ufiges Preisblatt'), more)).status).toBe('final');
});

test('a stamp that says nothing is a doubt', async () => {
  const more = () => ({ annotations: [annotation('Stamp', OLD_RECT, { Name: 'Draft' })] });
  expect((await read(SHEET, more)).doubts).toEqual(['stamp-not-read']);
});

describe('letter spacing', () => {
  const letters = (words: string) => words.match(/\\\d{3}|./g);
  const ways = {
    'Tc, slight': (words, x, y) => text(words, x, y, '1 Tc'),
    'Tc, about as wide as kerning': (words, x, y) => text(words, x, y, '1.3 Tc'),
    'Tc, wide': (words, x, y) => text(words, x, y, '/F 7 Tf 3 Tc'),
    TJ: (words, x, y) =>
      `BT /F 8 Tf ${x} ${y} Td [${letters(words)
        .map((one) => `(${one})`)
        .join(' -250 ')}] TJ ET\n`,
    spaces: (words, x, y) => text(letters(words).join(' '), x, y, '/F 8 Tf'),
    'single glyphs': (words, x, y) =>
      `BT /F 8 Tf ${x} ${y} Td ${letters(words)
        .map((one) => `(${one}) Tj [-300] TJ`)
        .join(' ')} ET\n`,
    'glyphs at a fixed pitch': (words, x, y) =>
      letters(words)
        .map((one, at) => text(one, x + 6 * at, y, '/F 7 Tf'))
        .join(''),
  };
  test.each(Object.entries(ways))('by %s is undone', async (_, write) => {
    const head = HEAD.replace(/q BT \/F 10 Tf {2}(\d+) (\d+) Td \((.*)\) Tj ET Q\n/g, (_, x, y, words) =>
      write(words, +x, +y),
    );
    expect(await read(head + table(write))).toEqual(AS_PRINTED);
  });

  test('leaves the numbers of columns, the terms of a formula and words of even letters apart', async () => {
    const { value } = await readPdf(
      await drawnPdf(text('Stufe 1 2 3', 60, 700) + text('E = a + b ganzen Netz', 60, 600)),
    );
    expect(value[0].words.map((word) => word.text).join(' ')).toBe('Stufe 1 2 3 E = a + b ganzen Netz');
  });
});

test('logos, letterheads and backgrounds are not named as unread', async () => {
  const pictures = ['595 0 0 842 0 0', '595 0 0 40 0 802', '90 0 0 60 480 690'].map(
    (place) => `q ${place} cm /X Do Q\n`,
  );
  const bytes = await drawnPdf(pictures.join('') + SHEET, ({ picture }) => ({ XObject: { X: picture(250) } }), 2);
  expect((await readPdf(bytes)).value.flatMap(({ unread }) => unread)).toEqual([]);
});

test('a page that draws more than can be followed is a doubt', async () => {
  const veils = '0 0 595 842 re f\n'.repeat(5000);
  expect((await read(`q 1 g ${veils} Q ${SHEET}`)).doubts).toEqual(['text-unclear']);
});
