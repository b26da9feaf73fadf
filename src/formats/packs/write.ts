import { withoutOrigin } from '../../engine';
import { PACK_VERSION, type Pack } from './pack';

/** One sheet a line, so that two versions of a pack can be compared. */
export function writePack({ id, title, madeOn, sheets }: Pack): string {
  const head = JSON.stringify({ packVersion: PACK_VERSION, title, madeOn, id }).slice(0, -1);
  return `${head},"sheets":[\n${sheets.map((sheet) => JSON.stringify(withoutOrigin(sheet))).join(',\n')}\n]}\n`;
}

/** The id of the element that holds an offline file's pack. */
export const EMBEDDED_PACK = 'embedded-pack';
/** The names of the files beside a hosted app. */
export const HOSTED_PACK = 'pack.json';
export const SINGLE_FILE = 'gasnetzvergleich.html';

/** Puts a pack into the single file as a block of data. With every `<` escaped, no text in a sheet can end the block. */
export function embedPack(html: string, pack: Pack): string {
  const end = html.lastIndexOf('</body>');
  if (end < 0) throw new Error('This is not the app’s single file');
  const data = writePack(pack).replaceAll('<', '\\u003c');
  return `${html.slice(0, end)}<script type="application/json" id="${EMBEDDED_PACK}">${data}</script>${html.slice(end)}`;
}
