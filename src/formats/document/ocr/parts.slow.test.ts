import { type Browser, chromium } from '@playwright/test';
import { PDFDict, PDFDocument, PDFName } from 'pdf-lib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findBrowser } from '../../../../scripts/find-browser.mjs';
import { AS_PRINTED, drawnPdf, HEAD, ROWS, summary, table, text } from '../../testing/drawn-sheet';
import { scannedPdf, scanOf } from '../../testing/scans';
import { traced } from '../drawing/shapes';
import { shownOn } from '../drawing/shown';
import { openPdf } from '../pdf';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findBrowser() });
}, 60_000);
afterAll(() => browser.close());

const TABLE = `<style>td { border: 1px solid; padding: 5px 8px; text-align: right }</style>
  <table style="border-collapse: collapse; width: 600px; font: 14px 'Liberation Sans', Arial">
  ${ROWS.map((row) => `<tr><td>${row.join('<td>').replace('\\200', '€')}`).join('')}</table>`;

async function inBrowser(html: string, take) {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(html);
  return new Uint8Array(await take(page));
}

const printed = () =>
  inBrowser(
    `<body style="margin: 120px 50px; font: 14px 'Liberation Sans', Arial"><p>Preisblatt Gas der Testnetz GmbH, gültig ab 01.01.2027<p>Kunden ohne Leistungsmessung${TABLE}`,
    (page) => page.pdf(),
  );

const withPicture = (picture: Uint8Array, content: string) =>
  drawnPdf(content, async ({ pdf }) => ({ XObject: { X: (await pdf.embedPng(picture)).ref } }));

test.each([
  ['upright', '450 0 0 84 60 600'],
  ['on its side', '0 450 -84 0 300 200'],
])('a table pasted as a picture is read with the text around it: %s', async (_, place) => {
  const picture = await inBrowser(TABLE, (page) => page.locator('table').screenshot());
  expect(await summary(await withPicture(picture, `${HEAD} q ${place} cm /X Do Q`))).toEqual(AS_PRINTED);
});

test('a price that was corrected on a pasted picture counts', async () => {
  const picture = await inBrowser(TABLE, (page) => page.locator('table').screenshot());
  const content = `${HEAD} q 450 0 0 84 60 600 cm /X Do Q q 1 g 460 603 47 15 re f Q ${text('1,499', 478, 607)}`;
  expect((await summary(await withPicture(picture, content))).bands[2]).toBe('1500000 35.00 1.499');
});

test('a font without a map to characters is read from its outlines', async () => {
  const pdf = await PDFDocument.load(await printed());
  for (const [, object] of pdf.context.enumerateIndirectObjects())
    if (object instanceof PDFDict) object.delete(PDFName.of('ToUnicode'));
  expect(await summary(await pdf.save())).toEqual(AS_PRINTED);
});

test('text that was turned into outlines is read', async () => {
  const document = await openPdf(await printed(), false);
  const page = await document.getPage(1);
  const { glyphs } = await shownOn(page, await document.getOptionalContentConfig(), false);
  const paths = glyphs.map(({ outline, matrix }) =>
    traced((outline && page.commonObjs.get(outline).path) || [], matrix)
      .figures.flatMap((figure) =>
        figure.map(([x, y], at) => `${x.toFixed(2)} ${(842 - y).toFixed(2)} ${at ? 'l' : 'm'}`),
      )
      .join(' '),
  );
  await document.loadingTask.destroy();
  expect(
    await summary(
      await drawnPdf(
        paths
          .filter(Boolean)
          .map((path) => `${path} f`)
          .join('\n'),
      ),
    ),
  ).toEqual(AS_PRINTED);
});

test('a stamp in real text on a scan counts', async () => {
  const bytes = await scannedPdf(await scanOf(browser), { stamp: 'VORLÄUFIG' });
  expect(await summary(bytes)).toMatchObject({ status: 'provisional', bands: AS_PRINTED.bands });
});

test('a stamp that is a picture is read, as an annotation and in the page', async () => {
  const picture = await inBrowser('<b style="font: bold 30px Arial; color: red; padding: 12px">VORLÄUFIG</b>', (page) =>
    page.locator('b').screenshot(),
  );
  const bytes = await drawnPdf(HEAD + table(), async ({ pdf, form }) => {
    const Resources = { XObject: { X: (await pdf.embedPng(picture)).ref } };
    const N = form('q 595 0 0 842 0 0 cm /X Do Q', { Resources });
    return { annotations: [{ Subtype: 'Stamp', Rect: [350, 700, 500, 745], AP: { N } }] };
  });
  const merged = await withPicture(picture, `${HEAD}${table()} q 120 0 0 34 350 500 cm /X Do Q`);
  for (const file of [bytes, merged]) expect(await summary(file)).toEqual({ ...AS_PRINTED, status: 'provisional' });
});
