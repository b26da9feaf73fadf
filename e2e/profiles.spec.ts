import { spikyYear } from '../src/formats/testing/profiles';
import { button, choose, expect, field, rankingRow, test } from './support/app';

const load = (page, text) => choose(page, 'Lastgang laden', { 'lastgang.csv': text });

test('a dropped year fills the comparison, shows its peak and what a cap would save @both', async ({ page, open }) => {
  await open();
  await expect(field(page, 'Jahresverbrauch')).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'lastgang.csv'));
    return transfer;
  }, spikyYear());
  await page.dispatchEvent('body', 'drop', { dataTransfer });
  await expect(field(page, 'Jahresverbrauch')).toHaveValue('876.800');
  await expect(field(page, 'Höchstleistung')).toHaveValue('900');
  await expect(page.getByRole('application', { name: /^Verlauf/ })).toContainText(/900\skW, 11\.02\.2026, 22:00/);
  await expect(rankingRow(page, 'Meißener')).toContainText('18.673,73');

  await page.getByRole('combobox', { name: 'Preisblatt', exact: true }).selectOption('meissener-stadtwerke-2010');
  await field(page, 'Spitze begrenzen auf').fill('800');
  await expect(page.getByText(/Ersparnis: 1\.375,00.*Stunden an der Grenze: 1;/)).toBeVisible();
});

test('the autumn night is read by German clocks, and part of a year is not passed off as one', async ({
  page,
  open,
}) => {
  await open();
  await load(page, ['01:00;10', '02:00;60', '02:00;70', '03:00;10'].map((row) => `25.10.2026 ${row}`).join('\n'));
  await expect(page.getByRole('definition')).toContainText([/^150\skWh/, /^70\skW/]);
  await expect(page.getByText(/Doppelte Werte/)).toBeHidden();
  await expect(field(page, 'Jahresverbrauch')).toHaveValue('20.000');
  await button(page, /hochrechnen/).click();
  await page.reload();
  await expect(page.getByText(/nach Stunden hochgerechnet/)).toBeVisible();
});

test('m³ ask for their factors', async ({ page, open }) => {
  await open();
  await load(page, 'Zeit;Verbrauch [m³]\n01.01.2026 06:00;100');
  await field(page, 'Zustandszahl').pressSequentially('0,95');
  await field(page, 'Brennwert').pressSequentially('11,2', { delay: 150 });
  await expect(page.getByRole('definition').first()).toHaveText(/^1\.064\skWh/);
});

test('a question shows what each answer gives, and a column can be taken back in @both', async ({ page, open }) => {
  await open();
  await load(page, 'Zeit;Strom kWh;Gas kWh\n01.01.2026 06:00;5;1.234\n01.01.2026 07:00;6;2.345');
  await expect(button(page, /^Punkt/)).toContainText(/3,579\skWh/);
  await button(page, /^Komma.*3\.579\skWh, Spitze 2\.345/).click();
  await expect(page.getByRole('definition').first()).toHaveText(/^3\.579\skWh/);
  await page.getByText('So ist die Datei gelesen').click();
  await expect(page.getByText(/Spalte „Gas kWh“, in kWh \(steht in der Überschrift\)/)).toBeVisible();
  await button(page, 'Doch lesen: Strom kWh').click();
  await page.getByLabel('Lokation').selectOption('Strom kWh');
  await expect(page.getByRole('definition').first()).toHaveText(/^11\skWh/);
});

test('an error code is a gap with its line, and a far value is asked about', async ({ page, open }) => {
  await open();
  const values = [100, 110, 9_999_999, 120, 100, 110, 120, 4500];
  await load(page, ['Zeit;kWh', ...values.map((value, hour) => `01.01.2026 0${hour}:00;${value}`)].join('\n'));
  await expect(page.getByText(/Zeile 9, „4500“: Dieser Wert liegt weit über/)).toBeVisible();
  await button(page, /^Mitzählen/).click();
  await expect(page.getByRole('definition')).toContainText([/^5\.160\skWh/, /^4\.500\skW/]);
  await expect(page.getByText(/als Lücke gelesen: 1 \(Zeile 4, „9999999“\)/)).toBeVisible();
  await page.getByText('So ist die Datei gelesen').click();
  await page.getByLabel('Auffällig hohe Werte').selectOption('gaps');
  await expect(page.getByRole('definition').first()).toHaveText(/^660\skWh/);
});
