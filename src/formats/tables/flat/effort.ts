/**
 * The work that the search for tables may still do, in comparisons of two cells. Almost any column of numbers might be
 * a table's limits, so a text of nothing but numbers offers far more candidates than can be tried. Work is counted, not
 * timed, so that a file reads the same on every machine.
 */
export class Effort {
  private left = 12_000_000;
  /** The line at which the search had to stop, if it did. */
  stoppedAt: number | undefined;

  spend(comparisons: number): void {
    this.left -= comparisons;
  }

  /** Whether the search may go on at a line. */
  reaches(line: number): boolean {
    if (this.left <= 0) this.stoppedAt ??= line;
    return this.left > 0;
  }
}

/** Stray numbers seldom link up, so they cannot use up the effort that is kept for tables with paired limits. */
export interface Efforts {
  paired: Effort;
  single: Effort;
}
