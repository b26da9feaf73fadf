import { METER_SIZES } from '../../../engine';
import { german, merged, priceColumns, tableOf } from './house-style';

// Each layout makes up its own fees and returns them with the blocks that print them.

const TYPES = { bellows: 'Balgengaszähler', rotary: 'Drehkolbengaszähler', turbine: 'Turbinenradgaszähler' };
const TYPE_RANGES = {
  bellows: ['G4-G6', 'G10-G25', 'G40-G100'],
  rotary: ['G40-G100', 'G160-G400'],
  turbine: ['G160-G400', 'G650-G1600'],
};
const RANGES = [
  ['G1.6-G6', 'G10-G25', 'G40-G100', 'G160-G400', 'G650-G1600'],
  ['G2.5-G6', 'G10-G25', 'G40-G100', 'G160'],
  ['G4-G4', 'G6-G10', 'G16-G65', 'G100-G250', 'G400'],
];
const DEVICES = {
  converter: [[280, 780], 'Mengenumwerter', 'Zustandsmengenumwerter', 'Mengenumwerter (MEUW)'],
  logger: [[90, 220], 'Datenlogger', 'Datenspeicher'],
  modem: [[40, 89], 'Modem', 'Fernauslesung (Modem)', 'GSM-Modem'],
};
const INTERVALS = {
  yearly: 'jährlich',
  'half-yearly': 'halbjährlich',
  quarterly: 'vierteljährlich',
  monthly: 'monatlich',
  daily: 'täglich',
  hourly: 'stündlich',
};
const READINGS_A_YEAR = { yearly: 1, 'half-yearly': 2, quarterly: 4, monthly: 12 };
const METERINGS = ['slp', 'rlm'];

const pricesOf = (rows) => rows.map(({ price }) => price);
const only = (rows, metering) => rows.filter(({ onlyFor }) => onlyFor === metering);

function sizeRows(dice, ranges, more = {}, factor = 1) {
  return ranges.map((range) => {
    const [from, to] = range.split('-');
    const usual = factor * 9 * from.slice(1) ** 0.66;
    return { from, ...(to && { to }), price: dice.price(usual, usual * 1.3), ...more };
  });
}

function intervalRows(dice) {
  const once = dice.price(2, 7);
  const intervals = dice.pick(['yearly'], ['yearly', 'monthly'], Object.keys(READINGS_A_YEAR));
  return [
    ...intervals.map((interval) => ({
      interval,
      price: (once * READINGS_A_YEAR[interval]).toFixed(2),
      onlyFor: 'slp',
    })),
    { interval: 'daily', price: dice.price(150, 400), onlyFor: 'rlm' },
    { interval: 'hourly', price: dice.price(500, 1600), onlyFor: 'rlm' },
  ];
}

/** The words and the kinds of table that all layouts share. */
function printer(dice, house) {
  const size = (name) => name.replace('G', `G${house.sizeGap}`).replace('.', ',');
  const below = (name) => METER_SIZES[METER_SIZES.indexOf(name) - 1];
  const openEnd = dice.pick(
    (from) => `ab ${size(from)}`,
    (from) => `> ${size(below(from))}`,
    (from) => `größer ${size(below(from))}`,
  );
  const nouns = { slp: dice.pick('Ablesung', 'Messung'), rlm: dice.pick('Auslesung', 'Datenbereitstellung') };
  const deviceNames = Object.fromEntries(
    Object.entries(DEVICES).map(([key, [, ...names]]) => [key, dice.pick(...names)]),
  );
  const label = ({ device, interval, standard, onlyFor, from, to }) => {
    if (device) return deviceNames[device];
    if (interval) return `${INTERVALS[interval]}e ${nouns[onlyFor]}`;
    if (standard) return 'Standardauslesung';
    return to ? [...new Set([from, to])].map(size).join(house.through) : openEnd(from);
  };
  const column = (name, prices, group?) => ({ group, ...priceColumns(name, house.yearly, prices, {})[0] });
  const labels = (name, rows) => ({ name, cells: rows.map(label) });
  const prices = (name, rows) => priceColumns(name, house.yearly, pricesOf(rows), house);
  const table = (columns, title?) => [tableOf(columns, house, title)];
  return { label, column, labels, prices, table, sizeName: dice.pick('Zählergröße', 'Zählergruppe', 'Gaszähler') };
}

const OPERATION_LAYOUTS = {
  rows(dice, { table, labels, prices, sizeName }) {
    const operation = sizeRows(dice, dice.pick(...RANGES));
    return { operation, blocks: [table([labels(sizeName, operation), ...prices('Messstellenbetrieb', operation)])] };
  },
  columns(dice, { table, column, label, sizeName }) {
    const operation = sizeRows(dice, dice.pick(...RANGES));
    return { operation, blocks: [table(operation.map((row) => column(label(row), [row.price], sizeName)))] };
  },
  types(dice, { table, column, labels, prices, sizeName }) {
    const groups = Object.keys(TYPES).map((type, at) => sizeRows(dice, TYPE_RANGES[type], { type }, 1 + at / 2));
    const operation = groups.flat();
    const sizes = operation.filter((row, at) => operation.findIndex(({ from }) => from === row.from) === at);
    const priceIn = (rows) => sizes.map((size) => rows.find(({ from }) => from === size.from)?.price);
    const typeCells = groups.flatMap((rows) => merged(TYPES[rows[0].type], rows.length));
    const columns = dice.pick(
      [{ name: 'Zählerart', cells: typeCells }, labels(sizeName, operation), ...prices('Entgelt', operation)],
      [labels(sizeName, sizes), ...groups.map((rows) => column(TYPES[rows[0].type], priceIn(rows)))],
    );
    return { operation, blocks: [table(columns)] };
  },
  meterings(dice, { table, column, labels, sizeName }, house) {
    const ranges = dice.pick(...RANGES);
    const slp = sizeRows(dice, ranges.slice(0, 3), { onlyFor: 'slp' });
    const rlm = sizeRows(dice, ranges.slice(2), { onlyFor: 'rlm' }, 1.6);
    const sizes = [...slp, ...rlm.slice(1)];
    const columns = [
      column(
        house.slp,
        sizes.map((_, at) => slp[at]?.price),
      ),
      column(
        house.rlm,
        sizes.map((_, at) => rlm[at - 2]?.price),
      ),
    ];
    return { operation: [...slp, ...rlm], blocks: [table([labels(sizeName, sizes), ...columns])] };
  },
};

const READING_LAYOUTS = {
  rows(rows, { table, labels, prices }, house) {
    const cells = METERINGS.flatMap((metering) => merged(house[metering], only(rows, metering).length));
    return table([{ name: 'Kundengruppe', cells }, labels('Art der Messung', rows), ...prices('Entgelt', rows)]);
  },
  marked(rows, { table, label, prices }) {
    const cells = rows.map((row) => `${label(row)} (${row.onlyFor.toUpperCase()})`);
    return table([{ name: 'Leistung', cells }, ...prices('Messung', rows)]);
  },
  columns: (rows, { table, column, label }) =>
    table(rows.map((row) => column(label(row), [row.price], row.onlyFor.toUpperCase()))),
  prose(rows, { label }, house) {
    const costs = (metering) =>
      only(rows, metering).map((row) => `die ${label(row)} ${german(row.price)} ${house.yearly}`);
    return METERINGS.map(
      (metering) => `Für ${house[metering].replace(/, (.*)/, ' ($1)')} kostet ${costs(metering).join(', ')}.`,
    ).join(' ');
  },
};

/** Operation and reading, each in a section of its own. */
function apart(dice, print, house) {
  const { operation, blocks } = dice.pick(...Object.values(OPERATION_LAYOUTS))(dice, print, house);
  let reading = intervalRows(dice);
  if (dice.chance(0.3)) {
    const standard = METERINGS.map((onlyFor) => ({ standard: true, price: only(reading, onlyFor)[0].price, onlyFor }));
    reading = [...standard, reading.at(-1)];
  }
  const [hourly, isSurcharge] = [reading.at(-1), dice.chance(0.3)];
  const readingBlocks = [
    dice.pick(...Object.values(READING_LAYOUTS))(isSurcharge ? reading.slice(0, -1) : reading, print, house),
  ];
  if (isSurcharge) {
    hourly.surcharge = true;
    const extra = dice.pick('zusätzlich', 'neben dem Messentgelt einen Aufschlag von');
    readingBlocks.push(
      `Für die ${print.label(hourly)} bei RLM berechnen wir ${extra} ${german(hourly.price)} ${house.yearly}.`,
    );
  }
  const parts = [
    { title: 'Messstellenbetrieb', blocks },
    { title: dice.pick('Messung', 'Messdienstleistung'), blocks: readingBlocks },
  ];
  return { operation, reading, parts };
}

/** One table for each kind of site, with the readings as further columns. */
function byMetering(dice, { table, column, label, labels, sizeName }, house) {
  const [ranges, reading] = [dice.pick(...RANGES), intervalRows(dice)];
  const operation = [
    ...sizeRows(dice, ranges.slice(0, 3), { onlyFor: 'slp' }),
    ...sizeRows(dice, ranges.slice(2), { onlyFor: 'rlm' }, 1.6),
  ];
  const parts = METERINGS.map((metering) => {
    const rows = only(operation, metering);
    const readings = only(reading, metering).map((row) =>
      column(
        label(row),
        rows.map(() => row.price),
        'Messentgelt',
      ),
    );
    return {
      title: house[metering],
      blocks: [table([labels(sizeName, rows), column('Messstellenbetrieb', pricesOf(rows)), ...readings])],
    };
  });
  return { operation, reading, parts };
}

/** One table, whose reading depends on the meter's size and names no interval. */
function bySize(dice, { table, labels, prices, sizeName }) {
  const ranges = dice.pick(...RANGES);
  const [operation, reading] = [sizeRows(dice, ranges), sizeRows(dice, ranges, {}, 0.2)];
  const columns = [
    labels(sizeName, operation),
    ...prices('Messstellenbetrieb', operation),
    ...prices('Messung', reading),
  ];
  return { operation, reading, parts: [{ title: 'Entgelte je Zähler', blocks: [table(columns)] }] };
}

export function feeSection(dice, house) {
  const print = printer(dice, house);
  const { operation, reading, parts } = dice.pick(apart, apart, apart, apart, byMetering, bySize)(dice, print, house);
  const devices = dice
    .some(Object.keys(DEVICES), dice.whole(1, 3))
    .map((device) => ({ device, price: dice.price(...DEVICES[device][0]) }));
  const names = print.labels('Gerät', devices);
  const hasFootnote = dice.chance(0.4);
  const asRows = print.table([
    { ...names, cells: names.cells.map((name) => (hasFootnote ? `${name}^{1)}` : name)) },
    ...print.prices('Entgelt', devices),
  ]);
  const blocks = dice.pick(
    [asRows, ...(hasFootnote ? ['^{1)} zusätzlich zum Entgelt für den Zähler'] : [])],
    [print.table(devices.map((row) => print.column(print.label(row), [row.price])))],
  );
  parts.push({ title: dice.pick('Zusatzgeräte', 'Zusatzausstattung der Messstelle'), blocks });
  const title = dice.pick(
    'Messstellenbetrieb und Messung',
    'Entgelte für Messstellenbetrieb und Messung',
    'Messentgelte',
  );
  const intro =
    'Diese Entgelte fallen je Messstelle an, solange kein Dritter sie betreibt. Wir berechnen sie in 12 Raten.';
  return { metering: { operation, reading, devices }, section: { title, blocks: [intro], parts } };
}

/** Pairs of SLP or RLM and a meter, which between them pay every fee. */
export function provingMeters({ operation, reading, devices }) {
  const each = (rows, meters) =>
    rows.flatMap((row) =>
      (row.onlyFor ? [row.onlyFor] : METERINGS).flatMap((metering) => meters(row).map((meter) => [metering, meter])),
    );
  const ends = ({ from, to = 'G4000' }) => [...new Set([from, to])];
  // Every layout prices this size for both kinds of site.
  const size = 'G65';
  return [
    ...each(operation, (row) => ends(row).map((end) => ({ size: end, ...(row.type && { type: row.type }) }))),
    ...each(reading, (row) =>
      (row.from ? ends(row) : [size]).map((end) => ({ size: end, reading: row.interval ?? 'standard' })),
    ),
    ...each(devices, ({ device }) => [{ size, devices: [device] }]),
  ];
}
