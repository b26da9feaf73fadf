import { button, choose, downloaded, expect, field, link, rankingRow, test } from './support/app';
import { flatSheet, importSheet, importSites, packText } from './support/samples';

const listOf = (operator) => `Standort;Netzbetreiber;Verbrauch (kWh)\nHalle;${operator};20000`;
const choice = (page, year) => page.getByLabel(new RegExp(`^Welches Preisblatt gilt.*${year}`));
const site = (page) => page.getByRole('row', { name: /Halle/ });

async function importPack(page, ...pack) {
  await link(page, 'Preisblätter').click();
  await choose(page, 'Paket einlesen', { 'pack.json': packText(...pack) });
}

async function takePack(page, ...pack) {
  await importPack(page, ...pack);
  await button(page, /übernehmen$/).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('two packs that tie are a question for each year, whose answer the bill keeps @slow', async ({ page, open }) => {
  const years = (name, price) =>
    [2027, 2028].map((year) =>
      flatSheet('Nord', price, { id: `${name}-${year}`, validFrom: `${year}-01-01`, validTo: `${year}-12-31` }),
    );
  await open('#/sheets');
  await takePack(page, years('a', '1'), 'Vertrieb');
  await takePack(page, years('b', '2'), 'Einkauf');
  await open('#/bill?scope=network&operator=Testnetz+Nord&kwh=20000&from=2027-01-01&to=2027-12-31');
  await expect(page.getByText(/sind mehrere Preisblätter geladen/)).toBeVisible();
  await expect(choice(page, 2027).getByRole('option', { name: /Vertrieb|Einkauf/ })).toHaveCount(2);

  await open('#/sites');
  await importSites(page, listOf('Testnetz Nord'));
  await page.getByText('Einstellungen').click();
  await page.getByLabel('Veränderung seit').selectOption('2027');
  await choice(page, 2027).selectOption('b-2027');
  await expect(site(page)).toContainText('400,00');
  await choice(page, 2028).selectOption('a-2028');
  await expect(site(page)).toContainText(/400,00.*200,00/);
  await open('#/bill?scope=network&operator=Testnetz+Nord&kwh=20000&from=2027-01-01&to=2027-12-31');
  await expect(page.getByText('483,14').first()).toBeVisible();
});

test('a pack’s rival of the user’s own sheet is named in the preview and beside the result @slow', async ({
  page,
  open,
}) => {
  await open('#/sheets');
  await importSheet(page, JSON.stringify(flatSheet('Nord', '1')));
  await importPack(page, [flatSheet('Nord', '2', { id: 'team-nord' })]);
  await expect(page.getByRole('dialog')).toContainText(/anderen Preisen.*eigenes.*Team.*\(gilt\)/);
  await expect(page.getByRole('dialog')).not.toContainText('Neu:');
  await button(page, /übernehmen$/).click();
  await open('#/sites');
  await importSites(page, listOf('Testnetz Nord'));
  await expect(site(page)).toContainText('400,00');
  expect(String(await downloaded(page, 'Als CSV'))).toMatch(/zweites Preisblatt|mit anderen Preisen/);
  await choice(page, 2027).selectOption('nord-2027');
  await expect(site(page)).toContainText('200,00');
});

test('an answer for a code holds in the next list, and follows the operator’s final sheet @slow', async ({
  page,
  open,
}) => {
  await open('#/sheets');
  await takePack(page, [flatSheet('Nord', '1', { status: 'provisional' })]);
  await open('#/sites');
  await importSites(page, listOf('9870000000001'));
  await page.getByText('Netzbetreiber zuordnen').click();
  await page.getByLabel(/^9870000000001/).selectOption({ label: 'Testnetz Nord' });
  await expect(site(page)).toContainText('200,00');
  await takePack(page, [flatSheet('Nord', '2', { id: 'final' })], 'Endgültig');
  await open('#/sites');
  await importSites(page, listOf('9870000000001').replace('20000', '30000'));
  await expect(site(page)).toContainText('600,00');
});

test('a link’s sheet with the id of another operator’s leaves the reader’s portfolio alone @slow', async ({
  page,
  open,
  browser,
  appUrl,
}) => {
  const sender = await (await browser.newContext()).newPage();
  await sender.goto(`${appUrl}#/sheets`);
  await importSheet(sender, JSON.stringify(flatSheet('Ost', '0.01', { id: 'nord-2027' })));
  await sender.goto(`${appUrl}#/compare?kwh=20000&open=nord-2027`);
  await button(sender, 'Als Link').click();
  await expect(field(sender, 'Link')).toHaveValue(/with=/);

  await open('#/sheets');
  await importSheet(page, JSON.stringify(flatSheet('Nord', '0.02')));
  await page.goto(await field(sender, 'Link').inputValue());
  await expect(rankingRow(page, 'Testnetz Ost')).toContainText(/aus Link.*2,00/);
  await expect(button(rankingRow(page, 'Testnetz Ost'), /^Testnetz Ost/).first()).toHaveAttribute(
    'aria-expanded',
    'true',
  );
  await expect(rankingRow(page, 'Testnetz Nord')).toContainText(/eigenes.*4,00/);
  await link(page, 'Standorte').click();
  await importSites(page, listOf('Testnetz Nord'));
  await expect(site(page)).toContainText('4,00');
});

test('a colleague’s pack with the same title stays, an older version warns, and an update is undone @slow', async ({
  page,
  open,
}) => {
  const [nord, ost, west] = ['Nord', 'Ost', 'West'].map((name) => flatSheet(name, '1'));
  await open('#/sheets');
  await takePack(page, [nord, ost], 'Team', { id: 'first', madeOn: '2026-12-20' });
  await importPack(page, [west], 'Team', { id: 'second' });
  await expect(page.getByRole('dialog')).toContainText('Es bleibt geladen');
  await button(page, /übernehmen$/).click();
  await expect(link(page, /^Testnetz/)).toHaveCount(3);

  await importPack(page, [nord], 'Team', { id: 'first', madeOn: '2026-11-01' });
  await expect(page.getByRole('dialog')).toContainText(/01\.11\.2026 ist älter.*entfällt.*Testnetz Ost/);
  await button(page, 'Paket aktualisieren').click();
  await expect(link(page, /^Testnetz/)).toHaveCount(2);
  await button(page, 'Rückgängig').click();
  await expect(link(page, /^Testnetz/)).toHaveCount(3);
});
