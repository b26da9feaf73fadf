import { describe, expect, test } from 'vitest';
import { unwrap } from '../../engine/testing/fixtures';
import { readLoadProfiles } from '..';
import { utf8 } from '../testing/files';
import { officeFile } from '../testing/office';
import { A, at, B, clock, date, days, each, figuresOf, HOURS, mscons, sum } from '../testing/profiles';
import { previewProfiles } from './preview';

/** The figures of each location, or the code of the question or refusal. */
async function outcome(bytes, options?) {
  const read = await readLoadProfiles(bytes, 'profile', options);
  return read.ok ? read.value.map(({ totalKwh, peakKw }) => `${totalKwh} ${peakKw}`) : read.problems[0].code;
}

const preview = async (bytes, options = {}) => unwrap(await previewProfiles(bytes, options, () => {}));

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
      ['', 'Energie kWh', ...blank('').slice(1), 'Volumen m³'],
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
  [
    'hours in MWh beside their total',
    byDay(['Tagesmenge MWh', ...HOURS], (day) => [sum(a[day]) / 1000, ...a[day].map((value) => value / 1000)]),
    [A],
  ],
  [
    'MWh in the corner',
    [
      ['MWh', ...A.map((_, hour) => at(hour))],
      ['Bad', ...A.map((value) => value / 1000)],
      ['Amt', ...B.map((value) => value / 1000)],
    ],
    [A, B],
  ],
  [
    'a status after each hour',
    byDay(numbered((n) => [`Wert ${n}`, `Status ${n}`]).flat(), (day) => a[day].flatMap((value) => [value, 'W'])),
    [A],
  ],
  [
    'a nameless status after each hour',
    byDay(
      HOURS.flatMap((time) => [time, 'S']),
      (day) => a[day].flatMap((value) => [value, 0]),
    ),
    [A],
  ],
  [
    '25 hours in each block',
    byDay(
      ['KWH', 'VOL'].flatMap((name) => [...numbered((n) => `${name}${String(n).padStart(2, '0')}`), `${name}25`]),
      (day) => [...a[day], '', ...volumes[day], ''],
    ),
    [A],
  ],
  [
    'ranges of hours with units',
    byDay(
      ['kWh', 'm³'].flatMap((unit) => HOURS.map((time, hour) => `${time}-${clock(hour + 1)} [${unit}]`)),
      (day) => [...a[day], ...volumes[day]],
    ),
    [A],
  ],
  [
    'a block of calorific values',
    byDay([...numbered((n) => `Menge ${n}`), ...numbered((n) => `Brennwert ${n}`)], (day) => [
      ...a[day],
      ...blank(11.2),
    ]),
    [A],
  ],
  ['the same hours again, with dashes', byDay([...HOURS, ...HOURS], (day) => [...a[day], ...blank('-')]), [A]],
  [
    'empty columns that count on',
    byDay(
      Array.from({ length: 50 }, (_, n) => `H${n + 1}`),
      (day) => [...a[day], ...blank(''), '', ''],
    ),
    [A],
  ],
  [
    'a block of zeros for feed-in',
    byDay([...numbered((n) => `Bezug ${n}`), ...numbered((n) => `Lieferung ${n}`)], (day) => [...a[day], ...blank(0)]),
    [A],
  ],
  [
    'a row for each unit',
    [
      ['Datum', 'Einheit', ...HOURS],
      ...[0, 1].flatMap((day) => [
        [date(day * 24), 'm³', ...volumes[day]],
        [date(day * 24), 'kWh', ...a[day]],
      ]),
    ],
    [A],
  ],
  [
    'one day in ISO time',
    [
      ['meter', 'gas_day_start', 'uom', ...numbered((n) => `he_${n}`)],
      ['M-1', '2026-01-12T06:00:00+01:00', 'kWh', ...a[0]],
      ['M-2', '2026-01-12T06:00:00+01:00', 'kWh', ...b[0]],
    ],
    [a[0], b[0]],
  ],
  [
    'one row with a clock time',
    [
      ['Tag', 'Beginn', ...numbered((n) => `${n}. Std`)],
      [date(0), '06:00', ...a[0]],
    ],
    [a[0]],
  ],
  [
    'a word among one day’s hours',
    [
      ['Gastag', ...HOURS],
      [date(0), ...a[0].with(4, 'Störung')],
    ],
    [a[0].toSpliced(4, 1)],
  ],
  [
    'a second table in m³ with dashes',
    [['Energie'], ...table({ kWh: A }), [], ['Volumen'], ...table({ 'm³': '-' })],
    [A],
  ],
  [
    'a second table of zeros for feed-in',
    [['Ausspeisung'], ...table({ kWh: A }), [], ['Einspeisung'], ...table({ kWh: 0 })],
    [A],
  ],
  ['dashes beside the values', table({ 'Verbrauch kWh': A, 'Korrektur kWh': '–' }), [A]],
  ['zeros for corrections', table({ 'Verbrauch kWh': A, 'Korrektur kWh': 0 }), [A]],
  ['codes without any heading', each([], (hour, value) => [date(hour), clock(hour), value, 0]), [A]],
  ['a code that names its values', table({ Messwert: A, 'Wert-Typ': 1 }), [A]],
  ['a code that names the gas', table({ Messwert: A, 'Gas Code': 2 }), [A]],
  ['a tariff beside a bare column', table({ Kessel: A, Tarif: (hour) => 1 + (hour % 24 > 15) }), [A]],
  ['a balance below zero throughout', table({ 'Entnahme (kWh)': A, 'Differenz (kWh)': (hour) => -B[hour] }), [A]],
  ['a balance beside two sites', table({ 'Nord kWh': A, 'Süd kWh': B, 'Delta kWh': swinging }), [A, B]],
  [
    'a balance in turn',
    [
      ['Zeit', 'Reihe', 'kWh'],
      ...A.flatMap((value, hour) => [
        [at(hour), 'Bezug', value],
        [at(hour), 'Saldo', swinging(hour)],
      ]),
    ],
    [A],
  ],
  ['a short device number', table({ Consumption: A, Unit: 'kWh', Channel: 1, Logger: 417 }), [A]],
  ['a short number before the unit', table({ Value: A, Channel: 12, Unit: 'kWh' }), [A]],
  ['a record number before the unit', table({ Menge: A, Satz: (hour) => 50_100 + hour, Einheit: 'kWh' }), [A]],
  ['a gas meter’s number', table({ Gaszähler: 20_417_733, Einheit: 'kWh', Wert: A }), [A]],
  [
    'a calorific value before the unit',
    table({ Energie: A, Hs: (hour) => 11.2 + (hour % 3) / 100, Einheit: 'kWh' }),
    [A],
  ],
  ['a code for half a day', table({ kWh: A.map((value, hour) => (hour < 12 ? 99_999 : value)) }), [A.slice(12)]],
  ['two different codes', table({ kWh: A.with(3, 888_888).with(8, 9_999_999.999) }), [without(3, 8)]],
  ['three nines at a small site', table({ kWh: B.with(3, 999) }), [B.toSpliced(3, 1)]],
  ['a code in MWh', table({ MWh: A.map((value) => value / 1000).with(3, 999.999) }), [without(3)]],
  ['the largest float', table({ kWh: A.with(3, 3.4e38) }), [without(3)]],
  ['minus one', table({ kWh: A.with(3, -1).with(4, -1) }), [without(3, 4)]],
  [
    'negative codes beside another column',
    table({ 'Gas kWh': A.with(3, -1).with(4, -999).with(5, -999), Temperatur: B }),
    [without(3, 4, 5)],
  ],
  ['a code in an idle series', table({ kWh: once.with(3, 99_999_999) }), [once]],
  [
    'a reserve boiler at a round figure',
    table({ 'Kessel 1 kWh': A, 'Kessel 2 kWh': once.with(30, 5000) }),
    [A, once.with(30, 5000)],
  ],
  ['a peak of ten times the rest', table({ kWh: A.with(9, 3120.5) }), [A.with(9, 3120.5)]],
  [
    'codes among meter readings',
    each(
      [['Zeit', 'Zählerstand kWh']],
      (hour, value) => [at(hour), hour === 5 || hour === 6 ? 9_999_999 : value],
      [0, ...A].map((_, n) => 815_000 + sum(A.slice(0, n))),
    ),
    [A],
  ],
  [
    'a formula that keeps the time as text',
    each([['Zeit', 'kWh']], (hour, value) => [`‚${date(hour)} ${clock(hour)}‘`, value]),
    [A],
  ],
  [
    'ISO times in quotes',
    each([['ts', 'energy_kwh']], (hour, value) => [`'${at(hour).toISOString().slice(0, 19)}'`, value]),
    [A],
  ],
  [
    'one site with a narrow space',
    [['Objekt', 'Zeit', 'kWh'], ...A.map((value, hour) => [hour % 2 ? 'Halle\u202f2' : 'Halle 2', at(hour), value])],
    [A],
  ],
  [
    'a no-break space in a day’s row',
    [
      ['Objekt', 'Datum', ...HOURS],
      ['Werk Ost', date(0), ...a[0]],
      ['Amt', date(0), ...b[0]],
      ['Werk\u00a0Ost', date(24), ...a[1]],
      ['Amt', date(24), ...b[1]],
    ],
    [A, B],
  ],
  [
    'codes in a table beside',
    each([['Zeit', 'kWh', '', 'Zeit', 'Meldung']], (hour, value) => [at(hour), value, '', at(hour), hour % 2]),
    [A],
  ],
  ['a meter’s name in brackets', table({ 'Verbrauch (Nord)': A }), [A]],
  [
    'three blocks with a site and a sum',
    [
      ['Kunde', 'Datum', ...['Vb', 'Vn', 'Energie'].flatMap((name) => numbered((n) => `${name}_${n}`))],
      ...[0, 1].map((day) => ['Bad', date(day * 24), ...volumes[day], ...volumes[day], ...a[day]]),
    ],
    [A],
  ],
  [
    'numbers before the units',
    byDay(
      ['m3', 'kWh'].flatMap((unit) => numbered((n) => `${n} ${unit}`)),
      (day) => [...volumes[day], ...a[day]],
    ),
    [A],
  ],
  [
    'a row of units below the hours',
    byDay([...HOURS, ...HOURS], (day) => [...a[day], ...volumes[day]]).toSpliced(1, 0, [
      '',
      ...blank('kWh'),
      ...blank('m³'),
    ]),
    [A],
  ],
  [
    'two blocks of quarter hours',
    byDay(
      ['kWh', 'Status'].flatMap((name) => Array.from({ length: 96 }, (_, n) => `${name} ${n + 1}`)),
      (day) => [...a[day].flatMap((value) => Array(4).fill(value / 4)), ...Array(96).fill(0)],
    ),
    [A],
  ],
  [
    'an empty block first',
    byDay([...numbered((n) => `Vol.${n}`), ...numbered((n) => `Energy.${n}`)], (day) => [...blank(''), ...a[day]]),
    [A],
  ],
  [
    'a forecast in a second block',
    byDay([...numbered((n) => `Ist ${n}`), ...numbered((n) => `Prognose ${n}`)], (day) => [...a[day], ...b[day]]),
    [A],
  ],
  [
    'one day with numbered sites',
    [
      ['MaLo', 'Name', 'Datum', ...HOURS, 'Summe'],
      ['50000000013', 'Bad', `${date(0)} 00:00:00`, ...a[0], sum(a[0])],
      ['50000000021', 'Amt', `${date(0)} 00:00:00`, ...b[0], sum(b[0])],
    ],
    [a[0], b[0]],
  ],
  [
    'one day with the time of each reading',
    [
      ['Site', 'Gas day', 'Read at', ...HOURS],
      ['Mill', at(0), at(25.1), ...a[0]],
      ['Depot', at(0), at(25.3), ...b[0]],
    ],
    [a[0], b[0]],
  ],
  [
    'one day with a total row',
    [
      ['Standort', 'Gastag', ...HOURS],
      ['Bad', at(0), ...a[0]],
      ['Amt', at(0), ...b[0]],
      ['Summe', at(0), ...a[0].map((value, hour) => value + b[0][hour])],
    ],
    [a[0], b[0]],
  ],
  ['a second meter of dashes', [['Zähler 4711'], ...table({ kWh: A }), ['Zähler 4712'], ...table({ kWh: '---' })], [A]],
  ['zeros with decimals', table({ Reading_Value: A, Err: '0.00' }), [A]],
  [
    'codes among French headings',
    each([['Horodate', 'Consommation (kWh)', 'Indicateur']], (hour, value) => [at(hour), value, 0]),
    [A],
  ],
  [
    'codes among Dutch headings',
    each([['Tijd', 'Verbruik', 'Kwaliteit']], (hour, value) => [at(hour), value, hour % 20 ? 0 : 2]),
    [A],
  ],
  ['a rare code beside the values', table({ Lastgang: A, SC: (hour) => (hour === 7 ? 128 : 0) }), [A]],
  ['a balance of whole numbers', table({ 'Werk kWh': A, 'Rest kWh': (hour) => (hour % 3) - 1 }), [A]],
  ['a running balance', table({ 'Gas kWh': A, 'Bilanzkonto kumuliert kWh': (hour) => 40 - hour * 3.5 }), [A]],
  ['a contract after two units', table({ Menge: A, Einheit: 'kWh', Volumen: B, Einheit2: 'm³', Kunde: 40_017 }), [A]],
  [
    'a device for each site',
    [
      ['Zeit', 'Wert', 'Einheit', 'Gerät'],
      ...A.flatMap((value, hour) => [
        [at(hour), value, 'kWh', 61_000_001],
        [at(hour), B[hour], 'kWh', 61_000_002],
      ]),
    ],
    [A, B],
  ],
  ['a postcode and a unit first', table({ PLZ: 80_331, Unit: 'MWh', Amount: A.map((value) => value / 1000) }), [A]],
  [
    'a code with a status',
    table({ kWh: A.with(6, 99_999_999), Status: (hour) => (hour === 6 ? 'F' : 'W') }),
    [without(6)],
  ],
  ['a code in tenths', table({ kW: A.with(6, 6553.5) }), [without(6)]],
  ['a code in hexadecimal', table({ kWh: A.with(6, '0xFFFF') }), [without(6)]],
  ['a code with its unit', table({ Verbrauch: A.with(6, 999_999).map((value) => `${value} kWh`) }), [without(6)]],
  ['a negative code with decimals', table({ kWh: A.with(6, -999.999) }), [without(6)]],
  ['a code in the high tariff', table({ 'HT kWh': A.with(6, 99_999), 'NT kWh': 0 }), [without(6)]],
  ['a code in the last row', table({ kWh: A.with(47, 9999.99) }), [without(47)]],
  ['a reserve boiler with test runs', table({ kWh: once.with(3, 12).with(9, 14.5) }), [once.with(3, 12).with(9, 14.5)]],
  [
    'a site that starts up for good',
    table({ kWh: [...standby.slice(0, 40), ...A.slice(40)] }),
    [[...standby.slice(0, 40), ...A.slice(40)]],
  ],
  ['a real value of nines', table({ kWh: A.with(6, 99.99).with(7, 333.33) }), [A.with(6, 99.99).with(7, 333.33)]],
  [
    'both ends in quotes',
    each([['von', 'bis', 'kWh']], (hour, value) => [
      `'${date(hour)} ${clock(hour)}:00'`,
      `'${date(hour + 1)} ${clock(hour + 1)}:00'`,
      value,
    ]),
    [A],
  ],
  [
    'hours in quotes as headings',
    byDay(
      HOURS.map((time) => `'${time}'`),
      (day) => a[day],
      (day) => `'${date(day * 24)}'`,
    ),
    [A],
  ],
  [
    'pages that begin at any hour',
    [
      ['Standort: Werk Nord'],
      ...table({ kWh: A }).slice(0, 20),
      ['Standort: Werk\u00a0Nord'],
      ['Zeit', 'kWh'],
      ...table({ kWh: A }).slice(20),
    ],
    [A],
  ],
  [
    'an English heading without a unit',
    each([['Timestamp', 'Value', 'Temperature']], (hour, value) => [at(hour), value, B[hour]]),
    [A],
  ],
  ['a rating beside the load', table({ 'Anschluss kW': 1200, 'Last kW': A }), [A]],
  ['a day per row with the columns reversed', byDay(HOURS, (day) => a[day]).map((row) => row.toReversed()), [A]],
  [
    'a unit in two words',
    byDay(
      numbered((n) => `k Wh ${n}`),
      (day) => a[day],
    ),
    [A],
  ],
  [
    'blocks in camel case',
    byDay(
      ['energyKwh', 'volumeM3'].flatMap((name) => numbered((n) => `${name}H${n}`)),
      (day) => [...a[day], ...blank('')],
    ),
    [A],
  ],
  [
    'blocks of hours with words',
    byDay(
      ['Energie (kWh)', 'Normvolumen (Nm³)'].flatMap((name) => numbered((n) => `${name} ${n}. Stunde`)),
      (day) => [...a[day], ...volumes[day]],
    ),
    [A],
  ],
  [
    'blocks with a gap between',
    byDay([...numbered((n) => `MWh h${n}`), '', ...numbered((n) => `m³ h${n}`)], (day) => [
      ...a[day].map((value) => value / 1000),
      '',
      ...volumes[day],
    ]),
    [A],
  ],
  [
    'a second block of zeros in m³',
    byDay([...numbered((n) => `kWh ${n}`), ...numbered((n) => `Bm³ ${n}`)], (day) => [...a[day], ...blank(0)]),
    [A],
  ],
  [
    'a nameless block beside one in m³ that is empty',
    byDay([...numbered((n) => `Wert_${n}`), ...numbered((n) => `Ersatz_${n}`)], (day) => [...a[day], ...blank('')]),
    [A],
  ],
  [
    'blocks of hours from zero',
    byDay(
      ['E', 'S'].flatMap((name) => numbered((n) => `${name}${n - 1}`)),
      (day) => [...a[day], ...blank('A')],
    ),
    [A],
  ],
  [
    'one day with a unit for each site',
    [
      ['Anlage', 'Tag', 'Einheit', ...numbered(String)],
      ['Bad', at(0), 'kWh', ...a[0]],
      ['Amt', at(0), 'MWh', ...b[0].map((value) => value / 1000)],
    ],
    [a[0], b[0]],
  ],
  [
    'one day of quarter hours',
    [
      ['Name', 'Start', ...Array.from({ length: 96 }, (_, n) => clock(n / 4))],
      ...[a, b].map(([day], site) => [`Haus ${site}`, at(0), ...day.flatMap((value) => Array(4).fill(value / 4))]),
    ],
    [a[0], b[0]],
  ],
  [
    'a worksheet’s second table of question marks',
    [...table({ 'Gas (kWh)': A }), [], ['Vorjahr'], ...table({ 'Gas (kWh)': '?' })],
    [A],
  ],
  [
    'dashes for the days to come',
    each([['Zeit', 'kWh']], (hour, value) => [at(hour), value], [...A, ...Array(100).fill('-')]),
    [A],
  ],
  [
    'dashes in a table beside',
    each([['Zeit', 'kWh', 'Zeit', 'kWh']], (hour, value) => [at(hour), value, at(hour), '-']),
    [A],
  ],
  ['two columns of zeros', table({ Alarm: 0, 'Gas flow': A, Tamper: 0 }), [A]],
  ['zeros under a short code', table({ LG1: A, ST1: 0 }), [A]],
  ['a stock that runs down', table({ 'Lieferung kWh': A, 'Speicher kWh': (hour) => 500 - hour * 20.5 }), [A]],
  ['a balance in MWh', table({ 'Net position [MWh]': (hour) => swinging(hour) / 1000, 'Exit [kWh]': A }), [A]],
  ['a serial number after each unit', table({ Qty: A, UoM: 'kWh', SN: 99_120_034, Acct: 5512 }), [A]],
  ['two devices before the unit', table({ Zählwerk: 1, Gerät: 4_400_123, Einheit: 'kWh', Verbrauch: A }), [A]],
  ['a code of sevens', table({ 'Usage (kWh)': A.with(20, 7_777_777) }), [without(20)]],
  [
    'a code among quarter hours',
    [['Zeit', 'kW'], ...[...A, 99_999].flatMap((value, hour) => [0, 1, 2, 3].map((n) => [at(hour + n / 4), value]))],
    [A],
  ],
  [
    'a code in a site’s row',
    [
      ['kWh', ...A.map((_, hour) => at(hour))],
      ['Bad', ...A.with(4, 999_999)],
      ['Amt', ...B],
    ],
    [without(4), B],
  ],
  [
    'a code that spoils the total',
    table({ 'Nord kWh': A.with(4, 999_999), 'Süd kWh': B, 'Firma kWh': (hour) => A.with(4, 999_999)[hour] + B[hour] }),
    [without(4), B],
  ],
  ['a code in Wh', table({ Wh: A.map((value) => value * 1000).with(4, 2_147_483_647) }), [without(4)]],
  ['a reserve boiler for two hours', table({ 'Gas kWh': once.with(31, 640) }), [once.with(31, 640)]],
  [
    'a time in quotes beside a plain date',
    each([['Tag', 'Uhrzeit', 'Menge']], (hour, value) => [date(hour), `'${clock(hour)}:00'`, value]),
    [A],
  ],
  [
    'a range in quotes',
    each([['Intervall', 'kWh']], (hour, value) => [
      `'${date(hour)} ${clock(hour)} - ${date(hour + 1)} ${clock(hour + 1)}'`,
      value,
    ]),
    [A],
  ],
  [
    'a name with a space after it',
    [
      ['Site', 'Time', 'kWh'],
      ...[A, B].flatMap((values, site) =>
        values.map((value, hour) => [`Plant ${site}${hour === 9 ? '\u00a0' : ''}`, at(hour), value]),
      ),
    ],
    [A, B],
  ],
];

const ASKED = [
  ['what is left beside a temperature', table({ Temperatur: B, Vorlauf: A }), 'which-series'],
  ['what is left beside electricity', table({ 'Strom kWh': B, 'Kompressor kWh': A }), 'which-series'],
  ['a second column in kWh', table({ 'Bezug Halle kWh': A, 'Saldo kWh': B }), 'which-series'],
  ['the unit of the electricity’s heading', table({ 'Strom kWh': B, Gas: A }), 'missing-unit'],
  ['the unit of the electricity’s column', table({ Strom: B, Einheit: 'kWh', Gas: A }), 'missing-unit'],
  ['a lost decimal mark', table({ kWh: A.with(11, 28_650) }), 'stray-value'],
  ['one hour above standby', table({ kWh: standby.with(11, 870) }), 'stray-value'],
  ['a rating beside gas in GJ', table({ 'Gas GJ': A, 'Nennleistung kW': 800 }), 'which-series'],
  ['names and nothing else', table({ Kessel: A, Rücklauf: B }), 'which-series'],
  ['a second quantity', table({ 'Bezug kWh': A, 'Ausgleichsmenge kWh': B }), 'which-series'],
  ['a reading among the values', table({ kWh: A.with(11, 815_237).with(12, 815_490) }), 'stray-value'],
  [
    'a block of temperatures',
    byDay([...numbered((n) => `Q${n}`), ...numbered((n) => `T${n} °C`)], (day) => [...a[day], ...b[day]]),
    'which-series',
  ],
  [
    'many codes',
    table({ Zählwert: A, Statuswort: (hour) => (hour % 8) * 16, Fehlerbits: (hour) => 2 ** (hour % 7) }),
    'which-series',
  ],
  [
    'a balance with its minus behind',
    table({ 'Verbrauch kWh': A, 'Saldo kWh': (hour) => `${1 + (hour % 7)}${hour % 3 ? '' : '-'}` }),
    'which-series',
  ],
  ['a million', table({ kWh: A.with(3, 1_000_000) }), 'stray-value'],
  ['a boiler at full load for hours', table({ kWh: standby.toSpliced(20, 3, 900, 900, 900) }), 'stray-value'],
  ['what is left is a forecast', table({ 'Temperatur °C': B, 'Prognose kWh': A }), 'which-series'],
  ['two nameless blocks', byDay([...HOURS, ...HOURS], (day) => [...a[day], ...volumes[day]]), 'which-series'],
  ['a calorific value beside no unit', table({ Verbrauch: A, 'Brennwert kWh/m³': 11.2 }), 'missing-unit'],
  ['a reserve boiler or a code', table({ Haupt: A, Reserve: once }, [['Werte in kWh']]), 'which-series'],
  [
    'a unit that changes to an unknown one',
    table({ Wert: A, Einheit: (hour) => (hour < 40 ? 'kWh' : 'Dth') }),
    'bad-value',
  ],
  [
    'a balance that is negative once',
    table({ 'Verbrauch Halle (kWh)': A, 'Bilanz (kWh)': (hour) => (hour === 3 ? -2.5 : hour / 10) }),
    'which-series',
  ],
  ['a code just below a full register', table({ kWh: A.with(6, 65_534) }), 'stray-value'],
  ['nines that end in an eight', table({ kWh: A.with(6, 999_998) }), 'stray-value'],
];

const IN_UNKNOWN_UNITS = [
  ['gigajoules', table({ 'Gas [GJ]': A })],
  ['a unit in brackets', table({ 'Usage (ccf)': A })],
  ['a unit after the quantity', table({ gas_kBtu: A })],
  ['a column of unknown units', table({ Wert: A, Einheit: 'Dth' })],
  ['an unknown unit above', table({ Wert: A }, [['Einheit:', 'MJ']])],
  ['hundreds of cubic feet', table({ 'Gas Usage CCF': A })],
  ['a unit below the heading', table({ Verbrauch: A }).toSpliced(1, 0, ['', 'kcal'])],
  ['a unit alone as heading', table({ Mcf: A })],
  ['a unit in the title', table({ Wert: A }, [['Gaslastgang in kBtu']])],
  ['a nameless column of unknown units', table({ Wert: A, '': 'GJ' })],
  ['a unit written out', table({ 'Verbrauch in Gigajoule': A })],
  ['standard cubic metres in another spelling', table({ 'Volume [Sm3]': A })],
];

describe.each(['xlsx', 'tabs-utf16', 'csv-english'])('as %s', (type) => {
  test.each(READ)('is read: %s', async (_, rows, series) => {
    expect(await outcome(officeFile(rows, type))).toEqual(figuresOf(...series));
  });

  test.each(ASKED)('is asked about: %s', async (_, rows, code) => {
    expect(await outcome(officeFile(rows, type))).toEqual(code);
  });

  test.each(IN_UNKNOWN_UNITS)('is asked about, even once chosen: %s', async (_, rows) => {
    const file = officeFile(rows, type);
    const { question, answers } = await preview(file);
    expect(await outcome(file, question.code === 'which-series' ? answers[0].options : {})).toBe('unknown-unit');
  });
});

const totalsOf = ({ answers }) => answers.map(({ outcome }) => `${outcome.locations}: ${outcome.totalKwh}`);
const csv = (rows) => officeFile(rows, 'csv');

test('a second candidate may be the gas, or a location of its own; a lesser column comes back with neither', async () => {
  const file = csv(table({ 'Bezug kWh': A, 'Halle kWh': B, 'Volumen m³': B }));
  expect(totalsOf(await preview(file))).toEqual([`1: ${sum(A)}`, `1: ${sum(B)}`, `2: ${sum(A)}`]);
});

test('one answer holds for all the sites of a table', async () => {
  const rows = ['Bad', 'Amt'].flatMap((site) => A.map((value, hour) => [at(hour), site, value, B[hour]]));
  const file = csv([['Zeit', 'Standort', 'Bezug kWh', 'Rest kWh'], ...rows]);
  expect(totalsOf(await preview(file))).toEqual([`2: ${sum(A)}`, `2: ${sum(B)}`, `4: ${sum(A)}`]);
});

test('an error code is named with its line, and a far value counts or not as the user says', async () => {
  const file = csv(table({ kWh: A.with(2, 99_999).with(9, 28_650) }));
  const asked = await preview(file);
  expect(asked.question).toEqual({ code: 'stray-value', count: 1, first: { line: 11, text: '28650' } });
  expect(totalsOf(asked)).toEqual([`1: ${sum(without(2, 9))}`, `1: ${sum(without(2, 9)) + 28_650}`]);
  const [{ notes }] = (await preview(file, { strays: 'peaks' })).profiles;
  expect(notes).toMatchObject([
    { code: 'gaps', hours: 1 },
    { code: 'strays', values: [{ line: 4, text: '99999' }] },
  ]);
  expect(await outcome(file, { strays: 'values' })).toEqual(figuresOf(A.with(2, 99_999).with(9, 28_650)));
});

test('an error code in MSCONS is named with its time', async () => {
  const file = utf8(mscons({ '7-20:99.33.17': A.with(1, 999_999).map((value) => `220:${value}`) }));
  const [{ notes, kwh }] = (await preview(file)).profiles;
  expect([sum(kwh.map(Number)), notes.at(-1).values]).toEqual([
    sum(without(1)),
    [{ at: Date.UTC(2026, 0, 1, 6), text: '999999' }],
  ]);
});
