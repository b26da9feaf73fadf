import { type Browser, chromium } from '@playwright/test';
import { encode } from 'fast-png';
import { PDFDocument } from 'pdf-lib';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { findBrowser } from '../../../../scripts/find-browser.mjs';
import { readLoadProfiles, readPriceSheets, readSiteList } from '../..';
import { SCANNED_ROWS, scannedPdf, scanOf } from '../../testing/scans';
import { readPages } from '../read-pages';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findBrowser() });
}, 60_000);
afterAll(() => browser.close());

const draftOf = async (bytes, onProgress?) => (await readPriceSheets(bytes, 'scan', onProgress)).value[0];
const problemOf = async (bytes) => (await readPriceSheets(bytes, 'scan')).problems[0];
const pageOf = async (bytes) => (await readPages({ kind: 'image', bytes })).value[0];
const white = (width, height) => encode({ width, height, channels: 1, data: new Uint8Array(width * height).fill(255) });
const tableDoubts = ({ doubts }) => doubts.filter(({ path }) => path.startsWith('slp'));

async function expectRead(bytes, onProgress?) {
  const typed = `Kunden ohne Leistungsmessung\nvon kWh;bis kWh;Grundpreis €/Jahr;Arbeitspreis ct/kWh\n${SCANNED_ROWS.map((row) => row.join(';')).join('\n')}`;
  const draft = await draftOf(bytes, onProgress);
  expect(draft.sheet.slp).toEqual((await draftOf(new TextEncoder().encode(typed))).sheet.slp);
  expect(draft.sheet).toMatchObject({ operator: 'Testnetz GmbH', validFrom: '2026-01-01' });
  expect(tableDoubts(draft)).toEqual([]);
  return draft;
}

describe('a scan gives the same table as typed text', () => {
  test.each([
    ['a skewed JPEG', { turn: 2.5, type: 'jpeg' }],
    ['a page on its side', { turn: 89 }],
    ['a page upside down', { turn: 181 }],
    ['white headings on a dark fill', { css: 'th { background: #1f3864; color: white }' }],
    ['a striped table without rules', { css: 'td, th { border: 0 } tr:nth-child(odd) { background: #d0d8e8 }' }],
    [
      'faint print under a shadow',
      { css: 'html { background: linear-gradient(70deg, #999, #fff); height: 100% } body { opacity: 0.6 }' },
    ],
  ])('%s', async (_, look) => expectRead(await scanOf(browser, look)));

  test('a turned PDF page with a stamp in its text layer, with rising progress and no request', async () => {
    const fetch = vi.spyOn(globalThis, 'fetch');
    const shares = [];
    const pdf = await scannedPdf(await scanOf(browser, { turn: -91, type: 'jpeg' }), {
      rotation: 90,
      stamp: 'Seite 1',
    });
    await expectRead(pdf, (done, total) => shares.push(done / total));
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.length).toBeGreaterThan(3);
    expect(shares.at(-1)).toBe(1);
    expect(fetch).not.toHaveBeenCalled();
  });
});

test('words and rules are placed on the straightened page', async () => {
  const [level, skewed] = [await pageOf(await scanOf(browser)), await pageOf(await scanOf(browser, { turn: 3 }))];
  expect(skewed.turn).toBeCloseTo(-3, 0);
  expect(skewed.rules).toHaveLength(10);
  const [expected, found] = [level, skewed].map(({ words }) => words.find(({ text }) => text === '35,00').box);
  for (const side of ['left', 'top', 'right', 'bottom']) expect(Math.abs(found[side] - expected[side])).toBeLessThan(2);
  // The table starts 50 of 760 pixels in.
  expect(Math.min(...skewed.rules.map(({ left }) => left)) / skewed.width).toBeCloseTo(50 / 760, 2);
});

test('a watermark across the table gives the status and hides no figure', async () => {
  const css = `body::before { content: 'VORLÄUFIG'; position: absolute; z-index: -1; top: 190px; left: 90px;
    font: bold 90px Arial, 'Liberation Sans', sans-serif; color: #bbb; rotate: -30deg } th { background: none }`;
  expect((await expectRead(await scanOf(browser, { css }))).sheet.status).toBe('provisional');
});

test('the picture counts, not the text layer that a scanner has put over it', async () => {
  await expectRead(await scannedPdf(await scanOf(browser), { hiddenText: 'falsch erkannt '.repeat(10) }));
});

test('a subscript is read apart from its symbol', async () => {
  const { words } = await pageOf(
    await scanOf(browser, { scale: 2, rows: [['BM<sub style="font-size: 60%">OT</sub>', '5,240602', '', '']] }),
  );
  expect(words.map(({ text }) => text)).toEqual(expect.arrayContaining(['BM', 'OT']));
});

test('a photograph is turned as its EXIF orientation says', async () => {
  const stored = await scanOf(browser, { turn: -90, type: 'jpeg' });
  const exif = Buffer.from(
    'ffe10022457869660000 4d4d002a00000008 0001 011200030000000100060000 00000000'.replaceAll(' ', ''),
    'hex',
  );
  const page = await pageOf(Uint8Array.from([...stored.subarray(0, 2), ...exif, ...stored.subarray(2)]));
  expect(page.turn).toBeCloseTo(0, 0);
  expect(page.words.map(({ text }) => text)).toContain('35,00');
});

test('no figure of a very coarse picture is trusted', async () => {
  const { words } = await pageOf(await scanOf(browser, { scale: 0.65 }));
  expect(words.length).toBeGreaterThan(10);
  expect(Math.max(...words.map(({ confidence }) => confidence))).toBeLessThanOrEqual(0.5);
});

describe('refusals', () => {
  test('the size in a header is checked before any pixel is decoded', async () => {
    const png = white(8, 8);
    new DataView(png.buffer, png.byteOffset).setBigUint64(16, (7000n << 32n) + 7000n);
    const jpeg = Uint8Array.from(Buffer.from('ffd8ffc0000b081b581b5801011100ffd9', 'hex'));
    for (const bytes of [png, jpeg, await scannedPdf(jpeg), white(12_001, 1)])
      expect(await problemOf(bytes)).toMatchObject({ code: 'too-many-pixels', limitMegapixels: 40 });
  });

  test('more than twenty scanned pages', async () => {
    expect(await problemOf(await scannedPdf(white(8, 8), { pages: 21 }))).toEqual({
      code: 'too-many-scans',
      pages: 21,
      limit: 20,
    });
  });

  test('a picture that is cut off', async () => {
    expect(await problemOf(white(80, 80).slice(0, 40))).toMatchObject({ code: 'damaged-file', format: 'PNG' });
    expect(await problemOf(Uint8Array.of(0xff, 0xd8, 0xff, 0xe0))).toMatchObject({
      code: 'damaged-file',
      format: 'JPEG',
    });
  });

  test('a blank picture or page', async () => {
    const empty = await PDFDocument.create();
    empty.addPage();
    for (const bytes of [white(1, 1), white(300, 300), await empty.save()])
      expect(await problemOf(bytes)).toEqual({ code: 'scanned-pdf' });
  });

  test('load profiles and site lists are not read from pictures', async () => {
    for (const read of [readLoadProfiles, readSiteList])
      expect((await read(white(8, 8), 'bild.png')).problems).toEqual([{ code: 'wrong-file-kind', kind: 'image' }]);
  });
});
