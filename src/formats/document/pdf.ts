import { getDocumentProxy } from 'unpdf';
import { ok, type Result, refuse } from '../../engine';
import type { PdfDocument } from './drawing/model';
import { shownOn, toPage } from './drawing/shown';
import { withoutLetterhead } from './drawing/unread';
import type { OnProgress, Page } from './page';
import { supplyMissingMethods } from './pdf-support';
import { damaged, type FileProblem, MAX_PDF_PAGES, MAX_SCAN_MEGAPIXELS } from './problems';

/** Decoding pictures would take most of the time, so it is done only where their pixels matter. */
export function openPdf(bytes: Uint8Array, hasPixels: boolean): Promise<PdfDocument> {
  supplyMissingMethods();
  // PDF.js takes the buffer over, so it gets a copy.
  return getDocumentProxy(new Uint8Array(bytes), {
    verbosity: 0,
    useSystemFonts: false,
    disableFontFace: true,
    // Plain pixels, the same in Node and in a browser.
    isOffscreenCanvasSupported: false,
    isImageDecoderSupported: false,
    maxImageSize: hasPixels ? MAX_SCAN_MEGAPIXELS * 1e6 : 1,
  });
}

/** The words that each page shows in characters. What it shows in other ways is named as unread. */
export async function readPdf(bytes: Uint8Array, onProgress?: OnProgress): Promise<Result<Page[], FileProblem>> {
  let document: PdfDocument | undefined;
  let withPixels: PdfDocument | undefined;
  try {
    document = await openPdf(bytes, false);
    if (document.numPages > MAX_PDF_PAGES)
      return refuse({ code: 'too-many-pages', pages: document.numPages, limit: MAX_PDF_PAGES });
    const layers = await document.getOptionalContentConfig();
    const pages: Page[] = [];
    for (let number = 1; number <= document.numPages; number++) {
      let page = await document.getPage(number);
      let shown = await shownOn(page, layers, false);
      if (shown.needsPixels) {
        page.cleanup();
        withPixels ??= await openPdf(bytes, true);
        page = await withPixels.getPage(number);
        shown = await shownOn(page, layers, true);
      }
      pages.push(toPage(shown));
      page.cleanup();
      onProgress?.(number, document.numPages);
    }
    return ok(withoutLetterhead(pages));
  } catch (error) {
    return refuse((error as Error).name === 'PasswordException' ? { code: 'protected-pdf' } : damaged('PDF'));
  } finally {
    await document?.loadingTask.destroy();
    await withPixels?.loadingTask.destroy();
  }
}
