// Lists of buildings name the fuel, or the medium, row by row.
import { type Cell, cellText } from '../document/model';
import type { Column, Table } from '../tables/lists/model';
import { GAS_WORDS, OTHER_MEDIA } from '../tables/lists/words';
import { fold } from '../text/fold';
import { remembered } from '../text/remember';
import { shareOf } from '../values/cells';
import { HEAT_WORDS, ROLE_HEADINGS } from './words';

export type Fuel = 'gas' | 'other' | 'heat' | 'mixed';

const FUEL_HEADINGS =
  /^(energietrager|brennstoff|ful( type)?|medium|sparte|energieart|energy (source|type)|commodity)$/;
const HEATING_HEADINGS = /trager|brennstoff|\bful|medium|heiz|heating|warme|versorgung|energ/;
const NAME_HEADINGS = [...ROLE_HEADINGS.operator, ...ROLE_HEADINGS.name.slice(0, 1), /lieferant|versorger|supplier/];
/** Longer texts are names or remarks, unless their heading says otherwise. */
const LONGEST_FUEL = 20;

export const fuelIn: (text: string) => Fuel | undefined = remembered((text) => {
  const words = fold(text.replace(/gas ?oil|liqu\w+ (petroleum )?gas|propane? ?gas/gi, 'oil'));
  const burnt = words.replace(HEAT_WORDS, '');
  const isGas = GAS_WORDS.test(words.replace('flussiggas', ''));
  if (OTHER_MEDIA.test(burnt)) return isGas ? 'mixed' : 'other';
  return isGas ? 'gas' : burnt === words ? undefined : 'heat';
});

export function isAboutGas({ title, sheet }: Table): boolean {
  return [...title, [sheet.name]].some((line) => fuelIn(line.join(' ')) === 'gas');
}

const FOUND = new WeakMap<Table, Column[]>();

export function fuelColumnsOf(table: Table): Column[] {
  if (!FOUND.has(table)) FOUND.set(table, findFuelColumns(table));
  return FOUND.get(table) as Column[];
}

function findFuelColumns({ columns }: Table): Column[] {
  return columns.filter(({ kind, words, sample }) => {
    if (kind !== 'text' || NAME_HEADINGS.some((pattern) => pattern.test(words))) return false;
    const texts = sample.map(cellText);
    if (FUEL_HEADINGS.test(words)) return true;
    if (HEATING_HEADINGS.test(words)) return texts.some((text) => fuelIn(text) && fuelIn(text) !== 'heat');
    const fuels = texts.map((text) => (text.length < LONGEST_FUEL ? fuelIn(text) : undefined));
    return fuels.includes('other') ? shareOf(fuels, Boolean) > 0.6 : fuels.every((fuel) => fuel === 'gas');
  });
}

/** One column may say how the house is heated, and another what the row measures. */
export function fuelOfRow(cells: readonly Cell[], columns: readonly Column[]): Fuel | undefined {
  const fuels = columns.map(({ index }) => fuelIn(cellText(cells[index])));
  return (['other', 'mixed', 'gas', 'heat'] as const).find((fuel) => fuels.includes(fuel));
}
