import { ok, type Result, refuse } from '../../engine';
import { decodeText } from './decode';
import { type FileProblem, type ForeignKind, sizeProblem } from './problems';

export type OpenedFile =
  { kind: 'pdf' | 'workbook' | 'image'; bytes: Uint8Array } | { kind: 'text' | 'json' | 'edifact'; text: string };

const PNG = '\x89PNG\r\n\x1a\n';
const JPEG = '\xff\xd8\xff';

const SIGNATURES: readonly [string, ForeignKind][] = [
  ['\x89PNG', 'image'],
  ['GIF8', 'image'],
  ['II*\0', 'image'],
  ['MM\0*', 'image'],
  ['RIFF', 'image'],
  ['\x1f\x8b', 'archive'],
  ['{\\rtf', 'word'],
];

/** Tells what a file is by its content, since names and endings are often wrong. */
export function openFile(bytes: Uint8Array): Result<OpenedFile, FileProblem> {
  const tooLarge = sizeProblem(bytes.length);
  if (tooLarge) return refuse(tooLarge);
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  if (start.startsWith('PK\x03\x04') || start.startsWith('\xd0\xcf\x11\xe0')) return ok({ kind: 'workbook', bytes });
  if (start.startsWith(PNG) || start.startsWith(JPEG)) return ok({ kind: 'image', bytes });
  if (start.includes('%PDF-')) return ok({ kind: 'pdf', bytes });
  const foreign = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (foreign) return refuse({ code: 'wrong-file-kind', kind: foreign[1] });

  const text = decodeText(bytes);
  const head = text.trimStart().slice(0, 2000);
  if (head === '') return refuse({ code: 'empty-file' });
  if ([...head].filter((character) => character < '\t').length > 1)
    return refuse({ code: 'wrong-file-kind', kind: 'binary' });
  // Portals save web pages and XML under the ending .xls.
  if (head.startsWith('<') && /<(\w+:)?table[\s>]/i.test(text)) return ok({ kind: 'workbook', bytes });
  if (/^<(\?xml|!doctype|html)/i.test(head)) return refuse({ code: 'wrong-file-kind', kind: 'markup' });
  if (/^(UNA\W|UN[BH]\+)/.test(head)) return ok({ kind: 'edifact', text });
  // JSON behind a comment or a Markdown fence must not be mistaken for a printed table.
  const isJson = /^(\{|\[\s*[{\]])|"\w+":\s*[[{]/.test(head);
  return ok({ kind: isJson ? 'json' : 'text', text: text.replace(/^```.*$/gm, '') });
}
