import { expect, test } from 'vitest';
import { ALL_BUNDLED, bundled } from '../../engine/testing/fixtures';
import { matchOperators } from './operators';

const pfalzgas = bundled('pfalzgas-2024');
const named = (operator, id = operator) => ({ ...pfalzgas, operator, id });

function match(names, tariffs, year = 2024, operators = []) {
  const list = { rows: names.map((name) => ({ cells: [name] })), mapping: { columns: { operator: 0 } }, operators };
  const { byYear, questions } = matchOperators(list, tariffs, [year]);
  const ids = names.map((name) =>
    byYear[0]
      .get(name)
      ?.map(({ tariff, isStandIn }) => tariff.id + (isStandIn ? '?' : ''))
      .join(' '),
  );
  return { ids, questions };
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
  const twin = (status) => match(['Pfalzgas'], [{ ...pfalzgas, id: 'twin', status }, pfalzgas]);
  expect(twin('provisional').ids).toEqual(['pfalzgas-2024']);
  expect([twin('final').ids, twin('final').questions[0].suggestions.length]).toEqual([[undefined], 2]);
});

test('a sheet that starts within the year takes over from its day', () => {
  const later = { ...pfalzgas, id: 'later', validFrom: '2024-07-01', validTo: '2025-06-30' };
  expect(match(['Pfalzgas'], [later, pfalzgas])).toEqual({ ids: ['pfalzgas-2024 later'], questions: [] });
  expect(match(['Pfalzgas'], [later]).ids).toEqual(['later? later']);
  expect(match(['Pfalzgas'], [later], 2025).ids).toEqual([undefined]);
});
