import { button, choose, downloaded, expect, field, link, partLine, rankingRow, test } from './support/app';
import { importSheet, SHEET_TEXT, sheetPdf } from './support/samples';

const SAVE = 'Bestätigen und speichern';

async function paste(target, text) {
  await target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);
}

test('a PDF goes through review to a ranked result that survives a reload @both', async ({ page, open }) => {
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'Preisblatt.pdf': await sheetPdf() });
  await expect(page.getByText('Gedruckt ist „4,000“, gelesen als 4.000.')).toBeVisible();
  await expect(page.locator('[data-figure][data-mark=doubted]')).toHaveAccessibleName('4,000');
  await expect(partLine(page, 'Beispiele')).toContainText('gelesen und belegt');

  await partLine(page, 'SLP').click();
  const price = field(page, /Zeile 3: Arbeitspreis/);
  await price.fill('150');
  await expect(page.getByText(/Faktor 100/).last()).toBeVisible();
  await button(page, 'Rückgängig').click();
  await expect(price).toHaveValue('1,500');

  await button(page, SAVE).click();
  await link(page, 'Im Vergleich zeigen').click();
  await page.reload();
  await expect(rankingRow(page, 'Testnetz')).toContainText('335,00');
  await field(page, 'Jahresverbrauch').fill('2000');
  await expect(rankingRow(page, 'Testnetz')).toContainText('zweifelhaft');
});

test('one bad file does not stop the rest, and nothing is saved unasked', async ({ page, open }) => {
  await open('#/sheets');
  await choose(page, 'Dateien wählen', {
    'brief.txt': 'Guten Tag',
    'blatt.txt': SHEET_TEXT,
    'strom.txt': 'Netzentgelte Niederspannung',
  });
  await expect(page.getByRole('alert')).toContainText([/brief\.txt.*keine erkennbare Tabelle/, /strom\.txt.*Strom/]);
  await expect(link(page, /^Testnetz GmbH.*blatt/)).toHaveCount(1);
  await expect(page.getByText('31 Preisblätter geladen')).toBeVisible();
});

test('a sheet is made from nothing with blocks pasted from Excel', async ({ page, open }) => {
  await open('#/sheets');
  await button(page, 'Neu anlegen').click();
  await expect(button(page, SAVE)).toBeDisabled();
  await field(page, 'Netzbetreiber').fill('<b>Testnetz</b>');
  await field(page, 'Quelle').fill('Telefonnotiz');
  await paste(
    field(page, /Zeile 1: bis/),
    'von\tbis\tct/kWh\t€/a\n0\t1.000\t3,000\t5,00\n1.001\t4.000\t2,000\t15,00\n4.001\t9.000\t1,500\t35,00',
  );
  await button(page, 'Übernehmen').click();
  await expect(field(page, /Zeile 3: Grundpreis/)).toHaveValue('35,00');
  await paste(field(page, /Zeile 3: bis/), '10.000\t35\t1,5\r\n\t85\t1\r\n');
  await button(page, SAVE).click();
  await link(page, 'Im Vergleich zeigen').click();
  await expect(rankingRow(page, '<b>Testnetz</b>')).toContainText('285,00');
});

test('a copy to next year stands side by side with its original', async ({ page, open }) => {
  await open('#/sheets?sheet=pfalzgas-2024');
  await button(page, 'Ins Folgejahr kopieren').click();
  await field(page, /SLP.*Zeile 3: Arbeitspreis/).fill('2,0792');
  await button(page, SAVE).click();
  await link(page, 'Gegenüberstellen').click();
  await page.getByText('Netzentgelt der Musterfälle').click();
  await page.getByText('Einzelne Preise').click();
  await expect(page.getByRole('row', { name: /^20\.000/ })).toContainText(/399,84.*439,84.*\+40,00/);
  await expect(page.getByRole('row', { name: /über 4\.000 bis 50\.000.*Arbeitspreis/ })).toContainText('+10,6');
});

test('a known deviation is shown beside the printed result', async ({ page, open }) => {
  await open('#/sheets?sheet=unknown-operator-2015');
  await expect(page.getByText('bekannte Abweichung')).toBeVisible();
  await expect(page.getByRole('row', { name: /448,18/ })).toContainText('448,19');
});

test('two tabs stay in step, a duplicate asks, and deleting can be undone @slow', async ({ page, context, open }) => {
  const other = await context.newPage();
  await open('#/compare?ref=testnetz-2026', other);
  await expect(other.getByText(/nicht geladen sind: testnetz-2026/)).toBeVisible();
  await open('#/sheets');
  await importSheet(page);
  await expect(rankingRow(other, 'Testnetz')).toContainText('335,00');

  await link(page, 'Preisblätter').click();
  await choose(page, 'Dateien wählen', { 'neu.txt': SHEET_TEXT.replace('35,00\t1,500', '55,00\t1,000') });
  await button(page, SAVE).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Ersetzen' }).click();
  await expect(rankingRow(other, 'Testnetz')).toContainText('255,00');

  await button(page, 'Löschen').click();
  await expect(rankingRow(other, 'Testnetz')).toBeHidden();
  await button(page, 'Rückgängig').click();
  await expect(rankingRow(other, 'Testnetz')).toContainText('255,00');
});

test('a BO4E export and a backup both bring a deleted sheet back', async ({ page, open }) => {
  await open('#/sheets');
  await importSheet(page);
  const bo4e = await downloaded(page, 'Als BO4E');
  await button(page, 'Löschen').click();
  await importSheet(page, bo4e);
  await link(page, 'Preisblätter').click();
  const backup = await downloaded(page, 'Sicherung herunterladen');
  await link(page, /^Testnetz/).click();
  await button(page, 'Löschen').click();
  await choose(page, 'Sicherung einspielen', { 'backup.json': backup });
  await button(page, 'Neue einspielen').click();
  await expect(link(page, /^Testnetz/)).toBeVisible();
});

test('an unreadable record is named, kept and offered for download', async ({ page, open }) => {
  await open('#/sheets');
  const records = [{ key: 'sheet/future', value: { formatVersion: 9 } }];
  await choose(page, 'Sicherung einspielen', { 'backup.json': JSON.stringify({ backupVersion: 1, records }) });
  await button(page, 'Neue einspielen').click();
  await expect(page.getByText(/Nicht lesbar/)).toBeVisible();
  expect(JSON.parse(await downloaded(page, 'Als Datei herunterladen')).records).toEqual(records);
});

for (const [method, name, message] of [
  ['IDBObjectStore.prototype.put', 'QuotaExceededError', /Speicher des Browsers ist voll/],
  ['IDBFactory.prototype.open', 'SecurityError', /sperrt den Speicher/],
]) {
  test(`after a ${name} the draft stays and can be downloaded`, async ({ page, open }) => {
    await page.addInitScript(`${method} = () => { throw new DOMException('', '${name}'); }`);
    await open('#/sheets');
    await choose(page, 'Dateien wählen', { 'blatt.txt': SHEET_TEXT });
    await button(page, SAVE).click();
    await expect(page.getByRole('alert')).toContainText(message);
    expect(JSON.parse(await downloaded(page, 'Als Datei herunterladen')).operator).toBe('Testnetz GmbH');
  });
}

test('a surcharge and a base price beside zones go from the editor to the bill', async ({ page, open }) => {
  await open('#/sheets?sheet=stadtwerke-sondershausen-netz-2027');
  await button(page, 'Kopie bearbeiten').click();
  await field(page, 'Grundpreis').first().fill('120');
  await button(page, /^Zeile hinzufügen: .* › Messung$/).click();
  await page.getByRole('combobox', { name: /Messung › Zeile 3: Turnus/ }).selectOption('hourly');
  await field(page, /› Messung › Zeile 3: Preis/).fill('500');
  await page.getByRole('checkbox', { name: /Zeile 3: Aufschlag/ }).check();
  await button(page, SAVE).click();
  await button(page, 'Ersetzen').click();
  await expect(page.getByText('Dazu kommt ein Grundpreis von 120,00')).toBeVisible();

  await open('#/compare?kwh=7500000&kw=3000&meter=G250&reading=hourly&open=stadtwerke-sondershausen-netz-2027');
  const line = (name) => page.getByRole('row', { name }).last();
  await expect(line(/^Grundpreis \(Arbeit\)/)).toContainText('120,00');
  await expect(line(/^Messung.*nennt keinen Turnus/)).toContainText('160,00');
  await expect(line(/^Aufschlag für Messung, stündlich/)).toContainText('500,00');
  await expect(line(/^Summe netto/)).toContainText('107.598,00');
});
