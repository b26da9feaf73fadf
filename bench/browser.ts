import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Page } from '@playwright/test';
import sirv from 'sirv';
import { findBrowser } from '../scripts/find-browser.mjs';
import type { Tariff } from '../src/engine';

/** Runs a measurement on the built site, in a new browser profile that holds the given sheets. */
export async function inBrowser<T>(
  sheets: readonly Tariff[],
  measure: (page: Page, url: string) => Promise<T>,
): Promise<T> {
  const server = createServer(sirv('dist', { dev: true }));
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = await chromium.launch({ executablePath: findBrowser() });
  try {
    const page = await browser.newPage({
      locale: 'de-DE',
      serviceWorkers: 'block',
      viewport: { width: 1360, height: 900 },
    });
    page.setDefaultTimeout(120_000);
    if (sheets.length > 0) {
      const records = sheets.map((value) => ({ key: `sheet/${value.id}`, value }));
      await page.goto(`${url}#/sheets`);
      await chooseFile(
        page,
        'Sicherung einspielen',
        'backup.json',
        Buffer.from(JSON.stringify({ backupVersion: 1, records })),
      );
      await page.getByText('Neue einspielen').click();
      await page.getByText('Eingespielt:').waitFor();
      await page.goto('about:blank');
    }
    return await measure(page, url);
  } finally {
    await browser.close();
    server.close();
  }
}

export async function chooseFile(page: Page, button: string, name: string, buffer: Buffer): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await page.getByText(button, { exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

export async function secondsUntil(page: Page, text: string | RegExp, start: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await start();
  await page.getByText(text).first().waitFor();
  return (performance.now() - began) / 1000;
}
