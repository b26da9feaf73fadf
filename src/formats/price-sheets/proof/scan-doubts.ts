import type { Line } from '../../tables/lines';
import { readIsoDate } from '../../values/dates';
import type { Doubt, DraftSheet, Figure } from '../draft';

/** Below this, a recognised figure is not taken on trust. */
const LEAST_CONFIDENCE = 0.8;
/** The share of a column that must agree on its decimal places before an exception stands out. */
const USUAL_SHARE = 2 / 3;

const columnOf = (path: string): string => path.replace(/\d+/g, '');
const decimalsOf = ({ text }: Figure): number => /,(\d+)\D*$/.exec(text)?.[1]?.length ?? 0;

/** A lost comma, or a dot read as one, changes a figure a hundredfold while the engine stays sure of it. */
function standsOut(figure: Figure, column: readonly Figure[]): boolean {
  const others = column.filter((other) => other !== figure && Number(other.value) !== 0);
  if (others.length < 2 || Number(figure.value) === 0) return false;
  const counts = others.map(decimalsOf);
  const isUsual = (count: number): boolean =>
    counts.filter((other) => other === count).length > counts.length * USUAL_SHARE;
  const own = decimalsOf(figure);
  // A spreadsheet drops zeros at the end, so merely fewer places are no sign.
  return [...new Set(counts)].some((count) => (own > count || (own === 0 && count > 0)) && isUsual(count));
}

/** A doubt at each place of the sheet that holds a recognised figure which was hard to read or is unlike its column. */
export function scanDoubts(figures: readonly Figure[]): Doubt[] {
  const uses = figures.flatMap((figure) =>
    figure.confidence === undefined ? [] : figure.paths.map((path) => ({ figure, path, column: columnOf(path) })),
  );
  const inColumn = (name: string): Figure[] => uses.filter(({ column }) => column === name).map(({ figure }) => figure);
  return uses
    .filter(({ figure, column }) => (figure.confidence ?? 1) < LEAST_CONFIDENCE || standsOut(figure, inColumn(column)))
    .map(({ figure, path }) => ({ code: 'low-confidence', printed: figure.text, path, line: figure.line }));
}

/** The same for what the sheet holds beside its figures: the dates of its validity, and the sizes of its meters. */
export function scanLabelDoubts(sheet: DraftSheet, lines: readonly Line[], figures: readonly Figure[]): Doubt[] {
  const pathOf = (text: string, line: number): string | undefined => {
    const date = readIsoDate(text);
    if (date) return (['validFrom', 'validTo'] as const).find((key) => sheet[key] === date);
    const inLine = figures.filter((figure) => figure.line === line);
    if (!/\d/.test(text) || inLine.some((figure) => figure.text === text && figure.paths.length > 0)) return undefined;
    const price = inLine.flatMap(({ paths }) => paths).find((path) => path.startsWith('metering.'));
    return price?.replace(/\.price$/, '');
  };
  return lines.flatMap(({ words, index: line }) =>
    words.flatMap(({ text, confidence = 1 }): Doubt[] => {
      const path = confidence < LEAST_CONFIDENCE && pathOf(text, line);
      return path ? [{ code: 'low-confidence', printed: text, path, line }] : [];
    }),
  );
}
