import { type Context, createContext, use } from 'react';
import type { Tariff } from '../../engine';
import { BUNDLED_TARIFFS } from '../../formats/bundled';
import { hashOf } from '../../formats/text/hash';

export interface SheetStyle {
  color: string;
  dash: string | undefined;
}

const COLOR_COUNT = 8;
/** Reaches each of the eight, and starts with an unlike one. */
const STRIDE = 3;
const GOLDEN_ANGLE = 137.508;
const BUNDLED_DASHES = [undefined, '9 3', '3 3', '1.5 3'] as const;
const OWN_DASHES = ['10 3 2 3', '14 3', '6 2 2 2 2 2'] as const;

// Sheets with RLM prices are drawn most often, so they get the solid lines.
const bundledOrder = BUNDLED_TARIFFS.toSorted((a, b) => Number(Boolean(b.rlm)) - Number(Boolean(a.rlm))).map(
  ({ id }) => id,
);

function usualPlace(id: string): { color: number; dash: string | undefined } {
  const index = bundledOrder.indexOf(id);
  const [place, dashes] = index < 0 ? [hashOf(id), OWN_DASHES] : [index, BUNDLED_DASHES];
  return { color: place % COLOR_COUNT, dash: dashes[Math.floor(place / COLOR_COUNT) % dashes.length] };
}

/**
 * A sheet has its own colour in every view, unless one that is drawn before it has the same. Past the eight
 * colour-blind-safe ones, hues follow each other by the golden angle, and the dashes tell them apart too.
 */
export function sheetStyle(id: string, drawn: readonly { id: string }[] = []): SheetStyle {
  const taken = new Set<number>();
  let color = 0;
  for (const one of [...drawn.map((other) => other.id), id]) {
    const usual = usualPlace(one).color;
    const near = Array.from({ length: COLOR_COUNT }, (_, step) => (usual + step * STRIDE) % COLOR_COUNT);
    color = near.find((other) => !taken.has(other)) ?? taken.size;
    if (one === id) break;
    taken.add(color);
  }
  return {
    color: color < COLOR_COUNT ? `var(--series-${color})` : `oklch(0.62 0.14 ${(color * GOLDEN_ANGLE) % 360})`,
    dash: usualPlace(id).dash,
  };
}

/** The sheets that are drawn together. */
export const DrawnSheets: Context<readonly Tariff[]> = createContext<readonly Tariff[]>([]);

export function useSheetStyle(): (id: string) => SheetStyle {
  const drawn = use(DrawnSheets);
  return (id) => sheetStyle(id, drawn);
}
