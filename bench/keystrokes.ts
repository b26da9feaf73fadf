import type { Page } from '@playwright/test';
import { inBrowser } from './browser';
import { madeUpSheets, seededRandom } from './made-up';
import { percentile, report } from './measure';

const random = seededRandom();
/** Seven digits each: 140 keystrokes, so that the 95th percentile rests on more than two or three of them. */
const TYPED = Array.from({ length: 20 }, () => (15e5 + 7e6 * random()).toFixed(0));

/** Resolves after the first painted frame in which both the ranking's summary and the chart's mark have changed. */
function nextRepaint(): Promise<number> {
  const shown = (): (string | null | undefined)[] =>
    ['#ranking + [role=status]', '[data-mark=own-line]'].map(
      (selector) => document.querySelector(selector)?.textContent,
    );
  const before = shown();
  return new Promise((resolve) => {
    const watch = (start: number): void => {
      requestAnimationFrame(() => {
        const hasChanged = shown().every((text, place) => text && text !== before[place]);
        if (hasChanged) setTimeout(() => resolve(performance.now() - start));
        else watch(start);
      });
    };
    window.addEventListener('keydown', ({ timeStamp }) => watch(timeStamp), { once: true, capture: true });
  });
}

/** Types whole numbers digit by digit, so the keystrokes cross every order of magnitude. */
async function typeNumbers(page: Page, url: string): Promise<number[]> {
  await page.goto(`${url}#/compare?kwh=9000000&kw=2500&rank=gross`);
  await page.locator('[data-mark=own-line]').waitFor({ state: 'attached' });
  await page.locator('.large-fields input').first().focus();
  const times: number[] = [];
  for (const number of TYPED) {
    await page.keyboard.press('ControlOrMeta+A');
    for (const digit of number) {
      const repaint = page.evaluate(nextRepaint);
      await page.waitForTimeout(120);
      await page.keyboard.press(digit);
      times.push(await repaint);
    }
  }
  return times;
}

export async function benchKeystrokes(): Promise<void> {
  let limitMs = 100;
  for (const count of [1000, 10_000]) {
    const times = await inBrowser(madeUpSheets(count), typeNumbers);
    const p95 = percentile(times, 0.95);
    report(
      `Keystroke with ${count.toLocaleString('en')} sheets`,
      `median ${percentile(times, 0.5).toFixed(0)} ms, 95th percentile ${p95.toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms`,
      {
        text: `within ${limitMs.toFixed(0)} ms`,
        holds: p95 <= limitMs,
      },
    );
    limitMs = 10 * p95;
  }
}
