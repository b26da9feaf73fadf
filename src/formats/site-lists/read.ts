import { ok, type Result, refuse } from '../../engine';
import { type ListedSite, needsFactors, type RowProblem, rowReader } from './sites';
import { openSiteTable, type SiteListProblem } from './table';

/** Reads a list of sites with the columns that its headings suggest. A bad row does not stop the others. */
export async function readSiteList(
  bytes: Uint8Array,
  _fileName: string,
): Promise<Result<Result<ListedSite, RowProblem>[], SiteListProblem>> {
  const opened = await openSiteTable(bytes);
  if (!opened.ok) return opened;
  const table = opened.value;
  if (table.mapping.columns.annualKwh === undefined) return refuse({ code: 'no-consumption-column' });
  if (table.rivals.length > 0) return refuse({ code: 'several-consumption-columns', headings: table.rivals });
  if (needsFactors(table.mapping)) return refuse({ code: 'sites-need-factors' });
  return ok(table.rows.map(rowReader(table)));
}
