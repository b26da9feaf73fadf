import { budget, countIn, Extent, type Spend } from './budget';

const ROW_OR_CELL = /<(?:\w+:)?(?:row|(c))(?=[\s/>])([^<>]*)>(<\/)?/g;
const REFERENCE = /r=["']([A-Z]*)\$?(\d*)/;
const STORED_WHEN_EMPTY = /\st=["'](?![ns]["'])/;
/** Links, comments and array formulas cost the library a step for each cell, and tell nothing that is read. */
const UNUSED = /(<(?:\w+:)?)(?:hyperlink |commentList|threadedComment)|t="array"/g;
/** Only sums are looked for, and a shared formula is copied to each of its cells. */
const LONG_FORMULA = /(<(?:\w+:)?f\b[^<>]*>)[^<]{64}[^<]*/g;
/** A formula that no spreadsheet has calculated yet. The library would read it as zero, or as an empty cell. */
const NO_RESULT =
  /<((?:\w+:)?)c(?=[\s>])([^<>]*)>\s*<\1f\b[^<>]*>(?:[^<]*<\/\1f>)?\s*(<\1v\s*\/>|<\1v><\/\1v>)?\s*(?=<\/\1c>)/g;
const COLUMNS = /<(?:\w+:)?col\b[^<>]*>?/g;
const COLUMN_LOOK = /\s(?:width|hidden)=["'][\w.+-]*["']/g;
const [rowNumberIn, firstIn, lastIn] = [countIn('r'), countIn('min'), countIn('max')];

function columnOf(letters: string): number {
  let column = 0;
  for (let at = 0; at < letters.length; at++) column = column * 26 + letters.charCodeAt(at) - 64;
  return column - 1;
}

function widthOfCells(xml: string, spend: Spend, spendRows: Spend): number {
  const extent = new Extent(spend);
  let [row, column] = [-1, -1];
  for (const [, isCell, attributes = '', closes] of xml.matchAll(ROW_OR_CELL)) {
    if (!isCell) {
      spendRows(1);
      [row, column] = [(rowNumberIn(attributes) || row + 2) - 1, -1];
      continue;
    }
    const [, letters, digits] = REFERENCE.exec(attributes) ?? [];
    column = letters ? columnOf(letters) : column + 1;
    const isFormatOnly = (closes || attributes.endsWith('/')) && !STORED_WHEN_EMPTY.test(attributes);
    if (!isFormatOnly || column === Infinity) extent.reach(digits ? Number(digits) - 1 : row, column);
  }
  return extent.width;
}

function asError(cell: string, prefix: string, attributes: string, emptyResult?: string): string {
  // A formula for text may well give an empty one.
  if (emptyResult && /\st=["']str/.test(attributes)) return cell;
  return `<${prefix}c${attributes.replace(/\st=["']\w*["']/, '')} t="e"><${prefix}v>#VALUE!</${prefix}v>`;
}

/** Gives each XML part of an XLSX file without the ranges that lie past its cells. */
export function xlsxBounder(spend: Spend): (xml: string) => string {
  const [spendRows, spendColumns] = [budget(), budget()];
  return (xml) => {
    const width = widthOfCells(xml, spend, spendRows);
    return xml
      .replace(UNUSED, '$1unused ')
      .replace(LONG_FORMULA, '$1long')
      .replace(NO_RESULT, asError)
      .replace(COLUMNS, (tag) => {
        const [first, last] = [Math.max(firstIn(tag), 1), Math.min(lastIn(tag), width)];
        spendColumns(last - first + 1);
        return first > last ? '' : `<col min="${first}" max="${last}"${tag.match(COLUMN_LOOK)?.join('') ?? ''}/>`;
      });
  };
}

/** The library parses a part anew for each worksheet that names it. */
export function namesPartTwice(xml: string): boolean {
  const names = xml.match(/(?<=<(?:\w+:)?sheet\s[^<>]{0,500}):id="[^"]*"|Target="[^"]*worksheets\/[^"]*"/g) ?? [];
  return new Set(names).size < names.length;
}
