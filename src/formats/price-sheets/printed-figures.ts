import type { Box } from '../document/page';
import type { Line, Token } from '../tables/lines';
import { piecesOf } from '../tables/pages/cell-text';
import { boxAround } from '../tables/pages/geometry';
import { groupBy } from '../text/group-by';
import type { Figure, Use } from './draft';

/** Figures that the sheet holds are always kept. Of the others, no price sheet prints more. */
const MAX_FIGURES = 5000;

/** A figure takes up its share of each word that it is printed in. */
function placeOf({ source: { place }, start, printed }: Token): Pick<Figure, 'place' | 'confidence'> {
  if (!place) return {};
  const pieces = piecesOf(place.words);
  let end = 0;
  const own = place.words.flatMap((word, at) => {
    const [from, to] = [start - end, start + printed.length - end];
    end += pieces[at]?.length ?? 0;
    const { box, text } = word;
    const edge = (letter: number): number =>
      box.left + ((box.right - box.left) * Math.min(text.length, Math.max(0, letter))) / text.length;
    return from < text.length && to > 0
      ? { ...word, box: { ...box, left: edge(from), right: edge(to) } satisfies Box }
      : [];
  });
  const confidences = own.flatMap(({ confidence }) => confidence ?? []);
  return {
    ...(own.length > 0 && { place: { page: place.page, box: boxAround(own.map(({ box }) => box)) } }),
    ...(confidences.length > 0 && { confidence: Math.min(...confidences) }),
  };
}

/** Every number that the document prints, with its place on the page and the places in the sheet that hold it. */
export function printedFigures(lines: readonly Line[], uses: readonly Use[], money: ReadonlySet<number>): Figure[] {
  const usesById = new Map(groupBy(uses, ({ token }) => String(token.id)).map((group) => [group[0].token.id, group]));
  const figures = new Map<number, Figure>();
  for (const token of lines.flatMap(({ numbers }) => numbers)) {
    const own = usesById.get(token.id) ?? [];
    if (figures.has(token.id) || (figures.size >= MAX_FIGURES && own.length === 0)) continue;
    figures.set(token.id, {
      text: token.printed,
      value: (own[0]?.token.isRepaired ? own[0].token : token).digits,
      line: token.line,
      paths: [...new Set(own.map(({ path }) => path))],
      isMoney: money.has(token.id),
      ...placeOf(token),
    });
  }
  return [...figures.values()];
}
