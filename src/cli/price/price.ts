import { extname } from 'node:path';
import { MAX_PORTFOLIO_CELLS, type Plan, priceYear } from '../../engine';
import { BUNDLED_TARIFFS } from '../../formats/bundled';
import { writeReport } from '../../formats/exports/report';
import { PLAN_PARAMS, type PlanSettings, planOf, readPlanSettings, yearsToPrice } from '../../formats/link/plan';
import {
  answerWith,
  matchOperators,
  type OperatorAnswer,
  type OperatorMatch,
  type OperatorQuestion,
  withAnswers,
} from '../../formats/site-lists/operators';
import type { SiteTable } from '../../formats/site-lists/types';
import { type Language, LOCALES, type Locale } from '../../i18n/locale';
import { portfolioReport } from '../../i18n/reports/portfolio';
import { describeChange } from '../../i18n/reports/portfolio-words';
import { sheetChoiceName, terms } from '../../i18n/terms';
import { siteTexts } from '../../i18n/texts/sites';
import { warningLabels } from '../../i18n/warnings';
import { indexLayers, type SheetIndex, withOrigin } from '../../storage/layers';
import { EXIT, type Outcome, Stop, showProgress, tell } from '../outcome';
import { checkOutput, writeOutput } from '../output';
import { loadPacks } from '../packs';
import { describeContest, describeOperatorQuestion, readingNotes, rowFindings } from './findings';
import { type ListFlags, readList } from './list';

/** The flags of the plan have the names of the link's parameters, but for `total` and `only`. */
export interface PriceOptions
  extends ListFlags,
    Partial<Record<Exclude<(typeof PLAN_PARAMS)[number], 'sheets' | 'exempt'>, string>> {
  out: string;
  lang: Language;
  sheets?: string[];
  bundled: boolean;
  total?: string;
  only?: string;
  exempt?: boolean;
  operator?: [name: string, sheetId: string][];
  acceptSuggestions?: boolean;
}

const { en } = LOCALES;
/** The JSON report and the written file have them all. */
const MOST_TOLD = 50;

function tellSome(lines: readonly string[]): void {
  for (const line of lines.slice(0, MOST_TOLD)) tell(line);
  if (lines.length > MOST_TOLD) tell(`… and ${lines.length - MOST_TOLD} more; --json lists all.`);
}

function settingsOf(options: PriceOptions, table: SiteTable, { tariffs }: SheetIndex): PlanSettings {
  const given = { ...options, rank: options.total, sheets: options.only, exempt: options.exempt ? '1' : undefined };
  const params = new URLSearchParams(
    PLAN_PARAMS.flatMap((key) => (given[key] === undefined ? [] : [[key, given[key]]])),
  );
  const settings = readPlanSettings(params, table.mapping, tariffs);
  // The app starts a matrix with a screenful of sheets; a file can take all.
  const ofYear = tariffs.filter((tariff) => priceYear(tariff) === settings.year).map(({ id }) => id);
  return options.only === undefined ? { ...settings, sheetIds: ofYear } : settings;
}

function matchOf(
  options: PriceOptions,
  table: SiteTable,
  { tariffs, byId }: SheetIndex,
  settings: PlanSettings,
): OperatorMatch {
  const named = (options.operator ?? []).map(([name, id]) => {
    if (id !== 'none' && !byId.has(id)) throw new Stop(`--operator names the sheet "${id}", which is not loaded.`);
    return answerWith(name, id === 'none' ? undefined : byId.get(id));
  });
  // A flag names an operator by one of its sheets, which then also counts before its rivals.
  const chosen = named.flatMap(({ sheetId }) => sheetId ?? []).reverse();
  const match = (operators: OperatorAnswer[]): OperatorMatch =>
    matchOperators({ ...table, operators }, tariffs, yearsToPrice(settings), { answers: [], chosen });
  const first = match(named);
  if (!options.acceptSuggestions) return first;
  const accepted = first.questions.flatMap(({ name, likely }) => (likely ? answerWith(name, likely) : []));
  for (const { name, operator } of accepted) tell(`"${name}" is taken as ${operator}.`);
  return match(withAnswers(named, accepted));
}

function matrixColumns({ mode, sheetIds, year }: PlanSettings, { byId }: SheetIndex, locale: Locale): Plan['columns'] {
  if (mode !== 'matrix') return [];
  if (sheetIds.length === 0)
    throw new Stop(`No sheet of ${year} is loaded. Give another --year, or a pack with --sheets.`);
  return sheetIds.map((id) => {
    const tariff = byId.get(id);
    if (!tariff) throw new Stop(`--only names the sheet "${id}", which is not loaded.`);
    return { label: sheetChoiceName(tariff, locale), sheets: tariff };
  });
}

export async function price(file: string, options: PriceOptions): Promise<Outcome> {
  const { out, sheets: packFiles = [] } = options;
  const format = extname(out).toLowerCase().slice(1);
  if (format !== 'csv' && format !== 'xlsx')
    throw new Stop(`--out must end in .csv or .xlsx, which "${out}" does not.`);
  checkOutput(out, [file, ...packFiles]);
  const { packs, badSheets } = await loadPacks(packFiles);
  const index = indexLayers([
    options.bundled ? BUNDLED_TARIFFS : [],
    ...packs.map(({ title, sheets }) => withOrigin(sheets, { via: 'pack', title })),
  ]);
  if (index.tariffs.length === 0) throw new Stop('No sheet is loaded. Give a pack with --sheets.');
  const table = await readList(file, options);
  const settings = settingsOf(options, table, index);
  const match = matchOf(options, table, index, settings);
  const locale = LOCALES[options.lang];
  const plan = planOf(settings, match, matrixColumns(settings, index, locale));
  if (table.rows.length * plan.columns.length > MAX_PORTFOLIO_CELLS) {
    throw new Stop(
      `Sites times sheets may not exceed ${en.number(MAX_PORTFOLIO_CELLS)}. Choose fewer sheets with --only.`,
    );
  }

  const { tables, pricing } = portfolioReport(table, plan, locale, (share) => showProgress('Pricing', share));
  showProgress('Pricing', 1);
  const rows = rowFindings(table, plan, pricing);
  const contests = plan.mode === 'own' ? match.contests.filter(({ reason }) => reason !== 'chosen') : [];
  const ties = contests
    .filter(({ winner }) => !winner)
    .map(({ name, siteCount, sheets }) => ({ name, siteCount, suggestions: sheets }));
  const asked = plan.mode === 'own' ? match.questions : [];
  const questions: OperatorQuestion[] = [...asked, ...ties];
  const notes = readingNotes(table);
  tellSome(notes.map((note) => `${file}: ${note}`));
  tellSome(
    rows
      .toSorted((a, b) => Number(b.state === 'bad-row') - Number(a.state === 'bad-row'))
      .map(({ line, cause }) => `${file}, line ${line}: ${cause}`),
  );
  tellSome([...asked.map(describeOperatorQuestion), ...contests.map(describeContest)]);

  const totals = pricing.totals.map(({ amount, priced, warnings }, place) => ({
    column: plan.columns[place]?.label,
    amount: priced > 0 ? amount : null,
    priced,
    caveats: warningLabels(warnings, en),
  }));
  const report = {
    sites: table.rows.length,
    total: plan.total,
    totals,
    change: pricing.change,
    leftOut: rows,
    operatorQuestions: questions.map(({ name, siteCount, suggestions, likely }) => ({
      name,
      siteCount,
      suggestions: suggestions.map(({ id }) => id),
      likely: likely?.id,
    })),
    notes,
    badSheets,
  };
  if (totals.every(({ priced }) => priced === 0)) {
    const needsAnswer =
      questions.some(({ suggestions }) => suggestions.length > 0) ||
      pricing.badRows.some(({ problems }) => problems.some(({ code }) => code === 'ambiguous'));
    throw new Stop(
      `No site could be priced, so ${out} is not written.`,
      needsAnswer ? EXIT.question : EXIT.failed,
      report,
    );
  }
  writeOutput(out, new Uint8Array(await (await writeReport(tables, format)).arrayBuffer()));

  const { sites } = siteTexts(en);
  const lines = totals.map(({ column, amount, priced, caveats }) => {
    const sum = amount === null ? 'no price' : `${en.euro(amount)} for ${sites(priced)}`;
    return `${terms(en).total[plan.total]} ${column}: ${sum}${caveats.length > 0 ? ` (${caveats.join(', ')})` : ''}`;
  });
  const summary = [
    `Wrote ${sites(table.rows.length)} to ${out}${rows.length > 0 ? `; ${rows.length} without an amount` : ''}.`,
    describeChange(pricing, plan, en) ?? [],
    lines,
  ];
  return { isPartial: rows.length > 0 || badSheets.length > 0, summary: summary.flat().join('\n'), report };
}
