import type { Figure } from '../../../formats/price-sheets/draft';
import { type EditState, valueAt } from '../editor/edits';

export type Mark = 'used' | 'doubted' | 'unused' | 'plain';

/** The fields that hold a figure, without those that the user has since emptied or removed. */
export function fieldsOf({ paths }: Figure, sheet: EditState['sheet']): string[] {
  return paths.filter((path) => (valueAt(sheet, path) ?? '') !== '');
}

export function marksOf({ sheet, doubts, figures = [] }: EditState): Mark[] {
  const doubted = new Set(doubts.map(({ path }) => path));
  return figures.map((figure) => {
    const fields = fieldsOf(figure, sheet);
    if (fields.length === 0) return figure.isMoney ? 'unused' : 'plain';
    return fields.some((path) => doubted.has(path)) ? 'doubted' : 'used';
  });
}

/** The figure of a field, or else one of its row, so that a size or an empty cell has a place too. */
export function figureFor(path: string, figures: readonly Figure[]): number | undefined {
  const within = (prefix: string): number =>
    figures.findIndex(({ paths }) => paths.some((one) => one.startsWith(prefix)));
  const own = figures.findIndex(({ paths }) => paths.includes(path));
  const parent = path.replace(/[^.]+$/, '');
  return [own, parent ? within(parent) : -1].find((index) => index >= 0);
}

/** The figure that an arrow key leads to. Up and down keep to the column. */
export function neighbour(figures: readonly Figure[], from: number, key: string): number | undefined {
  const start = figures[from];
  const steps: Record<string, number> = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: figures.length - 1 };
  const step = steps[key];
  if (step !== undefined) return Math.max(0, Math.min(step, figures.length - 1));
  if (!start || (key !== 'ArrowUp' && key !== 'ArrowDown')) return undefined;
  const next =
    key === 'ArrowDown'
      ? figures.find(({ line }) => line > start.line)
      : figures.findLast(({ line }) => line < start.line);
  const inLine = (wanted: number | undefined): Figure[] => figures.filter(({ line }) => line === wanted);
  const column = inLine(start.line).indexOf(start);
  const [nearest] = [...inLine(next?.line).entries()]
    .map(([place, figure]) => ({
      figure,
      distance: Math.abs(figure.place && start.place ? figure.place.box.right - start.place.box.right : place - column),
    }))
    .sort((a, b) => a.distance - b.distance);
  return nearest ? figures.indexOf(nearest.figure) : from;
}
