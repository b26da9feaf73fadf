// The workbook library loops over whatever range a file claims, so the claims are measured before it sees them.
import { MAX_WORKBOOK_CELLS, MAX_WORKBOOK_COLUMNS, WORKBOOK_TOO_LARGE } from '../problems';
import { stop } from '../refusal';

/** Counts toward a limit, and refuses the workbook past it. */
export type Spend = (amount: number) => void;

export function budget(limit: number = MAX_WORKBOOK_CELLS): Spend {
  let spent = 0;
  return (amount) => {
    spent += Math.max(amount, 0);
    if (!(spent <= limit)) stop(WORKBOOK_TOO_LARGE);
  };
}

/** The cells that a worksheet spans: each row down to the last counts up to its last filled cell, and at least once. */
export class Extent {
  height = 0;
  width = 0;
  private readonly widths: number[] = [];
  private readonly spend: Spend;

  constructor(spend: Spend) {
    this.spend = spend;
  }

  reach(row: number, column: number): void {
    if (column >= MAX_WORKBOOK_COLUMNS) stop(WORKBOOK_TOO_LARGE);
    const known = this.widths[row] ?? 1;
    this.spend(row + 1 - this.height);
    this.spend(column + 1 - known);
    if (column >= known) this.widths[row] = column + 1;
    this.height = Math.max(this.height, row + 1);
    this.width = Math.max(this.width, column + 1);
  }
}

/** Reads a tag's attribute as the largest number that the library could take it for, and as 0 where there is none. */
export function countIn(attribute: string): (tag: string) => number {
  const pattern = new RegExp(`[\\s:"']${attribute}(?:_\\w*)?\\s*=[\\s"']*([^\\s"'>]*)`, 'gi');
  return (tag) => {
    let count = 0;
    for (let match = pattern.exec(tag); match; match = pattern.exec(tag))
      count = Math.max(count, Number(match[1]) || Number.parseInt(match[1] ?? '', 10) || 0);
    return Math.min(Math.ceil(count), Number.MAX_SAFE_INTEGER);
  };
}
