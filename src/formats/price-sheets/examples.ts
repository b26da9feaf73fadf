import type { Line } from './lines';
import type { Token } from './tokens';

/** The figures of a printed worked example, before we know which amount is its result. */
export interface ExampleText {
  line: number;
  annualKwh?: string;
  peakKw?: string;
  amounts: Token[];
  /** The amount that is labelled as the total, or else the largest. */
  likelyTotal: Token;
}

const MAX_EXAMPLE_LINES = 28;
const NEXT_SECTION = /^(?:\d+(?:\.\d+)*\.?|[ivx]+[.)])(?:\s+[a-z]|$)|^preisblatt|^tabelle/;
const KW = /(?:^|\s|\()(?:kw|kwh\s*\/\s*h)(?![a-z/])/;
const KWH = /(?:^|\s|\()(?:kw?wh|mwh)(?!\s*\/\s*h)/;

/** The unit stands right after the number, a few words on ("Jahresentnahme in kWh"), or in its label. */
function hasUnit({ before, after }: Token, unit: RegExp): boolean {
  const following = after
    .split(/\s+/)
    .slice(0, /^(kw|mwh)/.test(after) ? 1 : 3)
    .join(' ');
  return /^(c(en)?t|€|eur)/.test(after)
    ? false
    : unit.test(following) || (after === '' && unit.test(before) && /^[a-zäöü]{4}/.test(before));
}

function readExample(block: readonly Line[], used: ReadonlySet<Token>): ExampleText[] {
  const numbers = block.flatMap((line) => line.numbers).filter((token) => !used.has(token));
  const energy = numbers.find((token) => hasUnit(token, KWH));
  const peak = numbers.find((token) => hasUnit(token, KW));
  const isEuros = ({ before, after, places }: Token): boolean =>
    !/^(?:€|euro?)\s*\/\s*kw/.test(after) &&
    (/^(?:€|eur)/.test(after) || /(?:€|euro?)\)?$/.test(before) || (after === '' && places === 2));
  const amounts = numbers.filter((token) => token !== energy && token !== peak && token.places <= 2 && isEuros(token));
  const labelled = amounts.filter(
    ({ before }) => /netz\S*entgelt|gesamt|summe/.test(before) && !/brutto|inkl/.test(before),
  );
  const likelyTotal = (labelled.length > 0 ? labelled : amounts).toSorted((a, b) => b.value - a.value)[0];
  if (!likelyTotal || !(energy || peak)) return [];
  const annualKwh =
    energy && (energy.after.startsWith('mwh') ? String(Math.round(energy.value * 1000)) : energy.digits);
  return [{ line: block[0]?.index ?? 0, annualKwh, peakKw: peak?.digits, amounts, likelyTotal }];
}

export function findExamples(lines: readonly Line[], used: ReadonlySet<Token>): ExampleText[] {
  const isStart = ({ plain }: Line): boolean => /beispiel|example|musterrechnung/.test(plain);
  return lines.filter(isStart).flatMap((start) => {
    const following = lines.slice(start.index + 1, start.index + 3 * MAX_EXAMPLE_LINES).filter(({ text }) => text);
    const end = following.findIndex(
      (line) =>
        isStart(line) ||
        (NEXT_SECTION.test(line.plain) &&
          !/kw|€|eur/.test(line.plain) &&
          (line.wordCount > 0 || /^\d\.\d$/.test(line.plain))),
    );
    return readExample(
      [start, ...following.slice(0, end < 0 ? MAX_EXAMPLE_LINES : Math.min(end, MAX_EXAMPLE_LINES))],
      used,
    );
  });
}
