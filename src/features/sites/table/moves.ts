/** A row's place on screen, and a column's. Column -1 is the row's own button. */
export interface GridPlace {
  row: number;
  column: number;
}

export interface Grid {
  rowCount: number;
  /** The columns that take the focus, in order. */
  stops: readonly number[];
}

export interface KeyPress {
  key: string;
  shiftKey: boolean;
  ctrlKey: boolean;
  /** Undefined on a button. An arrow leaves a text only where it has nothing to do in it. */
  caret?: { canGoLeft: boolean; canGoRight: boolean };
}

const PAGE_ROWS = 10;

/** Where a key leads, as in a spreadsheet. Undefined leaves the key to the browser. */
export function placeAfter(
  { key, shiftKey, ctrlKey, caret }: KeyPress,
  { row, column }: GridPlace,
  { rowCount, stops }: Grid,
): GridPlace | undefined {
  const down = (rows: number): GridPlace => ({ row: Math.max(0, Math.min(rowCount - 1, row + rows)), column });
  const [before, after] = [stops.findLast((stop) => stop < column), stops.find((stop) => stop > column)];
  const [first = 0, last = 0] = [stops[0], stops.at(-1)];
  if (key === 'Tab') {
    const next = shiftKey ? before : after;
    if (next !== undefined) return { row, column: next };
    const wrapped = shiftKey ? { row: row - 1, column: last } : { row: row + 1, column: first };
    return wrapped.row >= 0 && wrapped.row < rowCount ? wrapped : undefined;
  }
  if (key === 'Enter') return caret && down(shiftKey ? -1 : 1);
  if (shiftKey) return undefined;
  const moves: Record<string, GridPlace | false | undefined> = {
    ArrowUp: down(ctrlKey ? -rowCount : -1),
    ArrowDown: down(ctrlKey ? rowCount : 1),
    PageUp: down(-PAGE_ROWS),
    PageDown: down(PAGE_ROWS),
    ArrowLeft: !caret?.canGoLeft && { row, column: before ?? -1 },
    ArrowRight: !caret?.canGoRight && { row, column: after ?? column },
    Home: ctrlKey && { row: 0, column: first },
    End: ctrlKey && { row: rowCount - 1, column: last },
  };
  return moves[key] || undefined;
}
