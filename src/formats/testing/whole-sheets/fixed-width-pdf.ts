import { PDFDocument, StandardFonts } from 'pdf-lib';

const SIZE = 8;
const LETTER_WIDTH = 0.6 * SIZE;
const LEADING = 10;
const MARGIN = 40;

/** Sets aligned text line by line, on paper that is large enough for it. */
export async function fixedWidthPdf(text: string): Promise<Uint8Array> {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Courier);
  const pages = text
    .split('\f')
    .filter(Boolean)
    .map((page) => page.split('\n'));
  const width = Math.max(595, ...pages.flat().map((line) => line.length * LETTER_WIDTH + 2 * MARGIN));
  const height = Math.max(842, ...pages.map((lines) => lines.length * LEADING + 2 * MARGIN));
  for (const lines of pages) {
    const page = pdf.addPage([width, height]);
    for (const [at, line] of lines.entries())
      page.drawText(line, { x: MARGIN, y: height - MARGIN - at * LEADING, font, size: SIZE });
  }
  return pdf.save();
}
