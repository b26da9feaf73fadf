import { ok, type Result, refuse } from '../../engine';
import type { OpenedFile } from './open';
import type { OnProgress, Page } from './page';
import type { FileProblem } from './problems';

/** The part of the progress that the text layer gets. It is read long before any scan is. */
const TEXT_SHARE = 1 / 8;

/** The small single file is built without text recognition, which would slow its start. */
const loadOcr = import.meta.env.MODE === 'single-file' ? undefined : () => import('./ocr/read-scans');
const LEFT_OUT = refuse<FileProblem>({ code: 'ocr-in-other-file' });

/** A scanner's own text layer does not say how sure it is, and has no rules. It serves where the picture is unread. */
function withTextLayer(page: Page): Page {
  const { textLayer, words, unread = [] } = page;
  return textLayer && unread[0]?.kind === 'scan' ? { ...page, words: [...textLayer, ...words] } : page;
}

async function readPdfPages(bytes: Uint8Array, onProgress?: OnProgress): Promise<Result<Page[], FileProblem>> {
  const printed = await (await import('./pdf')).readPdf(bytes, (done, total) => onProgress?.(done * TEXT_SHARE, total));
  if (!printed.ok) return printed;
  const pages = printed.value;
  const report: OnProgress = (done, total) =>
    onProgress?.(pages.length * (TEXT_SHARE + ((1 - TEXT_SHARE) * done) / total), pages.length);
  if (pages.every(({ unread = [] }) => unread.length === 0)) {
    report(1, 1);
    return printed;
  }
  const scans = loadOcr ? await (await loadOcr()).readPdfScans(bytes, pages, report) : LEFT_OUT;
  const read = (scans.ok ? scans.value : pages).map(withTextLayer);
  // The printed pages are still of use, and each part that is left unread becomes a doubt.
  return scans.ok || read.some(hasPrices) ? ok(read) : scans;
}

function hasPrices({ words, textLayer }: Page): boolean {
  return textLayer !== undefined || words.some(({ text }) => /^\d[\d.]*,\d\d|^\d+\.\d{2,4}$/.test(text));
}

/** The pages of a PDF or a picture. What they show without characters is recognised. */
export async function readPages(file: OpenedFile, onProgress?: OnProgress): Promise<Result<Page[], FileProblem>> {
  if (file.kind === 'pdf') return readPdfPages(file.bytes, onProgress);
  if (file.kind !== 'image') return refuse({ code: 'wrong-file-kind', kind: 'binary' });
  return loadOcr ? (await loadOcr()).readPicture(file.bytes, onProgress) : LEFT_OUT;
}
