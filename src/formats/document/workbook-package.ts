import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { ok, type Result, refuse } from '../../engine';
import { countCells, findHidden, type Hidden } from './open-document';
import { type FileProblem, MAX_UNPACKED_MB, MAX_WORKBOOK_CELLS, WORKBOOK_TOO_LARGE } from './problems';
import { withUnseenFontsBlank } from './unseen-fonts';

const MAIN_PARTS = ['xl/workbook.xml', 'xl/workbook.bin', 'content.xml'];
const CELL_PARTS = /^(mimetype|.*\.(xml|rels|bin))$/;

/** Counts `c>` after a slash or a prefix: the end of each cell that has content. */
function excelCells(xml: Uint8Array): number {
  const [c, closing, slash, colon] = [...'c>/:'].map((character) => character.charCodeAt(0));
  let cells = 0;
  for (let at = 1; at < xml.length; at++) {
    if (xml[at] === c && xml[at + 1] === closing && (xml[at - 1] === slash || xml[at - 1] === colon)) cells += 1;
  }
  return cells;
}

/** A zipped workbook within the limits, packed again without compression and without its pictures. */
export function checkedPackage(
  bytes: Uint8Array,
  asShown: boolean,
): Result<{ bytes: Uint8Array; hidden?: Hidden[] }, FileProblem> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  if (!MAIN_PARTS.some((name) => sizes.has(name))) {
    return refuse({ code: 'wrong-file-kind', kind: sizes.has('word/document.xml') ? 'word' : 'archive' });
  }
  const size = [...sizes].reduce((total, [name, size]) => total + (CELL_PARTS.test(name) ? size : 0), 0);
  if (size > MAX_UNPACKED_MB * 2 ** 20) return refuse(WORKBOOK_TOO_LARGE);

  // No part unpacks to more than its stated size, so a false statement cannot get round the limit.
  const parts = unzipSync(bytes, { filter: ({ name }) => CELL_PARTS.test(name) });
  if (parts.mimetype && !strFromU8(parts.mimetype).includes('spreadsheet')) {
    return refuse({ code: 'wrong-file-kind', kind: 'open-document' });
  }
  const content = parts['content.xml'] && strFromU8(parts['content.xml']);
  const sheets = Object.entries(parts).filter(([name]) => name.startsWith('xl/worksheets/'));
  const cells = sheets.reduce((total, [, part]) => total + excelCells(part), countCells(content ?? ''));
  if (cells > MAX_WORKBOOK_CELLS) return refuse(WORKBOOK_TOO_LARGE);
  // The library complains on the console of each conditional format that LibreOffice predefines.
  if (content && parts['styles.xml'])
    parts['styles.xml'] = strToU8(strFromU8(parts['styles.xml']).replace(/<style:map [^>]*\/>/g, ''));
  // A table's style or a conditional format may put a dark fill behind white text.
  const styles = parts['xl/styles.xml'];
  if (asShown && styles && !sheets.some(([, part]) => /<(?:tablePart|conditionalFormatting)\b/.test(strFromU8(part))))
    parts['xl/styles.xml'] = strToU8(withUnseenFontsBlank(strFromU8(styles)));
  return ok({ bytes: zipSync(parts, { level: 0 }), hidden: content ? findHidden(content) : undefined });
}
