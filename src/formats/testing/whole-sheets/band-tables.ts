import { german, priceColumns } from './house-style';
import { lowerOf } from './prices';

/** How one operator prints its bands. */
export function bandStyle({ pick, chance }) {
  return {
    counter: pick('Stufe', 'Zone', 'Bereich', 'Nr.', undefined),
    limits: pick('two', 'two', 'two', 'range', 'above', 'upper'),
    limitNames: pick(['von', 'bis'], ['von', 'bis'], ['Untergrenze', 'Obergrenze']),
    first: pick('0', '1'),
    openEnd: pick('', '', 'unbegrenzt', '-'),
    annual: pick('Jahresarbeit', 'Jahresmenge'),
    annualHeading: pick('Jahresverbrauch', undefined, undefined),
    peak: pick('Jahreshöchstleistung', 'Leistung', 'Höchstleistung'),
    sockel: pick('Sockelbetrag', 'Sockelbetrag', 'Vorzonenpreis', 'Sockelpreis'),
    rlmBase: pick('Sockelbetrag', 'Grundpreis'),
    covered: pick('abgegoltene _', 'durch Sockel abgegoltene _', undefined),
    isInMwh: chance(0.3),
    isPriceFirst: chance(0.25),
    explains: pick('sentence', 'sentence', 'formula'),
  };
}

export const unitsOf = (slot, house) =>
  slot === 'capacity'
    ? { unit: house.kw, priceUnit: house.perKw, word: 'Leistung' }
    : { unit: 'kWh', priceUnit: house.perKwh, word: 'Arbeit' };

export function baseName({ model }, slot, style) {
  if (model === 'sockel') return style.sockel;
  return slot === 'slp' ? 'Grundpreis' : style.rlmBase;
}

function limitColumns(table, slot, house, style) {
  const name = slot === 'capacity' ? style.peak : (style.annualHeading ?? style.annual);
  const isInMwh = style.isInMwh && slot === 'energy' && ['above', 'upper'].includes(style.limits);
  const [unit, scale] = isInMwh ? ['MWh', 1000] : [unitsOf(slot, house).unit, 1];
  const ends = table.bands.map(({ upTo }, index) => ({
    above: index > 0 && german(lowerOf(table, index) / scale),
    from: index > 0 ? german(lowerOf(table, index) + 1) : style.first,
    to: upTo && german(upTo / scale),
  }));
  if (style.limits === 'two') {
    return [
      { group: name, name: style.limitNames[0], unit, cells: ends.map(({ from }) => from) },
      { group: name, name: style.limitNames[1], unit, cells: ends.map(({ to }) => to ?? style.openEnd) },
    ];
  }
  const cell = {
    range: ({ from, to }) => (to ? from + house.through + to : `ab ${from}`),
    above: ({ above, to }) => [above && `> ${above}`, to && `bis ${to}`].filter(Boolean).join(' '),
    upper: ({ above, to }) => (to ? `bis ${to}` : `über ${above}`),
  }[style.limits];
  return [{ name, unit, cells: ends.map(cell) }];
}

export function bandColumns(table, slot, house, style) {
  const { model, bands, basePer } = table;
  const { unit, priceUnit, word } = unitsOf(slot, house);
  const cells = (cell) => bands.map((_, index) => cell(index));
  const counter = style.counter && bands.length > 1 ? [{ name: style.counter, cells: cells((at) => `${at + 1}`) }] : [];
  const price = priceColumns(
    `${word}spreis`,
    priceUnit,
    bands.map(({ price }) => price),
    house,
  );
  const baseUnit = basePer ? house.monthly : house.yearly;
  const base =
    model === 'zones'
      ? []
      : priceColumns(
          baseName(table, slot, style),
          baseUnit,
          bands.map(({ base }) => base),
          house,
        );
  if (model === 'sockel' && style.covered)
    base.push({ name: style.covered.replace('_', word), unit, cells: cells((at) => german(lowerOf(table, at))) });
  const prices = style.isPriceFirst ? [...price, ...base] : [...base, ...price];
  return [...counter, ...limitColumns(table, slot, house, style), ...prices];
}

/** Says how the table is applied, since its headings do not: "Zone" and "Sockelbetrag" also head steps. */
export function bandRule(table, slot, house, style) {
  const { unit, priceUnit, word } = unitsOf(slot, house);
  const [quantity, base] = [slot === 'capacity' ? style.peak : style.annual, baseName(table, slot, style)];
  if (table.model === 'zones') {
    const rule = `Die ${quantity} wird der Reihe nach auf die Zeilen der Tabelle verteilt; jeder ${word}spreis gilt nur für den Anteil in seiner Zone.`;
    const shared = `Hinzu kommt ein Grundpreis von ${german(table.base)} ${table.basePer ? house.monthly : house.yearly} (netto).`;
    return [table.base ? `${rule} ${shared}` : rule];
  }
  const isSteps = table.model === 'steps';
  if (style.explains === 'sentence') {
    const priced = isSteps ? `die gesamte ${quantity}` : `den Teil der ${quantity}, der über der vorigen Zone liegt`;
    return [`Zu zahlen sind der ${base} der erreichten Zeile und ihr ${word}spreis für ${priced}.`];
  }
  const [charge, price, symbol, scale] = slot === 'capacity' ? ['LE', 'LP', 'P', ''] : ['AE', 'AP', 'M', ' / 100'];
  const [fixed, factor] = [`${base[0]}_{i}`, isSteps ? symbol : `(${symbol} - ${symbol}_{i})`];
  const months = table.basePer ? `12 ${house.times} ` : '';
  const lines = [
    `        ${charge} = ${months}${fixed} + ${price}_{i}${scale} ${house.times} ${factor}   [${house.yearly}]`,
    '',
    `    ${symbol}:    ${quantity} [${unit}]`,
    ...(isSteps ? [] : [`    ${symbol}_{i}:   Obergrenze der vorigen Zone [${unit}]`]),
    `    ${fixed}:   ${base} der Zeile i [${table.basePer ? house.monthly : house.yearly}]`,
    `    ${price}_{i}:  ${word}spreis der Zeile i [${priceUnit}]`,
  ];
  return ['Das Entgelt folgt aus dieser Formel:', { lines }];
}
