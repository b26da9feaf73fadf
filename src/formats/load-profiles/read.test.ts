import { describe, expect, test } from 'vitest';
import { problemsOf, unwrap } from '../../engine/testing/fixtures';
import { readLoadProfiles } from '..';
import { utf8, utf16, workbookOf } from '../testing/files';
import { germanClock, hoursFrom, isoClock, mscons, spikyYear } from '../testing/profiles';

const open = (content, options?) =>
  readLoadProfiles(typeof content === 'string' ? utf8(content) : content, 'profile', options);
const read = async (content, options?) => unwrap(await open(content, options));
const figures = async (content, options?) =>
  (await read(content, options)).map(({ totalKwh, peakKw }) => `${totalKwh} ${peakKw}`);
const notes = async (content) => (await read(content))[0].notes.map(({ code }) => code);
const refusal = async (content) => problemsOf(await open(content))[0];
const rows = (header, values) =>
  [header, ...values.map((value, hour) => `01.01.2026 ${String(6 + hour).padStart(2, '0')}:00;${value}`)].join('\n');

describe.each([
  ['spring', '2026-03-27T23:00Z', 71],
  ['autumn', '2026-10-23T22:00Z', 73],
])('over the %s clock change', (_, first, count) => {
  const hours = hoursFrom(first, count, (index) => 1000 + ((index * 37) % 101) * 4);
  const quarters = hours.flatMap(({ start, kwh }) =>
    [0, 1, 2, 3].map((quarter) => ({ start: start + quarter * 9e5, end: start + (quarter + 1) * 9e5, kwh: kwh / 4 })),
  );
  const days = Object.values(
    Object.fromEntries(
      hours.map(({ start }) => [
        germanClock(start).slice(0, 10),
        hours.filter((hour) => germanClock(hour.start).startsWith(germanClock(start).slice(0, 10))),
      ]),
    ),
  );
  const total = (part) => part.reduce((sum, { kwh }) => sum + kwh, 0);
  const date = (instant) => germanClock(instant).slice(0, 10);
  const time = (instant) => germanClock(instant).slice(11);
  const csv = (header, items, line) => [header, ...items.flatMap(line)].join('\r\n');
  const hourTitles = Array.from({ length: 25 }, (_, index) => `Stunde ${index + 1}`).join(';');

  test.each([
    ['start stamps', csv('Zeit;kWh', hours, ({ start, kwh }) => `${germanClock(start)};${kwh}`)],
    ['end stamps', csv('Zeit;kWh', hours, ({ end, kwh }) => `${germanClock(end)};${kwh}`)],
    [
      'end stamps on the old clock, with 24:00',
      csv('Zeit;kWh', hours, ({ start, kwh }) => `${date(start)} ${Number(time(start).slice(0, 2)) + 1}:00;${kwh}`),
    ],
    [
      'quarter-hour ends in kW',
      csv('Zeit;Leistung [kW]', quarters, ({ end, kwh }) => `${germanClock(end)};${kwh * 4}`),
    ],
    ['ends at :59', csv('Zeit;kWh', quarters, ({ end, kwh }) => `${germanClock(end - 1000)}:59;${kwh}`)],
    [
      'start and end',
      csv('von;bis;kWh', quarters, ({ start, end, kwh }) => `${germanClock(start)};${germanClock(end)};${kwh}`),
    ],
    [
      'date and two times',
      csv('Datum;von;bis;kWh', hours, ({ start, end, kwh }) => `${date(start)};${time(start)};${time(end)};${kwh}`),
    ],
    [
      'a range of times',
      csv('Datum;Zeit;kWh', hours, ({ start, end, kwh }) => `${date(start)};${time(start)}-${time(end)};${kwh}`),
    ],
    [
      'a range of hours',
      csv(
        'Datum;Stunde;kWh',
        hours,
        ({ start, end, kwh }) => `${date(start)};${time(start).slice(0, 2)}-${time(end).slice(0, 2)};${kwh}`,
      ),
    ],
    [
      'hours counted from 1',
      csv('Datum;Stunde;kWh', days, (day) => day.map(({ start, kwh }, index) => `${date(start)};${index + 1};${kwh}`)),
    ],
    [
      'clock hours as numbers',
      csv('Datum;Stunde;kWh', hours, ({ start, kwh }) => `${date(start)};${Number(time(start).slice(0, 2))};${kwh}`),
    ],
    [
      'clock hours beside the gas day',
      csv('Gastag;Stunde;kWh', hours, ({ start, kwh }) => {
        const hour = Number(time(start).slice(0, 2));
        return `${date(hour < 6 ? start - 12 * 36e5 : start)};${hour};${kwh}`;
      }),
    ],
    [
      'the date in the first row of a day',
      csv('Datum;Zeit;kWh', days, (day) =>
        day.map(({ start, kwh }, index) => `${index ? '' : date(start)};${time(start)};${kwh}`),
      ),
    ],
    ['Wh', csv('Zeit;Energie (Wh)', hours, ({ start, kwh }) => `${germanClock(start)};${kwh * 1000}`)],
    ['W', csv('Zeit;Leistung [W]', quarters, ({ start, kwh }) => `${germanClock(start)};${kwh * 4000}`)],
    ['UTC offsets', csv('time,kWh', hours, ({ start, kwh }) => `${new Date(start).toISOString()},${kwh}`)],
    ['no titles', csv('', hours, ({ start, kwh }) => `${isoClock(start)}\t${kwh}`)],
    ['newest first', csv('Zeit;kWh', hours.toReversed(), ({ start, kwh }) => `${germanClock(start)};${kwh}`)],
    [
      'MWh',
      csv('Zeit;MWh', hours, ({ start, kwh }) => `${germanClock(start)};${String(kwh / 1000).replace('.', ',')}`),
    ],
    [
      'a header block with dates',
      `Kunde;Test\nBeginn;Ende;Summe\n01.01.2026;31.12.2026;5\n\n${csv('Zeit;kWh', hours, ({ start, kwh }) => `${germanClock(start)};${kwh}`)}`,
    ],
    [
      'labelled sum rows',
      csv('Zeit;kWh', days, (day) => [
        ...day.map(({ start, kwh }) => `${germanClock(start)};${kwh}`),
        `Summe;${total(day)}`,
      ]),
    ],
    [
      'sum rows with a date alone',
      csv('Zeit;kWh', days, (day) => [
        `${date(day[0].start)};${total(day)}`,
        ...day.map(({ start, kwh }) => `${germanClock(start)};${kwh}`),
      ]),
    ],
    [
      'daily sums beside',
      csv(
        'Tag;kWh;Zeit;kWh',
        hours,
        ({ start, kwh }, index) =>
          `${days[index] ? `${date(days[index][0].start)};${total(days[index])}` : ';'};${germanClock(start)};${kwh}`,
      ),
    ],
    [
      'volume, Brennwert and provisional beside',
      csv(
        'Zeit;m³;Brennwert kWh/m³;vorläufig kWh;endgültig kWh',
        hours,
        ({ start, kwh }) => `${germanClock(start)};90;11,2;${kwh + 5};${kwh}`,
      ),
    ],
    [
      'provisional and final rows in turn',
      csv('Zeit;OBIS;Wert', hours, ({ start, kwh }) => [
        `${germanClock(start)};7-10:99.33.17;7`,
        `${germanClock(start)};7-20:99.33.17;${kwh}`,
      ]),
    ],
    [
      'a day per row',
      csv(
        `Datum;${hourTitles};Summe`,
        days,
        (day) =>
          `${date(day[0].start)};${Array.from({ length: 25 }, (_, index) => day[index]?.kwh ?? '').join(';')};${total(day)}`,
      ),
    ],
  ])('%s give the same hours', async (_, text) => {
    const profiles = await read(text);
    expect(profiles.map((profile) => profile.hours.map(({ start, kwh }) => [start, kwh.toNumber()]))).toEqual([
      hours.map(({ start, kwh }) => [start, kwh]),
    ]);
    expect(profiles[0].notes.filter(({ code }) => ['gaps', 'duplicates', 'conflicts'].includes(code))).toEqual([]);
  });
});

test('a year in UTF-16 keeps its one peak and its date', async () => {
  const [profile] = await read(utf16(spikyYear()));
  expect([String(profile.totalKwh), String(profile.peakKw), germanClock(profile.peakAt), profile.notes]).toEqual([
    '876800',
    '900',
    '11.02.2026 22:00',
    [],
  ]);
});

test('the two 02:00 hours of autumn are two hours and no duplicate', async () => {
  const text = ['01:00;10', '02:00;60', '02:00;70', '03:00;10'].map((row) => `25.10.2026 ${row}`).join('\n');
  expect(await figures(text)).toEqual(['150 70']);
  expect(await notes(text)).not.toContain('duplicates');
});

test('the two hours added into one do not fake a peak', async () => {
  const text = ['00:00;50', '01:00;50', '02:00;104', '03:00;50'].map((row) => `25.10.2026 ${row}`).join('\n');
  expect(await figures(text)).toEqual(['254 52']);
  expect(await notes(text)).toContain('merged-autumn-hour');
});

test('quarter hours that end at 07:00 belong to one hour, unless the user says that they start', async () => {
  const text = ['06:15;25', '06:30;25', '06:45;25', '07:00;25', '07:15;0', '07:30;0']
    .map((row) => `01.01.2026 ${row}`)
    .join('\n');
  expect([await figures(text), await figures(text, { stamp: 'start' })]).toEqual([['100 100'], ['100 75']]);
});

test('the decimal mark is decided per column, or asked for', async () => {
  expect(await figures(rows('Zeit;kWh', ['0,045', '12,5']))).toEqual(['12.545 12.5']);
  expect(await figures(rows('Zeit;kWh', ['0.045', '12.5']))).toEqual(['12.545 12.5']);
  expect(await figures(rows('Zeit;kWh', ['4.5E-02', '12.5']))).toEqual(['12.545 12.5']);
  expect(await figures(rows('Zeit;kWh', ['950', '1.020']))).toEqual(['1970 1020']);
  expect(await refusal(rows('Zeit;kWh', ['1.234', '2.345']))).toEqual({ code: 'ambiguous-mark', sample: '1.234' });
  expect(await figures(rows('Zeit;kWh', ['1.234', '2.345']), { mark: ',' })).toEqual(['3579 2345']);
});

test('meter readings are never summed', async () => {
  expect(await figures(rows('Zeit;Zählerstand;Verbrauch', ['9000;10', '9020;20']))).toEqual(['30 20']);
  expect(await figures(rows('Zeit;Zählerstand kWh', ['9000', '9020', '9025']))).toEqual(['25 20']);
});

test('m³ need their factors', async () => {
  const text = rows('Zeit;Verbrauch [m³]', ['100']);
  expect(await refusal(text)).toEqual({ code: 'needs-factors', unit: 'm³' });
  expect(await figures(text, { stateNumber: '0.95', kwhPerM3: '11.2' })).toEqual(['1064 1064']);
});

test('an Excel date is the same hour in every zone, with or without its format', async () => {
  for (const stamps of [
    [46023.041666666664, 46023.083333333336],
    [new Date('2026-01-01T01:00Z'), new Date('2026-01-01T02:00Z')],
  ]) {
    const [profile] = await read(
      await workbookOf([
        ['Beginn', 'kWh'],
        [stamps[0], 9],
        [stamps[1], 1],
      ]),
    );
    expect(germanClock(profile.peakAt)).toBe('01.01.2026 01:00');
  }
});

test('locations may stand in columns or in rows', async () => {
  expect(await figures(rows('Zeit;Werk A kWh;Werk B kWh;Summe kWh', ['1;10;11', '2;20;22']))).toEqual(['3 2', '30 20']);
  const long = `${rows('Zeit;Marktlokation;kWh', ['10000000009;1', '10000000009;2'])}${rows('', ['20000000008;10', '20000000008;20'])}`;
  expect((await read(long)).map(({ location, totalKwh }) => `${location} ${totalKwh}`)).toEqual([
    '10000000009 3',
    '20000000008 30',
  ]);
});

test('gaps, duplicates and substitute values are named', async () => {
  const text = `${rows('Zeit;kWh;Status', ['1;W', '-;', '3;E'])}\n01.01.2026 08:00;3;E`;
  expect([await figures(text), await notes(text)]).toEqual([['4 3'], ['gaps', 'duplicates', 'substitutes']]);
});

test.each([
  [rows('Zeit;kWh', ['1', 'kaputt', '3']), { code: 'bad-value', line: 3, text: 'kaputt' }],
  [rows('Zeit;kWh', ['#WERT!', '2', '3']), { code: 'bad-value', line: 2 }],
  [rows('Zeit;kWh', ['1', '-2', '3']), { code: 'negative-value', line: 3 }],
  [`${rows('Zeit;kWh', ['1', '2'])}\n32.01.2026 08:00;3`, { code: 'bad-stamp', line: 4 }],
  ['Zeit,kWh\n01.01.2026 06:00,12,5\n01.01.2026 07:00,13,5', { code: 'extra-cells', line: 2 }],
  ['Zeit;kWh\n01/02/2026 06:00;1\n01/02/2026 07:00;2', { code: 'ambiguous-date' }],
  ['Tag;kWh\n01.01.2026;100\n02.01.2026;120', { code: 'not-hourly' }],
  ['Guten Tag', { code: 'no-load-profile' }],
])('a fault is refused with its place: %#', async (text, problem) => {
  expect(await refusal(text)).toMatchObject(problem);
});

describe('MSCONS', () => {
  test('the final series counts; the provisional one and the Brennwert do not', async () => {
    const text = mscons({
      '7-10:99.33.17': ['220:999', '220:999'],
      '7-20:99.33.17': ['220:100', '67:120.5'],
      '7-0:54.0.22': ['220:11.2'],
    });
    expect([await figures(text), await notes(text)]).toEqual([['220.5 120.5'], ['series-ignored', 'substitutes']]);
  });

  test('a decimal comma needs no UNA, and an unusable value is a gap', async () => {
    const text = mscons({ '7-20:99.33.17': ['220:120,5', '20:999', '220:1'] }, "UNB+UNOC:3+1+2'\n");
    expect([await figures(text), await notes(text)]).toEqual([['121.5 120.5'], ['gaps']]);
  });

  test('electricity, a broken value and a cut-off file are refused as such', async () => {
    const gas = mscons({ '7-20:99.33.17': ['220:1', '220:x'] });
    expect(await refusal(mscons({ '1-1:1.29.0': ['220:1'] }))).toEqual({ code: 'electricity-profile' });
    expect(await refusal(gas)).toMatchObject({ code: 'bad-segment', text: 'QTY+220:x' });
    expect(await refusal(gas.slice(0, gas.indexOf('220:x')))).toMatchObject({ code: 'damaged-file' });
  });
});
