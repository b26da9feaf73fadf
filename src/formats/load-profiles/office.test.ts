import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { problemsOf, SEED, unwrap } from '../../engine/testing/fixtures';
import { readLoadProfiles } from '..';
import { utf8 } from '../testing/files';
import { FILE_TYPES, officeFile, workbook } from '../testing/office';
import { A, at, B, clock, date, days, each, figuresOf, HOUR, HOURS, mscons, START, sum } from '../testing/profiles';
import { previewProfiles } from './preview';

const readings = (values, first = 815_000) => [0, ...values].map((_, count) => first + sum(values.slice(0, count)));
const quarters = (line) => A.flatMap((value, hour) => [0, 1, 2, 3].map((quarter) => line(hour + quarter / 4, value)));

const read = async (bytes, options?) => unwrap(await readLoadProfiles(bytes, 'profile', options));
const figures = async (bytes, options?) =>
  (await read(bytes, options)).map(({ totalKwh, peakKw }) => `${totalKwh} ${peakKw}`);
const csv = (rows) => officeFile(rows, 'csv');

describe.each(['xlsx', 'ods', 'csv', 'csv-english', 'html'])('as %s', (type) => {
  test.each([
    ['Unix seconds', each([['ts', 'kWh']], (hour, value) => [at(hour) / 1000, value])],
    ['Unix milliseconds without headings', each([], (hour, value) => [Number(at(hour)), value])],
    [
      'year, month and day',
      each([['Jahr', 'Monat', 'Tag', 'Stunde', 'Wert']], (hour, value) => [
        2026,
        1,
        at(hour).getUTCDate(),
        at(hour).getUTCHours(),
        value,
      ]),
    ],
    [
      'down to the minute',
      [
        ['Day', 'Month', 'Year', 'Hour', 'Minute', 'kW'],
        ...quarters((hour, value) => [
          at(hour).getUTCDate(),
          'Jan',
          2026,
          at(hour).getUTCHours(),
          at(hour).getUTCMinutes(),
          value,
        ]),
      ],
    ],
    [
      'packed stamps',
      each([['Zeitstempel', 'Menge']], (hour, value) => [
        Number(at(hour).toISOString().replace(/\D/g, '').slice(0, 12)),
        value,
      ]),
    ],
    [
      'packed date and time',
      [
        ['Tag', 'Zeit', 'kWh'],
        ...quarters((hour, value) => [
          Number(date(hour).split('.').reverse().join('')),
          Number(clock(hour).replace(':', '')),
          value / 4,
        ]),
      ],
    ],
    [
      'hours with Uhr',
      each([['Datum', 'ab', 'kWh']], (hour, value) => [date(hour), `${at(hour).getUTCHours()} Uhr`, value]),
    ],
    [
      'quarters with a point',
      [
        ['Datum', 'Uhrzeit', 'kWh'],
        ...quarters((hour, value) => [date(hour), clock(hour).replace(':', '.'), value / 4]),
      ],
    ],
    [
      'numbered quarter hours',
      [
        ['Gastag', 'Intervall', 'kWh'],
        ...quarters((hour, value) => [date(hour < 24 ? 0 : 24), ((hour * 4) % 96) + 1, value / 4]),
      ],
    ],
    [
      'stamps a little early and late',
      each([['Zeit', 'kWh']], (hour, value) => [
        new Date(START + hour * HOUR + ((hour % 5) - 2) * 4000).toISOString().slice(0, 19),
        value,
      ]),
    ],
    [
      'calendar columns',
      each([['Nr', 'Zeit', 'Woche', 'WT', 'Monat', 'Gas']], (hour, value) => [
        hour + 1,
        at(hour),
        3,
        at(hour).getUTCDay(),
        1,
        value,
      ]),
    ],
    ['a week under a longer heading', each([['Woche (KW)', 'Zeit', 'Gas']], (hour, value) => [3, at(hour), value])],
    [
      'a rough figure above the headings',
      each(
        [
          ['Vorjahr', 'ca. 3 GWh'],
          ['Zeit', 'Wert'],
        ],
        (hour, value) => [at(hour), value],
      ),
    ],
    [
      'statistics on the left',
      each([['Kennzahl', 'Wert', '', 'Zeit', 'kWh']], (hour, value) => [
        ...([
          ['Summe', sum(A)],
          ['Anzahl', 48],
        ][hour] ?? ['', '']),
        '',
        at(hour),
        value,
      ]),
    ],
    ['a week beside kW', each([['Zeit', 'KW', 'kW']], (hour, value) => [at(hour), 3, value])],
    ['a contract number', each([['Vertrag', 'Zeit', 'Wert']], (hour, value) => [20_451_177, at(hour), value])],
    [
      'other measurands',
      each(
        [['Zeit', 'Außentemperatur', 'Druck bar', 'Kosten €', 'Bestellleistung kW', 'Prognose kWh', 'Wert kWh']],
        (hour, value) => [at(hour), hour % 7, 1.5, value / 8, 900, value + 3, value],
      ),
    ],
    [
      'other media',
      each([['Zeit', 'Strom (kWh)', 'Fernwärme (kWh)', 'Erdgas (kWh)']], (hour, value) => [
        at(hour),
        B[hour],
        7,
        value,
      ]),
    ],
    [
      'the unit as a key line beside another',
      each(
        [['Anschlussleistung', '2 MW'], ['Jahresmenge (GWh)', 3], ['Maßeinheit:', 'MWh'], [], ['Zeit', 'Wert']],
        (hour, value) => [at(hour), value / 1000],
      ),
    ],
    [
      'the unit in the title, and a week',
      each([['Lastgang KW 3, Werte in MWh'], ['Zeit', 'Wert']], (hour, value) => [at(hour), value / 1000]),
    ],
    [
      'a unit that changes by row',
      each([['Zeit', 'Wert', 'Einheit']], (hour, value) =>
        hour < 20 ? [at(hour), value, 'kWh'] : [at(hour), value / 1000, 'MWh'],
      ),
    ],
    [
      'quantities in turn',
      [
        ['Zeit', 'Größe', 'Wert', 'Einheit'],
        ...A.flatMap((value, hour) => [
          [at(hour), 'Temperatur', hour % 9, '°C'],
          [at(hour), 'Normvolumen', value / 10, 'Nm³'],
          [at(hour), 'Energie', value, 'kWh'],
        ]),
      ],
    ],
    [
      'registers in turn',
      [
        ['Zeit', 'Register', 'kWh'],
        ...A.flatMap((value, hour) => [
          [at(hour), 'HT', hour % 24 < 16 ? value : 0],
          [at(hour), 'NT', hour % 24 < 16 ? 0 : value],
        ]),
      ],
    ],
    [
      'a reading and a quantity in turn',
      [
        ['Zeit', 'Art', 'kWh'],
        ...A.flatMap((value, hour) => [
          [at(hour), 'Zählerstand', readings(A)[hour]],
          [at(hour), 'Verbrauch', value],
        ]),
      ],
    ],
    ['readings under any heading', each([['Zeit', 'Menge kWh']], (hour, value) => [at(hour), value], readings(A))],
    ['readings from zero', each([['Zeit', 'Energie kWh']], (hour, value) => [at(hour), value], readings(A, 0))],
    ['a running total', each([['Zeit', 'kumuliert kWh']], (hour, value) => [at(hour), value], readings(A, 0).slice(1))],
    [
      'a day’s total in its last row',
      each([['Zeit', 'Menge kWh', 'Tagessumme kWh']], (hour, value) => [at(hour), value, hour % 24 === 23 ? 6000 : '']),
    ],
    [
      'short dates and hours',
      each([['Datum', 'Zeit', 'kWh']], (hour, value) => [
        260_100 + at(hour).getUTCDate(),
        `${at(hour).getUTCHours()}h`,
        value,
      ]),
    ],
    [
      'readings that run over',
      each([['Zeit', 'Stand kWh']], (hour, value) => [at(hour), value % 100_000], readings(A, 95_000)),
    ],
    [
      'a meter change with both readings',
      [
        ['Zeit', 'Zählernummer', 'Zählerstand kWh'],
        ...readings(A.slice(0, 20)).map((value, hour) => [at(hour), 4711, value]),
        ...readings(A.slice(20), 12).map((value, hour) => [at(hour + 20), 4712, value]),
      ],
    ],
    [
      'old and new reading in each row',
      each([['von', 'bis', 'Stand alt kWh', 'Stand neu kWh']], (hour) => [
        at(hour),
        at(hour + 1),
        readings(A)[hour],
        readings(A)[hour + 1],
      ]),
    ],
    [
      'an unnamed total before the hours',
      [['Datum', 'Tag', ...HOURS], ...days(A).map((day, place) => [date(place * 24), sum(day), ...day])],
    ],
    [
      'figures before and after numbered hours',
      [
        ['Verbrauch in MWh'],
        ['Gastag', 'Temperatur', 'Spitze', ...HOURS.map((_, hour) => hour + 1), 'Tagesmenge'],
        ...days(A).map((day, place) => [
          date(place * 24),
          3,
          0.3,
          ...day.map((value) => value / 1000),
          sum(day) / 1000,
        ]),
      ],
    ],
    ['a day per column', [['Stunde', date(0), date(24)], ...HOURS.map((time, hour) => [time, A[hour], A[hour + 24]])]],
    [
      'statistics right beside',
      each([['Zeit', 'kWh']], (hour, value) => [
        at(hour),
        value,
        ...([
          ['Total', sum(A)],
          ['Peak', 300.5],
          ['Max', 1],
        ][hour] ?? []),
      ]),
    ],
    [
      'a sum without a name, and a footer',
      [
        ...each([['Zeit', 'kWh']], (hour, value) => [at(hour), value]),
        ['', sum(A)],
        [],
        ['Erstellt am', '14.01.2026'],
        ['Anzahl Werte', 48],
      ],
    ],
    [
      'headings again on each page',
      [
        ...each([['Zeit', 'kWh']], (hour, value) => [at(hour), value]).toSpliced(
          21,
          0,
          [],
          ['Seite 2'],
          ['Zeit', 'kWh'],
        ),
      ],
    ],
  ])('%s', async (_, rows) => {
    expect(await figures(officeFile(rows, type))).toEqual(figuresOf(A));
  });

  const block = (title, values, head = [['Zeit', 'kWh']]) =>
    each([title, ...head], (hour, value) => [at(hour), value], values);
  test.each([
    [
      'names with words of measurands',
      each([['Werte in kWh'], ['Zeit', 'Tempelhof', 'Offsetdruck Preisinger']], (hour, value) => [
        at(hour),
        value,
        B[hour],
      ]),
    ],
    [
      'names with words of plans and readings',
      each([['Werte in kWh'], ['Zeit', 'Planetarium Grenzweg', 'Vorstand Mittelschule', 'Luft']], (hour, value) => [
        at(hour),
        value,
        B[hour],
        (hour % 7) - 3,
      ]),
    ],
    [
      'an unnamed total',
      each([['Zeit', 'Nord kWh', 'Süd kWh', 'Firma kWh']], (hour, value) => [
        at(hour),
        value,
        B[hour],
        value + B[hour],
      ]),
    ],
    [
      'names in turn under any heading',
      [
        ['Zeit', 'Kunde', 'Status', 'kWh'],
        ...A.flatMap((value, hour) => [
          [at(hour), 'Bad', 'W', value],
          [at(hour), 'Amt', hour % 5 ? 'W' : 'E', B[hour]],
        ]),
      ],
    ],
    [
      'meter numbers',
      [
        ['Zähler', 'Zeit', 'kWh'],
        ...[A, B].flatMap((values, place) => values.map((value, hour) => [40_718_825 + place, at(hour), value])),
      ],
    ],
    [
      'names written once',
      [
        ['Gebäude', 'Zeit', 'kWh'],
        ...[A, B].flatMap((values, place) =>
          values.map((value, hour) => [hour ? '' : `Haus ${place}`, at(hour), value]),
        ),
      ],
    ],
    [
      'ids above the headings',
      each(
        [
          ['Marktlokation', '50000000013', '50000000021'],
          ['Zeit', 'kWh', 'MWh'],
        ],
        (hour, value) => [at(hour), value, B[hour] / 1000],
      ),
    ],
    [
      'groups of columns without merges',
      each(
        [
          ['', 'Nord', '', '', 'Süd'],
          ['Zeit', 'Nm³', 'Brennwert', 'kWh', 'Nm³', 'kWh'],
        ],
        (hour, value) => [at(hour), value / 10, 10, value, B[hour] / 10, B[hour]],
      ),
    ],
    ['blocks under key lines', [...block(['Objekt', 'Bad'], A), [], ...block(['Objekt', 'Amt'], B)]],
    ['blocks under titles', [...block(['Hallenbad'], A), [], ...block(['Rathaus'], B)]],
    ['blocks under one heading', [['Zeit', 'kWh'], ...block(['Hallenbad'], A, []), ...block(['Rathaus'], B, [])]],
    [
      'blocks in different units',
      [
        ...block(['Standort:', 'Bad'], A),
        ...block(
          ['Standort:', 'Amt'],
          B.map((value) => value / 1000),
          [
            ['Einheit:', 'MWh'],
            ['Zeit', 'Wert'],
          ],
        ),
      ],
    ],
    [
      'tables side by side',
      each([['Zeit', 'kWh', '', 'Zeit', 'kWh']], (hour, value) => [at(hour), value, '', at(hour), B[hour]]),
    ],
    [
      'a day per row and site',
      [
        ['Objekt', 'Datum', ...HOURS],
        ...[0, 1].flatMap((day) =>
          [A, B].map((values, place) => [`Haus ${place}`, date(day * 24), ...days(values)[day]]),
        ),
      ],
    ],
    [
      'a site per row',
      [
        ['kWh', ...A.map((_, hour) => at(hour))],
        ['Bad', ...A],
        ['Amt', ...B],
      ],
    ],
  ])('two sites: %s', async (_, rows) => {
    expect(await figures(officeFile(rows, type))).toEqual(figuresOf(A, B));
  });
});

test.each([
  ['Datum Uhrzeit Verbrauch (kWh)', (hour, value) => `${date(hour)} ${clock(hour)} ${String(value).replace('.', ',')}`],
  ['Kunde: Muster, Max\nZeitpunkt Menge in MWh', (hour, value) => `${date(hour)} ${clock(hour)} ${value / 1000}`],
  [
    'Datum        Zeit    Status   kWh',
    (hour, value) => `${date(hour)}   ${clock(hour)}   ${hour % 4 ? ' ' : 'E'}        ${value}`,
  ],
  ['', (hour, value) => `${at(hour) / 1000} ${value}`],
])('columns parted by spaces: %#', async (head, line) => {
  expect(await figures(utf8(each([head], line).join('\n')))).toEqual(figuresOf(A));
});

test.each(FILE_TYPES)('a flow over quarter hours is a rate, as %s', async (type) => {
  const file = officeFile([['Zeit', 'Durchfluss Nm³/h'], ...quarters((hour, value) => [at(hour), value])], type);
  expect(problemsOf(await readLoadProfiles(file, 'x'))).toEqual([{ code: 'needs-factors', unit: 'Nm³' }]);
  expect(await figures(file, { kwhPerM3: '10' })).toEqual(figuresOf(A.map((value) => value * 10)));
});

describe('meter readings', () => {
  const file = (values) => csv(each([['Zeit', 'Zähler kWh']], (hour, value) => [at(hour), value], values));

  test('a gap keeps the total, makes no peak, and is named', async () => {
    const [{ totalKwh, peakKw, notes }] = await read(
      file(readings(A).map((value, hour) => (hour > 3 && hour < 9 ? '' : hour === 14 ? 0 : value))),
    );
    expect([`${totalKwh} ${peakKw}`, notes.find(({ code }) => code === 'readings-spread').count]).toEqual([
      figuresOf(A)[0],
      2,
    ]);
  });

  test('a meter in MWh that mostly stands still is still a meter', async () => {
    const used = A.map((value, hour) => (hour % 10 ? 0 : value));
    expect(
      await figures(csv(each([['Zeit', 'Verbrauch MWh']], (hour, value) => [at(hour), value / 1000], readings(used)))),
    ).toEqual(figuresOf(used));
  });

  test.each([12, 9_000_000])('a new meter at %d leaves one hour unknown', async (first) => {
    const [{ totalKwh, notes }] = await read(file([...readings(A.slice(0, 20)), ...readings(A.slice(21), first)]));
    expect([totalKwh.toNumber(), notes.map(({ code }) => code)]).toEqual([
      sum(A) - A[20],
      ['gaps', 'from-readings', 'meter-changes'],
    ]);
  });
});

describe('worksheets', () => {
  const sheet = (name, heading, values, from = 0, more = {}) => ({
    name,
    rows: each([['Zeit', heading]], (hour, value) => [at(from + hour), value], values),
    ...more,
  });
  const [first, second] = days(A);

  test.each([
    [
      'parts in other words and units',
      [
        sheet('Teil A', 'Gasbedarf kWh', first),
        sheet(
          'Teil B',
          'Lieferung MWh',
          second.map((value) => value / 1000),
          24,
        ),
      ],
      [A],
    ],
    [
      'readings over two worksheets',
      [sheet('Mo', 'Stand kWh', readings(A).slice(0, 24)), sheet('Di', 'Stand kWh', readings(A).slice(24), 24)],
      [A],
    ],
    ['a site on each', [sheet('Nord', 'kWh', A), sheet('Süd', 'kWh', B)], [A, B]],
    ['two sites without names', [sheet('Tabelle1', 'kWh', A), sheet('Tabelle2', 'kWh', B)], [A, B]],
    [
      'a hidden one, another medium and a copy',
      [
        sheet('alt', 'kWh', B, 0, { isHidden: true }),
        sheet('Strom', 'kWh', B),
        sheet('Daten', 'kWh', A),
        sheet('Export', 'kWh', A),
      ],
      [A],
    ],
    ['the same gas in m³', [sheet('Volumen', 'm³', B), sheet('Energie', 'kWh', A)], [A]],
  ])('%s', async (_, sheets, expected) => {
    expect(await figures(workbook(sheets))).toEqual(figuresOf(...expected));
  });
});

test('the account names what was set aside, checks the total, and takes a column back in', async () => {
  const file = csv([
    ...each([['Zeit', 'Strom kWh', 'Gas kWh']], (hour, value) => [at(hour), B[hour], value]),
    ['Summe', sum(B), sum(A)],
  ]);
  const [{ account }] = await read(file);
  expect(account.used).toMatchObject([{ column: 'Gas kWh', unit: 'kWh', unitSource: 'heading' }]);
  expect(account.setAside.map(({ what, reason }) => `${what} ${reason}`)).toEqual([
    'row total-row',
    'column other-medium',
  ]);
  expect(account.totals).toEqual([{ stated: sum(A), read: sum(A), agrees: true }]);
  expect(await figures(file, { include: [account.setAside[1].id] })).toEqual(figuresOf(A, B));
});

test.each([
  [
    'which-series',
    each([['Zeit', 'Verbrauch kWh', 'Menge kWh']], (hour, value) => [at(hour), value, B[hour]]),
    [sum(A), sum(B)],
  ],
  ['which-series', each([['Zeit', 'Strom kWh']], (hour, value) => [at(hour), value]), [sum(A)]],
  [
    'ambiguous-unit',
    each([['Lastgang in kWh'], ['Gasbezug (MWh)'], ['Zeit', 'Wert']], (hour, value) => [at(hour), value]),
    [sum(A), sum(A) * 1000],
  ],
  ['repeated-times', each([['Zeit', 'kWh']], (hour, value) => [at(hour % 48), value], [...A, ...B]), [sum(A), sum(B)]],
  [
    'maybe-readings',
    each([['Zeit', 'kWh']], (hour, value) => [at(hour), value], [815_000, 815_200, 815_300]),
    [300, 2_445_500],
  ],
])('conflicting evidence is the question %s, with what each answer gives', async (code, rows, totals) => {
  const { question, answers } = unwrap(await previewProfiles(csv(rows), {}, () => {}));
  expect([question.code, answers.map(({ outcome }) => Number(outcome.totalKwh))]).toEqual([code, totals]);
});

describe('MSCONS', () => {
  const dated = (day: string, quantities: string[]) =>
    mscons({ '7-20:99.33.17': quantities }, '')
      .replace('RFF+', `DTM+137:202602${day}0800?+00:303'RFF+`)
      .replace("UNZ+1+R'", '');
  const notes = async (text, options?) => (await read(utf8(text), options))[0].notes.map(({ code }) => code);

  test('the later message is the correction, wherever it stands', async () => {
    const messages = [dated('02', ['220:1', '220:2']), dated('09', ['220:50'])];
    for (const order of [messages, messages.toReversed()])
      expect(await figures(utf8(order.join('')))).toEqual(['52 50']);
  });

  test('a message without its UNT is refused, also before another', async () => {
    const whole = dated('02', ['220:1']);
    for (const text of [whole.replace(/UNT.*/, ''), whole.replace(/UNT.*/, '') + whole]) {
      expect(problemsOf(await readLoadProfiles(utf8(text), 'x'))).toEqual([
        { code: 'damaged-file', format: 'MSCONS', detail: 'UNT' },
      ]);
    }
  });

  test('a provisional value is named as such', async () => {
    expect(await notes(dated('02', ['220:1', 'Z18:2']))).toEqual(['provisional']);
  });

  test('a partial series is asked about, added to its other part, or left for the total', async () => {
    const [calm, disturbed] = [{ '7-1:99.31.17': ['220:10'] }, { '7-1:99.32.17': ['220:3'] }];
    expect(problemsOf(await readLoadProfiles(utf8(mscons(calm)), 'x'))).toEqual([
      { code: 'partial-series', name: '7-1:99.31.17' },
    ]);
    expect(await notes(mscons(calm), { acceptsPart: true })).toEqual(['partial-series']);
    expect(await figures(utf8(mscons({ ...calm, ...disturbed })))).toEqual(['13 13']);
    expect(await figures(utf8(mscons({ ...calm, '7-1:99.33.17': ['220:14'] })))).toEqual(['14 14']);
  });
});

test('random profiles in a random office layout read back', async () => {
  const pick = fc.constantFrom;
  const TIMES = {
    stamp: [['Zeitpunkt'], (hour) => [at(hour)]],
    ends: [['Beginn', 'Ende'], (hour, step) => [at(hour), at(hour + step)]],
    split: [['Datum', 'Uhrzeit'], (hour) => [date(hour), clock(hour)]],
    unix: [['Timestamp'], (hour) => [at(hour - 1) / 1000]],
    parts: [['Jahr', 'Monat', 'Tag', 'Zeit'], (hour) => [2026, 1, at(hour).getUTCDate(), clock(hour)]],
  };
  const layout = fc.record({
    seeds: fc.uniqueArray(fc.integer({ min: 11, max: 89 }), { minLength: 1, maxLength: 3 }),
    step: pick(1, 0.25),
    time: pick(...Object.keys(TIMES)),
    sites: pick('columns', 'rows', 'turns', 'blocks'),
    unit: pick('kWh', 'MWh', 'kW', 'Stand'),
    unitPlace: pick('heading', 'below', 'above', 'title'),
    decoys: fc.subarray(['KW', 'Temperatur °C', 'Brennwert', 'Status', 'Vertragsnummer']),
    isReversed: fc.boolean(),
    margin: fc.nat(1),
    type: pick(...FILE_TYPES),
  });
  await fc.assert(
    fc.asyncProperty(
      layout,
      async ({ seeds, step, time, sites, unit, unitPlace, decoys, isReversed, margin, type }) => {
        fc.pre(unit !== 'Stand' || time !== 'ends');
        const loads = seeds.map((seed) =>
          Array.from({ length: 30 }, (_, hour) => 100 + ((hour * hour * seed + seed) % 97) + (hour % 2) / 2),
        );
        const written = loads.map((hours) => {
          const kwh = hours.flatMap((value) => Array(1 / step).fill(value * step));
          return unit === 'Stand'
            ? readings(kwh)
            : kwh.map((value) => ({ kWh: value, MWh: value / 1000, kW: value / step })[unit]);
        });
        const names = ['Hallenbad', 'Druckerei', 'Werk 3'].slice(0, seeds.length);
        const [timeHeadings, timeCells] = TIMES[time];
        const unitName = unit === 'Stand' ? 'kWh' : unit;
        const places = isReversed ? [...written[0].keys()].reverse() : [...written[0].keys()];
        const line = (place, label, values) => [
          ...label,
          ...timeCells(place * step, step),
          ...decoys.map((decoy) => ({ KW: 3, Status: 'W', Vertragsnummer: 774_201 })[decoy] ?? 11 + (place % 5) / 10),
          ...values,
        ];
        const head = (label, headings) => {
          const units = [...[...label, ...timeHeadings, ...decoys].map(() => ''), ...headings.map(() => unitName)];
          return [
            ...(unitPlace === 'title' ? [[`Lastgang Gas in ${unitName}`]] : []),
            ...(unitPlace === 'above' ? [units] : []),
            [
              ...label,
              ...timeHeadings,
              ...decoys,
              ...headings.map((heading) => (unitPlace === 'heading' ? `${heading} [${unitName}]` : heading)),
            ],
            ...(unitPlace === 'below' ? [units] : []),
          ];
        };
        const rows = {
          columns: () => [
            ...head([], names),
            ...places.map((place) =>
              line(
                place,
                [],
                written.map((values) => values[place]),
              ),
            ),
          ],
          rows: () => [
            ...head(['Kunde'], ['Wert']),
            ...written.flatMap((values, site) => places.map((place) => line(place, [names[site]], [values[place]]))),
          ],
          turns: () => [
            ...head(['Objekt'], ['Wert']),
            ...places.flatMap((place) => written.map((values, site) => line(place, [names[site]], [values[place]]))),
          ],
          blocks: () =>
            written.flatMap((values, site) => [
              [],
              [names[site]],
              ...head([], ['Wert']),
              ...places.map((place) => line(place, [], [values[place]])),
            ]),
        }
          [sites]()
          .map((cells) => (cells.length > 0 ? [...Array(margin).fill(''), ...cells] : cells));
        expect(await figures(officeFile(rows, type))).toEqual(figuresOf(...loads));
      },
    ),
    { ...SEED, numRuns: Number(process.env.LAYOUT_RUNS ?? 200) },
  );
});
