import { describe, expect, test } from 'vitest';
import { readLoadProfiles } from '..';
import { officeFile } from '../testing/office';
import { A, at, B, clock, date, days, each, figuresOf, HOURS, sum } from '../testing/profiles';

/** The figures of each location, or the code of the question or refusal. */
async function outcome(bytes, options?) {
  const read = await readLoadProfiles(bytes, 'profile', options);
  return read.ok ? read.value.map(({ totalKwh, peakKw }) => `${totalKwh} ${peakKw}`) : read.problems[0].code;
}

/** A column of times, then one for each heading. A column is its values, one value for all rows, or a function of the hour. */
const table = (columns, title = []) =>
  each([...title, ['Zeit', ...Object.keys(columns)]], (hour) => [
    at(hour),
    ...Object.values(columns).map((one) => (Array.isArray(one) ? one[hour] : (one.call?.(0, hour) ?? one))),
  ]);
const byDay = (headings, cells, first = (day) => date(day * 24)) => [
  ['Gastag', ...headings],
  ...[0, 1].map((day) => [first(day), ...cells(day)]),
];
const numbered = (title) => HOURS.map((_, hour) => title(hour + 1));
const swinging = (hour) => ((hour * 7) % 11) - 5.5;
const [a, b, volumes] = [days(A), days(B), days(A.map((value) => value / 10))];
const blank = (cell) => Array(24).fill(cell);
const without = (...hours) => A.filter((_, hour) => !hours.includes(hour));
const standby = A.map((_, hour) => 1 + (hour % 4) / 4);
const started = standby.toSpliced(20, 3, 410, 880.5, 615);
const once = A.map((_, hour) => (hour === 30 ? 1250 : 0));

const READ = [
  [
    'an empty block of hours',
    byDay([...numbered((n) => `E${n} kWh`), ...numbered((n) => `V${n} m³`)], (day) => [...a[day], ...blank('')]),
    [A],
  ],
  [
    'a block in m³ first',
    byDay([...HOURS.map((time) => `Nm³ ${time}`), ...HOURS.map((time) => `kWh ${time}`)], (day) => [
      ...volumes[day],
      ...a[day],
    ]),
    [A],
  ],
  [
    'kWh and m³ in turn',
    byDay(numbered((n) => [`Hour ${n} (kWh)`, `Hour ${n} (m3)`]).flat(), (day) =>
      a[day].flatMap((value) => [value, value / 10]),
    ),
    [A],
  ],
  [
    'blocks under an upper heading',
    [
      ['Gastag', 'Energie kWh', ...blank('').slice(1), 'Volumen m³'],
      ...byDay([...HOURS, ...HOURS], (day) => [...a[day], ...volumes[day]]),
    ],
    [A],
  ],
  [
    'a block of codes',
    byDay([...numbered((n) => `Wert${n}`), ...numbered((n) => `Kz${n}`)], (day) => [...a[day], ...blank(0)]),
    [A],
  ],
  [
    'a block for each site',
    byDay([...numbered((n) => `Nord kWh ${n}`), ...numbered((n) => `Süd kWh ${n}`)], (day) => [...a[day], ...b[day]]),
    [A, B],
  ],
  [
    'blocks with their sums',
    byDay([...numbered((n) => `kWh_${n}`), 'Summe kWh', ...numbered((n) => `m3_${n}`), 'Summe m3'], (day) => [
      ...a[day],
      sum(a[day]),
      ...volumes[day],
      sum(volumes[day]),
    ]),
    [A],
  ],
  [
    'one day with both its ends',
    [
      ['Site', 'From', 'To', ...numbered((n) => `H${n}`)],
      ['Mill', at(0), at(24), ...a[0]],
      ['Depot', at(0), at(24), ...b[0]],
    ],
    [a[0], b[0]],
  ],
  [
    'one day from midnight',
    [
      ['Datum', 'Zählpunkt', ...numbered(String)],
      [at(-6), 'Bad', ...a[0]],
      [at(-6), 'Amt', ...b[0]],
    ],
    [a[0], b[0]],
  ],
  ['days beside the time of export', byDay(['Exportiert', ...HOURS], (day) => [at(100.25), ...a[day]]), [A]],
  ['dashes first', [...table({ 'Menge kWh': '--' }), [], ...table({ 'Menge kWh': A })], [A]],
  [
    'a site without values',
    [
      ['Zeit', 'Standort', 'kWh'],
      ...A.flatMap((value, hour) => [
        [at(hour), 'Bad', value],
        [at(hour), 'Amt', 'n/a'],
      ]),
    ],
    [A],
  ],
  ['the same hours again, empty', [...table({ kWh: A }), ...table({ kWh: '-' }).slice(1)], [A]],
  ['zeros before the values', table({ QC: 0, Value: A }), [A]],
  ['codes beside a name', table({ Kesselhaus: A, Info: (hour) => Number(hour % 9 === 0) }), [A]],
  [
    'codes under a title with a unit',
    table({ Lastgang: A, Merkmal: (hour) => (hour % 7 ? 220 : 67) }, [['Werte in kWh']]),
    [A],
  ],
  ['an idle site', table({ 'Nord kWh': A, 'Süd kWh': 0 }), [A, [0]]],
  ['a balance first', table({ 'Imbalance kWh': swinging, 'Offtake kWh': A }), [A]],
  ['a balance that names a quantity', table({ 'Verbrauch kWh': A, 'Mehr-/Mindermenge kWh': swinging }), [A]],
  ['a balance that is seldom negative', table({ 'Gas kWh': A, 'Konto kWh': (hour) => hour - 2.5 }), [A]],
  ['a device between value and unit', table({ Menge: A, Serie: 7_340_112, ME: 'kWh' }), [A]],
  ['a device before the unit', table({ Device: 88_120_045, Unit: 'kWh', Value: A }), [A]],
  [
    'a device that is changed',
    table({ Wert: A, Einheit: 'kWh', Umwerter: (hour) => (hour < 20 ? 40_112 : 51_877) }),
    [A],
  ],
  ['one unit for two sites', table({ Nord: A, Süd: B, Einheit: 'kWh' }), [A, B]],
  ['nines with decimals', table({ kWh: A.with(7, 99_999.9) }), [without(7)]],
  ['a register that is full', table({ kWh: A.with(0, 65_535).with(1, 65_535) }), [without(0, 1)]],
  ['32 bits', table({ kWh: A.with(47, 4_294_967_295) }), [without(47)]],
  ['a negative code', table({ kWh: A.with(5, -9999) }), [without(5)]],
  ['a code in letters', table({ kWh: A.with(5, 'ERR').with(9, 'E-04') }), [without(5, 9)]],
  ['a code in a day’s row', byDay(HOURS, (day) => days(A.with(30, 999_999))[day]), [without(30)]],
  ['a code at one of two sites', table({ 'Nord kWh': A.with(3, 9999), 'Süd kWh': B }), [without(3), B]],
  ['a reserve boiler that runs once', table({ kWh: once }), [once]],
  ['a boiler that starts from standby', table({ kWh: started }), [started]],
  [
    'date and time in quotes',
    each([['Date', 'Time', 'kWh']], (hour, value) => [`'${date(hour)}'`, `'${clock(hour)}'`, value]),
    [A],
  ],
  [
    'everything in quotes',
    each([["'Zeit'", "'kWh'"]], (hour, value) => [`'${date(hour)} ${clock(hour)}'`, `'${value}'`]),
    [A],
  ],
  [
    'an apostrophe that marks text',
    each([['Zeit', 'kWh']], (hour, value) => [`'${date(hour)} ${clock(hour)}`, value]),
    [A],
  ],
  [
    'a name with other spaces',
    [
      ['Standort', 'Zeit', 'kWh'],
      ...A.flatMap((value, hour) => [
        [hour % 9 === 4 ? 'Werk\u00a0Nord' : 'Werk Nord', at(hour), value],
        [hour === 7 ? 'Werk  Süd\u200b' : 'Werk Süd', at(hour), B[hour]],
      ]),
    ],
    [A, B],
  ],
];

const ASKED = [
  ['what is left beside a temperature', table({ Temperatur: B, Vorlauf: A }), 'which-series'],
  ['what is left beside electricity', table({ 'Strom kWh': B, 'Kompressor kWh': A }), 'which-series'],
  ['a second column in kWh', table({ 'Bezug Halle kWh': A, 'Saldo kWh': B }), 'which-series'],
  ['gigajoules', table({ 'Gas [GJ]': A }), 'which-series'],
  ['a unit in brackets', table({ 'Usage (ccf)': A }), 'unknown-unit'],
  ['a unit after the quantity', table({ gas_kBtu: A }), 'unknown-unit'],
  ['a column of unknown units', table({ Wert: A, Einheit: 'Dth' }), 'unknown-unit'],
  ['an unknown unit above', table({ Wert: A }, [['Einheit:', 'MJ']]), 'unknown-unit'],
  ['the unit of the electricity’s heading', table({ 'Strom kWh': B, Gas: A }), 'missing-unit'],
  ['the unit of the electricity’s column', table({ Strom: B, Einheit: 'kWh', Gas: A }), 'missing-unit'],
  ['a lost decimal mark', table({ kWh: A.with(11, 28_650) }), 'stray-value'],
  ['one hour above standby', table({ kWh: standby.with(11, 870) }), 'stray-value'],
];

describe.each(['xlsx', 'tabs-utf16', 'csv-english'])('as %s', (type) => {
  test.each(READ)('is read: %s', async (_, rows, series) => {
    expect(await outcome(officeFile(rows, type))).toEqual(figuresOf(...series));
  });

  test.each(ASKED)('is asked about: %s', async (_, rows, code) => {
    expect(await outcome(officeFile(rows, type))).toEqual(code);
  });
});
