import { ok, type Result, refuse } from '../../../engine';
import type { OnProgress, Page } from '../page';
import { damaged, type FileProblem, MAX_SCAN_PAGES, TOO_MANY_PIXELS } from '../problems';
import { without, withRecognised } from './merge';
import type { ReadLine } from './ocr-engine';
import { recognise, type Scan } from './recognise';

const MAX_PARTS = 2 * MAX_SCAN_PAGES;
const GREY_STEPS = 16;
/** The share of a picture of print that its two most common greys take. */
const LEAST_GROUND = 0.55;

let engine: Promise<ReadLine> | undefined;

async function readScan(scan: Scan, onShare: (share: number) => void): Promise<Result<Page, FileProblem>> {
  engine ??= import('./ocr-engine').then(({ startEngine }) => startEngine());
  const readLine = await engine.catch(() => undefined);
  if (readLine) return ok(recognise(scan, readLine, onShare));
  engine = undefined;
  return refuse({ code: 'ocr-not-loaded' });
}

export async function readPicture(bytes: Uint8Array, onProgress?: OnProgress): Promise<Result<Page[], FileProblem>> {
  const scan = (await import('./picture-file')).openPicture(bytes);
  const page = scan.ok ? await readScan(scan.value, (share) => onProgress?.(share, 1)) : scan;
  if (!page.ok) return page;
  onProgress?.(1, 1);
  return ok([page.value]);
}

/** Print stands on an even ground, and a photograph has none. */
function mayHoldPrint({ picture: { data } }: Scan): boolean {
  const counts = new Uint32Array(GREY_STEPS);
  for (const grey of data) counts[(grey * GREY_STEPS) >> 8] = (counts[(grey * GREY_STEPS) >> 8] ?? 0) + 1;
  const [first = 0, second = 0] = counts.sort().reverse();
  return first + second >= LEAST_GROUND * data.length;
}

/** The pages with their unread parts recognised. What could not be stays unread. */
export async function readPdfScans(
  bytes: Uint8Array,
  pages: readonly Page[],
  onProgress?: OnProgress,
): Promise<Result<Page[], FileProblem>> {
  const scans = pages.filter(({ unread }) => unread?.[0]?.kind === 'scan').length;
  if (scans > MAX_SCAN_PAGES) return refuse({ code: 'too-many-scans', pages: scans, limit: MAX_SCAN_PAGES });
  const [{ holdsOversizedPicture, scanOfPart }, { openPdf }, { shownOn }] = await Promise.all([
    import('./pdf-scans'),
    import('../pdf'),
    import('../drawing/shown'),
  ]);
  if (holdsOversizedPicture(bytes)) return refuse(TOO_MANY_PIXELS);
  const total = Math.min(MAX_PARTS, pages.flatMap(({ unread = [] }) => unread).length);
  const document = await openPdf(bytes, true);
  try {
    const layers = await document.getOptionalContentConfig();
    const read = [...pages];
    let done = 0;
    for (const [index, printed] of pages.entries()) {
      const parts = printed.unread?.slice(0, total - done) ?? [];
      if (parts.length === 0) continue;
      const source = await document.getPage(index + 1);
      const shown = await shownOn(source, layers, true, printed.turn);
      for (const part of parts) {
        const areas = shown.areas.filter(
          ({ annotation = '' }) => shown.muteStamps.has(annotation) === (part.kind === 'stamp'),
        );
        const scan = scanOfPart(source, shown, part.box, areas);
        const page = read[index] as Page;
        if (scan && part.kind === 'picture' && !mayHoldPrint(scan)) read[index] = without(page, part);
        else if (scan) {
          const recognised = await readScan(scan, (share) => onProgress?.(done + share, total));
          if (!recognised.ok) return recognised;
          read[index] = withRecognised(page, part, recognised.value);
        }
        onProgress?.(++done, total);
      }
      source.cleanup();
    }
    return ok(read);
  } catch {
    return refuse(damaged('PDF'));
  } finally {
    await document.loadingTask.destroy();
  }
}
