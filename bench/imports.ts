import { grayscale, PDFDocument } from 'pdf-lib';
import { type Band, tablesOf } from '../src/engine';
import { BUNDLED_TARIFFS } from '../src/formats/bundled';
import { chooseFile, inBrowser, secondsUntil } from './browser';
import { madeUpSheets, madeUpSiteList } from './made-up';
import { percentile, report } from './measure';

const LINES_PER_PAGE = 45;
const PROSE = 'Die Entgelte nach § 20 EnWG gelten für 12 Monate und verstehen sich zuzüglich 19 % Umsatzsteuer.';

/** The 50 bands of the largest bundled sheet in ruled cells, and then small print to the end of page ten. */
async function tenPagePdf(): Promise<Buffer> {
  const tariff = BUNDLED_TARIFFS.find(({ id }) => id === 'meissener-stadtwerke-2010') ?? {};
  const german = (figure: string): string => figure.replace('.', ',');
  const rows = tablesOf(tariff).flatMap(({ slot, table }) => {
    const bands: Band[] = 'bands' in table ? table.bands : [];
    return [
      [slot],
      ...bands.map(({ upTo, base, price }, index) => [
        String(Number(bands[index - 1]?.upTo ?? -1) + 1),
        upTo ?? '',
        german(price),
        german(base ?? ''),
      ]),
    ];
  });
  const pdf = await PDFDocument.create();
  for (let line = 0; line < 10 * LINES_PER_PAGE; line++) {
    const page = line % LINES_PER_PAGE === 0 ? pdf.addPage() : pdf.getPage(pdf.getPageCount() - 1);
    const cells = rows[line] ?? [PROSE];
    for (const [column, cell] of cells.entries()) {
      const [x, y] = [40 + 110 * column, 800 - 17 * (line % LINES_PER_PAGE)];
      page.drawText(cell, { x, y, size: 9 });
      if (cells.length > 1)
        page.drawRectangle({ x: x - 4, y: y - 5, width: 110, height: 17, borderColor: grayscale(0), borderWidth: 0.5 });
    }
  }
  return Buffer.from(await pdf.save());
}

/** The times between frames while the table scrolls by five rows a frame. */
function scrollFrames(table: Element): Promise<number[]> {
  const stamps: number[] = [];
  return new Promise((resolve) => {
    const step = (now: number): void => {
      table.scrollBy(20, 200);
      if (stamps.push(now) < 100) requestAnimationFrame(step);
      else resolve(stamps.slice(1).map((stamp, index) => stamp - (stamps[index] ?? stamp)));
    };
    requestAnimationFrame(step);
  });
}

export async function benchImports(): Promise<void> {
  const pdf = await tenPagePdf();
  const seconds = await inBrowser([], async (page, url) => {
    await page.goto(`${url}#/sheets`);
    await page.getByText('Dateien wählen').waitFor();
    return secondsUntil(page, 'Entwurf prüfen', () => chooseFile(page, 'Dateien wählen', 'sheet.pdf', pdf));
  });
  report('Ten-page PDF to draft, loading the reader included', `${seconds.toFixed(2)} s`, {
    text: 'under 2 s',
    holds: seconds < 2,
  });

  const sheets = madeUpSheets(100);
  for (const [count, query, what] of [
    [10_000, '', 'under their own sheets'],
    [1000, `?mode=matrix&sheets=${sheets.map(({ id }) => id)}`, 'by 100 sheets'],
  ] as const) {
    await inBrowser(sheets, async (page, url) => {
      await page.goto(`${url}#/sites${query}`);
      await chooseFile(page, 'Datei wählen', 'sites.csv', Buffer.from(madeUpSiteList(count)));
      await page.getByText(/übernehmen$/).waitFor();
      const priced = await secondsUntil(page, /nichts/, () => page.getByText(/übernehmen$/).click());
      const frames = await page.locator('[role=group]:has(.site-table)').evaluate(scrollFrames);
      report(
        `In the browser, ${count.toLocaleString('en')} sites ${what}`,
        `${priced.toFixed(1)} s to totals; scrolling frames median ${percentile(frames, 0.5).toFixed(0)} ms, 95th percentile ${percentile(frames, 0.95).toFixed(0)} ms`,
      );
    });
  }
}
