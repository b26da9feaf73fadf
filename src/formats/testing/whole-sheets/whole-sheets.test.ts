import { PDFDocument } from 'pdf-lib';
import { describe, expect, it } from 'vitest';
import { replayExamples } from '../../../engine';
import { billOf, madeUp } from '../../../engine/testing/fixtures';
import { wholeSheet } from '.';
import { german } from './house-style';

const documents = Array.from({ length: 200 }, (_, seed) => wholeSheet(seed));

/** Without fees and without the base price of a zones table, which the sheet format may not hold. */
const plainTariffs = documents
  .filter(({ sheet }) => !sheet.slp.energy.base)
  .map(({ sheet: { metering, ...parts }, sites }) => ({ tariff: madeUp(parts), sites }));

describe('made-up whole sheets', () => {
  it('follow from their seed', () => {
    expect(wholeSheet(7).text).toBe(documents[7].text);
    expect(new Set(documents.map(({ text }) => text)).size).toBe(documents.length);
  });

  it('print every amount that they expect', () => {
    for (const { text, sheet } of documents) {
      expect(text).not.toMatch(/undefined|null|NaN|false|\[object/);
      const printed = new Set(text.match(/\d[\d.]*,\d+/g));
      const amounts = JSON.stringify(sheet).match(/(?<=")\d+\.\d+(?=")/g);
      expect(amounts.filter((amount) => !printed.has(german(amount)))).toEqual([]);
    }
  });

  it('print examples that the engine agrees with', () => {
    const verdicts = plainTariffs.flatMap(({ tariff }) => replayExamples(tariff).map(({ verdict }) => verdict));
    expect(new Set(verdicts)).toEqual(new Set(['matches']));
  });

  it('name only sites that their tables price', () => {
    for (const { tariff, sites } of plainTariffs)
      for (const site of sites.filter(({ meter }) => !meter)) expect(billOf(tariff, site).gaps).toEqual([]);
  });

  it('can be printed as PDFs', async () => {
    for (const { pdf } of documents.slice(0, 8))
      expect((await PDFDocument.load(await pdf())).getPageCount()).toBeGreaterThan(1);
  });
});
