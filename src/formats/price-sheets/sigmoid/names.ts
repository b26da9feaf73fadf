import type { Line } from '../../tables/lines';
import { toPlain } from '../../text/fold';

export const ROLES = ['localStamp', 'transportStamp', 'turningPoint', 'exponent'] as const;
export type Role = (typeof ROLES)[number];
export type RoleOf = (label: string) => Role | undefined;

type Names = readonly [Role, RegExp][];

const WORDS: Names = [
  ['exponent', /exponent|steigung/],
  ['turningPoint', /wendepunkt|halbwert|turning/],
  ['transportStamp', /transport(?!kund|menge)|(?:\b|(?<=\ba|[el]e|bm[alwp]?|[al]p))ot[ln]?[alwp]?\b/],
  ['localStamp', /verteil|ortsnetz|local|(?:\b|(?<=\ba|[el]e|bm[alwp]?|[al]p))ov[ln]?[alwp]?\b/],
  ['turningPoint', /\b(?:wp|hw)[ alwp]?\b/],
];
/** The usual letters of A / (1 + (x / B)^C) + D. Operators differ, so a sheet's own formula or legend comes first. */
const LETTERS: Names = [
  ['exponent', /(?:^|\s)[ec] ?[alwp]?$/],
  ['turningPoint', /(?:^|\s)b ?[alwp]?$/],
  ['transportStamp', /(?:^|\s)d ?[alwp]?$/],
  ['localStamp', /(?:^|\s)a ?[alwp]?$/],
];
const UNIT_WORDS =
  /(?:\bin\s+)?(?:€|\b(?:ct|cent|euro?|[kmg]wh|kw|mio)\b)(?:\s*(?:\/|\bje\b|\bpro\b)\s*\(?(?:kwh|kw|h|a|jahr)\b\)?)*/g;
const MAX_LABEL_WORDS = 12;
const MAX_FORMULA_LENGTH = 300;
const SYMBOL = '([a-z]{1,6})';
const FORMULA = new RegExp(
  String.raw`(?:[=(]${SYMBOL}\+\(?)?${SYMBOL}/\(1\+\(?[a-z]{1,3}/${SYMBOL}\)\^?\(?${SYMBOL}\)+(?:\+${SYMBOL})?`,
);

/** Subscripts come as small letters, as characters of their own, or run into the symbol: BM_OT, BMₒₜ, WPArbeit. */
function wordsOf(label: string): string {
  return toPlain(label.normalize('NFKD'))
    .replace(UNIT_WORDS, ' ')
    .replace(/arbeit\b|leistung\b|[^a-z]+/g, ' ')
    .trim()
    .replace(/ +/g, ' ');
}

const named = (names: Names, words: string): Role | undefined => names.find(([, name]) => name.test(words))?.[0];

/** A table of one formula's parameters has a row of rising figures too. */
export function headsParameters(headings: readonly string[][]): boolean {
  return new Set(headings.flatMap((stack) => named(WORDS, wordsOf(stack.join(' '))) ?? [])).size >= ROLES.length - 1;
}

/** The symbols that the sheet explains, in its formula or in a line such as "A = Briefmarke Ortstransportnetz". */
function ownSymbols(lines: readonly Line[]): Map<string, Role> {
  const symbols = new Map<string, Role>();
  for (const { plain, numbers } of lines) {
    if (plain.length > MAX_FORMULA_LENGTH) continue;
    const formula =
      plain.includes('/') &&
      plain
        .replace(/[\s_{}]/g, '')
        .replaceAll('[', '(')
        .replaceAll(']', ')');
    const [, before, localStamp, turningPoint, exponent, after] = (formula && FORMULA.exec(formula)) || [];
    const inFormula = { localStamp, turningPoint, exponent, transportStamp: after ?? before };
    for (const role of ROLES) if (inFormula[role]) symbols.set(inFormula[role], role);
    const [, symbol, meaning] = (numbers.length === 0 && /^([a-z][a-z_ ]{0,4}?) ?[=:\t] ?([^=]+)$/.exec(plain)) || [];
    const role = meaning && named(WORDS, wordsOf(meaning));
    if (symbol && role) symbols.set(symbol.replace(/[_ ]/g, ''), role);
  }
  // Where the stamps have symbols of their own, C and D are the exponents of energy and capacity.
  const hasOwnStamps = lines.some(
    ({ numbers: [first] }) => first && first.places > 0 && /^(?:a|le|bm)\W?o[tv]/.test(first.before),
  );
  if (hasOwnStamps && !symbols.has('d')) symbols.set('d', 'exponent');
  return symbols;
}

/** Tells which parameter a label names on this sheet. */
export function parameterNames(lines: readonly Line[]): RoleOf {
  const symbols = ownSymbols(lines);
  return (label) => {
    if (label === '' || label.length > MAX_FORMULA_LENGTH) return undefined;
    const words = wordsOf(label);
    if (words.split(' ').length > MAX_LABEL_WORDS) return undefined;
    const symbol = words.replace(/^parameter | /g, '');
    return (
      named(WORDS, words) ??
      symbols.get(symbol) ??
      symbols.get(symbol.replace(/(?<=.)[alwp]$/, '')) ??
      named(LETTERS, words)
    );
  };
}
