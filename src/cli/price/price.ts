import { extname, resolve } from 'node:path';
import { type ColumnTotal, MAX_PORTFOLIO_CELLS, type Plan, priceYear } from '../../engine';
import { BUNDLED_TARIFFS } from '../../formats/bundled';
import { writeReport } from '../../formats/exports/report';
import type { ReportTable } from '../../formats/exports/table';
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
import { customerOffer } from '../../i18n/reports/customer-offer';
import { customerWorkbook, partiesOf } from '../../i18n/reports/customer-workbook';
import { portfolioReport } from '../../i18n/reports/portfolio';
import { describeChange, describeShares } from '../../i18n/reports/portfolio-words';
import { sheetChoiceName, terms } from '../../i18n/terms';
import { siteTexts } from '../../i18n/texts/sites';
import { warningLabels } from '../../i18n/warnings';
import { indexLayers, type SheetIndex, withOrigin } from '../../storage/layers';
import { EXIT, type Outcome, Stop, showProgress, tell } from '../outcome';
import { checkOutput, writeOutput } from '../output';
import { loadPacks } from '../packs';
import { describeContest, describeOperatorQuestion, readingNotes, rowFindings } from './findings';
import { type ListFlags, readList } from './list';
import { type OfferFlags, offerFindings, offerTermsOf, sharesReport } from './offer';

/** The flags of the plan have the names of the link's parameters, but for `total` and `only`. */
export interface PriceOptions
  extends ListFlags,
    OfferFlags,
    Partial<Record<Exclude<(typeof PLAN_PARAMS)[number], 'sheets' | 'exempt' | 'estimate'>, string>> {
  out: string;
  lang: Language;
  sheets?: string[];
  bundled: boolean;
  total?: string;
  only?: string;
  exempt?: boolean;
  estimate?: boolean;
  standIn?: string[];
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
  const given = {
    ...options,
    rank: options.total,
    sheets: options.only,
    exempt: options.exempt ? '1' : undefined,
    estimate: options.estimate ? '1' : undefined,
  };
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
  const answerOf = (flag: string, name: string, id: string): OperatorAnswer => {
    if (id !== 'none' && !byId.has(id)) throw new Stop(`${flag} names the sheet "${id}", which is not loaded.`);
    return answerWith(name, id === 'none' ? undefined : byId.get(id));
  };
  const named = (options.operator ?? []).map(([name, id]) => answerOf('--operator', name, id));
  const standIns = (options.standIn ?? []).map((text) => {
    const cut = text.lastIndexOf('=');
    return answerOf('--stand-in', text.slice(0, Math.max(0, cut)), text.slice(cut + 1).trim());
  });
  // A flag names an operator by one of its sheets, which then also counts before its rivals.
  const chosen = named.flatMap(({ sheetId }) => sheetId ?? []).reverse();
  const match = (operators: OperatorAnswer[]): OperatorMatch =>
    matchOperators(
      { ...table, operators },
      tariffs,
      yearsToPrice(settings),
      { answers: [], chosen },
      settings.estimate && standIns,
    );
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

/** Checks the file before the work starts. */
function writerOf(
  flag: string,
  file: string,
  inputs: string[],
): (tables: [ReportTable, ...ReportTable[]]) => Promise<void> {
  const format = extname(file).toLowerCase().slice(1);
  if (format !== 'csv' && format !== 'xlsx')
    throw new Stop(`${flag} must end in .csv or .xlsx, which "${file}" does not.`);
  checkOutput(file, inputs);
  return async (tables) => writeOutput(file, new Uint8Array(await (await writeReport(tables, format)).arrayBuffer()));
}

export async function price(file: string, options: PriceOptions): Promise<Outcome> {
  const { out, sheets: packFiles = [] } = options;
  const write = writerOf('--out', out, [file, ...packFiles]);
  const writeOffer = options.offer && writerOf('--offer', options.offer, [file, ...packFiles]);
  if (options.offer && resolve(options.offer).toLowerCase() === resolve(out).toLowerCase())
    throw new Stop('--offer and --out must be two files.');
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
  const offerTerms = offerTermsOf(options, table.mapping);
  const plan = planOf(settings, match, matrixColumns(settings, index, locale), offerTerms);
  if (offerTerms && !plan.offer)
    throw new Stop('An offer needs a list that names operators, or one sheet with --only.');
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

  const totals = pricing.totals.map(({ amount, priced, warnings, shares }, place) => ({
    column: plan.columns[place]?.label,
    amount: priced > 0 ? amount : null,
    priced,
    caveats: warningLabels(warnings, en),
    ...sharesReport(shares),
  }));
  const offer = offerFindings(pricing, plan, options);
  const report = {
    sites: table.rows.length,
    total: plan.total,
    totals,
    change: pricing.change,
    offer: offer.report,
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
  await write(tables);
  // The customer's copy needs the room.
  tables[0].rows.length = 0;
  if (writeOffer)
    await writeOffer(customerWorkbook(customerOffer(table, plan, locale), partiesOf(options, locale), locale));

  const { sites } = siteTexts(en);
  const lines = totals.flatMap(({ column, amount, priced, caveats }, place) => {
    const { shares } = pricing.totals[place] as ColumnTotal;
    const apart = plan.mode === 'own' ? shares.known.sites < table.rows.length : shares.estimated.sites > 0;
    const sum = amount === null ? 'no price' : `${en.euro(amount)} for ${sites(priced)}`;
    return [
      `${terms(en).total[plan.total]} ${column}: ${sum}${caveats.length > 0 ? ` (${caveats.join(', ')})` : ''}`,
      ...(apart ? describeShares(shares, en).map(([, text]) => `  ${text}`) : []),
    ];
  });
  const summary = [
    `Wrote ${sites(table.rows.length)} to ${out}${rows.length > 0 ? `; ${rows.length} without an amount` : ''}.`,
    describeChange(pricing, plan, en) ?? [],
    lines,
    offer.lines,
  ];
  return { isPartial: rows.length > 0 || badSheets.length > 0, summary: summary.flat().join('\n'), report };
}
