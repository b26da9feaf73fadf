import {
  isInDoubt,
  priceYear,
  type Standings,
  TABLE_SLOTS,
  type TableSlot,
  type Tariff,
  tableAt,
} from '../../../engine';

const LEADING_ROWS = 3;
const MODELS = ['steps', 'zones', 'sockel', 'sigmoid'] as const;

/** The leading rows, and the newest example of each table and price model that they lack. None is doubtful or undated. */
export function defaultCurves(
  listed: readonly Tariff[],
  standings: Standings | undefined,
  slots: readonly TableSlot[],
): Tariff[] {
  const { lead, others } = standings ?? {};
  const chosen = lead?.tariffs.slice(0, LEADING_ROWS) ?? [];
  const candidates = [...(lead?.tariffs ?? []), ...(others?.tariffs ?? []), ...listed].filter(
    (tariff) => priceYear(tariff) !== null && !isInDoubt(tariff, TABLE_SLOTS),
  );
  const wanted = [
    ...MODELS.map((model) => (tariff: Tariff) => slots.some((slot) => tableAt(tariff, slot)?.model === model)),
    ...slots.map((slot) => (tariff: Tariff) => tableAt(tariff, slot) !== undefined),
  ];
  for (const isExample of wanted) {
    const example = chosen.some(isExample) ? undefined : candidates.find(isExample);
    if (example) chosen.push(example);
  }
  // A search for a doubtful sheet should still show its curves.
  return chosen.length > 0 ? chosen : listed.slice(0, LEADING_ROWS);
}
