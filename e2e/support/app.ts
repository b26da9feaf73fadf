import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import sirv from 'sirv';

const SUB_PATH = '/some/sub-path';

/** Serves a build under a sub-path, on a free port of this machine. */
export async function serve(folder: string) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(SUB_PATH)) return response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length);
    files(request, response);
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}${SUB_PATH}/`, close };
}

function copySingleFile() {
  const root = mkdtempSync(join(tmpdir(), 'gasnetzvergleich-'));
  const file = join(root, 'Netzentgelte Süd 2027', 'gasnetzvergleich.html');
  mkdirSync(join(file, '..'));
  copyFileSync('dist/gasnetzvergleich.html', file);
  return { url: pathToFileURL(file).href, close: () => rmSync(root, { recursive: true }) };
}

export const test = base.extend<{ open: (hash?: string, tab?: Page) => Promise<unknown> }, { appUrl: string }>({
  appUrl: [
    async ({ browserName: _ }, use, { project }) => {
      const { url, close } = project.name === 'single-file' ? copySingleFile() : await serve('dist');
      await use(url);
      close();
    },
    { scope: 'worker' },
  ],

  /** Opens the app. Any request that leaves it, and any uncaught error, fails the test. */
  open: async ({ page, context, appUrl }, use) => {
    const faults: string[] = [];
    const isOutside = (url: URL) => !url.href.startsWith(appUrl) && !['data:', 'blob:'].includes(url.protocol);
    await context.route(isOutside, (route) => {
      faults.push(`outside request: ${route.request().url()}`);
      return route.abort();
    });
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('console', (message) => {
      if (/Content.Security.Policy/.test(message.text())) faults.push(message.text());
    });
    await use((hash = '', tab = page) => tab.goto(appUrl + hash));
    expect(faults).toEqual([]);
  },
});

export const field = (page: Page, name: string | RegExp) => page.getByRole('textbox', { name, exact: true });
export const button = (page: Page | Locator, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const ranking = (page: Page) => page.getByRole('table', { name: /^(Rangliste|Ranking)$/ });
export const rankingRow = (page: Page, name: string) =>
  ranking(page)
    .getByRole('row')
    .filter({ has: page.getByRole('button', { name }) });

/** A part's line in the review, which opens to its fields. */
export const partLine = (page: Page, name: string) =>
  page.getByRole('list', { name: /^(Teile|Parts)$/ }).getByRole('button', { name: new RegExp(`^${name}`) });

export { expect };

export const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name, exact: true });

/** Hands files to the real file chooser behind a button. */
export async function choose(page: Page, label: string, files: Record<string, Uint8Array | string>) {
  const chooser = page.waitForEvent('filechooser');
  await button(page, label).click();
  await (await chooser).setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: 'application/octet-stream',
      buffer: Buffer.from(content),
    })),
  );
}

export async function downloaded(page: Page, label: string | RegExp, within: Page | Locator = page) {
  const download = page.waitForEvent('download');
  await button(within, label).first().click();
  return readFileSync(await (await download).path());
}

export async function showAllRows(page: Page) {
  await expect(ranking(page)).toBeVisible();
  const more = ranking(page).getByRole('button', { name: /^Mehr zeigen/ });
  while ((await more.count()) > 0) await more.first().click();
}
