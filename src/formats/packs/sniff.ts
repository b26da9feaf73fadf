import { decodeText } from '../document/decode';

const ENDS = 4096;

/** By its key, which stands before or after the sheets. Cheap enough to ask of every dropped file. */
export async function isPackFile(file: Blob): Promise<boolean> {
  const ends = new Blob(file.size > 2 * ENDS ? [file.slice(0, ENDS), file.slice(-ENDS)] : [file]);
  const text = decodeText(new Uint8Array(await ends.arrayBuffer()));
  return /^\s*\{/.test(text) && /"packVersion"\s*:/.test(text) && !/"backupVersion"\s*:/.test(text);
}
