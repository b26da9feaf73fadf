// A small price sheet written in PDF operators, for tests to draw on.
import { PDFDocument, PDFName, PDFString, StandardFonts } from 'pdf-lib';
import { readPriceSheets } from '../price-sheets/read';

export const ROWS = [
  ['von kWh', 'bis kWh', 'Grundpreis \\200/Jahr', 'Arbeitspreis ct/kWh'],
  ['0', '1.000', '5,00', '3,000'],
  ['1.001', '4.000', '15,00', '2,000'],
  ['4.001', '1.500.000', '35,00', '1,500'],
];
/** What `summary` gives for the sheet as it is. */
export const AS_PRINTED = {
  validFrom: '2027-01-01',
  status: 'final',
  bands: ['1000 5.00 3.000', '4000 15.00 2.000', '1500000 35.00 1.500'],
  doubts: [],
};

export const text = (words: string, x: number, y: number, state = '') =>
  `q BT /F 10 Tf ${state} ${x} ${y} Td (${words}) Tj ET Q\n`;

export const HEAD = [
  text('Testnetz GmbH', 60, 780),
  text('Preisblatt Netzentgelte Gas, g\\374ltig ab 01.01.2027', 60, 760),
  text('Die Entgelte verstehen sich netto und gelten im ganzen Netz.', 60, 740),
  text('Kunden ohne Leistungsmessung', 60, 700),
].join('');

/** The last price stands at 420, 610. */
export const table = (write = text, rows = ROWS) =>
  rows.flatMap((row, down) => row.map((cell, across) => write(cell, 60 + 120 * across, 670 - 20 * down))).join('');

/** A string that starts with a bracket is a PDF string, and any other a name. */
function withStrings(value) {
  if (typeof value === 'string') return value.startsWith('(') ? PDFString.of(value.slice(1, -1)) : value;
  if (Array.isArray(value)) return value.map(withStrings);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withStrings(one)]));
}

/** `more` is handed helpers, and gives entries for the page and for its XObjects. */
export async function drawnPdf(content: string, more = (_helpers) => ({}), pages = 1) {
  const pdf = await PDFDocument.create();
  const { context } = pdf;
  const object = (value) => context.register(context.obj(withStrings(value)));
  const [on, off] = ['(on)', '(off)'].map((Name) => object({ Type: 'OCG', Name }));
  pdf.catalog.set(PDFName.of('OCProperties'), context.obj({ OCGs: [on, off], D: { OFF: [off] } }));
  const resources = {
    Font: { F: (await pdf.embedFont(StandardFonts.Helvetica)).ref },
    ExtGState: { None: { ca: 0 }, Half: { ca: 0.4 }, Multiply: { BM: 'Multiply' }, Rare: { BM: 'Hue' } },
    Properties: { On: on, Off: off, Both: object({ Type: 'OCMD', OCGs: [on, off], P: 'AllOn' }) },
  };
  const stream = (data, entries = {}) => context.register(context.flateStream(data, entries));
  const form = (data: string, entries = {}) =>
    stream(data, { Subtype: 'Form', BBox: [0, 0, 595, 842], Resources: resources, ...entries });
  const picture = (grey: number, entries = {}) =>
    stream(new Uint8Array(64).fill(grey), {
      ...{ Subtype: 'Image', Width: 8, Height: 8, BitsPerComponent: 8, ColorSpace: 'DeviceGray' },
      ...entries,
    });
  const { XObject = {}, Font, annotations = [], ...entries } = await more({ pdf, form, picture, stream, off });
  for (let count = 0; count < pages; count++) {
    const { node } = pdf.addPage([595, 842]);
    const Resources = { ...resources, Font: { ...resources.Font, ...Font }, XObject };
    const all = { Resources, Contents: stream(content), Annots: annotations.map(object), ...entries };
    for (const [key, value] of Object.entries(all)) node.set(PDFName.of(key), context.obj(value));
  }
  return pdf.save();
}

export async function summary(bytes: Uint8Array) {
  const read = await readPriceSheets(bytes, 'blatt');
  if (!read.ok) return read;
  const [{ sheet, doubts }] = read.value;
  return {
    validFrom: sheet.validFrom,
    status: sheet.status,
    bands: sheet.slp?.energy.bands.map(({ upTo, base, price }) => `${upTo} ${base} ${price}`),
    doubts: doubts.map(({ code }) => code),
  };
}
