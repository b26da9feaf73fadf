import { PDFDocument, setTextRenderingMode, TextRenderingMode } from 'pdf-lib';
import { expect, test } from 'vitest';
import { readPdf } from './pdf';

async function pageWith(draw) {
  const pdf = await PDFDocument.create();
  draw(pdf.addPage([200, 100]));
  return (await readPdf(await pdf.save())).value[0];
}

test('words and rules are placed from the top left corner, and shading is no rule', async () => {
  const { words, rules } = await pageWith((page) => {
    page.drawText('Preis 3,10', { x: 20, y: 70, size: 10 });
    page.drawRectangle({ x: 10, y: 10, width: 150, height: 20 });
    page.drawLine({ start: { x: 10, y: 60 }, end: { x: 160, y: 60 } });
  });
  expect(words).toMatchObject([{ text: 'Preis', size: 10, box: { left: 20, top: 22, bottom: 32 } }, { text: '3,10' }]);
  expect(rules).toEqual([{ left: 10, top: 40, right: 160, bottom: 40 }]);
});

test('a page without text has no words, and is no refusal', async () => {
  expect(await pageWith(() => undefined)).toMatchObject({ width: 200, height: 100, words: [] });
});

test('invisible text without a picture is no text layer', async () => {
  const page = await pageWith((page) => {
    page.pushOperators(setTextRenderingMode(TextRenderingMode.Invisible));
    page.drawText('Preis', { x: 20, y: 70, size: 10 });
  });
  expect(page).toMatchObject({ words: [] });
  expect(page.textLayer).toBeUndefined();
});
