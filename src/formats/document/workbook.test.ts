import { expect, test } from 'vitest';
import { problemsOf, unwrap } from '../../engine/testing/fixtures';
import { readPriceSheets } from '../price-sheets/read';
import { edited, READABLE, SITES, TOO_LARGE } from '../testing/claims';
import { utf8 } from '../testing/files';
import { workbook } from '../testing/office';
import { readWorkbook } from './workbook';

test('an OpenDocument file tells what is hidden', () => {
  const file = edited(workbook([{ rows: [[1], [2], [3]] }, { rows: [[4]] }], 'ods'), 'content.xml', (xml) =>
    xml
      .replace(
        '</office:automatic-styles>',
        '<style:style style:name="off" style:family="table"><style:table-properties table:display="false"/></style:style>$&',
      )
      .replace(/(table:name="Tabelle2" table:style-name=")\w+/, '$1off')
      .replace(/(<table:table-row.*?<table:table-row)/s, '$1 table:visibility="filter"'),
  );
  expect(unwrap(readWorkbook(file)).map(({ isHidden, hiddenRows }) => [isHidden, [...hiddenRows]])).toEqual([
    [false, [1]],
    [true, []],
  ]);
});

test('dates count from 1904 where the workbook says so', () => {
  const file = edited(
    workbook([{ rows: [[{ t: 'n', v: 44_561.25, z: 'dd.mm.yyyy hh:mm' }]] }]),
    'xl/workbook.xml',
    (xml) => xml.replace('<workbookPr', '$& date1904="1"'),
  );
  expect(unwrap(readWorkbook(file))[0].rows).toEqual([['2026-01-01 06:00']]);
});

test('a small file that would unfold past the limit is refused', () => {
  const repeated = edited(workbook([{ rows: [[1]] }], 'ods'), 'content.xml', (xml) =>
    xml
      .replace('<table:table-row', '$& table:number-rows-repeated="900000"')
      .replace('<table:table-cell', '$& table:number-columns-repeated="900"'),
  );
  const farApart = edited(workbook([{ rows: Array(400).fill([1]) }]), 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replaceAll('r="A', 'r="XFD'),
  );
  for (const file of [repeated, farApart])
    expect(problemsOf(readWorkbook(file))).toMatchObject([{ code: 'workbook-too-large' }]);
});

test.each(Object.keys(READABLE))('a range that lies past the cells is cut: %s', (name) => {
  for (const asShown of [false, true]) {
    const [{ rows, merges, hiddenColumns }] = unwrap(readWorkbook(READABLE[name](), { asShown }));
    expect([rows.join(), hiddenColumns.size]).toEqual([SITES.join(), 0]);
    expect(merges.filter(({ bottom, right }) => bottom > 1 || right > 2)).toEqual([]);
  }
});

test.each(Object.keys(TOO_LARGE))('cells that span too much are refused with the limit: %s', (name) => {
  expect(problemsOf(readWorkbook(TOO_LARGE[name]()))).toMatchObject([{ code: 'workbook-too-large', limitCells: 3e6 }]);
});

test('a price sheet has far fewer cells than a workbook may', async () => {
  const file = edited(workbook([{ rows: [[1]] }], 'ods'), 'content.xml', (xml) =>
    xml
      .replace('<table:table-row', '$& table:number-rows-repeated="300"')
      .replace('<table:table-cell', '$& table:number-columns-repeated="200"'),
  );
  expect(problemsOf(await readPriceSheets(file, 'a.ods'))).toMatchObject([{ code: 'too-many-cells', limitCells: 5e4 }]);
});

test('a part that is named as several worksheets is refused', () => {
  const file = edited(workbook([{ rows: SITES }]), 'xl/workbook.xml', (xml) => xml.replace(/<sheet [^>]*>/, '$&$&'));
  expect(problemsOf(readWorkbook(file))).toMatchObject([{ code: 'damaged-file' }]);
});

test('the cells of a web page stand beside the spans from above and from the left', () => {
  const page = '<table><tr><td rowspan=2>a<td COLSPAN="2">b<td>c<tr><td>d<td>e<td>f<tr><td>g</table>';
  const [{ rows, merges }] = unwrap(readWorkbook(utf8(page)));
  expect(rows).toEqual([['a', 'b', '', 'c'], ['', 'd', 'e', 'f'], ['g']]);
  expect(merges).toEqual([
    { top: 0, left: 0, bottom: 1, right: 0 },
    { top: 0, left: 1, bottom: 0, right: 2 },
  ]);
});
