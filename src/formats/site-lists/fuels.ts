// Lists of buildings name the fuel, or the medium, row by row.
import { perObject } from '../../engine';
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
const COMPANY_HEADINGS = [...ROLE_HEADINGS.operator, /lieferant|versorger|supplier/];
/** Longer texts are names or remarks, unless their heading says otherwise. */
const LONGEST_FUEL = 20;
const MEDIUM_WORDS = /\b((erd)?gas|strom|electricity|wasser|water)\b/;

function isName(words: string): boolean {
  return ROLE_HEADINGS.name.some((pattern) => pattern.test(words));
}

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

const keptColumns = perObject<Table, Column[]>();

export function fuelColumnsOf(table: Table): Column[] {
  return keptColumns(table, () => findFuelColumns(table));
}

function findFuelColumns({ columns }: Table): Column[] {
  return columns.filter(({ index, kind, words, sample }) => {
    if (kind !== 'text' || COMPANY_HEADINGS.some((pattern) => pattern.test(words))) return false;
    const texts = sample.map(cellText);
    if (FUEL_HEADINGS.test(words)) return true;
    if (HEATING_HEADINGS.test(words)) return texts.some((text) => fuelIn(text) && fuelIn(text) !== 'heat');
    // In the first column, it may be the title of a section.
    if (index > 0 && texts.some((text) => /^(erd|natural )?gas$/i.test(text))) return true;
    // The medium may be part of each name: "Rathaus Strom".
    const named = texts.map((text) =>
      (text.length < LONGEST_FUEL && !isName(words)) || MEDIUM_WORDS.test(fold(text)) ? fuelIn(text) : undefined,
    );
    if (named.includes('other')) return shareOf(named, Boolean) > 0.6 && (named.includes('gas') || !isName(words));
    return named.every((fuel) => fuel === 'gas') && !isName(words);
  });
}

/** One column may say how the house is heated, and another what the row measures or what else is burnt. */
export function fuelOfRow(cells: readonly Cell[], columns: readonly Column[]): Fuel | undefined {
  const texts = columns.map(({ index }) => cellText(cells[index]));
  const others = texts.filter((text) => fuelIn(text) === 'other');
  const fuels = texts.map(fuelIn);
  if (others.length === 0) return (['mixed', 'gas', 'heat'] as const).find((fuel) => fuels.includes(fuel));
  return fuels.includes('gas') && !others.some((text) => MEDIUM_WORDS.test(fold(text))) ? 'mixed' : 'other';
}
