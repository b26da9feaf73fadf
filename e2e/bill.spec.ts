import { germanClock, spikyYear } from '../src/formats/testing/profiles';
import { button, choose, expect, field, link, test } from './support/app';
import { printedPages } from './support/print';
import { importSheet } from './support/samples';

test.use({ viewport: { width: 375, height: 740 } });

/** 150 kW in each hour of the gas days of July 2027. */
const JULY = [
  'Zeit;kWh',
  ...Array.from({ length: 744 }, (_, hour) => `${germanClock(Date.UTC(2027, 6, 1, 4 + hour))};150`),
].join('\n');

const answer = (page) => page.getByRole('region', { name: 'Ihre Schätzung' });
const result = (page) => page.getByRole('main');
const lines = (page) => page.getByRole('table', { name: 'Alle Posten' });
const unfoldWorking = (page) => page.getByText('Rechenweg und Quellen').click();

test('a household goes from two meter readings to a printed estimate @both', async ({ page, open }) => {
  await open();
  await link(page, 'Rechnung').click();
  await page.getByRole('searchbox', { name: 'Netzbetreiber suchen' }).fill('pfalz');
  await button(page, /^Pfalzgas/).click();
  await page.getByLabel('Zählerstände').check();
  await field(page, 'Zählerstand am Anfang').fill('12.345');
  await field(page, 'Zählerstand am Ende').fill('12.000');
  await expect(field(page, 'Zählerstand am Ende')).toHaveAccessibleDescription(/kleiner als am Anfang/);
  await field(page, 'Zählerstand am Ende').fill('13.345');
  await field(page, 'Zustandszahl').fill('0,95');
  await field(page, 'Brennwert').fill('11,2');
  await unfoldWorking(page);
  await expect(lines(page).getByRole('row', { name: /^Netzentgelt: Arbeitspreis/ })).toContainText(
    /10\.640\skWh × 1,8792.*199,95/,
  );

  await field(page, 'Arbeitspreis').fill('12');
  await field(page, 'Grundpreis').fill('15');
  await page.reload();
  await expect(answer(page).getByRole('definition')).toContainText([/1\.456,80/, /121,40/]);
  await unfoldWorking(page);
  await expect(lines(page).getByRole('row', { name: /^Umsatzsteuer/ })).toContainText(/7\s%.*19\s%/);
  await expect(page.getByRole('application')).toBeVisible();

  const pages = await printedPages(page);
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/Geschätzte Gasrechnung: Pfalzgas.*Energiesteuer.*Methode/);
});

test('days without a sheet are named, and estimated only on request', async ({ page, open }) => {
  await open('#/bill?sheet=pfalzgas-2024&kwh=10000&from=2024-02-01&to=2025-01-31&price=12');
  await expect(result(page)).toContainText('Für 01.01.2025 – 31.01.2025 ist kein Preisblatt');
  await unfoldWorking(page);
  await expect(lines(page).getByRole('row', { name: /^Netzentgelt/ })).toHaveCount(0);
  await button(page, 'Mit den Preisen von 2024 schätzen').click();
  await field(page, 'Davon bis 31.12.2024').fill('8000');
  await expect(result(page)).toContainText(/mit dem Preisblatt 2024 geschätzt.*31\.01\.2025: 2\.000\skWh × 1,8792/);

  await button(page, 'Netzposten prüfen').click();
  for (const item of ['Grundpreis', 'Arbeitspreis', 'Messstellenbetrieb', 'Messung', 'Konzessionsabgabe'])
    await field(page, `Laut Rechnung: ${item}`).fill('1');
  await expect(page.getByRole('group', { name: 'Grundpreis' })).toContainText('Nicht beurteilbar.');
  expect(await printedPages(page)).toHaveLength(1);
});

test('an unknown rate is a visible assumption that can be changed', async ({ page, open }) => {
  await open('#/bill?sheet=tws-netz-2027&given=typical');
  await unfoldWorking(page);
  const co2 = lines(page).getByRole('row', { name: /^CO₂-Preis/ });
  await expect(co2).toContainText(/angenommen.*235,82/);
  await expect(lines(page).getByRole('row', { name: /^(Energiesteuer|Umsatzsteuer).*angenommen/ })).toHaveCount(0);
  await expect(result(page)).toContainText('Sätze zuletzt geprüft am 24.12.2026');
  await page.getByText('Angenommene Sätze').click();
  await expect(field(page, 'Umsatzsteuer')).toHaveCount(0);
  await field(page, 'CO₂-Preis').fill('1,5');
  await expect(co2).toContainText('300,00');

  await open('#/bill?sheet=tws-netz-2027&given=typical&price=11');
  await expect(page.getByText('Angenommene Sätze')).toHaveCount(0);
});

test('the invoice check names the mistake behind a difference', async ({ page, open }) => {
  await open('#/bill?sheet=pfalzgas-2024&kwh=10000');
  await button(page, 'Netzposten prüfen').click();
  await field(page, 'Laut Rechnung: Grundpreis').fill('24');
  await field(page, 'Laut Rechnung: Konzessionsabgabe').fill('22,00');
  await expect(page.getByRole('group', { name: 'Grundpreis' })).toContainText('Stimmt.');
  await expect(page.getByRole('group', { name: 'Konzessionsabgabe' })).toContainText(
    /\+19,00.*Satz für Grundversorgung/,
  );
});

test('a customer whose operator is not loaded gets a total, imports the sheet, checks the bill and prints it @both', async ({
  page,
  open,
}) => {
  await open();
  await link(page, 'Rechnung').click();
  await button(answer(page), 'Verbrauch im Zeitraum').click();
  await page.keyboard.type('18.000');
  await page.getByLabel('Erster Tag').fill('2026-01-01');
  await page.getByLabel('Letzter Tag').fill('2026-12-31');
  await button(answer(page), 'Arbeitspreis').click();
  await page.keyboard.type('0,11');
  await field(page, 'Grundpreis').fill('144');
  await expect(result(page)).toContainText('noch nicht bestätigt');
  await button(page, /^11\sct\/kWh/).click();
  await button(page, /^144\s€\/Jahr/).click();
  await unfoldWorking(page);
  await expect(result(page)).toContainText(/2\.124,00.*177,00.*ans Netz geht, ist unbekannt.*Energiesteuer.*99,00/);

  await link(page, 'Preisblatt einlesen').last().click();
  await page.reload();
  await importSheet(page);
  await link(page, 'Zurück zu Ihrer Rechnung').click();
  await unfoldWorking(page);
  await expect(lines(page).getByRole('row', { name: /^Netzentgelt 305,00/ })).toBeVisible();

  await button(page, '+ Preisänderung').click();
  await page.getByLabel('Neue Preise ab').fill('2026-04-01');
  await field(page, 'Neuer Arbeitspreis').fill('12');
  await field(page, 'Davon bis 31.03.2026').fill('8.000');
  await field(page, 'Rechnungsbetrag').fill('2.224,00');
  await field(page, 'Gezahlte Abschläge').fill('2.400');
  const pages = await printedPages(page);
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/Testnetz GmbH.*2\.224,00.*Guthaben.*176,00.*passt auf den Cent/);
  expect(pages[0]).not.toMatch(/Drucken|einlesen/);
});

test('the English app reads figures from a German bill, and asks where it cannot tell', async ({ page, open }) => {
  await open('#/bill?lang=en&price=11&base=12');
  const consumption = field(page, 'Consumption in the period');
  await consumption.pressSequentially('18.000');
  await expect(consumption).toHaveAccessibleDescription('= 18,000 kWh');
  await expect(page.getByRole('definition').first()).toContainText('2,124.00');
  await consumption.fill('250.000');
  await page.reload();
  await expect(page.getByText('Please check: Consumption in the period')).toBeVisible();
  await button(page, /^250\s000 kWh/).click();
  await expect(consumption).toHaveValue('250,000');

  await open('#/bill?lang=en&given=readings&stateNumber=1&kwhPerM3=10&kwh=18.000');
  await field(page, 'Reading at the start').pressSequentially('09.345');
  await field(page, 'Reading at the end').pressSequentially('11.012');
  await expect(page.getByText('= 16,670 kWh')).toBeVisible();
  await page.getByRole('radio', { name: 'kWh' }).check();
  await expect(consumption).toHaveValue('18.000');
});

test('a large site is RLM by its peak, can be switched, and says how its month became a year', async ({
  page,
  open,
}) => {
  await open('#/bill?sheet=pfalzgas-2024&kwh=1200000&kw=900&from=2024-01-01&to=2024-12-31');
  await unfoldWorking(page);
  await expect(lines(page).getByRole('row', { name: /^Netzentgelt 22\.529,58/ })).toBeVisible();
  await page.locator('summary', { hasText: 'Annahmen:' }).click();
  await page.getByRole('radio', { name: 'SLP', exact: true }).check();
  await expect(lines(page).getByRole('row', { name: /^Netzentgelt 19\.734,40/ })).toBeVisible();

  await open('#/bill?sheet=pfalzgas-2024&kwh=776090&from=2024-01-01&to=2024-01-31');
  await button(answer(page), 'Höchstleistung').click();
  await page.keyboard.type('1.598,6');
  await expect(result(page)).toContainText(/9\.162\.869\skWh\) ist nach Tagen hochgerechnet/);
});

test('a total that fits the other VAT method leads to it', async ({ page, open }) => {
  await open('#/bill?kwh=10000&offer=net&price=10&base=10&from=2024-01-01&to=2024-12-31&billed=1332.80');
  await button(page, 'So rechnen').click();
  await expect(page.getByLabel('Die Umsatzsteuer ändert sich im Zeitraum')).toHaveValue('end');
  await expect(page.getByText('Die Rechnung passt auf den Cent.')).toBeVisible();
});

test('a business holds a load profile’s months against the operator’s invoices @both', async ({ page, open }) => {
  await open('#/bill?sheet=pfalzgas-2024');
  await page.getByLabel('Nur Netz, für Betriebe').check();
  await page.getByRole('radio', { name: 'Lastgang' }).check();
  await choose(page, 'Lastgang wählen', { 'lastgang.csv': spikyYear() });
  await button(page, 'Mit den Preisen von 2024 schätzen').click();
  await page.reload();
  const months = page.getByRole('table', { name: 'Nach Monaten, netto' });
  await expect(months.getByRole('row', { name: /^Feb/ })).toContainText(/68\.000.*900,0/);
  await expect(months.getByRole('row', { name: /^Summe/ })).toContainText('876.800');
  await field(page, /^Laut Rechnung: Jan/).fill('1.700');
  await expect(months.getByRole('row', { name: /^Jan/ }).getByRole('cell').last()).toHaveText('–');
  expect((await printedPages(page)).join(' ')).toMatch(
    /Berechnete Netzrechnung: Pfalzgas.*Dez.*2026.*nicht beurteilen/,
  );
});

test('a household that cooks with gas sees its total while it types, then the verdict and next year, and prints them', async ({
  page,
  open,
}) => {
  await open('#/bill');
  await page.getByLabel('Erster Tag').fill('2026-06-01');
  await page.getByLabel('Letzter Tag').fill('2026-08-31');
  await field(page, 'Verbrauch im Zeitraum').pressSequentially('600');
  await page.getByLabel('Wofür ist das Gas?').selectOption('days');
  await expect(answer(page)).toContainText(/geladenen Preisblättern von 2027.*zwischen.*nur die Spanne/);

  const total = answer(page).getByRole('definition').first();
  for (const [name, typed, shown] of [
    ['Arbeitspreis', '12', '72,00'],
    ['Grundpreis', '10', '102,25'],
    ['Rechnungsbetrag', '102,25', '102,25'],
  ]) {
    await field(page, name).pressSequentially(typed);
    await expect(total).toContainText(shown);
    await expect(total).toBeInViewport({ ratio: 1 });
    await expect(field(page, name)).toBeInViewport({ ratio: 1 });
  }

  await page.reload();
  await page.evaluate(() => window.scrollTo(0, 0));
  await expect(total).toBeInViewport();
  await expect(page.getByText('Die Rechnung passt auf den Cent.')).toBeInViewport();
  await expect(page.getByText('EnergieStG')).toHaveCount(0);
  // 2,380 kWh × 12 ct + 120 €.
  const ahead = /Prognose.*2\.380\skWh.*405,60.*33,80.*CO₂-Preis \(angenommen\).*Falls weitergegeben/;
  await expect(page.getByRole('region', { name: 'Die nächsten zwölf Monate' })).toContainText(ahead);
  const pages = await printedPages(page);
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(/102,25.*passt auf den Cent.*Prognose.*405,60.*nur die Spanne.*EnergieStG.*zuletzt geprüft/);
});

test('a factory checks a month’s invoice, learns its method, and prints the back-billing', async ({ page, open }) => {
  await open('#/bill?scope=network');
  await page.getByRole('searchbox', { name: 'Netzbetreiber suchen' }).fill('getec');
  await button(page, /^GETEC/).click();
  await page.getByLabel('Letzter Tag').fill('2027-01-31');
  await field(page, 'Verbrauch im Zeitraum').fill('750.000');
  await field(page, 'Jahresverbrauch').fill('5.000.000');
  await field(page, 'Höchstleistung').fill('1.450');
  await field(page, 'Laut Rechnung: Arbeitspreis').fill('1.275,00');
  await expect(page.getByRole('group', { name: 'Arbeitspreis' })).toContainText(
    /855,00.*Stimmt bei dieser Methode: gleitend/,
  );

  await page.getByLabel('Letzter Tag').fill('2027-12-31');
  await page.getByLabel('Erster Tag').fill('2027-12-01');
  await field(page, 'Verbrauch im Zeitraum').fill('680.000');
  await field(page, 'Laut Rechnung: Arbeitspreis').fill('612');
  await field(page, 'Laut Rechnung: Leistungspreis').fill('2.849,29');
  await expect(page.getByRole('group', { name: 'Leistungspreis' })).toContainText('Noch nicht beurteilbar');
  await button(page, 'Spitze bis 30.11.2027').click();
  await page.keyboard.type('1.300');
  await field(page, 'Menge bis 30.11.2027').fill('4.320.000');
  await button(page, 'So rechnen').click();
  await expect(page).toHaveURL(/months=sliding/);
  await expect(page.getByRole('region', { name: 'Ihre Netzkosten' }).getByText('3.762,49')).toBeInViewport();
  const pages = await printedPages(page);
  expect(pages).toHaveLength(1);
  expect(pages[0]).toMatch(
    /GETEC.*Methode: gleitend, nach Tagen.*Leistungspreis 2\.849,29.*davon Nachberechnung 1\.345,15/,
  );
});

test('a profile of one July has a capacity charge, and takes the year’s figures', async ({ page, open }) => {
  await open('#/bill?scope=network&sheet=getec-net-2027&given=profile');
  await choose(page, 'Lastgang wählen', { 'juli.csv': JULY });
  const capacity = page.getByRole('group', { name: 'Leistungspreis' });
  await expect(capacity).toContainText('214,03');
  await expect(page.getByText('Der Lastgang deckt 2027 nur zum Teil ab')).toBeVisible();
  await field(page, 'Jahresverbrauch').fill('5.000.000');
  await field(page, 'Höchstleistung').fill('1.450');
  await expect(capacity).toContainText('1.504,13');
  await expect(page.getByRole('group', { name: 'Arbeitspreis' })).toContainText('127,22');
});

test('the months of a year say which method they follow, and each opens to its items', async ({ page, open }) => {
  const load = 'loadDays=2027-01-01,2027-02-28&loadKwh=750000,680000&loadKw=1200,1300&annual=5000000&kw=1450';
  await open(`#/bill?scope=network&sheet=getec-net-2027&given=profile&${load}`);
  await field(page, /^Laut Rechnung: Jan/).fill('2.893,25');
  await button(page, 'So rechnen').click();
  await button(page, /^Feb/).click();
  await expect(lines(page).getByRole('row', { name: /^davon Nachberechnung/ })).toContainText('83,24');
  await button(page, 'Alle Monate zeigen').click();
  await expect(page.getByText('Die Rechnung folgt dieser Methode: gleitend, nach Tagen.')).toBeVisible();
});

test('a field stays in its place while the answer above it changes, and so do the dates when an operator is chosen', async ({
  page,
  open,
}) => {
  await open('#/bill?sheet=getec-net-2027&scope=network&from=2027-03-01&to=2027-03-31');
  const consumption = field(page, 'Verbrauch im Zeitraum');
  await consumption.evaluate((input) => input.scrollIntoView({ block: 'center' }));
  await consumption.click();
  const { y } = await consumption.boundingBox();
  await page.keyboard.type('560000');
  await expect(page.getByText('Es fehlt: Höchstleistung')).toBeVisible();
  expect(Math.abs((await consumption.boundingBox()).y - y)).toBeLessThan(3);

  await open('#/bill?kwh=18000&price=11');
  const from = await page.getByLabel('Erster Tag').inputValue();
  await page.getByRole('searchbox', { name: 'Netzbetreiber suchen' }).fill('pfalz');
  await button(page, /^Pfalzgas/).click();
  await expect(page.getByLabel('Erster Tag')).toHaveValue(from);
});

test('months that rest on a forecast ask for it', async ({ page, open }) => {
  const [kwh, peaks] = [[750000, 680000, 560000, ...Array(8).fill(300000), 610000], Array(12).fill(1450)];
  await open(
    `#/bill?scope=network&sheet=getec-net-2027&given=profile&loadDays=2027-01-01,2027-12-31&loadKwh=${kwh}&loadKw=${peaks}`,
  );
  await field(page, /^Laut Rechnung: Jan/).fill('2.696,99');
  await field(page, 'Prognose: Menge').fill('4.600.000');
  await expect(page.getByRole('row', { name: /^Jan/ })).toContainText('passt');
  await expect(page.getByText('Die Rechnung folgt dieser Methode: Jahresdurchschnitt, nach Tagen.')).toBeVisible();
});
