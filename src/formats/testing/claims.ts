// Small workbooks that claim huge ranges. Each holds `SITES`.
import { CFB } from '@e965/xlsx';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { utf8, utf16 } from './files';
import { workbook } from './office';

export const SITES = [
  ['Standort', 'Jahresverbrauch (kWh)'],
  ['A', 20_000],
];
const ALL = 'A1:XFD1048576';
const ENDLESS = '9'.repeat(400);
const SHEET = 'xl/worksheets/sheet1.xml';

export function edited(bytes, name: string, edit: (xml: string) => string, encode = strToU8) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, [name]: encode(edit(strFromU8(parts[name]))) });
}

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join('');
const sites = (type?: string) => workbook([{ rows: SITES }], type);
const xlsx = (find, put: string, encode?) => edited(sites(), SHEET, (xml) => xml.replace(find, put), encode);
const xlsxRows = (rows: string) => xlsx('</sheetData>', `${rows}$&`);
const ods = (find, put: string) => edited(sites('ods'), 'content.xml', (xml) => xml.replace(find, put));
const odsRows = (attributes: string, cell: string) =>
  ods('</table:table>', `<table:table-row ${attributes}>${cell}</table:table-row>$&`);
const markup = (type: string, find, put: string) => utf8(strFromU8(new Uint8Array(sites(type))).replace(find, put));
const html = (rows: string) => utf8(`<table>${times(2, (row) => `<tr><td>${SITES[row].join('<td>')}`)}${rows}</table>`);
const words = (...values: number[]) => [...new Uint8Array(Uint16Array.from(values).buffer)];
const MILLION_ROWS = 'table:number-rows-repeated="1048000"';
const ALL_COLUMNS = 'table:number-columns-repeated="16384"';
const ODS_NUMBER = 'office:value-type="float" office:value="1"><text:p>1</text:p></table:table-cell>';

/** Puts records before the end of the worksheet. */
function xls(records: number[]) {
  const container = CFB.read(new Uint8Array(sites('biff8')), { type: 'array' });
  const stream = [...CFB.find(container, '/Workbook').content];
  CFB.utils.cfb_add(container, '/Workbook', [...stream.slice(0, -4), ...records, ...stream.slice(-4)]);
  return new Uint8Array(CFB.write(container, { type: 'array' }));
}

function xlsb(record: number[]) {
  const parts = unzipSync(new Uint8Array(sites('xlsb')));
  const name = 'xl/worksheets/sheet1.bin';
  return zipSync({ ...parts, [name]: Uint8Array.from([...parts[name].slice(0, -3), ...record, 0x82, 1, 0]) });
}

export const READABLE: Record<string, () => Uint8Array> = {
  'XLSX dimension': () => xlsx('ref="A1:B2"', `ref="${ALL}"`),
  'XLSX columns': () => xlsx('<sheetData', '<cols><col min="-2000000000" max="2000000000" width="9"/></cols>$&'),
  'XLSX columns in UTF-16': () =>
    xlsx('<sheetData', '<cols><col min="1" max="2000000000"/></cols>$&', (xml) => utf16(`\ufeff${xml}`)),
  'XLSX link': () => xlsx('</sheetData>', `$&<hyperlinks><hyperlink ref="${ALL}" location="A1"/></hyperlinks>`),
  'XLSX merge': () => xlsx('</sheetData>', '$&<mergeCells><mergeCell ref="B2:XFD2000000000"/></mergeCells>'),
  'XLSX array formula': () => xlsx('<v>20000', `<f t="array" ref="${ALL}">1</f>$&`),
  'XLSX shared formula': () => xlsx('<v>20000', `<f t="shared" si="0" ref="${ALL}">${'A1+'.repeat(99)}1</f>$&`),
  'XLSX hidden far row': () => xlsxRows('<row r="4000000000" hidden="1"/>'),
  'XLSX formatted far cell': () => xlsxRows('<row r="1048576"><c r="XFD1048576" s="0"/></row>'),
  'XLS link': () =>
    xls(
      Array(2000)
        .fill(words(0x800, 14, 0x800, 0, 65_535, 0, 255, 65, 0))
        .flat(),
    ),
  'XLS columns': () =>
    xls(
      Array(2000)
        .fill(words(0x7d, 12, 0, 65_535, 2000, 0, 0, 0))
        .flat(),
    ),
  'XLSB link': () => xlsb([0xee, 3, 32, ...words(0, 0, 65_535, 15, 0, 0, 16_383, 0), ...Array(16).fill(0)]),
  'XLSB columns': () => xlsb([60, 18, ...words(0, 0, 0, 30_000, 2000, 0, 0, 0, 0)]),
  'ODS empty rows': () => odsRows(`${MILLION_ROWS} table:visibility="collapse"`, `<table:table-cell ${ALL_COLUMNS}/>`),
  'ODS empty rows with end tags': () => odsRows(MILLION_ROWS, `<table:table-cell ${ALL_COLUMNS}></table:table-cell>`),
  'ODS covered cells': () => odsRows('', '<table:covered-table-cell table:number-columns-repeated="2000000000"/>'),
  'ODS span': () => ods('office:value="20000"', `$& table:number-rows-spanned="${ENDLESS}"`),
  'ODS matrix': () =>
    ods(
      'office:value="20000"',
      `$& table:number-matrix-rows-spanned="1" table:number-matrix-columns-spanned="${ENDLESS}"`,
    ),
  'ODS spaces': () => ods('>A<', `>A${'<text:s text:c="400000000"/>'.repeat(9)}<`),
  'SpreadsheetML merge': () =>
    markup('xlml', /<Cell(?=[^>]*><Data[^>]*>20000)/, '$& ss:MergeAcross="16000" ss:MergeDown="1000000"'),
  'HTML spans': () => html('<tr><td colspan="1e999" rowspan="2000000000">'),
};

export const TOO_LARGE: Record<string, () => Uint8Array> = {
  'XLSX far row': () => xlsxRows('<row r="3"><c r="A4000000000"><v>1</v></c></row>'),
  'XLSX far column': () => xlsxRows('<row r="3"><c r="ZZZZZZ3"><v>1</v></c></row>'),
  'XLSX column past the last': () => xlsxRows('<row r="3"><c r="EAAAA3"><v>1</v></c></row>'),
  'XLSX endless column': () => xlsxRows(`<row r="3"><c r="${'Z'.repeat(400)}3" t="n"/></row>`),
  'XLSX wide rows': () => xlsxRows(times(120_000, (row) => `<row><c r="ALL${row + 3}"><v>1</v></c></row>`)),
  'XLSX merges on top of each other': () =>
    xlsx(
      '</sheetData>',
      `<row r="9000"><c r="A9000"><v>1</v></c></row>$&<mergeCells>${`<mergeCell ref="${ALL}"/>`.repeat(50_000)}</mergeCells>`,
    ),
  'XLS wide rows': () => xls(Array.from({ length: 999 }, (_, row) => words(0x27e, 10, row, 65_000, 0, 6, 0)).flat()),
  'ODS repeats': () => odsRows("table:number-rows-repeated='1e9'", `<table:table-cell ${ODS_NUMBER}`),
  'flat ODS repeats': () =>
    markup(
      'fods',
      '</table:table>',
      `<table:table-row ${MILLION_ROWS}><table:table-cell ${ALL_COLUMNS} ${ODS_NUMBER}</table:table-row>$&`,
    ),
  'SpreadsheetML row': () => markup('xlml', 'ss:Index="2"', 'ss:Index="4000000000"'),
  'SpreadsheetML cell': () => markup('xlml', '</Row>', '<Cell ss:Index="1e999"/>$&'),
  'SpreadsheetML columns': () => markup('xlml', '<Row', '<Column ss:Span="2000000000"/>$&'),
  'HTML wide rows': () => html('<tr><td colspan=1000><td>1'.repeat(200_000)),
};
