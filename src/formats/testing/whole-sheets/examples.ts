import { baseName, unitsOf } from './band-tables';
import { german, grossOf, tableOf } from './house-style';
import { chargeOf, sumOf } from './prices';

/** One table's part of an example: its terms as `[name, working, amount]`. */
function partOf(table, slot, quantity, house, style) {
  const { unit, priceUnit, word } = unitsOf(slot, house);
  const { index, base, shares, total } = chargeOf(table, slot, quantity);
  const terms = shares.map(({ share, price, amount }, at) => [
    table.model === 'zones' ? `${word} in Zone ${at + 1}` : `${word}spreis`,
    `${german(share)} ${unit} ${house.times} ${german(price)} ${priceUnit}`,
    amount,
  ]);
  const months = table.basePer && `12 ${house.times} ${german(table.base ?? table.bands[index].base)} ${house.euro}`;
  if (Number(base) > 0) terms.unshift([baseName(table, slot, style), months ?? '', base]);
  return { slot, index, terms, total, name: `${word}sentgelt` };
}

/** A worked example, and its entry in the sheet. `columns` are those of the printed tables, by slot. */
export function workedExample(dice, metering, { tables, columns, house, style }) {
  const isSlp = metering === 'slp';
  const kwh = isSlp ? dice.whole(24, 180) * 250 : dice.whole(18, 90) * 1e5;
  const kw = Math.round(kwh / dice.between(1800, 4500) / 50) * 50;
  const quantities = Object.entries(isSlp ? { slp: kwh } : { energy: kwh, capacity: kw });
  const parts = quantities.map(([slot, quantity]) => partOf(tables[slot], slot, quantity, house, style));
  const total = sumOf(parts.map((part) => part.total));
  const euros = (amount) => `${german(amount)} ${house.euro}`;
  const totalName = dice.pick('Netzentgelt', 'Netzentgelt gesamt', 'Gesamtentgelt', 'Summe Netzentgelt');
  const shownKwh = !isSlp && dice.chance(0.25) ? `${german(kwh / 1e6)} Mio. kWh` : `${german(kwh)} kWh`;
  const given = [[style.annual, shownKwh], ...(isSlp ? [] : [[style.peak, `${german(kw)} ${house.kw}`]])];
  const inWords = given.map(([name, value]) => `einer ${name} von ${value}`).join(' und ');
  const opening = dice.pick(`Gerechnet wird mit ${inWords}.`, { lines: given.map((pair) => pair.join(':  ')) });
  const termsOf = (part) => (isSlp ? part.terms : [...part.terms, [part.name, '', part.total]]);
  const closing = house.hasGross
    ? [
        [`${totalName} netto`, '', total],
        [`${totalName} brutto`, '', grossOf(total)],
      ]
    : [[totalName, '', total]];
  const asLines = (terms) => ({
    lines: terms.map(([name, working, amount]) =>
      [name.padEnd(20), working, euros(amount)].filter(Boolean).join(' = '),
    ),
  });
  const quote = ({ slot, index }) => [
    tableOf(
      columns[slot].map((column) => ({ ...column, cells: [column.cells[index]] })),
      house,
    ),
  ];

  const forms = {
    prose() {
      const pieces = isSlp ? parts[0].terms : parts.map(({ name, total }) => [name, '', total]);
      const listed = pieces.map(([name, working, amount]) => `${name} ${euros(amount)}${working && ` (${working})`}`);
      return [
        `Bei ${inWords} beträgt das Netzentgelt ${euros(total)} im Jahr, ohne Messstellenbetrieb, Abgaben und Steuern. Darin enthalten: ${listed.join(', ')}.`,
      ];
    },
    lines: () => [opening, asLines([...parts.flatMap(termsOf), ...closing])],
    table() {
      const rows = [...parts.flatMap(termsOf), ...closing].map(([name, working, amount]) => [
        name,
        working,
        euros(amount),
      ]);
      return [opening, [{ heading: [['Position', 'Rechnung', 'Betrag']], rows }]];
    },
    quoting: () => [opening, ...parts.flatMap((part) => [quote(part), asLines(termsOf(part))]), asLines(closing)],
  };
  const { model } = tables[parts[0].slot];
  const form = dice.pick('prose', 'lines', ...({ sigmoid: [], zones: ['table'] }[model] ?? ['table', 'quoting']));
  const rlmFigures = !isSlp && { peakKw: String(kw), energy: parts[0].total, capacity: parts[1].total };
  return { blocks: forms[form](), entry: { metering, annualKwh: String(kwh), ...rlmFigures, networkCharge: total } };
}
