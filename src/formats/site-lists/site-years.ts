// Lists with a row for each site and period: one entry for each site's year.
import { cellText } from '../document/model';
import type { Column } from '../tables/lists/model';
import { IDENTIFIER_WORDS } from '../tables/lists/words';
import { fold } from '../text/fold';
import { groupBy } from '../text/group-by';
import { shareOf, stepsOf } from '../values/cells';
import { cellsOf, type Entry } from './entries';
import type { List } from './lists';
import { type Calendar, monthName, type Period } from './periods';
import type { Answer, Reading } from './types';
import { ANNUAL_WORDS, ROLE_HEADINGS, SHORT_PERIOD_WORDS, SUPPLY_WORDS } from './words';

interface Dated {
  entry: Entry;
  period: Period | undefined;
}

type Site = [Dated, ...Dated[]];

/** The rows by site: how many repeat a period of their site, and how many sites have few periods. */
interface Split {
  keys: Column[];
  sites: Site[];
  doubled: number;
  lone: number;
}

const MOST_YEARS = 8;
const MOST_KEYS_TRIED = 12;

/** A name that is written once holds for the rows below it. */
function grouped(rows: readonly Dated[], keys: readonly Column[]): Site[] {
  let above: string[] = [];
  return groupBy(rows, ({ entry }) => {
    const texts = keys.map(({ index }) => fold(cellText(cellsOf(entry)[index])));
    if (texts.some(Boolean)) above = texts;
    return [entry.section, ...above].join('\n');
  });
}

function startsOf(rows: readonly Dated[]): number[] {
  return [...new Set(rows.flatMap(({ period }) => period?.start ?? []))].sort((a, b) => a - b);
}

function namesLocation({ kind, words }: Column): boolean {
  return (
    (kind === 'identifier' || /(zahler|meter) ?(n|id|punkt)|lokation|mprn/.test(words)) &&
    !/rechnung|beleg|invoice|bill/.test(words)
  );
}

/** Sites differ by name, and by what else parts the rows of one period cleanly, such as a meter. */
function sitesOf(rows: readonly Dated[], { table, details, fuels }: List, calendar: Calendar): Site[] {
  const labels = table.columns.filter(
    (column) =>
      !calendar.columns.includes(column) &&
      (!fuels.includes(column) || column.index === details.name) &&
      (column.kind === 'text' ||
        column.kind === 'identifier' ||
        (column.kind === 'number' && (column.index === 0 || IDENTIFIER_WORDS.test(column.words)))),
  );
  const dated = rows.filter(({ period }) => period).length;
  const split = (keys: Column[]): Split => {
    const sites = grouped(rows, keys);
    const counts = sites.map((site) => startsOf(site).length);
    const most = counts.reduce((a, b) => Math.max(a, b), 0);
    const few = Math.max(Math.min(most, 12) / 2, 2);
    return {
      keys,
      sites,
      doubled: counts.reduce((rest, count) => rest - count, dated),
      lone: counts.filter((count) => count < few).length,
    };
  };
  const refined = (start: Split, columns: readonly Column[]): Split =>
    columns.slice(0, MOST_KEYS_TRIED).reduce((best, column) => {
      if (best.doubled === 0 && !namesLocation(column)) return best;
      const tried = split([...best.keys, column]);
      const isCleaner = tried.doubled < best.doubled && (tried.lone <= best.lone || namesLocation(column));
      return isCleaner || (namesLocation(column) && tried.sites.length === rows.length) ? tried : best;
    }, start);
  const name = labels.filter(({ index }) => index === details.name);
  const others = labels.filter((column) => !name.includes(column));
  const byName = refined(split(name), others);
  if (!name[0] || ROLE_HEADINGS.name.some((words) => words.test(name[0]?.words ?? ''))) return byName.sites;
  // The first text may be a remark or a status, and no name at all.
  const unnamed = refined(split([]), others);
  const isBetter = unnamed.doubled === 0 && byName.lone > unnamed.lone && byName.sites.length < rows.length / 2;
  return (isBetter ? unnamed : byName).sites;
}

/** Whatever it is called, a column that takes the same turns for each site does not hold sites. */
function cycleIn(entries: readonly Entry[], { table, details, quantities, fuels }: List): string[] | undefined {
  const valuesOf = (index: number): string[] => entries.map((entry) => cellText(cellsOf(entry)[index]));
  const names = valuesOf(details.name ?? 0);
  const sites = new Set(names).size;
  if (sites > entries.length * 0.75) return undefined;
  const known = [...Object.values(details), quantities.annualKwh?.column.index, ...fuels.map(({ index }) => index)];
  for (const { index, words } of table.columns) {
    if (known.includes(index) || SUPPLY_WORDS.test(words)) continue;
    const values = valuesOf(index);
    const turns = [...new Set(values)];
    if (/^(monat|month|quartal|quarter|zeitraum|periode?)$/.test(words) && turns.length > 1) return turns;
    if (sites < 2 || sites > entries.length / 3 || turns.length * sites > entries.length * 1.5) continue;
    if (new Set(values.map((value, place) => `${names[place]}\n${value}`)).size > entries.length * 0.9) return turns;
  }
  return undefined;
}

/** How many months a row is for. Undefined where the dates are only particulars of the sites, or cannot be added up. */
function stepOf(sites: readonly Site[], { words }: Column, { quantities: { annualKwh } }: List): number | undefined {
  const lengthsOf = (some: readonly Site[]): number[] => some.flat().flatMap(({ period }) => period?.months ?? []);
  const steps = sites.flatMap((site) => stepsOf(startsOf(site)));
  const lengths = lengthsOf(sites);
  // Some sites may have one bill for their year, and others several.
  const short = lengthsOf(sites.filter((site) => startsOf(site).length > 1)).filter((months) => months < 11);
  const usual = [short, lengths].find(({ length }) => length > 1) ?? steps;
  const step = usual.toSorted((a, b) => a - b)[Math.floor(usual.length / 2)] ?? lengths[0];
  if (!step) return undefined;
  // The time of supply says nothing of the consumption, unless each site has a row for each month of it.
  if (SUPPLY_WORDS.test(words) && (step > 1 || shareOf(sites, (site) => startsOf(site).length >= 12) < 0.5))
    return undefined;
  const isRegular =
    12 % step === 0 && shareOf(steps, (one) => one === step) > 0.7 && sites.some((site) => site.length * step >= 6);
  if (lengths.length === 0 && !isRegular) return undefined;
  if (step >= 12) return steps.length >= sites.length / (/jahr|year/.test(words) ? 10 : 2) ? step : undefined;
  if (!annualKwh || annualKwh.parts || ANNUAL_WORDS.test(annualKwh.column.words)) return undefined;
  const isMonthly = /^(monat|month)$/.test(words) || SHORT_PERIOD_WORDS.test(annualKwh.column.words);
  return isMonthly || short.length > 1 || steps.length >= sites.length / 2 ? step : undefined;
}

/** The first period that is missing, doubled or too many. Months without a year may begin with any of them. */
function faultOf(site: Site, step: number): string | undefined {
  if (site.some(({ period }) => !period)) return '?';
  const periods = site.map(({ period }) => period as Period).sort((a, b) => a.start - b.start);
  // A yearly bill is seldom for exactly a year.
  if (periods.length === 1 && Math.abs((periods[0]?.months ?? 0) - 12) <= 1) return undefined;
  const first = periods[0]?.start ?? 0;
  let next = first;
  for (const { start, months = step } of periods) {
    if (start !== next) return start < next ? `${monthName(start)}: 2×` : `${monthName(next)}: ?`;
    next += months;
  }
  return next === first + 12 ? undefined : `${monthName(first)} – ${monthName(next - 1)}: ${next - first}/12`;
}

/** The calendar years, the newest first, and before them the last twelve months if those are no such year. */
function yearsIn(starts: readonly number[], step: number): { label: string; start: number }[] {
  const years = [...new Set(starts.map((start) => Math.floor(start / 12)))];
  const all = years.slice(-MOST_YEARS).map((year) => ({ label: String(year), start: year * 12 }));
  if (step >= 12) return all;
  const start = (starts.at(-1) ?? 0) + step - 12;
  const last = start % 12 === 0 ? [] : [{ label: `${monthName(start)} – ${monthName(start + 11)}`, start }];
  return [...last, ...all.reverse()];
}

/** The entries of one list, with the rows of a year's parts joined. `keep` hears of the rows of other years. */
export function siteYears(
  entries: readonly Entry[],
  list: List,
  { options, questions }: Reading,
  keep: (entry: Entry) => boolean,
): readonly Entry[] {
  const ask = (subject: string[], answers: Answer[]): void =>
    void questions.push({ topic: 'period', subject: subject.slice(0, 3).join(', '), answers });
  const all: Answer = { label: true, options: {} };

  let unclear: string[] | undefined;
  for (const calendar of list.calendars) {
    const [column] = calendar.columns;
    const rows = entries.map((entry) => ({ entry, period: calendar.periodOf(cellsOf(entry)) }));
    const textOf = ({ entry }: Dated): string => cellText(cellsOf(entry)[column.index]);
    const sites = sitesOf(rows, list, calendar);
    const step = stepOf(sites, column, list);
    if (!step) {
      const isOften = sites.length < rows.length / 4 && sites.some((site) => new Set(site.map(textOf)).size > 3);
      if (isOften && !SUPPLY_WORDS.test(column.words)) unclear ??= [...new Set(rows.map(textOf))];
      continue;
    }

    const isLong = (site: Site): boolean => (startsOf(site).at(-1) ?? 0) - (startsOf(site)[0] ?? 0) >= 12;
    const years = step >= 12 || sites.some(isLong) ? yearsIn(startsOf(rows), step) : [];
    const answers = years.map(({ label }): Answer => ({ label, options: { period: label } }));
    if (years.length > 0)
      ask(
        years.map(({ label }) => label),
        step < 12 ? answers : [all, ...answers],
      );
    const year = years.find(({ label }) => label === options.period) ?? (step < 12 ? years[0] : undefined);
    const counts = ({ entry, period }: Dated): boolean =>
      !year || !period || (period.start >= year.start && period.start < year.start + 12) || keep(entry);
    if (step >= 12) return rows.filter(counts).map(({ entry }) => entry);
    return sites.flatMap((whole) => {
      const site = whole.filter(counts) as Site;
      const parts = site.map(({ entry }) => entry);
      const value = parts.reduce((total, part) => total + part.value, 0);
      const dates = calendar.columns.map(({ index }) => index);
      return site.length > 0 ? { ...whole[0].entry, value, year: { parts, dates, fault: faultOf(site, step) } } : [];
    });
  }
  unclear ??= cycleIn(entries, list);
  if (unclear) ask(unclear, [all]);
  return entries;
}
