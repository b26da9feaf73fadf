import { expect, test } from 'vitest';
import { ALL_BUNDLED, bundled } from '../../engine/testing/fixtures';
import { answerWith, matchOperators } from './operators';

const pfalzgas = bundled('pfalzgas-2024');
const named = (operator, id = operator) => ({ ...pfalzgas, operator, id });
const daysOf = (year) => ({ validFrom: `${year}-01-01`, validTo: `${year}-12-31` });

function match(names, tariffs, year = 2024, operators = [], remembered = undefined) {
  const list = { rows: names.map((name) => ({ cells: [name] })), mapping: { columns: { operator: 0 } }, operators };
  const { byYear, questions, contests } = matchOperators(list, tariffs, [year], remembered);
  const ids = names.map((name) =>
    byYear[0]
      .get(name)
      ?.map(({ tariff, isStandIn }) => tariff.id + (isStandIn ? '?' : ''))
      .join(' '),
  );
  return { ids, questions, ...(contests.length > 0 && { contests }) };
}

test('a name matches whatever its case, and without its legal form', () => {
  expect(match(['PFALZGAS', 'Pfalzgas GmbH', 'pfalzgas-2024'], ALL_BUNDLED)).toEqual({
    ids: Array(3).fill('pfalzgas-2024'),
    questions: [],
  });
  expect(match(['Thuega Energienetze'], ALL_BUNDLED, 2027).ids).toEqual(['thuega-energienetze-2027']);
});

test.each([
  ['Thüga', 'thuega-energienetze-2027'],
  ['TEN', 'ten-thueringer-energienetze-2027'],
  ['badenovaNETZE', 'badenova-netze-2027'],
  ['badenovanetz GmbH', 'badenova-netze-2027'],
  ['NetzeBW', 'netze-bw-2027'],
  ['SW Fellbach', 'stadtwerke-fellbach-2027'],
  ['Energieversorgung Sudbaar', 'energieversorgung-suedbaar-2027'],
  ['Stadtwerke', undefined],
  ['Stadtwerke Engen-Nord', undefined],
])('%s is not matched unasked, and suggests %s', (name, id) => {
  const { ids, questions } = match([name], ALL_BUNDLED, 2027);
  expect([ids, questions.length, questions[0].likely?.id]).toEqual([[undefined], 1, id]);
});

test('an answer holds for every spelling of its name', () => {
  const names = ['Thuega Netze', 'Thüga Netze GmbH'];
  expect(match(names, ALL_BUNDLED, 2027).questions).toMatchObject([{ siteCount: 2 }]);
  expect(match(names, ALL_BUNDLED, 2027, [{ name: 'Thüga Netze GmbH', sheetId: 'thuega-energienetze-2027' }])).toEqual({
    ids: Array(2).fill('thuega-energienetze-2027'),
    questions: [],
  });
});

test.each([
  ['Testwerke Münster', 'Testwerke Munster'],
  ['Testwerke Aue', 'Testwerke Au'],
  ['Testnetze GmbH & Co. KG', 'Testnetze GmbH'],
  ['SE Testnetz', 'EG Testnetz'],
])('%s is not taken for %s', (one, other) => {
  expect(match([one], [named(other)]).ids).toEqual([undefined]);
  expect(match([one, other], [named(one), named(other)])).toEqual({ ids: [one, other], questions: [] });
});

test('a name that fits two operators has no likely one', () => {
  const { ids, questions } = match(['Testnetze'], [named('Testnetze GmbH'), named('Testnetze AG')]);
  expect([ids, questions[0].suggestions.length, questions[0].likely]).toEqual([[undefined], 2, undefined]);
});

test('a final sheet wins over a provisional one, and two equal ones are a question', () => {
  const twin = (status) => match(['Pfalzgas'], [{ ...pfalzgas, id: 'twin', status, rlm: undefined }, pfalzgas]);
  expect(twin('provisional').ids).toEqual(['pfalzgas-2024']);
  expect(twin('final').contests).toMatchObject([{ reason: 'tie', sheets: [{ id: 'pfalzgas-2024' }, { id: 'twin' }] }]);
});

test('a sheet that starts within the year takes over from its day', () => {
  const later = { ...pfalzgas, id: 'later', validFrom: '2024-07-01', validTo: '2025-06-30' };
  expect(match(['Pfalzgas'], [later, pfalzgas])).toEqual({ ids: ['pfalzgas-2024 later'], questions: [] });
  expect(match(['Pfalzgas'], [later]).ids).toEqual(['later? later']);
  expect(match(['Pfalzgas'], [later], 2025).ids).toEqual([undefined]);
});

test.each([
  ['names the operator', { operator: 'Thüga Energienetze GmbH' }],
  ['was stored with a sheet alone', {}],
])('an answer that %s moves on to the final sheet', (_, more) => {
  const provisional = bundled('thuega-energienetze-2027');
  const tariffs = [provisional, { ...provisional, id: 'final', status: 'final' }];
  const answers = [{ name: 'Thüga', sheetId: provisional.id, ...more }];
  expect(match(['Thüga', provisional.operator], tariffs, 2027, answers).ids).toEqual(['final', 'final']);
});

test('a remembered answer holds in another list, for a code too, unless that list has its own', () => {
  const remembered = { answers: [answerWith('9870000000001', pfalzgas)], chosen: [] };
  const idsOf = (operators) => match(['9870000000001', '9870000000002'], ALL_BUNDLED, 2024, operators, remembered).ids;
  expect(idsOf([])).toEqual(['pfalzgas-2024', undefined]);
  expect(idsOf([answerWith('9870000000001', undefined)])).toEqual([undefined, undefined]);
});

test('a choice for one year leaves the other year’s tie a question', () => {
  const tariffs = [2024, 2025].flatMap((year) =>
    [pfalzgas.rlm, undefined].map((rlm, place) => ({ ...pfalzgas, rlm, id: `${year}-${place}`, ...daysOf(year) })),
  );
  const list = { rows: [{ cells: ['Pfalzgas'] }], mapping: { columns: { operator: 0 } }, operators: [] };
  const { contests } = matchOperators(list, tariffs, [2024, 2025], { answers: [], chosen: ['2024-1'] });
  expect(contests.map(({ reason, winner }) => [reason, winner?.id])).toEqual([
    ['chosen', '2024-1'],
    ['tie', undefined],
  ]);
});
