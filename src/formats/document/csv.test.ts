import { expect, test } from 'vitest';
import { problemsOf } from '../../engine/testing/fixtures';
import { parseCsv } from './csv';

test.each([
  ['a;b\n"c;1\nd;2', 2],
  ['a;b\n"one\ntwo\nthree";1\n\nc;"2\nd;3', 6],
  ['sep=;\na;b\n"one\ntwo";"1\nd;2', 4],
  ['a;b\n"one\ntwo";1\n"c;2\n"d";3', 4],
  ['a;b\n"one\ntwo";1\n"\nc;2', 4],
])('an unclosed quote is named by the line on which it opens: %j', (text, line) => {
  expect(problemsOf(parseCsv(text, ';'))).toEqual([{ code: 'unclosed-quote', line }]);
});
