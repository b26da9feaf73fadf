import { cellText } from '../document/model';
import { unitInHeading } from '../tables/lists/column-units';
import type { Column, Table } from '../tables/lists/model';
import { CONSUMPTION_WORDS, namesOtherMedium } from '../tables/lists/words';
import { fold } from '../text/fold';
import { isGasUnit, otherMeasureIn, unitIn } from '../values/units';
import { unknownUnitIn, unknownUnitOf } from './headings';
import { FITS, mediumOf, type Quantity } from './quantities';

const UNIT_HEADINGS =
  /^((\w*gas|natural|usage|consumption|energy) )*((mass|mengen|verbrauchs)?einheit|units?( of \w+)?|uom|me)$/;
const STATES_UNIT = /einheit|\bunits?\b|angaben in|\bwerte\b|valus|figures/;
/** "Gasverbrauch in Dth". A longer title may as well end in a town. */
const BARE_TITLE = /^(\w+ ){1,3}\w{1,5}$/;

/** Without the lines that speak of another medium. */
export function withOwnLines(table: Table): Table {
  const isOwn = (line: readonly unknown[]): boolean => {
    const words = fold(line.join(' '));
    return !namesOtherMedium(words.replace(/warme|heat/g, ''));
  };
  const hasOthers = table.columns.some(({ words }) => namesOtherMedium(words));
  return hasOthers ? { ...table, title: table.title.filter(isOwn), context: table.context.filter(isOwn) } : table;
}

/**
 * Why a consumption without a known unit of its own cannot be taken for kWh, or for the title's unit: the word that
 * may be its unit, or an empty text where the file gives units to other columns only.
 */
export function doubtOnUnit(table: Table, { column, parts }: Quantity, hasTitleUnit: boolean): string | undefined {
  const own = parts?.[0] ?? column;
  // "Einheit" in the first column is a part of the company.
  const units = table.columns.find(
    ({ index, kind, words }) =>
      (kind === 'unit' || (kind === 'text' && UNIT_HEADINGS.test(words) && index > 0)) &&
      !namesOtherMedium(`${table.columns[index - 1]?.words} ${words}`),
  );
  const inRows = [table.sheet.formatTexts[own.index]?.find(Boolean), units?.sample[0]].map(cellText);
  const near =
    unknownUnitOf(own) ?? inRows.find((text) => /^\P{L}*\p{L}.{0,11}$/u.test(text) && !isGasUnit(unitIn(text)));
  if (near || hasTitleUnit) return near;
  const inLines = [...table.title, ...table.context]
    .map((line) => line.join(' '))
    .flatMap((line) =>
      STATES_UNIT.test(fold(line)) || (CONSUMPTION_WORDS.test(fold(line)) && BARE_TITLE.test(fold(line)))
        ? (unknownUnitIn(line) ?? [])
        : (otherMeasureIn(line) ?? (unitIn(line) && namesOtherMedium(fold(line)) ? '' : [])),
    );
  const measuresFuel = (other: Column): boolean => {
    const texts = other.kind === 'unit' ? other.sample.map(cellText) : [];
    const unit = unitInHeading(other)?.unit ?? unitIn(texts[0] ?? '');
    return (
      (unit !== undefined && FITS.annualKwh(unit)) || otherMeasureIn([other.heading, ...texts].join(' ')) !== undefined
    );
  };
  return inLines[0] ?? (table.columns.some(measuresFuel) || mediumOf(own) === 'heat' ? '' : undefined);
}
