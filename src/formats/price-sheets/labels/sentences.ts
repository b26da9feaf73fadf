import type { Line, Token } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { leadingUnit } from '../../values/price-units';
import { isMoney, sentencesIn } from '../sections/passages';

/** Stands for an amount, so that the text can be cut without losing where each is. */
const MARK = '\ue000';
const MAX_LENGTH = 4000;

function marked({ cells, numbers }: Line): string {
  return cells
    .map((text, cell) =>
      numbers
        .filter((token) => token.cell === cell && isMoney(token))
        .reduceRight(
          (rest, { start, printed }) => rest.slice(0, start) + MARK + rest.slice(start + printed.length),
          text.replaceAll(MARK, ' '),
        ),
    )
    .join(' ');
}

/** Where the words of one amount end and those of the next begin: at a comma, "und" or a bracket, else after its unit. */
function clauseEnd(between: string): number {
  const unit = leadingUnit(between.toLowerCase());
  const ends = [/[,;] /, / (?:und|sowie|bzw\.) (?!Warm)/, /\(\w[^)]*$/].map((end) => between.search(end));
  return ends.find((end) => end >= 0) ?? (unit ? between.toLowerCase().indexOf(unit) + unit.length : 0);
}

/** For each amount of money in some lines of text, by its id: its own clause, and the start of its sentence. */
export function clausesOf(lines: readonly Line[]): Map<number, string[]> {
  const amounts: Token[] = lines.flatMap(({ numbers }) => numbers.filter(isMoney)).reverse();
  const clauses = new Map<number, string[]>();
  if (amounts.length === 0) return clauses;
  const text = lines
    .map(marked)
    .join('\n')
    .slice(0, MAX_LENGTH)
    .replace(/(?<=\p{L})-\n(?=\p{Ll})/gu, '')
    .replaceAll('\n', ' ');
  for (const sentence of sentencesIn(text)) {
    const [opening = '', ...afters] = sentence.split(MARK);
    let before = opening;
    for (const [at, after] of afters.entries()) {
      const end = at === afters.length - 1 ? after.length : clauseEnd(after);
      clauses.set(amounts.pop()?.id ?? -1, [
        toPlain(`${before.slice(-250)} ${after.slice(0, end)}`).trim(),
        toPlain(opening),
      ]);
      before = after.slice(end);
    }
  }
  return clauses;
}
