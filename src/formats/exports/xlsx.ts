// Written row by row. The libraries for it hold a worksheet's whole XML, which for 100,000 sites is over a gigabyte.
import { strToU8, Zip, ZipDeflate } from 'fflate';
import type { ReportCell, ReportColumn, ReportTable } from './table';

const USUAL_WIDTH = 16;
const CHUNK_LENGTH = 1 << 18;
const MOST_PLACES = 6;
/** After the plain style come one for each number of decimals, and the two of headings. */
const HEADING_STYLE = MOST_PLACES + 2;
const FIRST_OWN_FORMAT = 164;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** A workbook spells what XML cannot hold as `_x000B_`, so a text that looks like that is spelled out too. */
function escaped(text: string): string {
  const coded = (sign: string): string => `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
  return text
    .replace(/_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\ufffe\uffff]/giu, coded)
    .replace(/[&<>"]/g, (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign] ?? '&quot;');
}

function letterOf(column: number): string {
  return (column >= 26 ? letterOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

function styles(): string {
  const places = [...Array(MOST_PLACES + 1).keys()];
  const formats = places.map(
    (count) => `<numFmt numFmtId="${FIRST_OWN_FORMAT + count}" formatCode="#,##${(0).toFixed(count)}"/>`,
  );
  const fonts = ['', '<b/>'].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`);
  const fills = ['"none"/>', '"gray125"/>', '"solid"><fgColor rgb="FFE2F1F4"/></patternFill>'].map(
    (fill) => `<fill><patternFill patternType=${fill}</fill>`,
  );
  const cells = [
    '<xf/>',
    ...places.map((count) => `<xf numFmtId="${FIRST_OWN_FORMAT + count}" applyNumberFormat="1"/>`),
    ...['left', 'right'].map(
      (side) =>
        `<xf fontId="1" fillId="2" applyFont="1" applyFill="1" applyAlignment="1"><alignment horizontal="${side}" wrapText="1"/></xf>`,
    ),
  ];
  const lists = {
    numFmts: formats,
    fonts,
    fills,
    borders: ['<border/>'],
    cellStyleXfs: ['<xf/>'],
    cellXfs: cells,
    cellStyles: ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
  };
  const parts = Object.entries(lists).map(
    ([name, items]) => `<${name} count="${items.length}">${items.join('')}</${name}>`,
  );
  return `<styleSheet ${MAIN}>${parts.join('')}</styleSheet>`;
}

function* worksheet({ columns, rows }: ReportTable, strings: Map<string, number>): Generator<string> {
  const letters: string[] = [];
  function rowOf(cells: readonly ReportCell[], line: number, styleOf: (column?: ReportColumn) => number): string {
    const written = cells.map((cell, at) => {
      if (cell === undefined || cell === '') return '';
      letters[at] ??= letterOf(at);
      const lead = `<c r="${letters[at]}${line}" s="${styleOf(columns[at])}"`;
      if (typeof cell !== 'string') return `${lead}><v>${Number(cell)}</v></c>`;
      if (!strings.has(cell)) strings.set(cell, strings.size);
      return `${lead} t="s"><v>${strings.get(cell)}</v></c>`;
    });
    return `<row r="${line}">${written.join('')}</row>`;
  }
  const widths = columns.map(
    ({ width = USUAL_WIDTH }, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
  );
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${widths.join('')}</cols><sheetData>`;
  yield rowOf(
    columns.map(({ heading }) => heading),
    1,
    (column) => HEADING_STYLE + Number(column?.places !== undefined),
  );
  for (const [index, row] of rows.entries())
    yield rowOf(row, index + 2, (column) => Math.min(column?.places ?? -1, MOST_PLACES) + 1);
  yield '</sheetData></worksheet>';
}

function* sharedStrings(strings: Map<string, number>): Generator<string> {
  yield `<sst ${MAIN}>`;
  for (const text of strings.keys()) yield `<si><t xml:space="preserve">${escaped(text)}</t></si>`;
  yield '</sst>';
}

function relationships(targets: readonly (readonly [kind: string, path: string, ...rest: unknown[]])[]): string {
  const links = targets.map(
    ([kind, path], at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join('')}</Relationships>`;
}

export function toXlsx(tables: readonly ReportTable[]): Blob {
  const chunks: BlobPart[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk as Uint8Array<ArrayBuffer>);
  });
  function add(path: string, pieces: Iterable<string>): void {
    const file = new ZipDeflate(path, { level: 3 });
    zip.add(file);
    let text = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
    for (const piece of pieces) {
      text += piece;
      if (text.length < CHUNK_LENGTH) continue;
      file.push(strToU8(text));
      text = '';
    }
    file.push(strToU8(text), true);
  }

  const strings = new Map<string, number>();
  const parts: [kind: string, path: string, pieces: Iterable<string>][] = [
    ...tables.map((table, at): (typeof parts)[number] => [
      'worksheet',
      `worksheets/sheet${at + 1}.xml`,
      worksheet(table, strings),
    ]),
    ['styles', 'styles.xml', [styles()]],
    ['sharedStrings', 'sharedStrings.xml', sharedStrings(strings)],
  ];
  const types = [['sheet.main', 'workbook.xml'], ...parts].map(
    ([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${kind}+xml"/>`,
  );
  const sheets = tables.map(
    ({ name }, at) => `<sheet name="${escaped(name)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`,
  );
  add('[Content_Types].xml', [
    `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
  ]);
  add('_rels/.rels', [relationships([['officeDocument', 'xl/workbook.xml']])]);
  add('xl/workbook.xml', [
    `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
  ]);
  add('xl/_rels/workbook.xml.rels', [relationships(parts)]);
  for (const [, path, pieces] of parts) add(`xl/${path}`, pieces);
  zip.end();
  return new Blob(chunks, { type: `${TYPE}.sheet` });
}
