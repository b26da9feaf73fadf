export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? Number.NaN;
}

function timeMs(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Median times of rivals that take turns, after a round to warm up, so that both meet the same machine. */
export function race(rounds: number, ...rivals: (() => unknown)[]): number[] {
  const times = Array.from({ length: rounds + 1 }, () => rivals.map(timeMs)).slice(1);
  return rivals.map((_, place) =>
    percentile(
      times.map((round) => round[place] ?? Number.NaN),
      0.5,
    ),
  );
}

/** Prints a figure. A missed target fails the run, but only after all figures are out. */
export function report(name: string, figure: string, target?: { text: string; holds: boolean }): void {
  console.log(`${name}: ${figure}${target ? ` [${target.holds ? 'holds' : 'MISSED'}: ${target.text}]` : ''}`);
  if (target?.holds === false) process.exitCode = 1;
}
