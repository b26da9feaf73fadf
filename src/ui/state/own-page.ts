import { EMBEDDED_PACK, SINGLE_FILE } from '../../formats/packs/write';

/** Taken before anything is rendered, so it holds none of the user's data. */
const pristine =
  import.meta.env.MODE.startsWith('single-file') && (document.documentElement.cloneNode(true) as HTMLElement);

/** The app as one HTML file, without a pack. A page opened from disk may not read itself, so it is written anew. */
export async function singleFileHtml(): Promise<string> {
  if (pristine) {
    pristine.querySelector(`#${EMBEDDED_PACK}`)?.remove();
    return `<!doctype html>\n${pristine.outerHTML}`;
  }
  const html = await (await fetch(SINGLE_FILE)).text();
  // A host without the file may send another page in its place.
  if (!/script-src 'sha256-/.test(html)) throw new Error(`The host has no ${SINGLE_FILE}`);
  return html;
}
