import {
  annualAmount,
  calculate,
  Decimal,
  dimensionOf,
  type PriceTable,
  type PrintedExample,
  parseTariff,
  type TableSlot,
  type Tariff,
} from '../../engine';
import { type Doubt, type DraftSheet, TRIAL_HEADER, withTable } from './draft';
import type { ExampleText } from './examples';
import type { Slots } from './slots';
import type { Token } from './tokens';

/** Stage 5: the sheet's own examples choose between the readings that are left. */
export interface Proof {
  tables: Partial<Record<TableSlot, PriceTable>>;
  rounding?: Tariff['rounding'];
  examples: PrintedExample[];
  /** The tables that an example bears out. */
  proven: TableSlot[];
  doubts: Doubt[];
}

/** The energy or the capacity charge of an example that prints no total. */
type ProvenParts = Partial<Record<TableSlot, { quantity: string; printed: string }>>;

type Trial = Pick<Proof, 'tables' | 'rounding'>;

/** Operators calculate with more digits than they print. Within this share, an example still bears a reading out. */
const HIDDEN_DIGITS = 0.0003;
const MAX_EXAMPLES = 20;
const DEVIATION_NOTE = {
  de: 'Die Abweichung ist so klein, dass gerundet gedruckte Preise sie erklären können.',
  en: 'The difference is small enough to come from prices that are printed rounded.',
};

const tolerance = (euros: number): number => Math.max(0.011, euros * HIDDEN_DIGITS);

function nearest(
  amounts: readonly Token[],
  computed: Decimal | undefined,
): { printed: Token; error: number } | undefined {
  if (!computed) return undefined;
  const cents = computed.toDecimalPlaces(2);
  // Floats rule out the amounts that are far off, which costs much less than exact arithmetic on each.
  const roughly = cents.toNumber();
  const [best] = amounts
    .filter(({ value }) => Math.abs(value - roughly) <= 1 + 2 * HIDDEN_DIGITS * value)
    .map((printed) => ({ printed, error: cents.minus(printed.digits).abs().toNumber() }))
    .sort((a, b) => a.error - b.error);
  return best && best.error <= tolerance(best.printed.value) ? best : undefined;
}

function slotsOf({ peakKw }: { peakKw?: string }): TableSlot[] {
  return peakKw ? ['rlm.energy', 'rlm.capacity'] : ['slp.energy'];
}

function totalOf(
  { tables, rounding }: Trial,
  slots: readonly TableSlot[],
  text: Pick<ExampleText, 'annualKwh' | 'peakKw'>,
): Decimal | undefined {
  const sheet = slots.reduce<DraftSheet>((draft, slot) => withTable(draft, slot, tables[slot] as PriceTable), {});
  const tariff = parseTariff({ ...TRIAL_HEADER, ...sheet, rounding });
  const site = { metering: sheet.slp ? 'slp' : 'rlm', annualKwh: text.annualKwh ?? '0', peakKw: text.peakKw } as const;
  const bill = tariff.ok ? calculate(tariff.value, site) : undefined;
  return bill?.ok ? bill.value.networkCharge : undefined;
}

function trialsFor(slots: readonly TableSlot[], found: Slots, proof: Proof): Trial[] {
  let trials: Trial[] = [proof.rounding, 'total' as const].map((rounding) => ({ tables: proof.tables, rounding }));
  for (const slot of slots.filter((one) => !proof.proven.includes(one))) {
    const alternatives = found[slot]?.alternatives ?? [];
    trials = [
      ...trials,
      ...alternatives.flatMap((table) =>
        trials.map((trial) => ({ ...trial, tables: { ...trial.tables, [slot]: table } })),
      ),
    ];
  }
  return trials;
}

/** An example may work out the energy or the capacity charge alone. */
function provesParts(text: ExampleText, found: Slots, proof: Proof, results: ProvenParts): boolean {
  const parts = (
    [
      ['rlm.energy', text.annualKwh],
      ['rlm.capacity', text.peakKw],
    ] as const
  ).filter(([slot, quantity]) => quantity && found[slot]);
  const proven = parts.filter(([slot, quantity]) => {
    const readings = [proof.tables[slot] as PriceTable, ...(found[slot]?.alternatives ?? [])];
    const [match] = readings.flatMap((table) => {
      const amount = nearest(text.amounts, annualAmount(table, dimensionOf(slot), new Decimal(quantity ?? 0)));
      return amount && amount.printed.value > 0 ? [{ table, printed: amount.printed.digits }] : [];
    });
    if (!match || !quantity) return false;
    Object.assign(proof, { tables: { ...proof.tables, [slot]: match.table }, proven: [...proof.proven, slot] });
    results[slot] = { quantity, printed: match.printed };
    return true;
  });
  return proven.length > 0 && proven.length === parts.length;
}

function prove(text: ExampleText, found: Slots, proof: Proof, parts: ProvenParts): void {
  const slots = slotsOf(text);
  const { annualKwh, peakKw } = text;
  const isWhole = annualKwh !== undefined && slots.every((slot) => found[slot]);
  const site = { metering: peakKw ? 'rlm' : 'slp', annualKwh: annualKwh ?? '0', ...(peakKw && { peakKw }) } as const;
  // An amount well below the total is one of its parts, and may match a wrong reading by chance.
  const totals = text.amounts.filter(({ value }) => value > text.likelyTotal.value * 0.6);
  const [best] = (isWhole ? trialsFor(slots, found, proof) : [])
    .flatMap((trial) => {
      const match = nearest(totals, totalOf(trial, slots, text));
      return match ? [{ trial, ...match }] : [];
    })
    .sort((a, b) => b.printed.value - a.printed.value || a.error - b.error);

  if (best) {
    const current = nearest([best.printed], totalOf(proof, slots, text));
    if (!current || best.error === 0) Object.assign(proof, best.trial);
    proof.proven.push(...slots);
    proof.examples.push({ ...site, networkCharge: best.printed.digits });
    return;
  }
  const computed = !provesParts(text, found, proof, parts) && isWhole && !text.isPartial && totalOf(proof, slots, text);
  if (!computed) return;
  proof.examples.push({ ...site, networkCharge: text.likelyTotal.digits });
  proof.doubts.push({
    code: 'example-differs',
    printed: text.likelyTotal.digits,
    computed: computed.toFixed(2),
    path: site.metering,
    line: text.likelyTotal.line,
  });
}

function exampleOfParts({ 'rlm.energy': energy, 'rlm.capacity': capacity }: ProvenParts): PrintedExample[] {
  if (!energy || !capacity) return [];
  const networkCharge = new Decimal(energy.printed).plus(capacity.printed).toFixed(2);
  return [{ metering: 'rlm', annualKwh: energy.quantity, peakKw: capacity.quantity, networkCharge }];
}

/** A small difference is kept with its reason, so that replaying the example does not report it as a fault. */
function withDeviation(example: PrintedExample, proof: Proof): PrintedExample {
  const computed = totalOf(proof, slotsOf(example), example);
  const error =
    computed
      ?.minus(example.networkCharge ?? computed)
      .abs()
      .toNumber() ?? 0;
  return computed && error > 0 && error <= tolerance(Number(example.networkCharge))
    ? { ...example, knownDeviation: { computed: computed.toFixed(2), note: DEVIATION_NOTE } }
    : example;
}

export function proveByExamples(found: Slots, texts: readonly ExampleText[]): Proof {
  const tables = Object.fromEntries(Object.entries(found).map(([slot, { table }]) => [slot, table]));
  const proof: Proof = { tables, examples: [], proven: [], doubts: [] };
  const parts: ProvenParts = {};
  for (const text of texts.slice(0, MAX_EXAMPLES)) prove(text, found, proof, parts);
  const examples = [...proof.examples, ...exampleOfParts(parts)].map((example) => withDeviation(example, proof));
  return { ...proof, examples };
}
