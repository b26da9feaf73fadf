import { pdfOf, workbookOf } from '../src/formats/testing/files';
import { button, choose, expect, field, link, partLine, rankingRow, test } from './support/app';

const HEAD = [['Preisblatt Gas der Testnetz GmbH, gültig vom 01.01.2026 bis 31.12.2026']];
const german = (value, places = 0) => value.toLocaleString('de-DE', { minimumFractionDigits: places });

/** Fifteen steps that join, under a title that keeps the reader from taking them. 20,000 kWh cost 595.00 €. */
const MISSED = [
  ...HEAD,
  ['7. Sonderentgelte'],
  ['von kWh', 'bis kWh', 'Grundpreis €/a', 'Arbeitspreis ct/kWh'],
  ...Array.from({ length: 15 }, (_, band) => [
    german(band * 10_000 + 1),
    german((band + 1) * 10_000),
    german(5 + 5 * band * (band + 1), 2),
    german(3 - band / 10, 3),
  ]),
];
/** Two pairs of columns without telling headings. 20,000 kWh cost 335.00 € or 472.00 €. */
const TWO_PAIRS = [
  ...HEAD,
  ['Kunden ohne Leistungsmessung'],
  ['bis kWh', 'A', 'B', 'C', 'D'],
  ['1.000', '5,00', '3,000', '8,00', '4,500'],
  ['4.000', '15,00', '2,000', '20,00', '3,300'],
  ['50.000', '35,00', '1,500', '72,00', '2,000'],
  ['1.500.000', '85,00', '1,400', '222,00', '1,700'],
];
const textOf = (rows, separator = '\t') => rows.map((cells) => cells.join(separator)).join('\n');
const figure = (page, text) => page.locator(`[data-figure][aria-label="${text}"], [data-figure]:text-is("${text}")`);
const panel = (page) => page.getByRole('region', { name: 'Was ist diese Tabelle?' });

async function review(page, open, name, content) {
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { [name]: content });
  await expect(partLine(page, 'SLP')).toBeVisible({ timeout: 60_000 });
}

/** Runs the user's actions, and holds their number. */
async function within(most, ...actions) {
  expect(actions.length).toBeLessThanOrEqual(most);
  for (const action of actions) await action();
}

async function expectCharge(page, amount) {
  await expect(partLine(page, 'SLP')).toContainText('gelesen und belegt');
  await button(page, 'Bestätigen und speichern').click();
  await link(page, 'Im Vergleich zeigen').click();
  await expect(rankingRow(page, 'Testnetz')).toContainText(amount);
}

async function drag(page, from, to) {
  const [start, end] = [await from.boundingBox(), await to.boundingBox()];
  await page.mouse.move(start.x - 30, start.y - 2);
  await page.mouse.down();
  await page.mouse.move(end.x + end.width + 3, end.y + end.height + 2, { steps: 4 });
  await page.mouse.up();
}

const takeAsSlp = (page) => [
  async () => {
    await button(panel(page), 'SLP').click();
    await expect(panel(page)).toContainText('Die Entgelte schließen an allen Grenzen an.');
  },
  () => button(page, 'Übernehmen').click(),
];

test('a missed table of 15 rows is framed on the page in three actions @both', async ({ page, open }) => {
  await review(page, open, 'blatt.pdf', await pdfOf(MISSED));
  await expect(partLine(page, 'SLP')).toContainText('bitte ansehen');
  await expect(partLine(page, 'Konzessionsabgabe')).toContainText('nicht in diesem Dokument');
  await within(3, () => drag(page, figure(page, '1'), figure(page, '1,600')), ...takeAsSlp(page));
  await expect(partLine(page, 'SLP')).toContainText('Stufen, 15 Zeilen');
  await expectCharge(page, '595,00');
});

test('on a phone, a table in flat text is marked by its corners in five actions', async ({ page, open }) => {
  await page.setViewportSize({ width: 375, height: 740 });
  await review(page, open, 'blatt.txt', textOf(MISSED, ' '));
  await within(
    6,
    () => button(page, 'Tabelle markieren').click(),
    () => figure(page, '1').click(),
    () => figure(page, '1,600').click(),
    ...takeAsSlp(page),
  );
  await expectCharge(page, '595,00');
});

test('a table in a workbook is marked and taken by keyboard, and undo brings back the draft', async ({
  page,
  open,
}) => {
  await review(page, open, 'blatt.xlsx', await workbookOf(MISSED));
  await button(page, 'Im Dokument markieren: SLP').focus();
  for (const key of ['Enter', 'Home', 'ArrowDown', 'Enter', 'End', 'Enter']) await page.keyboard.press(key);
  await expect(panel(page).getByRole('heading')).toBeFocused();
  await panel(page)
    .getByRole('radio', { name: /^Preis: Spalte 4/ })
    .press('ArrowLeft');
  await expect(panel(page).getByRole('radio', { name: /^Grundpreis: Spalte 4/ })).toBeChecked();
  await page.keyboard.press('ArrowRight');
  await button(page, 'Übernehmen').press('Enter');
  await expect(partLine(page, 'SLP')).toBeFocused();
  await expect(partLine(page, 'SLP')).toContainText('gelesen und belegt');
  await button(page, 'Rückgängig').click();
  await expect(partLine(page, 'SLP')).toContainText('bitte ansehen');
});

test('a wrong pair of columns is mended in three actions', async ({ page, open }) => {
  await review(page, open, 'blatt.pdf', await pdfOf(TWO_PAIRS));
  await expect(figure(page, '3,000')).toHaveAttribute('data-mark', 'used');
  await within(
    3,
    () => button(page, 'Tabelle 1: SLP').click(),
    () => page.getByRole('radio', { name: 'Preis: Spalte 5 D', exact: true }).click(),
    () => button(page, 'Übernehmen').click(),
  );
  await expect(figure(page, '222,00')).toHaveAttribute('data-mark', 'used');
  await expectCharge(page, '472,00');
});

test('a table in a scan is clicked and taken @slow', async ({ page, context, open }) => {
  const paper = await context.newPage();
  const lines = MISSED.slice(0, 8).map((cells) => `<tr><td colspan=${5 - cells.length}>${cells.join('<td>')}`);
  await paper.setContent(
    `<table cellpadding=10 style="margin: 100px 80px; font: 24px Arial">${lines.join('')}</table>`,
  );
  const picture = await paper.screenshot();
  await paper.close();
  await review(page, open, 'foto.png', picture);
  await within(3, () => button(page, 'Tabelle 1: nicht verwendet').click(), ...takeAsSlp(page));
  await expect(partLine(page, 'SLP')).toContainText('Stufen, 5 Zeilen');
});

test('a pasted block with both limits keeps them out of the base price', async ({ page, open }) => {
  await open('#/sheets');
  await button(page, 'Neu anlegen').click();
  await field(page, /Zeile 1: bis/).evaluate((element) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', '0\t1.000\t3,000\n1.001\t4.000\t2,000\n4.001\t90.000\t1,500');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(page.getByRole('radio', { name: 'Grenze: Spalte 2' })).toBeChecked();
  await expect(panel(page)).toContainText('Ohne Grundpreis');
  await page.getByRole('radio', { name: 'Stufen' }).click();
  await button(page, 'Übernehmen').click();
  await expect(field(page, /Zeile 2: bis/)).toHaveValue('4.000');
  await expect(field(page, /Zeile 2: Grundpreis/)).toHaveValue('0');
});
