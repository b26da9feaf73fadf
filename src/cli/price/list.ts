import { sizeProblem } from '../../formats/document/problems';
import { strangeUnitIn } from '../../formats/site-lists/headings';
import { type Mapping, ROLES, withoutUnitColumn, withRole } from '../../formats/site-lists/mapping';
import { needsFactors } from '../../formats/site-lists/sites';
import { openSiteList, type SiteListReader } from '../../formats/site-lists/table';
import {
  type OpenedSiteTable,
  type Question,
  type SiteListOptions,
  type SiteListProblem,
  withAnswer,
} from '../../formats/site-lists/types';
import { fold } from '../../formats/text/fold';
import { describeFileProblem } from '../../i18n/file-problems';
import { LOCALES } from '../../i18n/locale';
import { describeQuestion, describeSiteListProblem } from '../../i18n/site-problems';
import { readInput } from '../files';
import { EXIT, Stop } from '../outcome';

/** What the app's preview of a list lets the user say. */
export interface ListFlags {
  answer?: [topic: string, number: string][];
  column?: [role: string, heading: string][];
  include?: string[];
  unit?: Mapping['energyUnit'];
  mark?: 'comma' | 'point';
  stateNumber?: string;
  kwhPerM3?: string;
}

const { en } = LOCALES;

function refusal(file: string, problems: readonly SiteListProblem[]): Stop {
  return new Stop(`${file}: ${problems.map((problem) => describeSiteListProblem(problem, en)).join(' ')}`);
}

function ask(file: string, question: Question): Stop {
  const answers = question.answers.map(({ label }, place) => ({
    flag: `--answer ${question.topic}=${place + 1}`,
    label: typeof label === 'string' ? label || 'All' : label ? 'Yes' : 'No',
  }));
  const text = describeQuestion(question, en);
  const lines = answers.map(({ flag, label }) => `  ${flag}  ${label}`);
  return new Stop([`${file}: ${text}`, ...lines].join('\n'), EXIT.question, { question: { text, answers } });
}

function readAnswered(file: string, reader: SiteListReader, flags: ListFlags): OpenedSiteTable {
  const choosesColumn = flags.column?.some(([role]) => role === 'annualKwh');
  let options: SiteListOptions = {
    include: flags.include,
    energyUnit: flags.unit,
    answered: flags.unit ? ['unit'] : [],
  };
  for (;;) {
    const read = reader(options);
    if (!read.ok) throw refusal(file, read.problems);
    const { question } = read.value;
    if (!question) return read.value;
    const [, number] = flags.answer?.findLast(([topic]) => topic === question.topic) ?? [];
    const answer = question.answers[(question.topic === 'column' && choosesColumn ? 1 : Number(number)) - 1];
    if (!answer) throw ask(file, question);
    options = withAnswer(options, { ...answer.options, answered: [question.topic] });
  }
}

function withColumns(file: string, { headings, mapping }: OpenedSiteTable, flags: ListFlags): Mapping {
  let changed = mapping;
  for (const [name, heading] of flags.column ?? []) {
    const role = ROLES.find((one) => one === name);
    if (!role) throw new Stop(`--column knows no role "${name}". There are: ${ROLES.join(', ')}.`);
    const named = headings.findIndex((one) => fold(one) === fold(heading));
    const column = named < 0 && /^\d+$/.test(heading) ? Number(heading) - 1 : named;
    if (heading !== 'none' && headings[column] === undefined)
      throw new Stop(`${file} has no column "${heading}". There are: ${headings.join(', ')}.`);
    if (column !== changed.columns[role]) changed = withRole(changed, role, column < 0 ? undefined : column, headings);
  }
  return changed;
}

/** The list as the app would take it over, with the flags for the preview's answers. */
export async function readList(file: string, flags: ListFlags): Promise<OpenedSiteTable> {
  const bytes = readInput(file, (size) => {
    const problem = sizeProblem(size);
    return problem && describeFileProblem(problem, en);
  });
  if (!bytes.ok) throw new Stop(`${file}: ${bytes.problems[0]}`);
  const reader = await openSiteList(bytes.value);
  if (!reader.ok) throw refusal(file, reader.problems);
  const table = readAnswered(file, reader.value, flags);
  const { unit, mark, stateNumber, kwhPerM3 } = flags;
  const mapped = withColumns(file, table, flags);
  const mapping: Mapping = {
    ...(unit ? { ...withoutUnitColumn(mapped, 'annualKwh'), energyUnit: unit } : mapped),
    ...(mark && { mark: mark === 'comma' ? ',' : '.' }),
    ...(stateNumber && { stateNumber }),
    ...(kwhPerM3 && { kwhPerM3 }),
  };
  if (mapping.columns.annualKwh === undefined) {
    throw new Stop(
      `${file}: Name the column of the annual consumption with --column annualKwh=HEADING. There are: ${table.headings.join(', ')}.`,
      EXIT.question,
    );
  }
  const strange =
    mapped.columns.annualKwh !== table.mapping.columns.annualKwh &&
    !unit &&
    strangeUnitIn(table.headings[mapping.columns.annualKwh]);
  if (strange)
    throw new Stop(
      `${file}: "${strange}" is no known unit. Convert the column, and give its unit with --unit.`,
      EXIT.question,
    );
  if (needsFactors(mapping))
    throw new Stop(`${file}: The consumption is in m³. Give --state-number and --kwh-per-m3.`, EXIT.question);
  return { ...table, mapping };
}
