import {
  calendarYear,
  coveredDays,
  coverPeriod,
  overlap,
  priceYear,
  type Tariff,
  type YearCoverage,
} from '../../engine';
import { cellText } from '../document/model';
import { groupBy } from '../text/group-by';
import { exactOperatorKey, groupByOperator, isSameOperator, operatorKey } from '../text/operator-names';
import { similarityOf } from './similar-operators';
import type { SiteTable } from './types';

/** What the user said a name means: a sheet of that operator, or null for none. */
export interface OperatorAnswer {
  name: string;
  sheetId: string | null;
}

export interface OperatorQuestion {
  name: string;
  siteCount: number;
  /** The sheets that tie for the name, or else one sheet of each operator with a similar name. */
  suggestions: Tariff[];
  /** The one that stands out, if any. It holds only once the user has accepted it. */
  likely?: Tariff;
}

export interface OperatorMatch {
  /** For each year, the sheets of each operator name as the list spells it. */
  byYear: Map<string, YearCoverage>[];
  /** One name for all the list's spellings of an operator: the sheets' if it is known. */
  names: Map<string, string>;
  questions: OperatorQuestion[];
}

type Sheets = [Tariff, ...Tariff[]];

function preferring(group: Tariff[], isPreferred: (tariff: Tariff) => boolean): Tariff[] {
  return group.some(isPreferred) ? group.filter(isPreferred) : group;
}

/** Of the sheets that start on one day, the named one holds, then a final one, then one from a pack. Others tie. */
function sheetsOfYear(
  sheets: readonly Tariff[],
  year: number,
  named?: Tariff,
): { coverage?: YearCoverage; tied?: Tariff[] } {
  const days = calendarYear(year);
  const touching = sheets.filter((tariff) => {
    const covered = coveredDays(tariff);
    return covered && overlap(covered, days);
  });
  const contenders = groupBy(touching, (tariff) => coveredDays(tariff)?.from ?? '').map((group): Tariff[] => {
    if (named && group.includes(named)) return [named];
    return preferring(
      preferring(group, ({ status }) => status === 'final'),
      ({ origin }) => origin !== undefined,
    );
  });
  const tied = contenders.find((group) => group.length > 1);
  const [first, ...rest] = contenders.flat();
  if (tied || !first) return { tied };
  const coverage = coverPeriod([first, ...rest], days) as unknown as YearCoverage;
  // The tail of last year's sheet alone is no ground for a whole year.
  return coverage.some(({ tariff }) => priceYear(tariff) === year) || coverage.every(({ isStandIn }) => !isStandIn)
    ? { coverage }
    : {};
}

function operatorFinder(operators: readonly Sheets[]): (name: string) => Sheets | undefined {
  const keyOf = ([first]: Sheets): string => operatorKey(first.operator);
  const byKey = new Map(groupBy(operators, keyOf).map((group) => [keyOf(group[0]), group]));
  return (name) => {
    const fitting = (byKey.get(operatorKey(name)) ?? []).filter((sheets) =>
      sheets.every(({ operator }) => isSameOperator(operator, name)),
    );
    if (fitting.length < 2) return fitting[0];
    return fitting.find(([{ operator }]) => exactOperatorKey(operator) === exactOperatorKey(name));
  };
}

function countNames({ rows, mapping }: Pick<SiteTable, 'rows' | 'mapping'>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { cells } of rows) {
    const name = cellText(cells[mapping.columns.operator ?? -1]);
    if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}

/** Only a name that is an operator's, or a sheet's id, is matched unasked. A similar one is a suggestion. */
export function matchOperators(
  list: Pick<SiteTable, 'rows' | 'mapping'> & { operators: readonly OperatorAnswer[] },
  tariffs: readonly Tariff[],
  years: readonly number[],
): OperatorMatch {
  const operators = groupByOperator(tariffs, ({ operator }) => operator);
  const byId = new Map(operators.flatMap((sheets) => sheets.map((tariff) => [tariff.id, { tariff, sheets }] as const)));
  const find = operatorFinder(operators);
  const resemble = similarityOf(
    operators.map(([first]) => first),
    ({ operator }) => operator,
  );
  const answers = new Map(list.operators.map((answer) => [exactOperatorKey(answer.name), answer]));
  const counts = countNames(list);

  const match: OperatorMatch = { byYear: years.map(() => new Map()), names: new Map(), questions: [] };
  for (const spellings of groupByOperator([...counts.keys()], (name) => name)) {
    // The longest spelling has the legal form, if any has.
    const name = spellings.reduce((longest, next) =>
      exactOperatorKey(next).length > exactOperatorKey(longest).length ? next : longest,
    );
    const answer = spellings.map((spelling) => answers.get(exactOperatorKey(spelling))).find(Boolean);
    const named = byId.get(answer?.sheetId ?? name);
    const sheets = answer?.sheetId === null ? [] : (named?.sheets ?? find(name));
    const choices = years.map((year) => sheetsOfYear(sheets ?? [], year, named?.tariff));
    for (const spelling of spellings) {
      match.names.set(spelling, sheets?.[0]?.operator ?? name);
      for (const [place, { coverage }] of choices.entries()) if (coverage) match.byYear[place]?.set(spelling, coverage);
    }
    const tied = choices.find((choice) => choice.tied)?.tied;
    if (sheets && (!tied || answer)) continue;
    const { similar, likely } = tied ? { similar: tied, likely: undefined } : resemble(name);
    const siteCount = spellings.reduce((total, spelling) => total + (counts.get(spelling) ?? 0), 0);
    match.questions.push({ name, siteCount, suggestions: similar, likely });
  }
  match.questions.sort((a, b) => b.siteCount - a.siteCount);
  return match;
}

/** Replaces earlier answers for the same names. */
export function withAnswers(given: readonly OperatorAnswer[], added: readonly OperatorAnswer[]): OperatorAnswer[] {
  return [...new Map([...given, ...added].map((answer) => [exactOperatorKey(answer.name), answer])).values()];
}
