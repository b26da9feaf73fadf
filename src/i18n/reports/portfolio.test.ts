import { expect, test } from 'vitest';
import { ALL_BUNDLED, bundled, unwrap } from '../../engine/testing/fixtures';
import { planOf, readPlanSettings, yearsToPrice } from '../../formats/link/plan';
import { matchOperators } from '../../formats/site-lists/operators';
import { openSiteTable } from '../../formats/site-lists/table';
import { utf8 } from '../../formats/testing/files';
import { LOCALES } from '../locale';
import { portfolioReport } from './portfolio';

const table = unwrap(
  await openSiteTable(
    utf8(`Name;Netzbetreiber;Verbrauch;Leistung;Zählergröße
A;PFALZGAS;10.000;;G4
B;Pfalzgas GmbH;3.500.000;2.500;G4000
C;Thuega Netze;20.000;;
D;Thüga Netze;20.000;;
E;Pfalzgas;folgt;;`),
  ),
);
const pfalzgas = bundled('pfalzgas-2024');
/** A real sheet's prices under a made-up name and dates. */
const asPfalzgas = (more) => ({ ...bundled('tws-netz-2027'), operator: 'Pfalzgas GmbH', ...more });

function report(query, tariffs = ALL_BUNDLED) {
  const settings = readPlanSettings(new URLSearchParams(query), table.mapping, tariffs);
  const match = matchOperators({ ...table, operators: [] }, tariffs, yearsToPrice(settings));
  const { tables, pricing } = portfolioReport(
    table,
    planOf(settings, match, [{ label: 'P', sheets: pfalzgas }]),
    LOCALES.en,
  );
  const [{ columns, rows }] = tables;
  const headings = columns.map(({ heading }) => heading);
  const named = rows.map((row) => Object.fromEntries(row.map((cell, place) => [headings[place], cell?.toString()])));
  return { pricing, headings, rows: named };
}

test('a total says what it leaves out', () => {
  expect(report('year=2024').pricing.totals).toMatchObject([
    { amount: '47100.45', priced: 2, leftOut: { 'bad-row': 1, 'no-sheet': 2 } },
  ]);
  expect(report('year=2024&rank=net').pricing.totals).toMatchObject([
    { amount: '228.73', priced: 1, leftOut: { incomplete: 1 } },
  ]);
});

test('the change between years counts only the sites priced in both', () => {
  expect(report('year=2027&versus=2024', [pfalzgas, asPfalzgas()]).pricing.change).toEqual({
    before: '211.92',
    after: '297.75',
    count: 1,
  });
});

test('the caveats of the sites in both years leave out those of the rest', () => {
  const thuega = { ...bundled('thuega-energienetze-2027'), operator: 'Thüga Netze' };
  const [, later] = report('year=2027&versus=2024', [pfalzgas, asPfalzgas({ provenance: undefined }), thuega]).pricing
    .totals;
  const codes = (warnings) => warnings.map(({ code }) => code);
  expect([codes(later.warnings), codes(later.commonWarnings)]).toEqual([
    ['provisional', 'second-hand'],
    ['provisional'],
  ]);
});

test('a year without sheets is not priced with another’s', () => {
  expect(report('year=2026').pricing.totals).toMatchObject([{ priced: 0, leftOut: { 'no-sheet': 4 } }]);
});

test('each part of a year is priced under its own sheet', () => {
  const later = asPfalzgas({ id: 'later', status: 'final', validFrom: '2024-10-01', validTo: '2024-12-31' });
  // 24 × 274/366 + 6,400 kWh × 1.8792 ct, and 35.15 × 92/366 + 3,600 kWh × 2.626 ct.
  expect(report('year=2024&meter=none', [pfalzgas, later]).rows[0]).toMatchObject({
    'Price sheet 2024': 'pfalzgas-2024 + later',
    'Network charge 2024 €': '241.62',
    'Base price 2024 €': '26.81',
    Caveats: expect.stringMatching(/Another sheet holds from 01 Oct 2024.*heating/),
  });
  expect(report('year=2024', [later]).rows[0].Caveats).toMatch(/No sheet is loaded for 01 Jan 2024 – 30 Sept? 2024/);
});

test('the released columns keep their places, and the parts and assumptions follow them', () => {
  const { headings, rows } = report('year=2024');
  // biome-ignore format: a row of headings
  expect(headings.slice(5)).toEqual([
    'Metering type (priced)', 'kWh (priced)', 'kW (priced)', 'Price sheet 2024', 'Network charge 2024 €', 'Net total 2024 €', 'Gross total 2024 €', 'Caveats',
    'Base price 2024 €', 'Energy 2024 €', 'Capacity 2024 €', 'Metering 2024 €', 'Concession levy 2024 €', 'Municipal rebate 2024 €', 'VAT 2024 €', 'Assumptions',
  ]);
  expect(
    headings
      .slice(11, 21)
      .map((heading) => rows[0][heading])
      .join('|'),
  ).toBe(
    '272.19||24|187.92|0|13.81|3|0|43.46|Meter G4, standard reading · Concession levy: Special contract · VAT 19\u00a0%',
  );
});

test('an unknown amount stays empty, as do the totals that it would be part of', () => {
  expect(report('year=2024').rows[1]).toMatchObject({
    'Network charge 2024 €': '46888.53',
    'Net total 2024 €': undefined,
    'Metering 2024 €': undefined,
    'VAT 2024 €': undefined,
    Caveats: '2024: No price for: Meter operation G4000.',
  });
});

test('a matrix has the parts under each sheet', () => {
  expect(report('mode=matrix').rows[0]).toMatchObject({ 'P: Network charge €': '211.92', 'P: Energy €': '187.92' });
});
