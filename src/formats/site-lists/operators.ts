import {
  type Contest,
  calendarYear,
  contestsIn,
  coverPeriod,
  type Metering,
  priceYear,
  type Substitute,
  type Substitutes,
  type Tariff,
  type YearCoverage,
} from '../../engine';
import { cellText } from '../document/model';
import { groupBy } from '../text/group-by';
import { exactOperatorKey, groupByOperator, isSameOperator, operatorKey } from '../text/operator-names';
import { similarityOf } from './similar-operators';
import type { SiteTable } from './types';

/** What the user said a name means. Without `operator`, it is that of the sheet; with neither, the name is left out. */
export interface OperatorAnswer {
  name: string;
  operator?: string;
  sheetId: string | null;
}

/** What the user has said beyond one list. */
export interface Remembered {
  answers: readonly OperatorAnswer[];
  /** The ids of the sheets that count before their rivals, the latest choice first. */
  chosen: readonly string[];
}

/** Days for which an operator of the list has rival sheets. */
export interface ListContest extends Contest {
  name: string;
  siteCount: number;
}

export interface OperatorQuestion {
  name: string;
  siteCount: number;
  /** One sheet of each operator with a similar name. */
  suggestions: Tariff[];
  /** The one that stands out, if any. It holds only once the user has accepted it. */
  likely?: Tariff;
}

export interface OperatorMatch {
  /** For each year, the sheets of each operator name as the list spells it. */
  byYear: Map<string, YearCoverage>[];
  /** What an estimate may take instead in the last of the years. Empty unless it was asked for. */
  substitutes: Map<string, Substitutes>;
  /** One name for all the list's spellings of an operator: the sheets' if it is known. */
  names: Map<string, string>;
  questions: OperatorQuestion[];
  contests: ListContest[];
}

type Sheets = [Tariff, ...Tariff[]];

function coverYear(sheets: Sheets, year: number, chosen: readonly string[]): YearCoverage | undefined {
  const coverage = coverPeriod(sheets, calendarYear(year), chosen);
  const covered = coverage.filter(({ isStandIn }) => !isStandIn);
  // The tail of last year's sheet alone is no ground for a whole year.
  const isGrounded = covered.length === coverage.length || covered.some(({ tariff }) => priceYear(tariff) === year);
  return isGrounded ? (coverage as unknown as YearCoverage) : undefined;
}

/** For each kind of site, the operator's nearest sheets that price it, and then the stand-in's. */
function substitutesOf(
  own: Sheets | undefined,
  standIn: Sheets | undefined,
  year: number,
  chosen: readonly string[],
): Substitutes {
  const nearest = (metering: Metering): Substitute[] =>
    [own, standIn].flatMap((sheets) => {
      const [first, ...rest] = sheets?.filter((tariff) => tariff[metering]) ?? [];
      const coverage = first && (coverPeriod([first, ...rest], calendarYear(year), chosen) as unknown as YearCoverage);
      return coverage ? { coverage, isOtherOperator: sheets !== own } : [];
    });
  return { slp: nearest('slp'), rlm: nearest('rlm') };
}

export function operatorFinder(operators: readonly Sheets[]): (name: string) => Sheets | undefined {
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

/**
 * Only a name that is an operator's, or a sheet's id, is matched unasked. A similar one is a suggestion.
 * `standIns` ask for estimates: each names the operator whose prices a name may borrow, and one without a name holds for all others.
 */
export function matchOperators(
  list: Pick<SiteTable, 'rows' | 'mapping'> & { operators: readonly OperatorAnswer[] },
  tariffs: readonly Tariff[],
  years: readonly number[],
  remembered: Remembered = { answers: [], chosen: [] },
  standIns?: readonly OperatorAnswer[],
): OperatorMatch {
  const operators = groupByOperator(tariffs, ({ operator }) => operator);
  const byId = new Map(operators.flatMap((sheets) => sheets.map(({ id }) => [id, sheets])));
  const find = operatorFinder(operators);
  const resemble = similarityOf(
    operators.map(([first]) => first),
    ({ operator }) => operator,
  );
  const [own, general, borrowed] = [list.operators, remembered.answers, standIns ?? []].map(
    (answers) => new Map(answers.map((answer) => [exactOperatorKey(answer.name), answer])),
  );
  const meantBy = (answer: OperatorAnswer | undefined): Sheets | undefined =>
    answer && (answer.operator ? find(answer.operator) : byId.get(answer.sheetId ?? ''));
  const counts = countNames(list);
  // An answer for a name that needed none was the choice between two sheets.
  const preferred = list.operators.flatMap(({ name, operator, sheetId }) =>
    sheetId && !operator && find(name) === byId.get(sheetId) ? sheetId : [],
  );

  const forAll = meantBy(borrowed?.get(exactOperatorKey('')));
  const lastYear = years.at(-1) ?? 0;
  const substitutes = new Map(standIns && [['', substitutesOf(undefined, forAll, lastYear, remembered.chosen)]]);
  const match: OperatorMatch = {
    byYear: years.map(() => new Map()),
    substitutes,
    names: new Map(),
    questions: [],
    contests: [],
  };
  for (const spellings of groupByOperator([...counts.keys()], (name) => name)) {
    // The longest spelling has the legal form, if any has.
    const name = spellings.reduce((longest, next) =>
      exactOperatorKey(next).length > exactOperatorKey(longest).length ? next : longest,
    );
    const [answer, earlier] = [own, general].map((answers) =>
      spellings.map((spelling) => answers?.get(exactOperatorKey(spelling))).find(Boolean),
    );
    const isLeftOut = answer?.sheetId === null;
    const sheets = isLeftOut ? undefined : (meantBy(answer) ?? byId.get(name) ?? find(name) ?? meantBy(earlier));
    const chosen = [name, ...remembered.chosen, ...preferred];
    const coverages = years.map((year) => sheets && coverYear(sheets, year, chosen));
    const named = [...spellings, sheets?.[0].operator ?? name]
      .map((one) => borrowed?.get(exactOperatorKey(one)))
      .find(Boolean);
    const instead = standIns && substitutesOf(sheets, meantBy(named) ?? forAll, lastYear, chosen);
    for (const spelling of spellings) {
      if (instead) substitutes.set(spelling, instead);
      match.names.set(spelling, sheets?.[0].operator ?? name);
      for (const [place, coverage] of coverages.entries()) if (coverage) match.byYear[place]?.set(spelling, coverage);
    }
    const siteCount = spellings.reduce((total, spelling) => total + (counts.get(spelling) ?? 0), 0);
    const borrowedDays =
      instead && !coverages.at(-1) ? [...instead.slp, ...instead.rlm].map(({ coverage }) => coverage) : [];
    const contests = contestsIn([...coverages, ...borrowedDays].flatMap((coverage) => coverage ?? []));
    match.contests.push(...contests.map((contest) => ({ ...contest, name, siteCount })));
    if (sheets || isLeftOut) continue;
    const { similar, likely } = resemble(name);
    match.questions.push({ name, siteCount, suggestions: similar, likely });
  }
  match.questions.sort((a, b) => b.siteCount - a.siteCount);
  return match;
}

export function answerWith(name: string, tariff: Tariff | undefined): OperatorAnswer {
  return tariff ? { name, operator: tariff.operator, sheetId: tariff.id } : { name, sheetId: null };
}

/** Replaces earlier answers for the same names. */
export function withAnswers(given: readonly OperatorAnswer[], added: readonly OperatorAnswer[]): OperatorAnswer[] {
  return [...new Map([...given, ...added].map((answer) => [exactOperatorKey(answer.name), answer])).values()];
}
