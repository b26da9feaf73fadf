import { unitsOf } from './band-tables';
import { german } from './house-style';

const PARAMETERS = ['transportStamp', 'localStamp', 'turningPoint', 'exponent'];

export function sigmoidStyle({ pick, shuffled }) {
  return {
    layout: pick('own tables', 'lines', 'slots as columns', 'slots as rows'),
    symbols: pick(['BM_{OT}', 'BM_{OV}', 'WP', 'E'], ['D', 'A', 'B', 'C']),
    names: pick(
      ['Briefmarke Ortstransportnetz', 'Briefmarke Ortsverteilnetz', 'Wendepunkt', 'Exponent'],
      ['Briefmarke Transportleitungen', 'Briefmarke Verteilnetz', 'Halbwert', 'Steigung'],
    ),
    order: shuffled([0, 1, 2, 3]),
  };
}

/** The formula and the parameters of both RLM curves. */
export function sigmoidBlocks(tables, house, { layout, symbols, names, order }) {
  const [transport, local, turn, exponent] = symbols;
  const curves = ['energy', 'capacity'].map((slot) => {
    const { unit, priceUnit, word } = unitsOf(slot, house);
    const units = [priceUnit, priceUnit, unit, ''];
    const x = slot === 'energy' ? 'W' : 'P';
    const rows = order.map((at) => [names[at], symbols[at], german(tables[slot][PARAMETERS[at]]), units[at]]);
    return {
      title: `${word}spreis`,
      formula: `    ${word}spreis(${x}) = ${transport} + ${local} / (1 + (${x} / ${turn}) ^ ${exponent})`,
      rows,
      values: rows.map(([, , value, unit]) => `${value} ${unit}`.trim()),
    };
  });
  const labels = order.map((at) => [names[at], symbols[at]]);
  const parameters = {
    'own tables': curves.map(({ title, rows }) => [
      { title, heading: [['Parameter', 'Zeichen', 'Wert', 'Einheit']], rows },
    ]),
    lines: curves.map(({ title, values }) => ({
      lines: [
        `Parameter für den ${title}:`,
        ...labels.map(([name, symbol], at) => `  ${name} ${symbol} = ${values[at]}`),
      ],
    })),
    'slots as columns': [
      [
        {
          heading: [['Parameter', 'Zeichen', ...curves.map(({ title }) => title)]],
          rows: labels.map((label, at) => [...label, ...curves.map(({ values }) => values[at])]),
        },
      ],
    ],
    'slots as rows': [
      [
        {
          heading: [['', ...labels.map((label) => label.join(' ').replaceAll(' ', '\n'))]],
          rows: curves.map(({ title, values }) => [title, ...values]),
        },
      ],
    ],
  };
  return [
    `Die Preise hängen stetig von der Jahresarbeit W in kWh und der Jahreshöchstleistung P in ${house.kw} ab. Sie werden ungerundet mit W und P multipliziert.`,
    { lines: curves.map(({ formula }) => formula) },
    ...parameters[layout],
  ];
}
