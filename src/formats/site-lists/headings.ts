// What a heading says beyond the words that any column of consumption may have.
import type { Column } from '../tables/lists/model';
import { CONSUMPTION_WORDS, HALF_YEAR_WORDS, MONTH_WORDS, PLAN_WORDS, QUARTER_WORDS } from '../tables/lists/words';
import { fold } from '../text/fold';
import { isGasUnit, otherMeasureIn, unitIn } from '../values/units';
import { ANNUAL_WORDS, SHORT_PERIOD_WORDS } from './words';

const FILLERS =
  /^(\d+|a|p|pa|in|im|of|the|des|der|pro|per|je|fur|for|bis|to|von|ca|lt|laut|aus|nach|mit|ohne|inkl|und|and|last|mean|ø|ist|h[so]?|\w*jahr(es)?|year|yr|fy\d*|\w*wert|valu|\w*summe|sum|σ|ges|\w*gesamt|total|natural|naturel|use[ds]?|site|stand|netto|net|brutto|gross|tsd|mio|neu|alt|slp|rlm|aktull\w*|current|actual|gemessen\w*|metered|geschatzt\w*|estimated?|est|abgerechnet\w*|billed|absolut\w*|gerundet|erwartet\w*|expected)$/;
const USUAL = [
  FILLERS,
  CONSUMPTION_WORDS,
  ANNUAL_WORDS,
  PLAN_WORDS,
  SHORT_PERIOD_WORDS,
  MONTH_WORDS,
  QUARTER_WORDS,
  HALF_YEAR_WORDS,
  /^((erd|aard|bio|stadt)?ga[sz]|heiz(ung|energie)|(heiz)?warme|heat(ing)?|thermal|brennstoff|fossil|fuls?)$/,
];
/** Units are abbreviated; a longer word is one only where it stands in a unit's place. */
const LONGEST_ABBREVIATION = 5;

function ownWordsIn(words: string): string[] {
  return words
    .split(' ')
    .filter((word) => word && !USUAL.some((pattern) => pattern.test(word)) && !isGasUnit(unitIn(word)));
}

/** True where a heading names a thing of its own, such as a building or a use. */
export function hasOwnName({ words }: Column): boolean {
  return ownWordsIn(words).length > 0;
}

/** A word in a unit's place: in brackets, or after "in" or "Einheit" at the end. */
export function unknownUnitIn(text: string): string | undefined {
  const places = [...text.matchAll(/[([]([^()[\]]*)[)\]]|\b(?:in|einheit|units?):? (\S+)$/gi)];
  const words = places.map(([, inBrackets, last]) => fold(inBrackets ?? last ?? ''));
  return otherMeasureIn(text) ?? words.filter((one) => one.split(' ').length < 3).flatMap(ownWordsIn)[0];
}

/** For a column that the user picked, whose figures would otherwise pass for kWh. */
export function strangeUnitIn(heading = ''): string | undefined {
  return isGasUnit(unitIn(heading)) ? undefined : unknownUnitIn(heading);
}

/** For a heading without a known unit. One may also stand bare, as in gas_use_dth. */
export function unknownUnitOf({ heading, words }: Column): string | undefined {
  return unknownUnitIn(heading) ?? ownWordsIn(words).find(({ length }) => length <= LONGEST_ABBREVIATION);
}
