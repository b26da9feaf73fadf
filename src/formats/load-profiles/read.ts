import { ok, type Result, refuse } from '../../engine';
import type { Worksheet } from '../document/model';
import { openFile } from '../document/open';
import { readWorksheets } from '../document/read-worksheets';
import { orRefusal } from '../document/refusal';
import { type Account, emptyAccount } from '../tables/lists/account';
import { readMscons } from './mscons';
import { toProfile } from './profile';
import { readProfileTables } from './tables';
import { type LoadProfile, type Location, MAX_PROFILE_ROWS, type ProfileOptions, type ProfileProblem } from './types';

export type ProfileReader = (
  options: ProfileOptions,
  onProgress?: (share: number) => void,
) => Result<LoadProfile[], ProfileProblem>;

const QUOTE = /['‘‚’´`]/;
const QUOTED = /^['‘‚’´`](.*)['‘’´`]$|^([-\d].*)'$|^'(\d.*)$/;

/** Some exports put single quotes round their cells, and a spreadsheet's mark for text may stay before a figure. */
function unquote({ rows }: Worksheet): void {
  for (const row of rows) {
    row.forEach((cell, place) => {
      // The reader of text tables has taken off a quote before a figure.
      if (typeof cell === 'string' && QUOTE.test(cell)) row[place] = cell.replace(QUOTED, '$1$2$3').trim();
    });
  }
}

function readerOf(locate: (options: ProfileOptions, account: Account) => Location[]): ProfileReader {
  return (options, onProgress) =>
    orRefusal(() => {
      const account = emptyAccount();
      return locate(options, account).map((location, place, { length }) => {
        onProgress?.(place / length);
        return toProfile(location, options, account);
      });
    });
}

/** Opens a file once, to be read with one set of answers or several. */
export async function openLoadProfiles(bytes: Uint8Array): Promise<Result<ProfileReader, ProfileProblem>> {
  const opened = openFile(bytes);
  if (!opened.ok) return opened;
  const file = opened.value;
  if (file.kind === 'edifact') return ok(readerOf((options) => readMscons(file.text, options)));
  const worksheets = await readWorksheets(file);
  if (!worksheets.ok) return worksheets;
  const sheets = worksheets.value;
  // The headings and a last line break are not counted.
  if (sheets.some(({ rows }) => rows.length > MAX_PROFILE_ROWS + 50))
    return refuse({ code: 'too-many-values', limit: MAX_PROFILE_ROWS });
  sheets.forEach(unquote);
  return ok(readerOf((options, account) => readProfileTables(sheets, options, account)));
}

/** Reads a load profile into one result for each location. Where the file is ambiguous, the problem is the question. */
export async function readLoadProfiles(
  bytes: Uint8Array,
  _fileName: string,
  options: ProfileOptions = {},
): Promise<Result<LoadProfile[], ProfileProblem>> {
  const reader = await openLoadProfiles(bytes);
  return reader.ok ? reader.value(options) : reader;
}
