// The worked examples that a sheet prints, whether as prose, as lines of a formula or as a table.
import { Decimal } from '../../../engine';
import type { Token } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { groupBy } from '../../text/group-by';
import { runsOf } from '../../text/lists';
import { scaled } from '../../values/numbers';
import { withDigits } from '../../values/numerals';
import { currencyIn, leadingUnit, priceUnitsIn, quantityUnitsIn } from '../../values/price-units';
import type { Labelled } from '../labels/labelled';
import { SUBTOTAL, TOTAL_WORDS } from '../labels/vocabulary';
import type { Title } from '../sections/titles';

/** The figures of a worked example, before we know which amount is its result. */
export interface ExampleText {
  annualKwh?: Token;
  peakKw?: Token;
  amounts: Token[];
  /** The amount that is labelled as the total, or else the largest. */
  likelyTotal: Token;
  /** Its amounts without the metering, levy or tax that it adds, and the sum of its parts. None of these is printed. */
  derived: Token[];
  /** It works out a part or a special case, so it may prove a reading but not refute one. */
  isPartial: boolean;
}

interface Item {
  figure: Labelled;
  /** A quantity is in kWh or kW. */
  token: Token;
  label: string;
  unit?: 'kWh' | 'kW' | 'euros' | 'rate';
}

const MAX_SLP_KWH = 1_500_000;
const MAX_FIGURES = 2000;
/** What a bill adds to the network charge. */
const EXTRA =
  /(?<!leistungs|lastgang)mess(?:st|ung|d|e|p)|abrechnung|konzession|umwerter|zahler|steue?r|\b(?:ust|mwst)\b/;
const PARTS = [/grund(?:preis|entgelt)/, /arbeits(?:preis|entgelt|kosten)/, /leistungs(?:preis|entgelt|kosten)/];
const SPECIAL_CASE = /monatsleistung|unterjahr|anteilig|kommunal|rabatt|unterbrechbar/;
const LIMIT = /(?:[<>≤≥]|uber|mehr als|\bbis(?: zu)?|\bab)$/;
const LIMIT_HEADING = /\b(?:von|bis)\b|grenze|abgegolten/;

/** The unit stands right after the number, right before it, a few words on ("Jahresentnahme in kWh"), or in its labels. */
function toItem(figure: Labelled, lineLabel: string): Item {
  const { token, table } = figure;
  const { before, after, places } = token;
  const heading = table.kind === 'grid' ? toPlain(table.headings[token.cell]?.join(' ') ?? '') : '';
  const own = /[a-z]{5}/.test(before) ? (before.split(/[a-z]{4}\. /).at(-1) ?? '') : lineLabel;
  const candidates = [
    leadingUnit(after),
    /(?:€|euro?)\)?$/.test(before.slice(leadingUnit(before).length)) ? '€' : '',
    leadingUnit(/^\S+ in (\S+)/.exec(after)?.[1] ?? ''),
    heading,
    /[a-z]/.test(after) || leadingUnit(before) ? '' : before,
    table.kind === 'grid' && !/[a-z]/.test(after) ? lineLabel : '',
  ];
  const stated = candidates.find((text) => currencyIn(text) ?? quantityUnitsIn(text)[0]) ?? '';
  const [quantity] = currencyIn(stated) ? [] : quantityUnitsIn(stated);
  const label = `${own} ${table.kind === 'grid' ? heading : ''}`;
  if (!quantity)
    return {
      figure,
      token,
      label,
      unit: priceUnitsIn(stated)[0] ? 'rate' : stated || (after === '' && places === 2) ? 'euros' : undefined,
    };
  const isLimit = LIMIT.test(before) || LIMIT_HEADING.test(heading) || /^(?:[-–]|bis)/.test(after) || token.value === 0;
  return {
    figure,
    token: withDigits(token, scaled(token.digits, 10 ** quantity.exponent)),
    label,
    unit: isLimit ? undefined : (quantity.base as 'kWh' | 'kW'),
  };
}

const isEnergy = ({ unit }: Item): boolean => unit === 'kWh';
const isTotal = ({ unit, label }: Item): boolean => unit === 'euros' && TOTAL_WORDS.test(label);

/** A table may have one example to each row, or to each column. */
function inTable(items: readonly Item[]): Item[][] | undefined {
  if (items[0]?.figure.table.kind !== 'grid') return undefined;
  const isWhole = (group: readonly Item[]): boolean =>
    group.some(isEnergy) &&
    group.some(({ unit, label }) => unit === 'euros' && /entgelt|gesamt|summe|kosten/.test(label)) &&
    !group.some(
      ({ figure }) => /^(?:zone|summe|gesamt|\d)/i.test(figure.labels[0] ?? '') && isEnergy(group[0] as Item),
    );
  const ways = [({ token }: Item) => String(token.line), ({ token }: Item) => String(token.cell)].map((keyOf) =>
    groupBy(items, keyOf).filter((group) => group.some(({ unit }) => unit)),
  );
  return ways.find((groups) => groups.length > 1 && groups.every(isWhole));
}

function titleOf({ figure }: Item): Title | undefined {
  return figure.section.titles.findLast(({ facets }) => facets.topic === 'example' || facets.metering);
}

/** A new quantity after a result starts the next example, unless it is a line of the working. */
function startsAnother(current: readonly Item[], line: readonly [Item, ...Item[]]): boolean {
  const amounts = current.filter(({ unit }) => unit === 'euros');
  const next = line.find(({ unit }) => unit === 'kWh' || unit === 'kW');
  const last = amounts.at(-1);
  if (!next || /^\S+ ?[x×*·] /.test(`${next.token.after} `)) return false;
  const [before, now] = [current.at(-1), next].map((item) => item?.figure.section.facets.metering);
  if (before && now && before !== now) return true;
  if (!last) return false;
  const isRetitled = titleOf(last) !== titleOf(next);
  const isWorking = line.some(
    ({ unit, label }) =>
      (unit === 'rate' && next.figure.table.kind !== 'prose') || /zone|sockel|abgegolten/.test(label),
  );
  const known = current.find(({ unit }) => unit === next.unit);
  const hasTotal = amounts.some(({ label }) => TOTAL_WORDS.test(label.replace(SUBTOTAL, '')));
  if (isRetitled) return hasTotal || (!isWorking && (known !== undefined || next.unit === 'kWh'));
  const isFinished = hasTotal || (amounts.length === 1 && !current.some(({ unit }) => unit === 'rate'));
  return (
    isFinished && !isWorking && next.unit === 'kWh' && known !== undefined && next.token.value !== known.token.value
  );
}

function inSequence(items: readonly Item[]): Item[][] {
  const examples: Item[][] = [[]];
  for (const table of runsOf(items, (one, next) => one.figure.table !== next.figure.table)) {
    const isOpen = examples.at(-1)?.some(isEnergy) && !examples.at(-1)?.some(({ unit }) => unit === 'euros');
    const several = isOpen ? undefined : inTable(table);
    if (several) examples.push(...several, []);
    for (const line of several ? [] : runsOf(table, (one, next) => one.token.line !== next.token.line)) {
      if (startsAnother(examples.at(-1) ?? [], line)) examples.push([]);
      examples.at(-1)?.push(...line);
    }
  }
  return examples;
}

/** A total that holds metering, levy or tax, less those. */
function withoutExtras(total: Item, amounts: readonly Item[]): Token | undefined {
  const extras = amounts
    .slice(0, amounts.indexOf(total))
    .filter(({ label }) => EXTRA.test(label) && !TOTAL_WORDS.test(label));
  // A line of working prints a price and then its result.
  const results = extras.filter(
    ({ token }, at) =>
      extras[at + 1]?.token.line !== token.line ||
      extras[at + 1]?.label.slice(0, 12) !== extras[at]?.label.slice(0, 12),
  );
  const rest = results.reduce((sum, { token }) => sum.minus(token.digits), new Decimal(total.token.digits));
  return results.length > 0 && rest.gt(0) ? withDigits(total.token, rest.toFixed(2)) : undefined;
}

function readExample(items: readonly Item[]): ExampleText[] {
  const energy = items.find(isEnergy);
  const [first] = items;
  const metering = energy?.figure.own.metering ?? (first && titleOf(first)?.facets.metering);
  const text = toPlain(
    [
      ...new Set(
        items.flatMap(({ figure }) => [
          ...figure.section.titles.slice(-1).map((title) => title.text),
          ...figure.labels,
        ]),
      ),
    ].join(' '),
  );
  // A boiler's rating in an SLP example is no peak.
  const isCalledSlp = (metering ?? first?.figure.section.facets.metering) === 'slp' || /\bslp\b/.test(text);
  const isSlp = isCalledSlp && (energy?.token.value ?? Infinity) <= MAX_SLP_KWH;
  const peak = isSlp ? undefined : items.find(({ unit }) => unit === 'kW');
  const amounts = items.filter(({ unit, token }) => unit === 'euros' && token.places <= 2 && token.value > 0);
  const own = amounts.filter(({ label }) => !EXTRA.test(label) || TOTAL_WORDS.test(label));
  const net = own.filter(({ label, figure }) => !/brutto|inkl/.test(label) && figure.own.tax !== 'gross');
  const labelled = net.filter(isTotal);
  const [total] = [labelled, net, own].flatMap((some) => some.toSorted((a, b) => b.token.value - a.token.value));
  if (!total || !(energy || peak)) return [];
  const isPart = PARTS.some((part) => part.test(total.label)) && !/gesamt|netz/.test(total.label);
  const derived = withoutExtras(total, amounts);
  return [
    {
      annualKwh: energy?.token,
      peakKw: peak?.token,
      amounts: amounts.map(({ token }) => token),
      likelyTotal: derived ?? total.token,
      derived: derived ? [derived] : [],
      isPartial:
        isPart ||
        SPECIAL_CASE.test(text) ||
        (metering === 'rlm' && !peak) ||
        !net.includes(total) ||
        first?.figure.section.titles.some(({ facets, isLeadIn }) => facets.topic === 'other' || isLeadIn) === true,
    },
  ];
}

function labelOf({ token, table }: Labelled): string {
  const row = table.kind === 'grid' ? table.rows.find(({ index }) => index === token.line) : undefined;
  return (row?.tokens[0] ?? token).before;
}

export function findExamples(figures: readonly Labelled[]): ExampleText[] {
  const own = figures.filter(({ section }) => section.topic === 'example').slice(0, MAX_FIGURES);
  const lines = runsOf(own, (one, next) => one.token.line !== next.token.line);
  // A bare result such as "= 24,00 €" is named by the start of its line.
  return inSequence(lines.flatMap((line) => line.map((figure) => toItem(figure, labelOf(line[0]))))).flatMap(
    readExample,
  );
}
