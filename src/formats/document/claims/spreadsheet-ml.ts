import { budget, countIn, Extent } from './budget';

const TAG = /<(?:[^\s<>/:]*:)?(worksheet|row|cell|column)(?=[\s/>])(?:"[^"<]*"|[^<>"])*>/gi;
const [indexIn, spanIn, acrossIn] = [countIn('Index'), countIn('Span'), countIn('MergeAcross')];

/** Excel's XML of 2003 within the limits, without its array formulas. */
export function boundedSpreadsheetMl(xml: string): string {
  const [spend, spendColumns] = [budget(), budget()];
  let [extent, row, column] = [new Extent(spend), -1, 0];
  for (const [tag, name = ''] of xml.matchAll(TAG)) {
    const [kind, index] = [name.toLowerCase(), indexIn(tag)];
    // The library never finishes naming an endless place, even an empty one.
    if (index === Number.MAX_SAFE_INTEGER) spend(index);
    if (kind === 'worksheet') [extent, row] = [new Extent(spend), -1];
    else if (kind === 'column') spendColumns(index + spanIn(tag));
    else if (kind === 'row') [row, column] = [index ? index - 1 : row + 1, 0];
    else {
      if (index) column = index - 1;
      if (!tag.endsWith('/>')) extent.reach(row, column);
      column += 1 + acrossIn(tag);
    }
  }
  return xml.replace(/ArrayRange(?=\s*=)/g, 'Unused');
}
