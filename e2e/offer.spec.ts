import { button, downloaded, expect, field, test } from './support/app';
import { folderWith } from './support/command';
import { printedPages } from './support/print';
import { importSites } from './support/samples';

const TENDER = [
  'Lieferstelle;MaLo-ID;Straße;PLZ;Ort;Netzbetreiber;Jahresverbrauch (kWh);Höchstleistung (kW);Lieferbeginn;Intern',
  'Rathaus;51238696781;Am Markt 3;01067;Teststadt;Energienetze Bayern;20000;;01.01.2026;EK 3,217',
  'Hallenbad;51238696799;Badweg 1;01067;Teststadt;Energienetze Bayern;3500000;;01.01.2026;',
  'Bauhof;51238696807;;;;Pfalzgas;80000;;01.07.2026;',
  'Kita;51238696815;;;;Testnetz Nirgendwo;40000;;01.01.2026;',
  'Neubau;51238696823;;;;Energienetze Bayern;40000;;01.01.2027;',
  ...Array.from({ length: 40 }, (_, row) => `Schule ${row};;;;;Energienetze Bayern;${50_000 + row};;01.01.2026;`),
].join('\n');
const SECRETS = /Marge|Einkauf|3[.,]217|0[.,]431/;
const region = (page, name) => page.getByRole('region', { name, exact: true });

test('a tender with holes becomes a printed offer without its margin, and the command has the same cents', async ({
  page,
  open,
}, info) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await open('#/sites');
  await importSites(page, TENDER);
  await page.getByText('Einstellungen').click();
  await page.getByLabel('Preisjahr').selectOption('2026');
  const totals = region(page, 'Summen');
  await expect(totals).toContainText(/Berechnet: 41 Standorte.*Nicht enthalten: 4 Standorte.*1 × keine Lieferung/);
  // The row without a peak weighs too.
  await expect(region(page, 'Fehlende Preisblätter').getByRole('row', { name: /Nirgendwo/ })).toContainText('0,7');

  await page.getByLabel('Lücken schätzen').check();
  await field(page, 'Aufschlag auf ältere Preise').fill('10');
  await page.getByLabel('Testnetz Nirgendwo: Schätzen wie').selectOption('energienetze-bayern-2026');
  await expect(totals).toContainText(/Berechnet: 41 Standorte.*Geschätzt: 3 Standorte.*Nicht enthalten: 1 Standort/);

  await button(page, 'Angebot kalkulieren').click();
  await field(page, 'Gaspreis im Einkauf').fill('3,5');
  await field(page, 'Marge').fill('0,4');
  await expect(page.getByRole('row', { name: /Rathaus/ })).toContainText(/1\.469,00.€7,345/);
  const note = page.getByText(/01\.07\.2026.*Preisen von 2024 \+ 10/);
  await note.scrollIntoViewIfNeeded();
  await expect(note).toBeInViewport({ ratio: 0.99 });
  await field(page, 'Zielpreis netto').fill('1');
  await expect(region(page, 'Angebot')).toContainText(/Lässt als Marge [-−]/);
  await field(page, 'Gaspreis im Einkauf').fill('3,217');
  await field(page, 'Marge').fill('0,431');
  await expect(page.getByRole('row', { name: /Rathaus/ })).toContainText('1.418,60');
  const internal = String(await downloaded(page, 'Als CSV'));
  expect(internal).toMatch(/Annahmen;Stand;.*Angebot: Marge €/);

  await button(page, 'Angebot für den Kunden').click();
  await field(page, 'Kunde').fill('Teststadt');
  const customers = String(await downloaded(page, 'Als CSV'));
  await page.reload();
  await expect(page.getByRole('article')).toContainText(/Kunde\s*Teststadt/);
  expect(page.url()).not.toMatch(SECRETS);
  const pages = await printedPages(page);
  expect(pages.join(' ')).toMatch(
    /Teststadt.*01\.01\.2026.*Fest.*3,648.*Weitergereicht.*Geschätzt.*Rathaus.*1\.418,60.*51238696781.*Am Markt 3.*Keine Lieferung/,
  );
  expect(pages.at(-1)).toContain(`${pages.length} / ${pages.length}`);
  expect(pages.join(' ') + customers).not.toMatch(SECRETS);

  const { run, read } = folderWith(info.outputPath('command'), { 'tender.csv': TENDER });
  const flags = '--year 2026 --rise 10 --gas-price 3.217 --margin 0.431 --offer offer.csv --out priced.csv --stand-in';
  run(`price tender.csv ${flags}`, 'Testnetz Nirgendwo=energienetze-bayern-2026');
  expect(['priced.csv', 'offer.csv'].map(read)).toEqual([internal, customers]);
});

test('a portfolio that ignores its dates of supply says so, and takes them with one click @slow', async ({
  page,
  open,
}) => {
  await open('#/sites');
  await importSites(page, 'Standort;Netzbetreiber;Verbrauch (kWh);Lieferbeginn\nHalle;TWS Netz;20000;01.07.2027');
  await page.getByText('Einstellungen').click();
  await page.getByText('Spalten', { exact: true }).click();
  await page.getByLabel('Lieferbeginn', { exact: true }).selectOption('');
  await expect(region(page, 'Summen')).toContainText('20.000');
  await button(page, 'Lieferzeiten berücksichtigen').click();
  await expect(region(page, 'Summen')).toContainText('8.339');
});
