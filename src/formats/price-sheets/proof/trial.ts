import { type PriceTable, parseTariff, type Result, type TableSlot, type Tariff } from '../../../engine';
import { type DraftSheet, FREE_TABLE, TRIAL_HEADER } from '../draft';

/** A sheet in which to try out some parts. The tables that it is not given cost nothing. */
export function trialSheet(tables: Partial<Record<TableSlot, PriceTable>>, others: DraftSheet = {}): Result<Tariff> {
  return parseTariff({
    ...TRIAL_HEADER,
    ...others,
    slp: { energy: tables['slp.energy'] ?? FREE_TABLE },
    rlm: { ...others.rlm, energy: tables['rlm.energy'] ?? FREE_TABLE, capacity: tables['rlm.capacity'] ?? FREE_TABLE },
  });
}
