import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { button, choose, downloaded, expect, field, link, rankingRow, serve, test } from './support/app';
import { flatSheet, importSheet, importSites, packText } from './support/samples';

const [NORD, OST] = [flatSheet('Nord', '0.11'), flatSheet('Ost', '0.12')];
const importPack = (page, ...pack) => choose(page, 'Paket einlesen', { 'pack.json': packText(...pack) });
const dialog = (page) => page.getByRole('dialog');

async function rowOf(page, name) {
  await link(page, 'Vergleich').click();
  return rankingRow(page, name);
}

test('a pack is previewed, imported without its bad sheet, updated and removed as a whole @both', async ({
  page,
  open,
}) => {
  await open('#/sheets');
  await choose(page, 'Dateien wählen', { 'team.json': packText([NORD, flatSheet('Kaputt', 'teuer'), OST]) });
  await expect(dialog(page)).toContainText(/Neu: 2.*Preisblatt 2 \(Testnetz Kaputt.*teuer/);
  await button(page, '2 Preisblätter übernehmen').click();
  await expect(page.getByText('„Team“ ist geladen.')).toBeVisible();
  await page.reload();
  await expect(await rowOf(page, 'Testnetz Nord')).toContainText(/aus Paket.*22,00/);

  await link(page, 'Preisblätter').click();
  await importPack(page, [flatSheet('Nord', '0.13')]);
  await expect(dialog(page)).toContainText(/entfällt beim Aktualisieren: 1 Preisblatt.*Testnetz Ost.*Geändert: 1/);
  await button(page, 'Paket aktualisieren').click();
  await expect(link(page, /^Testnetz/)).toHaveCount(1);
  await button(page, 'Entfernen').click();
  await expect(link(page, /^Testnetz/)).toHaveCount(0);
  await button(page, 'Rückgängig').click();
  await expect(await rowOf(page, 'Testnetz Nord')).toContainText('26,00');
});

test('the user’s own sheet counts until they give it up, and a bundled id hides no origin', async ({ page, open }) => {
  await open('#/sheets');
  await importSheet(page, JSON.stringify(NORD));
  await link(page, 'Preisblätter').click();
  const sheets = [
    flatSheet('Nord', '0.13'),
    flatSheet('x', '0.01', { id: 'tws-netz-2027', operator: 'TWS Netz GmbH' }),
  ];
  await importPack(page, sheets);
  await expect(dialog(page)).toContainText(/gilt statt des mitgelieferten.*Ihre eigenen, die weiter gelten: 1/);
  await button(page, '2 Preisblätter übernehmen').click();
  await expect(await rowOf(page, 'Testnetz Nord')).toContainText(/eigenes.*22,00/);
  await expect(rankingRow(page, 'TWS Netz')).toContainText('aus Paket');
  expect(String(await downloaded(page, 'Als CSV'))).toMatch(
    /TWS Netz GmbH;.*Nicht mitgeliefert: aus dem eingelesenen Paket „Team“/,
  );

  await link(page, 'Preisblätter').click();
  await importPack(page, sheets);
  await page.getByLabel(/Diese eigenen löschen/).check();
  await button(page, 'Paket aktualisieren').click();
  await expect(await rowOf(page, 'Testnetz Nord')).toContainText(/aus Paket.*26,00/);
});

test('a file that is no pack is named, and the next one still opens', async ({ page, open }) => {
  await open('#/sheets');
  await choose(page, 'Paket einlesen', { 'halb.json': packText([NORD]).slice(0, 90), 'ganz.json': packText([NORD]) });
  await button(page, '1 Preisblatt übernehmen').click();
  await expect(page.getByRole('alert')).toContainText(/halb\.json: .*beschädigt/);
});

test('an offline file holds the chosen sheets as text, no portfolio, and can make the next one @both @slow', async ({
  page,
  open,
  browser,
}, info) => {
  const hostile = flatSheet('Nord', '0.11', { operator: 'Testnetz </script><script>document.title="x"</script><!--' });
  await open('#/sites');
  await importSites(page);
  await link(page, 'Preisblätter').click();
  await importPack(page, [hostile, OST]);
  await button(page, '2 Preisblätter übernehmen').click();
  await button(page, 'Weitergeben').click();
  expect(JSON.parse(await downloaded(page, 'Als Paket speichern'))).toMatchObject({
    packVersion: 1,
    sheets: [hostile, OST],
  });

  let sender = page;
  for (const [name, leftOut] of [
    ['first.html', undefined],
    ['second.html', /^Testnetz Ost/],
  ]) {
    await button(sender, 'Weitergeben').click();
    await sender.getByText(/^Preisblätter: \d+ gewählt/).click();
    if (leftOut) await dialog(sender).getByLabel(leftOut).uncheck();
    const html = await downloaded(sender, 'Als Offline-Datei speichern');
    expect(String(html)).not.toContain('Gießerei');
    writeFileSync(info.outputPath(name), html);
    sender = await (await browser.newContext({ offline: true })).newPage();
    await sender.goto(pathToFileURL(info.outputPath(name)).href);
    await expect(rankingRow(sender, hostile.operator)).toContainText(/aus Paket.*22,00/);
    await expect(rankingRow(sender, 'Testnetz Ost')).toHaveCount(leftOut ? 0 : 1);
    await link(sender, 'Preisblätter').click();
  }
});

test('a link carries the sender’s sheets, and its reader may keep them @slow', async ({ page, open, browser }) => {
  await open('#/sheets');
  await importSheet(page, JSON.stringify(NORD));
  await open('#/compare?kwh=10000&open=nord-2027');
  await button(page, 'Als Link').click();
  await expect(field(page, 'Link')).toHaveValue(/with=/);
  const url = await field(page, 'Link').inputValue();

  const reader = await (await browser.newContext()).newPage();
  await reader.goto(url.slice(0, -20));
  await expect(reader.getByText(/Vielleicht wurde der Link gekürzt/)).toBeVisible();
  await reader.goto(url);
  await expect(rankingRow(reader, 'Testnetz Nord')).toContainText(/aus Link.*11,00/);
  await expect(reader.getByText(/nicht geladen sind/)).toBeHidden();
  await button(reader, 'Behalten').click();
  await button(reader, '1 Preisblatt übernehmen').click();
  await expect(reader).not.toHaveURL(/with=/);
  await reader.reload();
  await expect(rankingRow(reader, 'Testnetz Nord')).toContainText(/aus Paket.*11,00/);
});

test('too many sheets for a link are offered as a pack', async ({ page, open }) => {
  await open('#/sheets');
  await importPack(
    page,
    Array.from({ length: 150 }, (_, place) => flatSheet(`N${place}`, '1')),
  );
  await button(page, '150 Preisblätter übernehmen').click();
  await link(page, 'Vergleich').click();
  await button(page, 'Als Link').click();
  await expect(dialog(page)).toContainText('passen nicht in einen Link von 8.000 Zeichen');
  expect(JSON.parse(await downloaded(page, 'Als Paket speichern')).sheets).toHaveLength(150);
});

test.describe('a host’s pack', () => {
  test.use({ serviceWorkers: 'allow' });

  function host({ outputDir }) {
    mkdirSync(outputDir, { recursive: true });
    cpSync('dist', outputDir, { recursive: true });
    writeFileSync(`${outputDir}/pack.json`, packText([NORD]));
    return serve(outputDir);
  }

  test('reaches every visitor, follows changes, is reported when broken, and works offline @slow', async ({
    page,
  }, info) => {
    const { url, close } = await host(info);
    const pack = `${info.outputDir}/pack.json`;
    await page.goto(url);
    await expect(rankingRow(page, 'Testnetz Nord')).toContainText(/aus Paket.*22,00/);
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);

    rmSync(pack);
    await page.reload();
    await expect(rankingRow(page, 'GETEC net GmbH 2027')).toBeVisible();
    await expect(page.getByText('Weitere Preisblätter werden geladen')).toHaveCount(0);
    await expect(rankingRow(page, 'Testnetz Nord')).toHaveCount(0);
    writeFileSync(pack, packText([flatSheet('Nord', '0.13')]));
    await page.reload();
    await expect(rankingRow(page, 'Testnetz Nord')).toContainText('26,00');
    writeFileSync(pack, '{"packVersion":1,');
    await page.reload();
    await expect(page.getByText(/ließ sich nicht laden.*beschädigt.*letzter lesbarer Stand/)).toBeVisible();

    close();
    await page.context().setOffline(true);
    await page.reload();
    await expect(rankingRow(page, 'Testnetz Nord')).toContainText('26,00');
    await link(page, 'Preisblätter').click();
    await button(page, 'Weitergeben').click();
    expect(String(await downloaded(page, 'Als Offline-Datei speichern'))).toContain('Testnetz Nord');
    expect(JSON.parse(await downloaded(page, 'Sicherung herunterladen')).records).toEqual([]);
  });
});

test('the first result does not wait for a host’s pack', async ({ page, open }) => {
  let send = () => {};
  await page.route('**/pack.json', async (route) => {
    await new Promise((resolve) => {
      send = resolve;
    });
    await route.fulfill({ contentType: 'application/json', body: packText([NORD]) });
  });
  await open('#/compare?open=nord-2027');
  await expect(rankingRow(page, 'GETEC net GmbH 2027')).toBeVisible();
  await expect(page.getByText('Weitere Preisblätter werden geladen')).toBeVisible();
  await expect(page.getByText(/nicht geladen sind/)).toBeHidden();
  send();
  await expect(rankingRow(page, 'Testnetz Nord')).toContainText('22,00');
});
