import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { ok, type Result, refuse } from '../../engine';
import { xlsbBounder } from './claims/binary';
import { budget } from './claims/budget';
import { namesPartTwice, xlsxBounder } from './claims/xlsx';
import { boundedOpenDocument, findHidden, type Hidden } from './open-document';
import { damaged, type FileProblem, MAX_UNPACKED_MB, WORKBOOK_TOO_LARGE } from './problems';
import { withUnseenFontsBlank } from './unseen-fonts';

const MAIN_PARTS = ['xl/workbook.xml', 'xl/workbook.bin', 'content.xml'];
const CELL_PARTS = /^(?!.*(?:printerSettings|vbaProject|embeddings|activeX))(mimetype|.*\.(xml|rels|bin))$/;

/** Some Windows libraries pack with backslashes. */
function partName(name: string): string {
  return name.replaceAll('\\', '/');
}

function xmlOf(part: Uint8Array): string {
  return new TextDecoder(part[0] === 0xff ? 'utf-16le' : part[0] === 0xfe ? 'utf-16be' : 'utf-8').decode(part);
}

/** Any part may be named as a worksheet, so all are treated as one. */
function boundParts(parts: Record<string, Uint8Array>): void {
  const spend = budget();
  const [boundedXml, boundedBinary] = [xlsxBounder(spend), xlsbBounder(spend)];
  for (const [name, part] of Object.entries(parts)) {
    if (name.endsWith('.bin')) parts[name] = boundedBinary(part);
    else
      parts[name] = strToU8(boundedXml(/content|styles/i.test(name) ? boundedOpenDocument(xmlOf(part)) : xmlOf(part)));
  }
}

/** A zipped workbook within the limits, packed again without compression and without its pictures. */
export function checkedPackage(
  bytes: Uint8Array,
  asShown: boolean,
): Result<{ bytes: Uint8Array; hidden?: Hidden[] }, FileProblem> {
  const sizes = new Map<string, number>();
  unzipSync(bytes, { filter: ({ name, originalSize }) => !sizes.set(name, originalSize) });
  const names = new Set([...sizes.keys()].map(partName));
  if (!MAIN_PARTS.some((name) => names.has(name))) {
    return refuse({ code: 'wrong-file-kind', kind: names.has('word/document.xml') ? 'word' : 'archive' });
  }
  const size = [...sizes].reduce((total, [name, size]) => total + (CELL_PARTS.test(name) ? size : 0), 0);
  if (size > MAX_UNPACKED_MB * 2 ** 20) return refuse(WORKBOOK_TOO_LARGE);

  // No part unpacks to more than its stated size, so a false statement cannot get round the limit.
  const unpacked = unzipSync(bytes, { filter: ({ name }) => CELL_PARTS.test(name) });
  const parts = Object.fromEntries(Object.entries(unpacked).map(([name, part]) => [partName(name), part]));
  if (parts.mimetype && !strFromU8(parts.mimetype).includes('spreadsheet')) {
    return refuse({ code: 'wrong-file-kind', kind: 'open-document' });
  }
  if (Object.entries(parts).some(([name, part]) => name.includes('workbook.') && namesPartTwice(xmlOf(part))))
    return refuse(damaged('XLSX'));
  const content = parts['content.xml'] && xmlOf(parts['content.xml']);
  const hidden = content ? findHidden(content) : undefined;
  boundParts(parts);
  const sheets = Object.entries(parts).filter(([name]) => name.startsWith('xl/worksheets/'));
  // The library complains on the console of each conditional format that LibreOffice predefines.
  if (content && parts['styles.xml'])
    parts['styles.xml'] = strToU8(strFromU8(parts['styles.xml']).replace(/<style:map [^>]*\/>/g, ''));
  // A table's style or a conditional format may put a dark fill behind white text.
  const styles = parts['xl/styles.xml'];
  if (asShown && styles && !sheets.some(([, part]) => /<(?:tablePart|conditionalFormatting)\b/.test(strFromU8(part))))
    parts['xl/styles.xml'] = strToU8(withUnseenFontsBlank(strFromU8(styles)));
  return ok({ bytes: zipSync(parts, { level: 0 }), hidden });
}
