import Decimal from 'decimal.js';

/** `1234.50` as `1.234,50`. */
export function german(value) {
  const [whole, fraction] = String(value).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, '.') + (fraction ? `,${fraction}` : '');
}

export const grossOf = (price) => new Decimal(price).times('1.19').toFixed(price.split('.')[1].length);

/** Where a long word may be hyphenated. */
export const JOINT = /(?<=\p{L}{5})(?=preis|entgelt|betr|messung|abgabe|umwerter|kunden|leistung|stellung)/u;
export const DASH = '–';
const WIDEST_PLAIN_HEADING = 100;

/** The words and habits that one operator keeps throughout a document. */
export function houseStyle({ pick, chance }) {
  const who = pick('Kunden', 'Entnahmestellen', 'Ausspeisepunkte', 'Letztverbraucher', 'Marktlokationen');
  const [slp, rlm] = pick(
    [`${who} ohne Leistungsmessung`, `${who} mit Leistungsmessung`],
    [`${who} ohne Lastgangmessung (SLP)`, `${who} mit Lastgangmessung (RLM)`],
    [`${who} mit Standardlastprofil`, `${who} mit registrierender Leistungsmessung`],
    [`${who}, nicht leistungsgemessen`, `${who}, leistungsgemessen`],
    [`SLP-${who}`, `RLM-${who}`],
  );
  const euro = pick('€', '€', 'EUR', 'Euro');
  return {
    slp,
    rlm,
    euro,
    yearly: euro + pick('/a', '/Jahr', ' pro Jahr'),
    monthly: euro + pick('/Monat', ' pro Monat'),
    perKwh: pick('ct/kWh', 'ct/kWh', 'Ct/kWh', 'Cent/kWh', 'ct je kWh'),
    perKw: euro + pick('/kW', '/kW/a', ' pro kW und Jahr', '/(kWh/h)'),
    kw: pick('kW', 'kW', 'kWh/h'),
    times: pick('x', '×', '*'),
    sizeGap: pick('', ' '),
    through: pick(' - ', ' – ', ' bis '),
    unitForm: pick('_', 'in _', '[_]', '(_)'),
    headings: pick('plain', 'wrapped', 'stacked', 'stacked'),
    hyphenates: chance(0.4),
    hasUnitsInCells: chance(0.2),
    hasGross: chance(0.25),
  };
}

/** A column of prices, with its gross twin where the house prints one. A missing price is a dash. */
export function priceColumns(name, unit, prices, { hasGross }) {
  const cells = (shown) => prices.map((price) => (price ? german(shown(price)) : DASH));
  if (!hasGross) return [{ name, unit, cells: cells(String) }];
  return [
    { group: name, name: 'netto', unit, cells: cells(String) },
    { group: name, name: 'brutto', unit, cells: cells(grossOf) },
  ];
}

/** A label for so many rows at once. */
export const merged = (label, count) => [label, ...Array(count - 1).fill('^')];

function headingOf(columns, house) {
  const units = columns.map(({ unit }) => (unit && !house.hasUnitsInCells ? house.unitForm.replace('_', unit) : ''));
  const joined = (names, glue) =>
    columns.map(({ group }, at) => [group, names[at], units[at]].filter(Boolean).join(glue));
  const plain = joined(
    columns.map(({ name }) => name),
    ' ',
  );
  if (house.headings === 'plain' && plain.join('').length <= WIDEST_PLAIN_HEADING) return [plain];
  const names = columns.map(({ name }) => {
    const wrapped = name.replace(/(.{12,}?) (?=.{5})/g, '$1\n');
    return house.hyphenates ? wrapped.replace(JOINT, '-\n') : wrapped;
  });
  if (house.headings !== 'stacked') return [joined(names, '\n')];
  const above = columns.map(({ group }, at) =>
    group && group === columns[at - 1]?.group ? '<' : (group ?? names[at]),
  );
  const below = columns.map(({ group }, at) => (group ? names[at] : '^'));
  return [above, below, units].filter((row) => row.some((cell) => cell && cell !== '^'));
}

/** A table for `typeset` from columns of `{ group?, name, unit?, cells }`. */
export function tableOf(columns, house, title?) {
  const shown = (cell, unit) => (house.hasUnitsInCells && unit && /\d$/.test(cell) ? `${cell} ${unit}` : cell);
  const rows = columns[0].cells.map((_, row) => columns.map(({ cells, unit }) => shown(cells[row], unit)));
  return { title, heading: headingOf(columns, house), rows };
}
