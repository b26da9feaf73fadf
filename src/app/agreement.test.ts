import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { price } from '../cli/price/price';
import { sum } from '../engine';
import { ALL_BUNDLED, madeUp, SEED, table, unwrap } from '../engine/testing/fixtures';
import { estimateOf } from '../features/bill/estimate';
import { sheetsOfOperator } from '../features/bill/network';
import { planOf, readPlanSettings } from '../formats/link/plan';
import { readOfferTerms } from '../formats/site-lists/offer-terms';
import { matchOperators } from '../formats/site-lists/operators';
import { openSiteTable } from '../formats/site-lists/table';
import { utf8 } from '../formats/testing/files';
import { LOCALES } from '../i18n/locale';
import { portfolioReport } from '../i18n/reports/portfolio';
import { indexLayers, withOrigin } from '../storage/layers';

const folder = mkdtempSync(join(tmpdir(), 'agreement-'));
afterAll(() => rmSync(folder, { recursive: true }));

const SPANS = [
  ['2027-01-01', '2027-12-31'],
  ['2027-01-01', null],
  ['2027-01-01', '2027-06-30'],
  ['2027-07-01', '2027-09-30'],
  ['2027-04-15', '2028-03-31'],
  ['2027-11-01', '2027-12-31'],
];
const shapes = fc.record({
  span: fc.constantFrom(...SPANS),
  status: fc.constantFrom('final', 'provisional'),
  cents: fc.integer({ min: 1, max: 3 }),
});
const sheetOf = ({ span: [validFrom, validTo], status, cents }, place) =>
  madeUp({
    id: `s${place}`,
    validFrom,
    validTo,
    status,
    slp: { energy: table('sockel', [`1000 0 ${cents}.0005`, `- ${cents}0.005 ${cents}.0005`]) },
  });
const listOf = (kwh) => `Name;Netzbetreiber;Verbrauch (kWh)\nA;Testnetz;${kwh}`;
const loaded = (sheets) => indexLayers(sheets.map((one) => withOrigin([one], { via: 'pack', title: one.id }))).tariffs;

async function inPortfolio(sheets, kwh, chosen) {
  const list = unwrap(await openSiteTable(utf8(listOf(kwh))));
  const settings = readPlanSettings(new URLSearchParams('year=2027'), list.mapping, []);
  const match = matchOperators({ ...list, operators: [] }, loaded(sheets), [2027], { answers: [], chosen });
  const [{ amount, priced }] = portfolioReport(list, planOf(settings, match, []), LOCALES.en).pricing.totals;
  return priced > 0 ? Number(amount) : null;
}

function inBill(sheets, kwh, chosen) {
  const params = new URLSearchParams(`scope=network&from=2027-01-01&to=2027-12-31&kwh=${kwh}&estimate=1`);
  const { parts } = estimateOf(params, sheetsOfOperator('Testnetz', null, loaded(sheets)), 2027, chosen);
  return parts ? sum(parts.map(({ bill }) => bill.networkCharge)).toNumber() : null;
}

async function inCommand(sheets, kwh, chosen) {
  const written = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const packs = sheets.map((one) =>
    written(`${one.id}.json`, JSON.stringify({ packVersion: 1, title: one.id, sheets: [one] })),
  );
  const operator = chosen.map((id) => ['Testnetz', id]);
  const options = { out: join(folder, 'out.csv'), lang: 'en', year: '2027', bundled: false, sheets: packs, operator };
  const { totals } = await price(written('list.csv', listOf(kwh)), options).then(
    ({ report }) => report,
    ({ details }) => details,
  );
  return totals[0].amount && Number(totals[0].amount);
}

test('portfolio, bill and command give the same amount, or none, in any order of loading', async () => {
  const quiet = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const amounts = [];
  const cases = fc
    .array(shapes, { minLength: 1, maxLength: 5 })
    .map((all) => all.map(sheetOf))
    .chain((sheets) =>
      fc.tuple(
        fc.constant(sheets),
        fc.shuffledSubarray(sheets, { minLength: sheets.length }),
        fc.subarray(
          sheets.map(({ id }) => id),
          { maxLength: 1 },
        ),
        fc.integer({ min: 100, max: 900_000 }),
      ),
    );
  const property = fc.asyncProperty(cases, async ([sheets, shuffled, chosen, kwh]) => {
    const amount = await inPortfolio(sheets, kwh, chosen);
    amounts.push(amount);
    for (const view of [inPortfolio, inBill, inCommand])
      expect(await view(shuffled, kwh, chosen), view.name).toBe(amount);
  });
  await fc.assert(property, { ...SEED, numRuns: 60 }).finally(() => quiet.mockRestore());
  expect([amounts.includes(null), amounts.filter(Boolean).length > 30]).toEqual([true, true]);
});

test.each([
  ['Energienetze Bayern', 2026, '20000;;', 'kwh=20000'],
  ['Energienetze Bayern', 2026, '20000;;01.07.2026', 'kwh=8339&annual=20000&from=2026-07-01'],
  ['Pfalzgas', 2024, '18765;;', 'kwh=18765'],
  ['Pfalzgas', 2024, '3500000;2500;', 'kwh=3500000&kw=2500'],
])(
  'an offer in the network of %s in %i has the cents of the customer’s bill: %s',
  async (operator, year, cells, query) => {
    const list = unwrap(
      await openSiteTable(
        utf8(`Name;Netzbetreiber;Verbrauch (kWh);Leistung (kW);Lieferbeginn\nA;${operator};${cells}`),
      ),
    );
    const settings = readPlanSettings(new URLSearchParams(`year=${year}`), list.mapping, []);
    const terms = readOfferTerms({ gasPrice: '3.5', margin: '0.437', siteMargin: '60', conversion: '1' });
    const plan = planOf(settings, matchOperators({ ...list, operators: [] }, ALL_BUNDLED, [year]), [], terms);
    const { net, gross } = portfolioReport(list, plan, LOCALES.en).pricing.offer;
    const params = new URLSearchParams(
      `${query}&from=${year}-01-01&to=${year}-12-31&offer=energy&price=3.937&base=60&basePer=year&conversion=1`,
    );
    const { bill } = estimateOf(params, sheetsOfOperator(operator, null, ALL_BUNDLED), year);
    expect([net, gross]).toEqual([bill.net.toFixed(2), bill.gross.toFixed(2)]);
  },
);
