import type { RowProblem } from '../formats/site-lists/sites';
import type { Question, SiteListProblem } from '../formats/site-lists/types';
import { describeFileProblem } from './file-problems';
import type { Locale } from './locale';
import { listQuestions } from './texts/list-questions';
import { siteTexts } from './texts/sites';

export function describeQuestion({ topic, subject }: Question, locale: Locale): string {
  const question = listQuestions(locale)[topic];
  return typeof question === 'string' ? question : question(subject);
}

export function describeSiteListProblem(problem: SiteListProblem, locale: Locale): string {
  const { t, number } = locale;
  switch (problem.code) {
    case 'no-sites':
      return t('Die Datei enthält keine Zeilen mit Standorten.', 'The file has no rows with sites.');
    case 'no-consumption-column':
      return t(
        'Bitte die Spalte mit dem Jahresverbrauch wählen.',
        'Please choose the column with the annual consumption.',
      );
    case 'several-consumption-columns':
      return `${listQuestions(locale).column} ${problem.headings.join(', ')}`;
    case 'site-list-question':
      return describeQuestion(problem, locale);
    case 'sites-need-factors':
      return t(
        'Der Verbrauch steht in m³. Bitte Zustandszahl und Brennwert eingeben.',
        'The consumption is in m³. Please enter the Zustandszahl and the calorific value.',
      );
    case 'too-many-sites':
      return t(
        `Möglich sind ${number(problem.limit)} Standorte und ${problem.limitColumns} Spalten. Bitte die Liste aufteilen.`,
        `The limit is ${number(problem.limit)} sites and ${problem.limitColumns} columns. Please split the list.`,
      );
    default:
      return describeFileProblem(problem, locale);
  }
}

function describeRowProblem({ code, role, text }: RowProblem, locale: Locale): string {
  const { t } = locale;
  if (code === 'extra-cells')
    return t(
      'Die Zeile hat mehr Zellen als Überschriften; sind Werte verrutscht?',
      'The row has more cells than titles; have values shifted?',
    );
  const name = siteTexts(locale).role[role];
  if (code === 'missing') return t(`${name} fehlt.`, `${name} is missing.`);
  const cause = {
    'not-a-number': t('ist keine Zahl', 'is not a number'),
    negative: t('ist negativ', 'is negative'),
    ambiguous: t(
      'ist mehrdeutig; bitte unter „Spalten“ das Dezimalzeichen wählen',
      'is ambiguous; please choose the decimal mark under “Columns”',
    ),
    'other-mark': t(
      'hat ein anderes Dezimalzeichen als die übrige Spalte',
      'has another decimal mark than the rest of its column',
    ),
    'wrong-unit': t('hat die falsche Einheit', 'has the wrong unit'),
    'not-a-choice': t('ist kein bekannter Wert', 'is not a known value'),
    'not-a-year': t(
      'ist kein ganzes Jahr: Monate fehlen oder stehen doppelt',
      'is no whole year: months are missing or doubled',
    ),
    'not-a-date': t('ist kein eindeutiges Datum wie 01.07.2027', 'is not a clear date such as 2027-07-01'),
    'ends-before-start': t('endet vor dem Beginn', 'ends before the start'),
    impossible: t('ergibt mehr Volllaststunden, als ein Jahr hat', 'gives more full-load hours than a year has'),
  }[code];
  return t(`${name} „${text}“ ${cause}.`, `${name} “${text}” ${cause}.`);
}

export function describeRowProblems(problems: readonly RowProblem[], locale: Locale): string {
  return problems.map((problem) => describeRowProblem(problem, locale)).join(' ');
}
