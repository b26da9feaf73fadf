import type { Decimal } from '../../engine';

/** A string is always text, whatever it looks like. An empty cell is undefined, never zero. */
export type ReportCell = string | number | Decimal | undefined;

export interface ReportColumn {
  heading: string;
  /** Fixed decimals; without them a number shows as it is. */
  places?: number;
  width?: number;
}

export interface ReportTable {
  name: string;
  columns: ReportColumn[];
  rows: ReportCell[][];
}

export type ExportFormat = 'xlsx' | 'csv';

/** A workbook holds all tables. A CSV file holds the first, so that table must carry its own caveats. */
export async function writeReport(
  tables: readonly [ReportTable, ...ReportTable[]],
  format: ExportFormat,
): Promise<Blob> {
  if (format === 'xlsx') return (await import('./xlsx')).toXlsx(tables);
  return new Blob([(await import('./csv')).toCsv(tables[0])], { type: 'text/csv;charset=utf-8' });
}
