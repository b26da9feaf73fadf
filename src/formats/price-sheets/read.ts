import { type Result, refuse } from '../../engine';
import { openFile } from '../document/open';
import type { OnProgress } from '../document/page';
import type { Draft, SheetFileProblem } from './draft';
import { readDocument } from './read-document';
import { readJsonSheets } from './read-json';
import { sourceOf } from './source';

/**
 * Reads any supported file into drafts for the user to review. With `keepsUnread`, a document with amounts in which no
 * table was found is a draft too, for a user who can point at its tables.
 */
export async function readPriceSheets(
  bytes: Uint8Array,
  fileName: string,
  onProgress?: OnProgress,
  { keepsUnread = false }: { keepsUnread?: boolean } = {},
): Promise<Result<Draft[], SheetFileProblem>> {
  const opened = openFile(bytes);
  if (!opened.ok) return opened;
  const file = opened.value;
  if (file.kind === 'edifact') return refuse({ code: 'wrong-file-kind', kind: 'edifact' });
  if (file.kind === 'json') return readJsonSheets(file.text, fileName);
  const source = await sourceOf(file, onProgress);
  return source.ok ? readDocument(source.value, fileName, keepsUnread) : source;
}
