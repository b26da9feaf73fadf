import { pdfOf } from '../src/formats/testing/files';
import { button, choose, expect, field, link, partLine, rankingRow, test } from './support/app';

const SAVE = 'Bestätigen und speichern';

/** A made-up sheet without doubts. 20,000 kWh cost 335.00 €. */
const rowsOf = (operator = 'Testnetz', title = 'Preisblatt') => [
  [`${title} Gas der ${operator} GmbH, gültig vom 01.01.2026 bis 31.12.2026`],
  ['Kunden ohne Leistungsmessung'],
  ['von kWh', 'bis kWh', 'Grundpreis €/a', 'Arbeitspreis ct/kWh'],
  ['0', '1.000', '5,00', '3,000'],
  ['1.001', '4.000', '15,00', '2,000'],
  ['4.001', '1.500.000', '35,00', '1,500'],
];
const WITH_FEE = [...rowsOf(), ['Für eine Mahnung berechnen wir pauschal 4,50 € je Schreiben.']];
const textOf = (rows) => rows.map((cells) => cells.join('\t')).join('\n');
const documentOf = (page) => page.getByRole('region', { name: 'Dokument' });
const picked = (page) => documentOf(page).locator('[data-figure][data-picked]');
const queueRow = (page, name) => page.getByRole('table', { name: /Entw/ }).getByRole('row').filter({ hasText: name });

/** The darkest pixel of the page's picture under a box, from 0 to 255. */
function darkestUnder(box) {
  return box.evaluate(async (element) => {
    const picture = element.parentElement.querySelector('img');
    await picture.decode();
    const [own, whole] = [element.getBoundingClientRect(), picture.getBoundingClientRect()];
    const scale = picture.naturalWidth / whole.width;
    const context = new OffscreenCanvas(own.width * scale, own.height * scale).getContext('2d');
    context.drawImage(picture, (whole.left - own.left) * scale, (whole.top - own.top) * scale);
    return Math.min(...context.getImageData(0, 0, context.canvas.width, context.canvas.height).data);
  });
}

function storedKeys(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('gasnetzvergleich').onsuccess = ({ target }) => {
          const request = target.result.transaction('records').objectStore('records').getAllKeys();
          request.onsuccess = () => resolve(request.result);
        };
      }),
  );
}

test('a field shows its figure on the drawn page, and takes another from it @both', async ({ page, open }) => {
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'blatt.pdf': await pdfOf(WITH_FEE) });
  await expect(page.getByRole('img', { name: 'Seite 1' })).toBeVisible();
  await expect(documentOf(page).locator('[data-figure][data-mark=used]')).toHaveCount(9);
  await partLine(page, 'SLP').click();
  await expect(picked(page)).toHaveAccessibleName('1.000');
  const base = field(page, /Zeile 2: Grundpreis/);
  await base.click();
  await expect(picked(page)).toHaveAccessibleName('15,00');
  expect(await darkestUnder(picked(page))).toBeLessThan(140);

  await button(page, '1 nicht verwendet').click();
  await expect(picked(page)).toHaveAccessibleName('4,50');
  await page.getByRole('img', { name: '35,00' }).click();
  await expect(base).toHaveValue('15,00');
  await button(page, /^Einsetzen in .*Zeile 2/).click();
  await expect(base).toHaveValue('35,00');
  await expect(base).toBeFocused();
  await expect(button(page, '2 nicht verwendet')).toBeVisible();
  await button(page, 'Rückgängig').click();
  await expect(base).toHaveValue('15,00');
  await expect(button(page, '1 nicht verwendet')).toBeVisible();
});

test('a picture that lies askew is shown straight, under its boxes', async ({ page, context, open }) => {
  const paper = await context.newPage();
  const lines = rowsOf().map((cells) => `<tr><td colspan=${5 - cells.length}>${cells.join('<td>')}`);
  await paper.setContent(
    `<table cellpadding=10 style="margin: 150px 80px; font: 24px Arial; rotate: 2deg">${lines.join('')}</table>`,
  );
  const picture = await paper.screenshot();
  await paper.close();
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'foto.png': picture });
  await expect(page.getByRole('img', { name: 'Seite 1' })).toBeVisible({ timeout: 60_000 });
  const [left, right] = ['4.001', '1,500'].map((name) => page.getByRole('img', { name, exact: true }));
  expect(Math.abs((await left.boundingBox()).y - (await right.boundingBox()).y)).toBeLessThan(4);
  for (const box of [left, right]) expect(await darkestUnder(box)).toBeLessThan(140);
});

test('a text has the same marks, and gives a figure to a field by keyboard', async ({ page, open }) => {
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'blatt.txt': textOf(WITH_FEE) });
  await expect(documentOf(page).locator('[data-figure][data-mark=unused]')).toHaveText(['4,50']);
  await partLine(page, 'SLP').click();
  const price = field(page, /Zeile 1: Arbeitspreis/);
  await price.focus();
  for (const key of ['F2', 'ArrowDown', 'Escape']) await page.keyboard.press(key);
  await expect(price).toBeFocused();
  await expect(picked(page)).toHaveText('3,000');
  for (const key of ['F2', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(price).toHaveValue('2,000');
  await expect(price).toBeFocused();
});

test('a table tells why it was read as it was', async ({ page, open }) => {
  await open('#/sheets');
  const example = ['Beispiel: Bei 10.000 kWh beträgt das Netzentgelt 185,00 €.'];
  await choose(page, 'Dateien wählen', { 'blatt.txt': textOf([...rowsOf(), example]) });
  await partLine(page, 'SLP').click();
  await page.getByText('Warum so gelesen').click();
  await expect(page.getByRole('listitem').filter({ hasText: 'Beispiel geht auf' }).last()).toContainText('Dafür');
});

test('a draft and its page survive a reload, Back and a closed tab @both @slow', async ({ page, context, open }) => {
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'blatt.pdf': await pdfOf(rowsOf()) });
  await field(page, 'Netzbetreiber').fill('Testnetz Süd');
  await expect(page.getByRole('img', { name: 'Seite 1' })).toBeVisible();
  await page.reload();
  await expect(field(page, 'Netzbetreiber')).toHaveValue('Testnetz Süd');
  await page.goBack();
  await expect(queueRow(page, 'Testnetz Süd')).toContainText('2026');
  await page.close();

  const [tab, other] = [await context.newPage(), await context.newPage()];
  await open('#/sheets', other);
  await expect(queueRow(other, 'Testnetz Süd')).toBeVisible();
  await open('#/sheets', tab);
  await link(tab, /^Testnetz Süd/).click();
  await expect(tab.getByRole('img', { name: 'Seite 1' })).toBeVisible();
  await button(tab, SAVE).click();
  await expect(queueRow(other, 'Testnetz Süd')).toBeHidden();
  await expect.poll(() => storedKeys(tab)).toEqual(['sheet/testnetz-sud-2026']);
});

test('fifty PDFs give a queue, and one button saves those without doubts @slow', async ({ page, open }) => {
  const files = {};
  for (let number = 0; number < 47; number++) {
    const name = `Netz${String.fromCharCode(97 + (number % 26), 97 + Math.floor(number / 26))}`;
    files[`${name}.pdf`] = await pdfOf(rowsOf(name));
    if (number === 20) files['kaputt.pdf'] = '%PDF-1.7 and nothing more';
  }
  files['doppelt.pdf'] = files['Netzaa.pdf'];
  files['unklar.pdf'] = await pdfOf(rowsOf('Unklarnetz').with(4, ['1.001', '4,000', '15,00', '2,000']));
  await open('#/sheets');
  await choose(page, 'Dateien wählen', files);
  await expect(queueRow(page, 'Unklarnetz GmbH')).toContainText(/2026.*1 Zweifel/, { timeout: 60_000 });
  await expect(queueRow(page, 'doppelt.pdf')).toContainText('schon vorhanden');
  await expect(page.getByRole('alert')).toContainText('kaputt.pdf');
  await button(page, '47 ohne Zweifel speichern').click();
  await expect(page.getByText('78 Preisblätter geladen')).toBeVisible();
  await expect(page.getByRole('heading', { name: '2 Entwürfe' })).toBeVisible();
  await button(page, 'Alle verwerfen').click();
  await button(page.getByRole('dialog'), 'Verwerfen').click();
  await expect.poll(async () => (await storedKeys(page)).length).toBe(47);
});

test('a final sheet is offered as the successor of its provisional one', async ({ page, open }) => {
  const both = (title) => ({ 'a.txt': textOf(rowsOf('Testnetz', title)), 'b.txt': textOf(rowsOf('Probenetz', title)) });
  await open('#/sheets');
  await choose(page, 'Dateien wählen', both('Vorläufiges Preisblatt'));
  await button(page, '2 ohne Zweifel speichern').click();
  await expect(page.getByText('33 Preisblätter geladen')).toBeVisible();
  await choose(page, 'Dateien wählen', both('Preisblatt'));
  await expect(queueRow(page, 'Probenetz')).toContainText('folgt auf vorläufiges');
  await link(page, /^Testnetz.*a\.txt/).click();
  await button(page, SAVE).click();
  await button(page.getByRole('dialog'), 'Ablösen').click();
  await page.getByRole('checkbox', { name: /ablösen: 1 vorläufiges/ }).check();
  await button(page, '1 ohne Zweifel speichern').click();
  await expect(page.getByText('1 Preisblatt gespeichert.')).toBeVisible();
  await open('#/compare?kwh=20000');
  for (const name of ['Testnetz', 'Probenetz']) {
    await expect(rankingRow(page, name)).toContainText('335,00');
    await expect(rankingRow(page, name)).not.toContainText('vorläufig');
  }
});
