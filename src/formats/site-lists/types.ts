import type { Cell } from '../document/model';
import type { FileProblem } from '../document/problems';
import type { Account, Corrections } from '../tables/lists/account';
import type { Mapping } from './mapping';

export const MAX_SITES = 200_000;
export const MAX_SITE_COLUMNS = 200;

export interface SiteRow {
  /** The row's number in the file. Further worksheets go on counting. */
  line: number;
  cells: Cell[];
}

export interface SiteTable {
  headings: string[];
  rows: SiteRow[];
  mapping: Mapping;
}

/** The user's answers. A column's id in `include` makes it the consumption. */
export interface SiteListOptions extends Corrections {
  energyUnit?: Mapping['energyUnit'];
  /** Of several years in the rows, the one to read, as its answer names it. */
  period?: string;
  /** The topics that are settled, whichever way. */
  answered?: Topic[];
}

export type Topic = 'column' | 'table' | 'unit' | 'total-row' | 'hidden-rows' | 'period' | 'medium' | 'fuel';

export interface Answer {
  /** A heading, a name or a unit from the file; or the topic's plain yes or no. */
  label: string | boolean;
  options: SiteListOptions;
}

/** Where the evidence conflicts. The first answer is how the file was read for now. */
export interface Question {
  topic: Topic;
  subject: string;
  answers: Answer[];
}

export interface OpenedSiteTable extends SiteTable {
  account: Account;
  question: Question | undefined;
}

export type SiteListProblem =
  | FileProblem
  | { code: 'no-sites' | 'no-consumption-column' | 'sites-need-factors' }
  | { code: 'several-consumption-columns'; headings: string[] }
  | ({ code: 'site-list-question' } & Question)
  | { code: 'too-many-sites'; limit: number; limitColumns: number };

/** What the stages of one reading share. */
export interface Reading {
  options: SiteListOptions;
  account: Account;
  questions: Question[];
}

/** Adds an answer, or a correction, to those given so far. */
export function withAnswer(
  given: SiteListOptions,
  { include = [], exclude = [], answered = [], energyUnit, period }: SiteListOptions,
): SiteListOptions {
  return {
    energyUnit: energyUnit ?? given.energyUnit,
    period: period ?? given.period,
    include: [...(given.include ?? []), ...include],
    exclude: [...(given.exclude ?? []).filter((id) => !include.includes(id)), ...exclude],
    answered: [...(given.answered ?? []), ...answered],
  };
}
