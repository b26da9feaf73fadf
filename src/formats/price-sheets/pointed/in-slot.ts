import type { TableSlot } from '../../../engine';
import { type FoundTable, underSlot } from '../bands/found';
import { withTable } from '../draft';
import type { Proposal } from './proposal';

export function inSlot({ table, alternatives, uses, doubts, evidence }: FoundTable, slot: TableSlot): Proposal['read'] {
  return {
    sheet: withTable({}, slot, table),
    uses: uses.map((use) => underSlot(slot, use)),
    doubts: doubts.map((doubt) => underSlot(slot, doubt)),
    evidence,
    finer: alternatives.filter((one) => one.model === table.model && ('unitPrice' in one || 'priceDecimals' in one)),
  };
}
