import { button, expect, field, ranking, rankingRow, test } from './support/app';

const RLM_SITE = 'kwh=5000000&kw=1450';
const chart = (page, name: string | RegExp) => page.getByRole('figure', { name });
const plotOf = (figure) => figure.locator('.recharts-wrapper');

for (const [lang, colorScheme] of [
  ['de', 'light'],
  ['en', 'dark'],
]) {
  test(`answer and curves are in sight, wide and on a phone, in ${lang} and ${colorScheme} @both`, async ({
    page,
    open,
  }) => {
    await page.emulateMedia({ colorScheme });
    for (const [site, own, count] of [
      ['kwh=20000', /^SLP/, 3],
      [RLM_SITE, /^RLM (Leistung|capacity)/, 2],
    ]) {
      await page.setViewportSize({ width: 1440, height: 900 });
      await open(`#/compare?lang=${lang}&${site}`);
      await expect(chart(page, own).locator('[data-mark=own-line]')).toBeAttached();
      const tables = plotOf(chart(page, /^(SLP|RLM)/));
      await expect(tables).toHaveCount(count);
      for (const plot of await tables.all()) await expect(plot).toBeInViewport({ ratio: 0.3 });
      await expect(page.locator('[data-legend]:visible')).toContainText(
        /Sockel.*(Stufen|Steps).*(Zonen|Zones).*Sigmoid · (anderes Jahr|another year)/,
      );

      await page.setViewportSize({ width: 375, height: 800 });
      const top = async (locator) => (await locator.first().boundingBox()).y;
      await expect.poll(() => top(ranking(page).getByRole('cell', { name: /€$/ }))).toBeLessThan(580);
      await expect.poll(() => top(page.locator('[data-curve]'))).toBeLessThan(1480);
    }
  });
}

test('the default curves are the leading rows and an example of each model', async ({ page, open }) => {
  await open();
  const drawn = ranking(page)
    .getByRole('row')
    .filter({ has: page.getByRole('checkbox', { checked: true }) });
  await expect(drawn).toContainText([/^1GETEC/, /^2/, /^3/, /Sondershausen/, /Pfalzgas GmbH 2024/]);
  await expect(chart(page, /^RLM Arbeit/).locator('[data-mark=turning-point]')).toHaveCount(1);
  await expect(chart(page, /^SLP/).locator('[data-mark=own]')).toHaveCount(5);
});

test('row and curve highlight each other, and a row that is not drawn is previewed @both', async ({ page, open }) => {
  await open();
  const highlightedCurve = chart(page, /^SLP/).locator('[data-highlighted]');
  await rankingRow(page, 'Engen').hover();
  await expect(highlightedCurve).toHaveAttribute('data-curve', 'stadtwerke-engen-2027');
  await rankingRow(page, 'Rastatt').getByRole('checkbox').focus();
  await expect(highlightedCurve).toHaveAttribute('data-curve', 'stadtwerke-rastatt-2027');
  const { x, y, width, height } = await chart(page, /^SLP/).locator('[data-curve=getec-net-2027]').boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await expect(ranking(page).locator('[data-highlighted]')).toContainText('GETEC net GmbH 2027');
});

test('a chart is enlarged by its button or by a link', async ({ page, open }) => {
  await open('#/compare?curve=rlm.capacity');
  await expect(page.getByRole('figure')).toHaveAccessibleName(/^RLM Leistung/);
  expect((await page.getByRole('figure').boundingBox()).width).toBeGreaterThan(1200);
  await button(page, 'Verkleinern').press('Enter');
  await expect(page.getByRole('figure')).toHaveCount(3);
  await expect(button(chart(page, /^RLM Leistung/), 'Vergrößern')).toBeFocused();
  await button(chart(page, /^SLP/), 'Vergrößern').click();
  await expect(page).toHaveURL(/curve=slp.energy/);
});

test('curves have a tooltip by pointer and keyboard, and a table', async ({ page, open }) => {
  await open('#/compare?kwh=10000&draw=pfalzgas-2024,stadtwerke-freudenstadt-2027,netze-bw-2027&measure=cost');
  await rankingRow(page, 'Pfalzgas GmbH 2024').getByRole('checkbox').click();
  const slp = chart(page, /^SLP/);
  await slp.getByRole('application').focus();
  await page.keyboard.press('ArrowRight');
  await expect(page.locator('.tooltip')).toContainText(/^knapp über 1\.000\skWh.*Netze BW.*€/);
  await slp.getByRole('application').hover();
  await expect(page.locator('.tooltip')).toContainText(/^\d\d\.\d+\skWh.*Netze BW.*€/);
  await button(slp, 'Werte als Tabelle').click();
  await expect(page.getByRole('row', { name: /^Ihr Standort/ })).toContainText('305,05');
});

test('an RLM site gets the whole charge by full-load hours @both', async ({ page, open }) => {
  await open(`#/compare?${RLM_SITE}&draw=getec-net-2027,meissener-stadtwerke-2010,pfalzgas-2024`);
  const hours = chart(page, /^Ganzes Netzentgelt: ct.kWh bei 5\.000\.000/);
  await button(hours, 'Werte als Tabelle').click();
  await expect(hours.getByRole('row', { name: /^Ihr Standort: 3\.448/ })).toContainText(/0,468.*0,760.*0,863/);
});

test('the range behind the curves is of the leading year, and says when it holds doubtful prices', async ({
  page,
  open,
}) => {
  const legend = page.locator('[data-legend]:visible');
  await open();
  await expect(legend).toContainText('Spanne der übrigen Preisblätter 2027');
  await page.getByLabel('Alle Jahre zusammen').check();
  await expect(legend).toContainText('Spanne der übrigen Preisblätter (teils zweifelhaft)');
});

test('the axis waits for a pause in typing, with the own point at its edge', async ({ page, open }) => {
  await page.clock.install();
  await open('#/compare?kwh=10000&axis=linear');
  const ownLine = page.locator('[data-mark=own-line]');
  await expect(ownLine).toHaveText(/^10\.000\skWh$/);
  await page.clock.pauseAt(Date.now() + 3_600_000);
  await field(page, 'Jahresverbrauch').fill('100000');
  await expect(ownLine).toHaveText(/^100\.000\skWh →$/);
  await page.clock.resume();
  await expect(ownLine).toHaveText(/^100\.000\skWh$/);
});
