import { heightOf, widthOf } from './boxes';
import { type Annotation, isStamp, noteOf, viewedAnnotations } from './drawing/annotations';
import { rectangle } from './drawing/shapes';
import { openFile } from './open';
import type { Page } from './page';
import type { Matrix } from './pdf-matrix';

type Size = Pick<Page, 'width' | 'height' | 'turn'>;
/** Takes a page's picture as a data address, the only kind that the Content-Security-Policy lets an image have. */
type OnPage = (index: number, address: string) => unknown;

/** Sharp on a dense screen at half its width. */
const LONG_SIDE_PIXELS = 2200;
/** `AnnotationMode.ENABLE_STORAGE` of PDF.js. */
const WITH_ENTERED_VALUES = 3;

interface Surface {
  canvas: OffscreenCanvas;
  context: OffscreenCanvasRenderingContext2D;
}

function surface(width: number, height: number): Surface {
  const canvas = new OffscreenCanvas(Math.max(1, Math.ceil(width)), Math.max(1, Math.ceil(height)));
  return { canvas, context: canvas.getContext('2d', { willReadFrequently: true }) as Surface['context'] };
}

/** PDF.js makes its scratch canvases from a document, which a worker lacks. */
class CanvasFactory {
  create = surface;
  reset({ canvas }: Surface, width: number, height: number): void {
    Object.assign(canvas, { width, height });
  }
  destroy({ canvas }: Surface): void {
    Object.assign(canvas, { width: 0, height: 0 });
  }
}

/** Colour filters are SVG elements, which a worker lacks too. Figures are legible without them. */
class FilterFactory {
  addFilter = (): string => 'none';
  addAlphaFilter = this.addFilter;
  addLuminosityFilter = this.addFilter;
  destroy = (): void => undefined;
}

function addressOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

/** Turns a picture as the reader turned its page, so that the boxes fit. */
async function upright(picture: CanvasImageSource, { width, height, turn = 0 }: Size): Promise<string> {
  const scale = LONG_SIDE_PIXELS / Math.max(width, height);
  const { canvas, context } = surface(width * scale, height * scale);
  const isSideways = Math.abs(Math.round(turn / 90)) % 2 === 1;
  const [across, down] = isSideways ? [canvas.height, canvas.width] : [canvas.width, canvas.height];
  context.fillStyle = 'white';
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(canvas.width / 2, canvas.height / 2);
  context.rotate((turn * Math.PI) / 180);
  context.drawImage(picture, -across / 2, -down / 2, across, down);
  return addressOf(await canvas.convertToBlob({ type: 'image/jpeg', quality: 0.85 }));
}

/** PDF.js draws nothing for a stamp that has only a note of what it says, which the reader takes. */
function drawBareStamps(context: Surface['context'], annotations: readonly Annotation[], view: Matrix): void {
  for (const stamp of annotations.filter((one) => isStamp(one) && !one.hasAppearance)) {
    const { box } = rectangle(stamp.rect, view);
    Object.assign(context, { font: `${heightOf(box) / 2}px sans-serif`, fillStyle: 'red', strokeStyle: 'red' });
    context.strokeRect(box.left, box.top, widthOf(box), heightOf(box));
    context.fillText(noteOf(stamp), box.left, box.bottom - heightOf(box) / 3, widthOf(box));
  }
}

async function drawPdf(bytes: Uint8Array, sizes: readonly Size[], onPage: OnPage): Promise<void> {
  const { getDocumentProxy } = await import('unpdf');
  // Glyphs are drawn as paths, since the policy allows no fonts to be loaded.
  const options = { verbosity: 0, useSystemFonts: false, disableFontFace: true, CanvasFactory, FilterFactory };
  const document = await getDocumentProxy(bytes, options);
  try {
    for (const [index, size] of sizes.entries()) {
      const page = await document.getPage(index + 1);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({ scale: LONG_SIDE_PIXELS / Math.max(width, height) });
      const { canvas, context } = surface(viewport.width, viewport.height);
      const annotations = await viewedAnnotations(page);
      // PDF.js draws a field without an appearance only once its value counts as entered.
      for (const { id, fieldValue: value } of annotations.filter(
        (one) => one.fieldType && !one.hasAppearance && noteOf(one),
      ))
        document.annotationStorage.setValue(id, { value });
      // As on screen, like the reader: print has other layers and annotations.
      await page.render({
        canvas: canvas as unknown as HTMLCanvasElement,
        viewport,
        annotationMode: WITH_ENTERED_VALUES,
      }).promise;
      drawBareStamps(context, annotations, viewport.transform as Matrix);
      await onPage(index, await upright(canvas, size));
      page.cleanup();
    }
  } finally {
    await document.loadingTask.destroy();
  }
}

/** Draws the pages of a PDF, or a picture, one after the other. It needs a browser, and runs in a worker. */
export async function drawPages(bytes: Uint8Array, sizes: readonly Size[], onPage: OnPage): Promise<void> {
  const opened = openFile(bytes);
  if (opened.ok && opened.value.kind === 'pdf') return drawPdf(bytes, sizes, onPage);
  const picture = await createImageBitmap(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  await onPage(0, await upright(picture, sizes[0] ?? picture));
}
