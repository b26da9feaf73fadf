import type { ReportTable } from './table';

export type ExportFormat = 'xlsx' | 'csv';

/** A workbook holds all tables. A CSV file holds the first, so that table must carry its own caveats. */
export async function writeReport(
  tables: readonly [ReportTable, ...ReportTable[]],
  format: ExportFormat,
): Promise<Blob> {
  if (format === 'xlsx') return (await import('./xlsx')).toXlsx(tables);
  return (await import('./csv')).toCsv(tables[0]);
}
