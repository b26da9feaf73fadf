import { calculate } from '../bill/calculate';
import { type Bill, type BillLine, partOf } from '../bill/lines';
import { type Decimal, sum, sumAmounts } from '../money';
import type { Problem } from '../problems';
import type { Dimension } from '../vocabulary';
import { lineSlack } from './hidden-digits';
import type { PrintedExample, Tariff } from './schema';

export interface ReplayedFigure {
  figure: Dimension | 'networkCharge';
  printed: string;
  computed: Decimal;
}

/** `rounding`: the digits that the printed prices may hide explain the difference, so it is no failure. */
export type Replay = { example: PrintedExample } & (
  | { verdict: 'matches' | 'known-deviation' | 'rounding' | 'differs'; figures: ReplayedFigure[] }
  | { verdict: 'unpriced'; problems: Problem[] }
);

/** The operator's line and ours are each rounded by up to half a cent. */
const LINE_ROUNDING = '0.01';

function linesOf({ lines }: Bill, figure: ReplayedFigure['figure']): BillLine[] {
  return figure === 'networkCharge'
    ? lines
    : lines.filter((line) => line.kind !== 'rounding' && partOf(line) === figure);
}

function isWithinRounding(bill: Bill, { figure, printed, computed }: ReplayedFigure): boolean {
  const slack = sum(linesOf(bill, figure).map((line) => lineSlack(line).plus(LINE_ROUNDING)));
  return computed.minus(printed).abs().lte(slack);
}

/** Recomputes the worked examples that the operator printed. */
export function replayExamples(tariff: Tariff): Replay[] {
  return (tariff.examples ?? []).map((example): Replay => {
    const { metering, annualKwh, peakKw, knownDeviation } = example;
    const result = calculate(tariff, { metering, annualKwh, peakKw });
    if (!result.ok) return { example, verdict: 'unpriced', problems: result.problems };
    const bill = result.value;
    const figures = (['energy', 'capacity', 'networkCharge'] as const).flatMap((figure) => {
      const printed = example[figure];
      return printed === undefined ? [] : [{ figure, printed, computed: sumAmounts(linesOf(bill, figure)) }];
    });
    if (figures.every(({ printed, computed }) => computed.eq(printed))) return { example, verdict: 'matches', figures };
    if (knownDeviation && bill.networkCharge.eq(knownDeviation.computed))
      return { example, verdict: 'known-deviation', figures };
    const isRounding = figures.every((figure) => isWithinRounding(bill, figure));
    return { example, verdict: isRounding ? 'rounding' : 'differs', figures };
  });
}
