import Papa from 'papaparse';
import { ok, type Result, refuse } from '../../engine';
import type { FileProblem } from './problems';

const SEP_LINE = /^"?sep=(.)"?[^\n]*/i;

function sampleLines(text: string): string[] {
  return text
    .slice(0, 100_000)
    .replace(/"(?:[^"]|"")*"/g, '""')
    .split('\n')
    .filter((line) => line.trim() !== '');
}

/** A comma is also the German decimal mark, so it separates only where it clearly does more than that. */
export function detectSeparator(text: string): string | undefined {
  const declared = SEP_LINE.exec(text)?.[1];
  if (declared) return declared;
  const lines = sampleLines(text);
  const count = (test: (line: string) => boolean): number => lines.filter(test).length;
  const [best] = [';', '\t', '|']
    .map((separator) => ({ separator, lines: count((line) => line.includes(separator)) }))
    .sort((a, b) => b.lines - a.lines);
  const withComma = count((line) => line.includes(','));
  if (best && best.lines > 0 && best.lines >= withComma / 2) return best.separator;
  return count((line) => /\D,|,\D|,$|,\d+,|:\d\d,|^\d{10},|^\d{13},/.test(line)) > 0 ? ',' : undefined;
}

/** Excel's `="01067"` and a leading apostrophe both only say that a cell is text. */
function cleanCell(cell: string): string {
  const text = cell.trim();
  if (!text.startsWith('=') && !text.startsWith("'")) return text;
  return text.replace(/^="(.*)"$/, '$1').replace(/^'(?=[=+\-@\d])/, '');
}

/** Some programs quote nothing, so that a cell may merely begin with a quoted word. */
function quoteWholeCells(text: string, delimiter: string): string {
  const gap = `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const cell = new RegExp(`(?<=^|${gap})"[^"\\n${gap}]+" *[^"\\s${gap}][^\\n${gap}]*`, 'gm');
  return text.replace(cell, (content) => `"${content.replaceAll('"', '""')}"`);
}

export function parseCsv(
  text: string,
  separator: string | undefined = detectSeparator(text),
): Result<string[][], FileProblem> {
  const delimiter = separator ?? '\t';
  // A space before an opening quote would make the parser take the quote for text.
  const tidied = text.replace(SEP_LINE, '').replaceAll(`${delimiter} "`, `${delimiter}"`);
  const parse = (content: string): Result<string[][], FileProblem> => {
    const { data, errors } = Papa.parse<string[]>(content, { delimiter, newline: '\n' });
    const broken = errors.find(({ type }) => type === 'Quotes');
    // The parser's row is a record, which may take several lines. Its index is the place of the opening quote.
    if (broken) return refuse({ code: 'unclosed-quote', line: content.slice(0, broken.index).split('\n').length });
    // In place, so that a million rows are not held twice.
    for (const [index, row] of data.entries()) data[index] = row.map(cleanCell);
    return ok(data);
  };
  const strict = parse(tidied);
  return strict.ok ? strict : parse(quoteWholeCells(tidied, delimiter));
}
