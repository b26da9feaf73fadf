import { annualAmount, Decimal, type PriceTable } from '../../../engine';
import type { Doubt } from '../draft';
import type { Line } from '../lines';
import { PER_DAY, PER_MONTH } from './readings';
import type { FoundTable } from './to-table';

const LINES_AROUND = 4;

/** Zones have no base price, so with one they become a Sockel table that gives the same charges. */
function withBase(table: PriceTable, yearly: Decimal): PriceTable {
  if (table.model === 'sigmoid') return table;
  const bands = table.bands.map(({ upTo, price }, band) => {
    const lower = table.model === 'zones' ? table.bands[band - 1]?.upTo : undefined;
    const base = yearly.plus((lower && annualAmount(table, 'energy', new Decimal(lower))) || 0);
    return { upTo, base: base.toFixed(Math.max(2, base.decimalPlaces())), price };
  });
  return { model: table.model === 'zones' ? 'sockel' : 'steps', bands };
}

/** A table of unit prices may have one base price for all bands beside it. One that cannot be read is named. */
export function withSharedBase(found: FoundTable, lines: readonly Line[], usedLines: ReadonlySet<number>): FoundTable {
  if (found.dimension !== 'energy') return found;
  const last = Math.max(...found.tokens.map(({ line }) => line));
  const mentions = lines
    .slice(Math.max(0, found.firstLine - LINES_AROUND), last + 2)
    .filter(
      ({ index, plain }) => !usedLines.has(index) && /grundpreis.*(?:€|eur)/.test(plain) && !/beispiel/.test(plain),
    );
  const [line] = mentions;
  if (!line) return found;
  const [amount, ...others] = mentions.flatMap(({ numbers }) => numbers);
  if (!amount || others.length > 0 || !/€|eur/.test(amount.before + amount.after) || PER_DAY.test(line.plain)) {
    const doubt: Doubt = { code: 'line-not-read', text: line.text.slice(0, 80), path: '', line: line.index };
    return { ...found, doubts: [...found.doubts, doubt] };
  }
  const yearly = new Decimal(amount.digits).times(PER_MONTH.test(line.plain) ? 12 : 1);
  return {
    ...found,
    table: withBase(found.table, yearly),
    alternatives: found.alternatives.map((table) => withBase(table, yearly)),
    tokens: [...found.tokens, amount],
    doubts: [...found.doubts, { code: 'shared-base', printed: amount.printed, path: '', line: amount.line }],
  };
}
