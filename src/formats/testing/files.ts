import { PDFDocument, StandardFonts } from 'pdf-lib';
import writeExcelFile from 'write-excel-file/universal';

export const utf8 = (text: string) => new TextEncoder().encode(text);
export const windows1252 = (text: string) =>
  Uint8Array.from(text, (character) => (character === '€' ? 0x80 : character.charCodeAt(0)));
export const utf16 = (text: string) => new Uint8Array(Buffer.from(text, 'utf16le'));

/** Prints rows of cells, right-aligned in columns, with a footer on each page. */
export async function pdfOf(rows: string[][], rowsPerPage = 45) {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const pageCount = Math.max(1, Math.ceil(rows.length / rowsPerPage));
  for (let number = 0; number < pageCount; number++) {
    const page = pdf.addPage([1700, 842]);
    const print = (text, x, y) => page.drawText(text, { x, y, font, size: 8 });
    rows.slice(number * rowsPerPage, (number + 1) * rowsPerPage).forEach((cells, row) => {
      for (const [column, cell] of cells.entries())
        print(cell, cells.length === 1 ? 30 : 130 + column * 110 - font.widthOfTextAtSize(cell, 8), 800 - row * 16);
    });
    if (rows.length > 0) print(`Seite ${number + 1} von ${pageCount}`, 30, 30);
  }
  return pdf.save();
}

export async function workbookOf(rows: (string | number | Date)[][]) {
  const cell = (value) =>
    value instanceof Date ? { value, format: 'dd.mm.yyyy hh:mm' } : value === '' ? null : { value };
  const blob = await writeExcelFile(rows.map((row) => row.map(cell))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
