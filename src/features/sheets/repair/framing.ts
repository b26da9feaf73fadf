import type { Figure, SeenTable } from '../../../formats/price-sheets/draft';
import { PARTS, type Part } from '../../../formats/price-sheets/pointed/proposal';
import { createStore } from '../../../ui/state/store';
import { focusDocument } from '../document/pointing';

/** What the user pointed at: some of the document's figures, by their index, or a pasted block. */
export interface Frame {
  figures: readonly number[];
  pasted?: string;
  part?: Part;
}

export interface Framing {
  frame?: Frame;
  /** While the user picks two corners. */
  marking?: { part?: Part; corner?: number };
}

export const framing = createStore<Framing>({});

export function openFrame(frame: Frame): void {
  framing.update(({ marking }) => ({ frame: { part: marking?.part, ...frame } }));
}

export function startMarking(part?: Part): void {
  framing.update(() => ({ marking: { part } }));
  focusDocument();
}

export function closeFrame(): void {
  framing.update(() => ({}));
}

export function figuresIn({ lines }: SeenTable, figures: readonly Figure[]): number[] {
  const own = new Set(lines);
  return figures.flatMap(({ line }, index) => (own.has(line) ? index : []));
}

/** The parts of the sheet that hold some of these figures. */
export function partsUsing(frame: readonly number[], figures: readonly Figure[]): Part[] {
  const paths = frame.flatMap((index) => figures[index]?.paths ?? []);
  return PARTS.filter((part) => paths.some((path) => path.startsWith(`${part}.`)));
}
