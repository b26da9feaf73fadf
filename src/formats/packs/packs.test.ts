import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { ALL_BUNDLED, bundled, problemsOf, unwrap } from '../../engine/testing/fixtures';
import { utf8 } from '../testing/files';
import { sheetsFromLink, sheetsToLink } from './link';
import { readPack } from './read';
import { isPackFile } from './sniff';
import { embedPack, writePack } from './write';

const sheets = ALL_BUNDLED.map(({ $schema: _, ...sheet }) => sheet);
const [first, second] = sheets;
const read = (json) => readPack(utf8(typeof json === 'string' ? json : JSON.stringify(json)));

test('a written pack reads back the same, and fits the published schema', async () => {
  const text = writePack({ title: 'Süd', sheets: sheets.map((sheet) => ({ ...sheet, origin: { via: 'link' } })) });
  expect(unwrap(await read(text))).toEqual({ title: 'Süd', sheets, bad: [] });
  const fits = new Ajv({ strict: false }).compile(JSON.parse(readFileSync('public/pack.schema.json', 'utf8')));
  expect([fits(JSON.parse(text)), fits({ packVersion: 1, title: 'x', sheets: [{}] })]).toEqual([true, false]);
});

test('a bad sheet is named by its place, and the others load', async () => {
  const forged = { ...second, origin: { via: 'pack', title: 'x' } };
  const pack = unwrap(
    await read({
      packVersion: 1,
      title: 'x',
      later: true,
      sheets: [null, first, first, { ...second, status: 'x' }, forged, second],
    }),
  );
  expect(pack.sheets).toEqual([first, second]);
  expect(pack.bad.map(({ place, problems }) => [place, problems[0]?.path])).toEqual([
    [1, ''],
    [3, undefined],
    [4, 'status'],
    [5, 'origin'],
  ]);
});

test.each([
  ['', 'empty-file'],
  ['<!doctype html>', 'not-a-pack'],
  [{ formatVersion: 1 }, 'not-a-pack'],
  ['{"packVersion":1,"title":"x","sheets":[{', 'damaged-file'],
  ['// Team\n{"packVersion":1}', 'damaged-file'],
  [{ packVersion: 2 }, 'newer-format'],
  [{ packVersion: 1, title: ' ', sheets: [] }, 'invalid-field'],
  [{ packVersion: 1, title: 'x', sheets: {} }, 'invalid-field'],
  [{ packVersion: 1, title: 'x', sheets: Array(20_001).fill(0) }, 'too-many-sheets'],
])('case %# is refused as a whole', async (json, code) => {
  expect(problemsOf(await read(json))).toMatchObject([{ code }]);
});

test.each([
  ['with a byte-order mark and CRLF', (text) => utf8(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['indented, with its sheets first', (text) => utf8(JSON.stringify({ sheets: 0, ...JSON.parse(text) }, null, 2))],
])('a pack saved %s is told from other files and read', async (_, save) => {
  const bytes = save(writePack({ title: 'Süd', sheets }));
  expect([await isPackFile(new Blob([bytes])), unwrap(await readPack(bytes)).sheets]).toEqual([true, sheets]);
  expect(await isPackFile(new Blob([JSON.stringify({ ...first, notes: ['"packVersion": 1'] })]))).toBe(false);
});

test('no text in a sheet can end the block that holds it', () => {
  const sheet = { ...first, operator: '</script><!-- <script> $& $` </body>' };
  const html = embedPack('<script>"</body>"</script><body></body>', { title: '</SCRIPT>', sheets: [sheet] });
  const [, data] = /id="embedded-pack">([^<]*)<\/script><\/body>$/.exec(html);
  expect(JSON.parse(data).sheets).toEqual([sheet]);
});

test('a link carries sheets, and one that was cut, changed or blown up is refused', async () => {
  const { $schema: _, ...sheet } = bundled('pfalzgas-2024');
  const text = await sheetsToLink([sheet]);
  expect([/^[\w-]+$/.test(text), unwrap(await sheetsFromLink(text)).sheets]).toEqual([true, [sheet]]);
  const bomb = deflateSync(Buffer.alloc(30e6, ' ')).toString('base64url');
  const results = await Promise.all(
    [text.slice(0, -8), `${text.slice(0, 200)}AAAA${text.slice(204)}`, '%%', bomb].map(sheetsFromLink),
  );
  expect(results.map((result) => problemsOf(result)[0].code)).toEqual([
    'damaged-file',
    'damaged-file',
    'damaged-file',
    'file-too-large',
  ]);
});
