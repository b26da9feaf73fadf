import {
  type Dimension,
  type PriceTable,
  type PrintedExample,
  type Replay,
  replayExamples,
  type TableSlot,
  type Tariff,
} from '../../../engine';
import type { Token } from '../../tables/lines';
import { least } from '../../text/lists';
import type { FoundTable } from '../bands/found';
import type { Doubt, Use } from '../draft';
import type { ExampleText } from './examples';
import { trialSheet } from './trial';

/** The sheet's own examples choose between the readings that are left. */
export interface Proof {
  tables: Partial<Record<TableSlot, PriceTable>>;
  rounding?: Tariff['rounding'];
  examples: PrintedExample[];
  /** The tables that an example bears out. */
  proven: TableSlot[];
  uses: Use[];
  doubts: Doubt[];
}

type Slots = Partial<Record<TableSlot, Pick<FoundTable, 'table' | 'alternatives'>>>;
type Trial = Pick<Proof, 'tables' | 'rounding'>;
type Result = Dimension | 'networkCharge';
/** The printed figures of an example, by their place in it. */
type Printed = Partial<Record<Result | 'annualKwh' | 'peakKw', Token>>;

const MAX_EXAMPLES = 20;
/** Only amounts within this share of the computed one are tried. */
const NEAR = 0.03;
/** An amount below this share of the likely total is one of its parts, and may match a wrong reading by chance. */
const LEAST_OF_TOTAL = 0.6;

function toExample(metering: PrintedExample['metering'], printed: Printed): PrintedExample {
  const digits = Object.fromEntries(
    Object.entries(printed).flatMap(([key, token]) => (token ? [[key, token.digits]] : [])),
  );
  return { metering, annualKwh: '0', ...(metering === 'rlm' && { peakKw: '0' }), ...digits };
}

function replay({ tables, rounding }: Trial, example: PrintedExample): Replay | undefined {
  const own = Object.entries(tables).filter(([slot]) => slot.startsWith(example.metering));
  const tariff = trialSheet(Object.fromEntries(own), { rounding, examples: [example] });
  return tariff.ok ? replayExamples(tariff.value)[0] : undefined;
}

function computedOf(one: Replay | undefined): number | undefined {
  return one && one.verdict !== 'unpriced' ? one.figures[0]?.computed.toNumber() : undefined;
}

interface Match {
  trial: Trial;
  token: Token;
  isExact: boolean;
}

/** The reading under which an amount is a result: exactly, or but for the digits that printed prices hide. */
function matchOf(
  result: Result,
  site: PrintedExample,
  amounts: readonly Token[],
  trials: readonly Trial[],
): Match | undefined {
  const matches = trials.flatMap((trial) => {
    const computed = computedOf(replay(trial, { ...site, [result]: '0' })) ?? Number.NaN;
    const token = least(
      amounts.filter(({ value }) => Math.abs(value - computed) <= NEAR * value),
      ({ value }) => Math.abs(value - computed),
    );
    const verdict = token && replay(trial, { ...site, [result]: token.digits })?.verdict;
    // Among the many ways to round a curve, one comes near any amount by chance.
    const mayBeRounded = trial === trials[0] || Object.values(trial.tables).every(({ model }) => model !== 'sigmoid');
    return token && (verdict === 'matches' || (verdict === 'rounding' && mayBeRounded))
      ? [{ trial, token, isExact: verdict === 'matches' }]
      : [];
  });
  const largest = Math.max(...matches.map(({ token }) => token.value));
  return least(matches, ({ token, isExact }) => Number(token.value < largest) * 2 + Number(!isExact));
}

/** Proves one document's tables example by example. */
class Prover {
  readonly proof: Proof;
  /** The energy and the capacity charge may each have an example of their own. */
  private half: Printed = {};

  constructor(private readonly found: Slots) {
    const tables = Object.fromEntries(Object.entries(found).map(([slot, { table }]) => [slot, table]));
    this.proof = { tables, examples: [], proven: [], uses: [], doubts: [] };
  }

  private trialsFor(slots: readonly TableSlot[]): Trial[] {
    const { tables, rounding, proven } = this.proof;
    let trials: Trial[] = [rounding, 'total' as const].map((one) => ({ tables, rounding: one }));
    for (const slot of slots.filter((one) => !proven.includes(one))) {
      const others = (this.found[slot]?.alternatives ?? []).flatMap((table) =>
        trials.map((trial) => ({ ...trial, tables: { ...trial.tables, [slot]: table } })),
      );
      trials = [...trials, ...others];
    }
    return trials;
  }

  private match(
    result: Result,
    site: PrintedExample,
    slots: readonly TableSlot[],
    amounts: readonly Token[],
  ): Token | undefined {
    const match = slots.every((slot) => this.found[slot])
      ? matchOf(result, site, amounts, this.trialsFor(slots))
      : undefined;
    if (match) Object.assign(this.proof, match.trial, { proven: [...this.proof.proven, ...slots] });
    return match?.token;
  }

  private keep(metering: PrintedExample['metering'], printed: Printed): void {
    const index = this.proof.examples.push(toExample(metering, printed)) - 1;
    for (const [key, token] of Object.entries(printed))
      if (token) this.proof.uses.push({ path: `examples.${index}.${key}`, token });
  }

  private provesParts({ annualKwh, peakKw, amounts }: ExampleText): boolean {
    const site = toExample('rlm', { annualKwh, peakKw });
    const energy = annualKwh && this.match('energy', site, ['rlm.energy'], amounts);
    const capacity = peakKw && this.match('capacity', site, ['rlm.capacity'], amounts);
    this.half = { ...this.half, ...(energy && { annualKwh, energy }), ...(capacity && { peakKw, capacity }) };
    if (this.half.energy && this.half.capacity) {
      this.keep('rlm', this.half);
      this.half = {};
    }
    return (
      Boolean(energy || capacity) && Boolean(energy) === Boolean(annualKwh) && Boolean(capacity) === Boolean(peakKw)
    );
  }

  prove(text: ExampleText): void {
    const { annualKwh, peakKw, likelyTotal, amounts, derived } = text;
    const metering = peakKw ? 'rlm' : 'slp';
    const slots: TableSlot[] = peakKw ? ['rlm.energy', 'rlm.capacity'] : ['slp.energy'];
    const site = toExample(metering, { annualKwh, peakKw });
    const totals = [...amounts, ...derived].filter(({ value }) => value > likelyTotal.value * LEAST_OF_TOTAL);
    const networkCharge = annualKwh && this.match('networkCharge', site, slots, totals);
    if (networkCharge) this.keep(metering, { annualKwh, peakKw, networkCharge });
    if (networkCharge || this.provesParts(text) || !annualKwh) return;
    const energy = text.isPartial && !peakKw ? this.match('energy', site, slots, amounts) : undefined;
    if (energy) this.keep(metering, { annualKwh, energy });
    const computed = slots.every((slot) => this.found[slot])
      ? computedOf(replay(this.proof, { ...site, networkCharge: '0' }))
      : undefined;
    if (text.isPartial || computed === undefined) return;
    this.keep(metering, { annualKwh, peakKw, networkCharge: likelyTotal });
    this.proof.doubts.push({
      code: 'example-differs',
      printed: likelyTotal.digits,
      computed: computed.toFixed(2),
      path: metering,
      line: likelyTotal.line,
    });
  }
}

export function proveByExamples(found: Slots, texts: readonly ExampleText[]): Proof {
  const prover = new Prover(found);
  for (const text of texts.slice(0, MAX_EXAMPLES)) prover.prove(text);
  return prover.proof;
}
