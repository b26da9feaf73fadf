import { ok, type Result, refuse } from '../../engine';
import { isBlank, type Worksheet, widthOf } from '../document/model';
import { openFile } from '../document/open';
import { readWorksheets } from '../document/read-worksheets';
import { emptyAccount } from '../tables/lists/account';
import { findTables } from '../tables/lists/find-tables';
import type { Table } from '../tables/lists/model';
import { readTables } from '../tables/lists/worksheets';
import { hasConsumption, sideBySide, toList } from './lists';
import { mergeLists } from './merge';
import { siteEntries } from './site-rows';
import { withSitesDown } from './sites-across';
import {
  MAX_SITE_COLUMNS,
  MAX_SITES,
  type OpenedSiteTable,
  type Reading,
  type SiteListOptions,
  type SiteListProblem,
} from './types';
import { tablesToRead } from './versions';
import { isSiteHeading } from './words';

/** Titles, headings and totals come on top of the sites. */
const OTHER_ROWS = 1000;
const TOO_MANY: SiteListProblem = { code: 'too-many-sites', limit: MAX_SITES, limitColumns: MAX_SITE_COLUMNS };

export type SiteListReader = (options: SiteListOptions) => Result<OpenedSiteTable, SiteListProblem>;

/** Where no table names a consumption, the user is to pick its column in the largest. */
function largestTable(sheets: readonly Worksheet[]): Table[] {
  const tables = sheets.flatMap((sheet, place) => findTables(sheet, String(place), isSiteHeading));
  return tables
    .sort((a, b) => Number(a.sheet.isHidden) - Number(b.sheet.isHidden) || b.body.length - a.body.length)
    .slice(0, 1)
    .map((table) => (table.columns.length > MAX_SITE_COLUMNS ? table : withSitesDown(table)));
}

function readSheets(sheets: readonly Worksheet[], options: SiteListOptions): ReturnType<SiteListReader> {
  const reading: Reading = { options, account: emptyAccount(), questions: [] };
  const { account, questions } = reading;
  const read = (table: Table): { table: Table } | undefined =>
    table.columns.length <= MAX_SITE_COLUMNS && hasConsumption(withSitesDown(table)) ? { table } : undefined;
  const found = readTables(sheets, { vocabulary: isSiteHeading, read }, options, account).flatMap(({ table }) =>
    sideBySide(withSitesDown(table, account)),
  );
  const tables =
    found.length > 0
      ? tablesToRead(
          found.filter(({ id }) => !options.exclude?.includes(id)),
          reading,
        )
      : largestTable(sheets);
  if (tables.some(({ columns }) => columns.length > MAX_SITE_COLUMNS)) return refuse(TOO_MANY);
  if (found.length === 0)
    account.setAside = account.setAside.filter(
      ({ worksheet, line }) => worksheet !== tables[0]?.sheet.name || line !== tables[0].firstRow + 1,
    );

  const lists = tables.map((table) => toList(table, reading));
  const entries = siteEntries(lists, reading);
  if (entries.length === 0) return refuse({ code: 'no-sites' });
  if (entries.length > MAX_SITES) return refuse(TOO_MANY);
  return ok({
    ...mergeLists(lists, entries),
    account,
    question: questions.find(({ topic }) => !options.answered?.includes(topic)),
  });
}

/** Opens a file once, to be read with one set of answers or several. */
export async function openSiteList(bytes: Uint8Array): Promise<Result<SiteListReader, SiteListProblem>> {
  const file = openFile(bytes);
  const worksheets = file.ok ? await readWorksheets(file.value) : file;
  if (!worksheets.ok) return worksheets;
  const sheets = worksheets.value;
  const isTooLong = ({ rows }: Worksheet): boolean =>
    rows.length > MAX_SITES && rows.filter((row) => !isBlank(row)).length > MAX_SITES + OTHER_ROWS;
  return sheets.some(isTooLong) ||
    sheets.every(({ rows }) => widthOf(rows) > MAX_SITE_COLUMNS && rows.length > MAX_SITE_COLUMNS)
    ? refuse(TOO_MANY)
    : ok((options) => readSheets(sheets, options));
}

/** Reads a list of sites and suggests what its columns mean. */
export async function openSiteTable(
  bytes: Uint8Array,
  options: SiteListOptions = {},
): Promise<ReturnType<SiteListReader>> {
  const reader = await openSiteList(bytes);
  return reader.ok ? reader.value(options) : reader;
}
