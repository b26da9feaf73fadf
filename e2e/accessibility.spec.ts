import AxeBuilder from '@axe-core/playwright';
import { spikyYear } from '../src/formats/testing/profiles';
import { button, choose, expect, field, link, partLine, ranking, test } from './support/app';
import { flatSheet, importSites, packText, SHEET_TEXT, SITE_LIST, sheetPdf } from './support/samples';

async function workOutOffer(page, open) {
  await open('#/sites');
  await importSites(page);
  await button(page, 'Angebot kalkulieren').click();
  await page.getByLabel('Gaspreis im Einkauf').fill('3,5');
  await expect(page.getByText('Wohin das Geld geht')).toBeVisible();
}

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const hasChart = (page) => expect(page.getByRole('application').first()).toBeVisible();

const SCREENS = {
  'the comparison': async (page, open) => {
    await open('#/compare?kwh=3500000&kw=2500&rank=gross&open=pfalzgas-undated&cap=800');
    await choose(page, 'Lastgang laden', { 'lastgang.csv': spikyYear() });
    await expect(page.getByText(/Ersparnis/)).toBeVisible();
    await page.getByText('Annahmen:').click();
    await button(page, /ohne Preis für diesen Standort/).click();
    await page.getByText('So ist die Datei gelesen').click();
  },
  'the library': async (page, open) => {
    await open('#/sheets');
    await choose(page, 'Dateien wählen', { 'brief.txt': 'Guten Tag', 'blatt.txt': SHEET_TEXT });
    await expect(link(page, /^Testnetz/)).toBeVisible();
  },
  'a pack’s preview': async (page, open) => {
    await open('#/sheets');
    await choose(page, 'Paket einlesen', { 'pack.json': packText([flatSheet('Nord', '2'), {}]) });
    await expect(page.getByRole('dialog')).toBeVisible();
  },
  'passing sheets on': async (page, open) => {
    await open('#/sheets');
    await button(page, 'Weitergeben').click();
  },
  'a sheet': (page, open) => open('#/sheets?sheet=pfalzgas-undated').then(() => hasChart(page)),
  'two sheets': (page, open) =>
    open('#/compare?kwh=3500000&pair=pfalzgas-undated,pfalzgas-2024').then(() => hasChart(page)),
  'the editor': async (page, open) => {
    await open('#/sheets');
    await choose(page, 'Dateien wählen', { 'blatt.txt': SHEET_TEXT });
    await partLine(page, 'SLP').click();
    await page.getByText('Kurven').click();
    await hasChart(page);
    await page.getByText('Herkunft, Rundung').click();
    await field(page, 'Netzbetreiber').clear();
  },
  'the review of a PDF in English': async (page, open) => {
    await open('#/sheets?lang=en');
    await choose(page, 'Choose files', { 'blatt.pdf': await sheetPdf() });
    await expect(page.getByRole('img', { name: 'Page 1' })).toBeVisible();
    await partLine(page, 'SLP').click();
    await page.getByText('Why it was read this way').click();
    await field(page, /row 1: Base/).focus();
    await page.keyboard.press('F2');
    await page.keyboard.press('ArrowDown');
    await expect(button(page, /^Put into/)).toBeVisible();
  },
  'a table that is pointed at': async (page, open) => {
    await open('#/sheets');
    await choose(page, 'Dateien wählen', { 'blatt.pdf': await sheetPdf() });
    await button(page, 'Tabelle 1: SLP').click();
    await expect(button(page, 'Übernehmen')).toBeEnabled();
  },
  'the mapping preview': async (page, open) => {
    await open('#/sites');
    await choose(page, 'Datei wählen', { 'liste.csv': SITE_LIST });
    await expect(button(page, /übernehmen/)).toBeVisible();
  },
  'a portfolio': async (page, open) => {
    await open('#/sites');
    await importSites(page);
    await page.getByText('Einstellungen').click();
    await page.getByLabel('Veränderung seit').selectOption('2024');
    await page.getByLabel('Lücken schätzen').check();
    await expect(page.getByText(/^Geschätzt:/)).toBeVisible();
  },
  'an offer’s calculation': workOutOffer,
  'the customer’s offer': async (page, open) => {
    await workOutOffer(page, open);
    await button(page, 'Angebot für den Kunden').click();
    await expect(page.getByRole('article')).toBeVisible();
  },
  'the network invoice': async (page, open) => {
    await open('#/bill?scope=network&sheet=pfalzgas-2024&kwh=3500000&kw=2500&invoice-2024-01=7000');
    await expect(page.getByRole('table', { name: 'Nach Monaten, netto' })).toBeVisible();
  },
  'the bill': (page, open) =>
    open('#/bill?sheet=tws-netz-2027&given=typical&price=11&base=144&from2=2027-07-01&paid=1&invoice-base=35.15').then(
      () => hasChart(page),
    ),
};

for (const [name, show] of Object.entries(SCREENS)) {
  test(`${name} meets WCAG 2.2 AA wide in light and at 375 px in dark, and fits @slow`, async ({ page, open }) => {
    await show(page, open);
    for (const [colorScheme, width] of [
      ['light', 1360],
      ['dark', 375],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      await page.evaluate(() => scrollTo(0, 0));
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const { violations } = await new AxeBuilder({ page }).withTags(WCAG_22_AA).analyze();
      expect(
        violations.flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${colorScheme} ${id}: ${html} ${failureSummary}`),
        ),
      ).toEqual([]);
    }
  });
}

test('the main job works by keyboard, and a status tells of each new result', async ({ page, open }) => {
  const tabTo = async (target) => {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press('Tab');
    await expect(target).toBeFocused();
  };
  await open();
  await tabTo(field(page, 'Jahresverbrauch'));
  await page.keyboard.type('10000');
  await expect(page.getByRole('status').filter({ hasText: '22 Preisblätter' })).toContainText('101,40');
  await tabTo(ranking(page).getByRole('button').first());
  await page.keyboard.press('Enter');
  await expect(page.getByRole('table', { name: 'GETEC net GmbH (2027)' })).toBeVisible();

  await link(page, 'Rechnung').press('Enter');
  await tabTo(page.getByRole('searchbox', { name: 'Netzbetreiber suchen' }));
  await page.keyboard.type('baden');
  await tabTo(button(page, /^badenova/));
  await page.keyboard.press('Enter');
  await tabTo(field(page, 'Verbrauch im Zeitraum'));
  await page.keyboard.type('10000');
  await expect(page.getByRole('status').filter({ hasText: 'Netz, Steuern' })).toContainText('10.000');
});
