import { type Result, refuse, type Tariff } from '../../engine';
import { damaged } from '../document/problems';
import type { PackProblem, ReadPack } from './pack';
import { readPack } from './read';
import { writePack } from './write';

/** Of a whole link. Mail and chat programs cut or refuse much longer ones. */
export const MAX_LINK_LENGTH = 8000;
/** Real sheets pass that length far sooner, so a longer list is not compressed to find out. */
export const MAX_LINK_SHEETS = 100;
const MAX_UNPACKED_MB = 1;

/** A pack, as zlib data in base64url. Its checksum shows a link that was cut or changed on the way. */
export async function sheetsToLink(sheets: Tariff[]): Promise<string> {
  const stream = new Blob([writePack({ title: 'Link', sheets })])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Undefined once it passes the limit, without unpacking the rest. */
async function unpack(text: string): Promise<Uint8Array | undefined> {
  const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_UNPACKED_MB * 2 ** 20) return reader.cancel().then(() => undefined);
    chunks.push(next.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export async function sheetsFromLink(text: string): Promise<Result<ReadPack, PackProblem>> {
  try {
    const bytes = text.length > 8 * MAX_LINK_LENGTH ? undefined : await unpack(text);
    return bytes ? await readPack(bytes) : refuse({ code: 'file-too-large', limitMb: MAX_UNPACKED_MB });
  } catch {
    return refuse(damaged('Link'));
  }
}
