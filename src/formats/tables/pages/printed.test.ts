import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEED } from '../../../engine/testing/fixtures';
import { readPdf } from '../../document/pdf';
import { laidOut } from '../../testing/laid-out';
import { randomDocument, sheetBlocks } from '../../testing/print-document';
import { randomLayout } from '../../testing/print-sheet';
import { randomTables } from '../../testing/random-sheets';
import { randomStyle, typeset } from '../../testing/typeset';

const RUNS = Number(process.env.LAYOUT_RUNS ?? 40);

const asRead = (cell) => cell.replace(/\^\{.*?\}|[_{}]/g, '').replaceAll('\n', ' ');

/** Boxes as OCR gives them: around the ink, and a little off. */
function recognised(page) {
  const wobble = (index, size) => (((index * 7919) % 13) / 12 - 0.5) * 0.16 * size;
  const words = page.words.map(({ text, size, box }, index) => ({
    text,
    size,
    confidence: 0.9,
    box: {
      left: box.left + 0.06 * size + wobble(index, size),
      right: box.right - 0.06 * size + wobble(index + 1, size),
      top: box.top + (/[\dA-Zbdfhiklt€]/.test(text) ? 0.1 : 0.3) * size + wobble(index + 2, size),
      bottom: box.bottom - (/[gjpqy,]/.test(text) ? 0 : 0.2) * size + wobble(index + 3, size),
    },
  }));
  return { ...page, words };
}

/** The share of documents in which every table comes back with the cells that were printed. */
async function shareRebuilt(change, overrides = {}) {
  let rebuilt = 0;
  for (const [sheet, layout, document, style] of fc.sample(
    fc.tuple(randomTables, randomLayout, randomDocument, randomStyle),
    { ...SEED, numRuns: RUNS },
  )) {
    const blocks = sheetBlocks(sheet, { ...layout, medium: 'pdf', ...overrides }, { ...document, ...overrides });
    const { value: pages } = await readPdf(await typeset(blocks, style));
    const tables = [];
    for (const { texts, table } of laidOut(pages.map(change)).filter(({ table }) => table !== undefined))
      tables[table] = [...(tables[table] ?? []), texts];
    const printed = blocks.filter(Array.isArray).flat();
    const body = (rows) => rows.map((cells) => cells.map(asRead).join('|')).join('\n');
    const paths = ({ heading }) =>
      heading[0].map((_, column) =>
        heading
          .map((names) => names.slice(0, column + 1).findLast((name) => name !== '<'))
          .filter((name) => name !== '^')
          .join(' '),
      );
    const expected = printed.map((table) => body([paths(table), ...table.rows])).join('\n\n');
    if (tables.map(body).join('\n\n') === expected) rebuilt++;
  }
  if (process.env.LAYOUT_RUNS) console.info({ rebuilt, of: RUNS });
  return rebuilt / RUNS;
}

test('nearly every printed document comes back cell for cell', async () => {
  expect(await shareRebuilt((page) => page)).toBeGreaterThan(0.9);
}, 600_000);

test('so do most with uneven boxes and no rules, as from a scan', async () => {
  const withoutScripts = { hasFootnote: false, label: 'word' };
  expect(await shareRebuilt((page) => ({ ...recognised(page), rules: [] }), withoutScripts)).toBeGreaterThan(0.85);
}, 600_000);
