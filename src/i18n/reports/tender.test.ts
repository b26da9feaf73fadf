import { describe, expect, test } from 'vitest';
import { marginAt, sum } from '../../engine';
import { ALL_BUNDLED, billOf, bundled, madeUp, rlm, table, unwrap } from '../../engine/testing/fixtures';
import { planOf, readPlanSettings, yearsToPrice } from '../../formats/link/plan';
import { readOfferTerms } from '../../formats/site-lists/offer-terms';
import { answerWith, matchOperators } from '../../formats/site-lists/operators';
import { openSiteTable } from '../../formats/site-lists/table';
import { utf8 } from '../../formats/testing/files';
import { LOCALES } from '../locale';
import { customerOffer } from './customer-offer';
import { customerWorkbook } from './customer-workbook';
import { portfolioReport } from './portfolio';

const flat = (year, cents = '2') =>
  madeUp({ id: `flat-${year}`, validFrom: `${year}-01-01`, slp: { energy: table('steps', [`- ${cents}`]) } });

async function tender(text, query, { tariffs = [...ALL_BUNDLED, flat(2027)], offer, standIns = [], only = [] } = {}) {
  const list = unwrap(await openSiteTable(utf8(text)));
  const settings = readPlanSettings(new URLSearchParams(query), list.mapping, tariffs);
  const years = yearsToPrice(settings);
  const match = matchOperators({ ...list, operators: [] }, tariffs, years, undefined, settings.estimate && standIns);
  const columns = only.map((sheets) => ({ label: sheets.id, sheets }));
  const plan = planOf(settings, match, columns, offer && readOfferTerms(offer));
  const { tables, pricing } = portfolioReport(list, plan, LOCALES.en);
  const headings = tables[0].columns.map(({ heading }) => heading);
  const rows = tables[0].rows.map((row) => Object.fromEntries(row.map((cell, at) => [headings[at], cell?.toString()])));
  return { list, plan, pricing, headings, rows, total: pricing.totals.at(-1) };
}

describe('days of supply', () => {
  const supplied = (headings, cells, query = 'year=2027', more = {}) =>
    tender(`Name;Netzbetreiber;Verbrauch (kWh);${headings}\nA;Testnetz;20000;${cells}`, query, more);

  test.each([
    ['Lieferbeginn;Lieferende', '01.07.2027;31.12.2027'],
    ['Lieferung bis;Lieferung ab', '31.12.2029;1.7.27'],
    ['Supply start;Supply end', '2027-07-01;'],
    ['Start of supply;End of supply', '7/1/2027;12/31/2027'],
    ['Delivery from', '01/07/2027'],
    ['Lieferbeginn;Lieferende', '07/2027;unbefristet'],
    ['Beginn der Belieferung;Ende der Belieferung', 'Juli 2027;2027'],
    ['Lieferbeginn;Lieferende', '01.07.2027 06:00;01.01.2028 06:00'],
    ['Lieferzeitraum', '01.07.2027 - 31.12.2027'],
    ['Lieferzeitraum', 'ab 01.07.2027'],
    ['Vertragsbeginn;Vertragsende', '46569;46752'],
  ])('July to December is 166.78 € under "%s" as "%s"', async (headings, cells) => {
    const { total, rows } = await supplied(headings, cells);
    expect([total.amount, rows[0]['kWh (delivered)']]).toEqual(['166.78', '8339']);
    expect(rows[0].Caveats).toMatch(/8,339.kWh by heating share/);
  });

  test.each([
    ['Vertragsende', '31.12.2026'],
    ['Bisheriger Lieferbeginn', '01.07.2027'],
  ])('"%s" is the present contract’s, and cuts nothing', async (heading, cell) => {
    expect((await supplied(heading, cell)).total.amount).toBe('400.00');
  });

  test.each([
    ['01.01.2028;31.12.2028', 'not-supplied', /No supply in 2027/],
    ['nach Umbau;', 'bad-row', /“nach Umbau” is not a clear date/],
    ['03/04/2027;', 'bad-row', /not a clear date/],
    ['01.07.2027;30.06.2027', 'bad-row', /ends before the start/],
  ])('"%s" is named, and is not priced as zero', async (cells, state, note) => {
    const { total, rows } = await supplied('Lieferbeginn;Lieferende', cells);
    expect([total.priced, total.leftOut]).toEqual([0, { [state]: 1 }]);
    expect(rows[0].Caveats).toMatch(note);
  });

  test('gas for cooking goes by days', async () => {
    expect((await supplied('Lieferbeginn;KA-Gruppe', '01.07.2027;Kochen')).total.amount).toBe('201.64');
  });

  test('a second year and a matrix are priced for the same days', async () => {
    const tariffs = [flat(2027), flat(2026, '1')];
    const { pricing } = await supplied('Lieferbeginn', '01.07.2027', 'year=2027&versus=2026', { tariffs });
    expect(pricing.change).toEqual({ before: '83.39', after: '166.78', count: 1 });
    const matrix = await supplied('Lieferbeginn', '01.07.2027', 'year=2027&mode=matrix', { only: tariffs });
    expect(matrix.pricing.totals.map(({ amount }) => amount)).toEqual(['166.78', '83.39']);
  });
});

describe('estimates', () => {
  const LIST = `Name;Netzbetreiber;Verbrauch (kWh);Leistung (kW)
Known;Testnetz;20000;
No peak;GETEC net;5000000;
Old sheet;Pfalzgas;3500000;2500
No sheet;Nirgendwo;480000;`;
  const sitesOf = ({ shares }) => Object.values(shares).map(({ sites, kwh }) => [sites, kwh]);

  test('without the switch nothing is filled in, and a row without a peak keeps its volume', async () => {
    const { total, headings } = await tender(LIST, 'year=2027');
    expect([total.amount, sitesOf(total)]).toEqual([
      '400.00',
      [
        [1, 20_000],
        [0, 0],
        [3, 8_980_000],
      ],
    ]);
    expect(headings.at(-1)).toBe('Assumptions');
  });

  test('the switch fills in a peak and a year, says how, and counts them apart', async () => {
    const { total, rows } = await tender(LIST, 'year=2027&estimate=1');
    expect(sitesOf(total)).toEqual([
      [1, 20_000],
      [2, 8_500_000],
      [1, 480_000],
    ]);
    const getec = billOf(bundled('getec-net-2027'), rlm('5000000', '1450')).networkCharge.toString();
    expect(rows.map((row) => [row['Network charge 2027 €'], row.State])).toEqual([
      ['400', 'Priced'],
      [getec, 'Estimated'],
      ['46888.53', 'Estimated'],
      [undefined, 'Left out'],
    ]);
    expect(`${rows[1].Caveats} ${rows[2].Caveats}`).toMatch(/1,450.kW.*3,448.h.*prices of 2024/);
  });

  test.each(ALL_BUNDLED.filter((tariff) => tariff.rlm && tariff.validFrom))(
    'a rise of 10 % lifts the charge under $id by as much',
    async (tariff) => {
      const priced = async (query) =>
        Number(
          (
            await tender(
              `Name;Netzbetreiber;Verbrauch (kWh);Leistung (kW)\nA;${tariff.id};3500000;1500`,
              `year=2030&estimate=1${query}`,
              { tariffs: [tariff] },
            )
          ).total.amount,
        );
      expect((await priced('&rise=10')) / (await priced(''))).toBeCloseTo(1.1, 3);
    },
  );

  test('a stand-in of its own goes before the one for all, and neither before the operator’s own sheets', async () => {
    const standIns = [answerWith('', bundled('getec-net-2027')), answerWith('NIRGENDWO', flat(2027))];
    const { rows } = await tender(`${LIST}\nNo RLM;Testnetz;5000000;1450\nNone;;5000000;1450`, 'year=2027&estimate=1', {
      standIns,
    });
    expect(rows.slice(2).map((row) => row['Price sheet 2027'])).toEqual([
      'pfalzgas-2024',
      'flat-2027',
      'getec-net-2027',
      'getec-net-2027',
    ]);
    expect(rows[3].Caveats).toMatch(/estimated with prices of Testnetz GmbH 2027/);
  });

  test('borrowed prices are no part of the change between years', async () => {
    const { pricing, rows } = await tender(LIST, 'year=2027&versus=2024&estimate=1');
    expect([pricing.change.count, rows.map((row) => row['Change Network charge €'] !== undefined)]).toEqual([
      1,
      [false, true, false, false],
    ]);
  });
});

describe('an offer', () => {
  const BAYERN = 'Name;Netzbetreiber;Verbrauch (kWh)\nA;Energienetze Bayern;20000';
  const offer = { gasPrice: '3.5', margin: '0.4' };

  test('20,000 kWh under Energienetze Bayern 2026 are 1,469.00 €, and the parts add up', async () => {
    const { pricing, headings } = await tender(BAYERN, 'year=2026', { offer });
    const { net, parts } = pricing.offer;
    expect([net, parts]).toMatchObject([
      '1469.00',
      { gas: '700.00', margin: '80.00', energyTax: '110.00', co2: '217.68' },
    ]);
    expect(
      Object.values(parts)
        .reduce((total, one) => total.plus(one), sum([]))
        .toFixed(2),
    ).toBe(net);
    expect(headings.indexOf('Offer: Margin €')).toBeGreaterThan(headings.indexOf('Assumptions'));
  });

  test('the conversion levy is off unless it is passed on', async () => {
    const { pricing } = await tender(BAYERN, 'year=2026', { offer: { ...offer, conversion: '1' } });
    expect([pricing.offer.net, pricing.offer.parts.levies]).toEqual(['1472.60', '3.60']);
  });

  test('a target price leaves what the costs do not take', async () => {
    const { pricing } = await tender(BAYERN, 'year=2026', { offer: { ...offer, siteMargin: '60' } });
    expect([
      pricing.offer.parts.margin,
      ...['7.345', '6.9'].map((target) => marginAt(target, pricing.offer).toFixed(2)),
    ]).toEqual(['140.00', '80.00', '-9.00']);
  });

  test.each([
    ['Gaspreis ct/kWh;Marge ct/kWh', '3,5;0,4'],
    ['Marge (€/MWh);Einkaufspreis (€/MWh)', '4;35,00'],
    ['Gas price (EUR/kWh);Margin (€/a)', '0.035;80'],
    ['EK;Marge', '35 €/MWh;0,4 ct'],
  ])('takes its prices from the columns "%s"', async (headings, cells) => {
    const text = `Name;Netzbetreiber;Verbrauch (kWh);${headings}\nA;Energienetze Bayern;20000;${cells}`;
    expect((await tender(text, 'year=2026', { offer: { gasPrice: '9' } })).pricing.offer.net).toBe('1469.00');
  });

  test('a margin in percent is a fault of the row only while there is an offer', async () => {
    const text = 'Name;Netzbetreiber;Verbrauch (kWh);Marge %\nA;Testnetz;20000;5';
    expect((await tender(text, 'year=2027')).total.priced).toBe(1);
    expect((await tender(text, 'year=2027', { offer })).rows[0].Caveats).toMatch(/Margin “5” has the wrong unit/);
  });

  test('the customer’s copy has ids and addresses, and neither margin nor purchase price', async () => {
    const { list, plan } = await tender(
      `Standort;MaLo-ID;Straße;Hausnr.;PLZ;Ort;Netzbetreiber;Verbrauch (kWh);Marge ct/kWh;Intern
Halle;51238696781;Am Markt;3a;01067;Dresden;Thüga Energienetze;20000;0,437;EK 3,211
Lager;51238696799;;;;;Pfalzgas;20000;;
Büro;51238696807;;;;;Testnetz;20000;0,437 oder mehr;`,
      'year=2027&estimate=1',
      { offer: { gasPrice: '3.211', margin: '0.437' } },
    );
    const text = JSON.stringify(customerWorkbook(customerOffer(list, plan, LOCALES.en), [], LOCALES.en));
    expect(text).toMatch(/51238696781","Am Markt 3a, 01067 Dresden.*3\.648.*prices of 2024.*Not in the offer/);
    expect(text).toMatch(/Fixed.*Passed through.*Estimated.*Provisional network charges.*Thüga/);
    expect(text).not.toMatch(/margin|marge|purchase|3[.,]211|0[.,]437|642\.2|87\.4|1284\.4|174\.8/i);
  });
});
