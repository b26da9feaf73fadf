import { ok, type Result, refuse } from '../../engine';
import { detectSeparator, parseCsv } from './csv';
import { plainWorksheet, type WorkbookOptions, type Worksheet } from './model';
import type { OpenedFile } from './open';
import { type FileProblem, MAX_CELLS, MAX_ROWS, TOO_MANY_CELLS } from './problems';
import { splitAtSpaces } from './spaced';

function occurs(character: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count += 1;
  return count;
}

function readText(text: string): Result<Worksheet[], FileProblem> {
  const lines = occurs('\n', text);
  const separator = detectSeparator(text);
  const isSpaced = separator === undefined || separator === ',';
  const gaps = Math.max(occurs(separator ?? '\t', text), isSpaced ? occurs(' ', text) - occurs('  ', text) : 0);
  if (lines > MAX_ROWS || lines + gaps > MAX_CELLS) return refuse(TOO_MANY_CELLS);
  const spaced = isSpaced && splitAtSpaces(text, separator);
  if (spaced) return ok([plainWorksheet(spaced)]);
  const rows = parseCsv(text, separator);
  return rows.ok ? ok([plainWorksheet(rows.value, separator)]) : rows;
}

/** The worksheets of a workbook, or a text file as one. */
export async function readWorksheets(
  file: OpenedFile,
  options?: WorkbookOptions,
): Promise<Result<Worksheet[], FileProblem>> {
  if (file.kind === 'workbook') return (await import('./workbook')).readWorkbook(file.bytes, options);
  return file.kind === 'text' ? readText(file.text) : refuse({ code: 'wrong-file-kind', kind: file.kind });
}
