import { calculate } from '../bill/calculate';
import { type Bill, partOf } from '../bill/lines';
import { type Decimal, sumAmounts } from '../money';
import type { Problem } from '../problems';
import type { Dimension } from '../vocabulary';
import type { PrintedExample, Tariff } from './schema';

export interface ReplayedFigure {
  figure: Dimension | 'networkCharge';
  printed: string;
  computed: Decimal;
}

export type Replay = { example: PrintedExample } & (
  | { verdict: 'matches' | 'known-deviation' | 'differs'; figures: ReplayedFigure[] }
  | { verdict: 'unpriced'; problems: Problem[] }
);

function shownPart(bill: Bill, dimension: Dimension): Decimal {
  return sumAmounts(bill.lines.filter((line) => line.kind !== 'rounding' && partOf(line) === dimension));
}

/** Recomputes the worked examples that the operator printed. */
export function replayExamples(tariff: Tariff): Replay[] {
  return (tariff.examples ?? []).map((example): Replay => {
    const { metering, annualKwh, peakKw } = example;
    const result = calculate(tariff, { metering, annualKwh, peakKw });
    if (!result.ok) return { example, verdict: 'unpriced', problems: result.problems };
    const bill = result.value;
    const figures = (['energy', 'capacity', 'networkCharge'] as const).flatMap((figure) => {
      const printed = example[figure];
      const computed = figure === 'networkCharge' ? bill.networkCharge : shownPart(bill, figure);
      return printed === undefined ? [] : [{ figure, printed, computed }];
    });
    if (figures.every(({ printed, computed }) => computed.eq(printed))) return { example, verdict: 'matches', figures };
    const isKnown = example.knownDeviation && bill.networkCharge.eq(example.knownDeviation.computed);
    return { example, verdict: isKnown ? 'known-deviation' : 'differs', figures };
  });
}
