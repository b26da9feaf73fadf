import { type Line, plainOf, type Token } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import type { SheetFileProblem } from '../draft';
import { companyNamesIn } from './company-names';

type Medium = 'gas' | 'electricity' | 'water' | 'heat';
type Purpose = 'network' | 'supply-tariff' | 'invoice' | 'connection-costs';

interface Wording {
  /** The headings before the first prices, without companies' names: "Strom- und Gasnetz GmbH" says nothing. */
  title: string;
  text: string;
  /** The lines that hold a price. */
  priced: string;
  lines: readonly Line[];
}

type Sign<Kind> = readonly [name: string, kind: Kind, weight: number, isFound: (wording: Wording) => boolean];

const TITLE_LINES = 10;
const TITLE_WORDS = 14;
const MAX_TITLE_LENGTH = 400;
const SENTENCE = /enthalt|\b(?:sind|ist|wird|werden|finden)\b/;
/** Another kind must lead by this much. One stray word is not enough to refuse a sheet. */
const LEAD = 2;
/** For a large household, networks charge less than the first and suppliers more than the second. */
const NETWORK_CT_PER_KWH = 3.5;
const RETAIL_CT_PER_KWH = 4.5;
const MAX_RETAIL_CT_PER_KWH = 30;

const isPrice = ({ value, places }: Token): boolean => places >= 2 && value > 0;
const within =
  (part: 'title' | 'text' | 'priced') =>
  (pattern: RegExp) =>
  (wording: Wording): boolean =>
    pattern.test(wording[part]);
const [inTitle, inText, atPrice] = [within('title'), within('text'), within('priced')];

const VOLTAGE = /(?:nieder|mittel|hoch|hochst|um)spannung/;

// biome-ignore format: one sign to a line
const MEDIUM_SIGNS: readonly Sign<Medium>[] = [
  ['title-names-gas', 'gas', 6, inTitle(/gas(?!se|t\b)/)],
  ['gas-terms', 'gas', 3, inText(/gasn[ez]v|ausspeise|umwerter|kwh\/h|\bg ?(?:4|6|10|25|100)\b/)],
  ['mentions-gas', 'gas', 2, inText(/gas(?!se|t\b)/)],
  ['title-names-electricity', 'electricity', 6, inTitle(/strom|elektri|spannung/)],
  ['voltage-levels', 'electricity', 3, inText(VOLTAGE)],
  ['prices-by-voltage', 'electricity', 5, atPrice(new RegExp(String.raw`${VOLTAGE.source}|\b[hm]s/[mn]s\b`))],
  ['electricity-terms', 'electricity', 3, inText(/stromn[ez]v|kwkg|blind(?:arbeit|strom)|stromsteu|(?:ein|zwei|doppel)tarifz|2\.?500 ?h/)],
  ['mentions-electricity', 'electricity', 2, inText(/\bstrom/)],
  ['title-names-water', 'water', 6, inTitle(/(?<!warm)wasser(?!stoff)/)],
  ['water-terms', 'water', 3, inText(/avbwasser|trinkwasser|schmutzwasser|wasserzahler|\bq(?:3|n) ?=? ?\d/)],
  ['prices-by-volume', 'water', 3, inText(/(?:€|euro?) ?(?:\/|je|pro) ?(?:m³|m3|cbm|kubik)/)],
  ['title-names-heat', 'heat', 6, inTitle(/warme(?!pumpe)/)],
  ['heat-terms', 'heat', 4, inText(/avbfernwarme|warme(?:mengen)?zahler|warme(?:preis|liefer|menge)|heizwasser/)],
];

// biome-ignore format: one sign to a line
const PURPOSE_SIGNS: readonly Sign<Purpose>[] = [
  ['title-names-network-charges', 'network', 7, inTitle(/netz-?(?:entgelt|nutzung|zugang)(?!s?(?:ab)?rechnung)|nutzung.{0,40}netz|entgelt.{0,40}netz(?!anschl)/)],
  ['metering-types', 'network', 3, inText(/\b(?:slp|rlm)\b|leistungs(?:ge)?mess|standardlast/)],
  ['upstream-networks', 'network', 2, inText(/vorgelagert|walzung|gewalzt/)],
  ['network-terms', 'network', 2, inText(/ausspeise|transportkunde|gasnev|erlosobergrenze|sockelbetrag|briefmarke/)],
  ['levy-comes-on-top', 'network', 2, inText(/(?:zzgl|zuzuglich)[^\n]{0,80}konzession|konzession[^.]{0,120}hinzu/)],
  ['network-price-level', 'network', 5, hasNetworkPrices],
  ['title-names-supply', 'supply-tariff', 6, inTitle(/(?:grund|ersatz)versorgung|allgemeine[rn]? (?:preis|tarif)|gas-?(?:tarif|preis(?!blatt)|liefer)|lieferung (?:von|mit) (?:erd)?gas|versorgung mit (?:erd)?gas|sondervertrag\b|produktblatt/)],
  ['price-holds-network-charges', 'supply-tariff', 7, holdsNetworkCharges],
  ['retail-price-level', 'supply-tariff', 6, hasRetailPrices],
  ['taxes-on-gas', 'supply-tariff', 3, inText(/(?:gas|energie)steue?r|co[2₂]?.?(?:preis|abgabe|kosten)|\bbehg\b|speicherumlage/)],
  ['contract-terms', 'supply-tariff', 3, inText(/laufzeit|kundigungsfrist|preisgarantie|bonus|gasgvv/)],
  ['title-names-invoice', 'invoice', 6, inTitle(/(?:^|\s|jahres|schluss|gas|netznutzungs)rechnung\b|(?:jahres|verbrauchs|turnus|netznutzungs)abrechnung/)],
  ['invoice-number', 'invoice', 12, inText(/rechnungs?-? ?(?:nummer|nr|datum)[.:\s]{1,4}[a-z-]{0,4}\d/)],
  ['amount-due', 'invoice', 4, atPrice(/rechnungsbetrag|zahlbetrag|zu zahlen|guthaben|nachzahlung/)],
  ['title-names-connections', 'connection-costs', 6, inTitle(/(?:netz|haus)anschl|baukostenzusch|\bndav\b/)],
  ['prices-for-building', 'connection-costs', 4, atPrice(/(?:€|euro?) ?\/ ?(?:m|lfm)\b(?![³3])|(?:je|pro) (?:\S+ )?meter|tiefbau|baukostenzusch|hausanschl/)],
];

/** "Netzentgelte sind im Preis enthalten", but not "Die Netzentgelte enthalten …" or those of upstream networks. */
function holdsNetworkCharges({ text }: Wording): boolean {
  const charges = String.raw`(?:netz(?:nutzungs)?entgelte?|netznutzung|netzkosten|entgelte fur (?:den netzzugang|die netznutzung))\b`;
  const statements = new RegExp(
    String.raw`preis\w{0,2}\b[^.]{0,30}(?:enthalt|beinhalt|inklusive)[^.]{0,160}${charges}[^.]{0,40}|\b(?:im|in den|in diesen) \w{0,20}preis[^.]{0,160}${charges}[^.]{0,160}enthalten|[^.]{0,30}${charges}[^.]{0,160}\b(?:im|in den) \w{0,20}preis\w{0,2} (?:bereits )?enthalten`,
    'g',
  );
  const sentences = text.split(/\.\s/).filter((sentence) => sentence.length < 1000 && /netz/.test(sentence));
  return sentences.some((sentence) => !/vorgelagert|walz|nicht/.test(sentence) && sentence.search(statements) >= 0);
}

/** The lowest price beside a limit of some thousand kWh, in the later bands: the first ones may hold a small base price. */
function lowestBandPrice({ lines }: Wording): number | undefined {
  const rows = lines.filter(
    ({ numbers, wordCount }) =>
      wordCount <= 5 && numbers.some(({ value, places }) => places === 0 && value >= 4000) && numbers.some(isPrice),
  );
  const prices = rows.slice(Math.floor(rows.length / 2)).flatMap(({ numbers }) => numbers.filter(isPrice));
  return prices.length > 0 ? prices.reduce((lowest, { value }) => Math.min(lowest, value), Infinity) : undefined;
}

function hasNetworkPrices(wording: Wording): boolean {
  return (lowestBandPrice(wording) ?? Infinity) < NETWORK_CT_PER_KWH;
}

function hasRetailPrices(wording: Wording): boolean {
  const { text, lines } = wording;
  if (!/\bc(?:en)?t\b|arbeitspreis/.test(text) || /leistungspreis|\/ ?kw\b/.test(text)) return false;
  const lowest = lowestBandPrice(wording) ?? 0;
  const hasCheapRow = lines.some(
    ({ numbers, plain }) =>
      !/steue?r|abgabe|umlage|co[2₂]|netzentgelt/.test(plain) &&
      numbers.some(({ value, places }) => places > 2 && value < RETAIL_CT_PER_KWH),
  );
  return lowest >= RETAIL_CT_PER_KWH && lowest < MAX_RETAIL_CT_PER_KWH && !hasCheapRow;
}

/** A letterhead's "Strom · Gas · Wasser" lists what the company sells, not what the document is about. */
function isSlogan(plain: string): boolean {
  return (
    new Set(plain.match(/\b(?:strom|(?:erd)?gas|wasser|(?:fern)?warme)\b/g)).size > 1 &&
    !/preis|entgelt|tarif/.test(plain)
  );
}

function withoutCompanies(text: string): string {
  const start = text.slice(0, MAX_TITLE_LENGTH);
  const plain = toPlain(companyNamesIn(start).reduce((rest, { core }) => rest.replace(core, ''), start));
  return isSlogan(plain) ? '' : plain;
}

function wordingOf(lines: readonly Line[]): Wording {
  const hasPrice = ({ numbers }: Line): boolean => numbers.some(isPrice);
  const filled = lines.filter(({ text }) => text);
  const firstPrice = filled.findIndex(hasPrice);
  const head = filled.slice(0, firstPrice < 0 ? TITLE_LINES : Math.min(firstPrice, TITLE_LINES));
  const headTexts = head.map(({ text }) => withoutCompanies(text));
  const titles = headTexts
    .filter((plain, at) => (head[at]?.wordCount ?? 0) <= TITLE_WORDS && !SENTENCE.test(plain))
    .map((plain) => plain.replace(/\b(?:inkl|einschl|zzgl|zuzuglich).*/, ''));
  return {
    title: titles.join('\n'),
    text: [...headTexts, plainOf(filled.slice(head.length))].join('\n'),
    priced: plainOf(filled.filter(hasPrice)),
    lines,
  };
}

/** Postage by weight or fares by distance have bands too. A bare table of figures is left to the arithmetic. */
function isAboutOtherGoods({ text }: Wording): boolean {
  return (
    !/gas|[km]wh?\b|netz|arbeitspreis|\b(?:slp|rlm)\b|leistungs/.test(text) &&
    /\b(?:k?g|km|stuck|stk|liter|minuten|tonnen|[mg]b|m²)(?![a-z])(?! ?\d)|gewicht|entfernung|anzahl/.test(text)
  );
}

/** The kind with the most evidence, if it is clearly ahead of the one we hope for. */
function rival<Kind extends string, Hoped extends Kind>(
  signs: readonly Sign<Kind>[],
  hoped: Hoped,
  wording: Wording,
): Exclude<Kind, Hoped> | undefined {
  const scores = new Map<Kind, number>();
  for (const [, kind, weight, isFound] of signs)
    if (isFound(wording)) scores.set(kind, (scores.get(kind) ?? 0) + weight);
  const [kind, score = 0] = [...scores].sort((a, b) => b[1] - a[1])[0] ?? [];
  return score >= (scores.get(hoped) ?? 0) + LEAD ? (kind as Exclude<Kind, Hoped>) : undefined;
}

/** Asks two questions of a document: is it about gas, and is it about the use of a network? */
export function otherDocument(lines: readonly Line[]): SheetFileProblem | undefined {
  const wording = wordingOf(lines);
  const kind = rival(MEDIUM_SIGNS, 'gas', wording) ?? rival(PURPOSE_SIGNS, 'network', wording);
  if (!kind) return isAboutOtherGoods(wording) ? { code: 'no-prices-found' } : undefined;
  return kind === 'electricity' ? { code: 'electricity-sheet' } : { code: 'other-document', kind };
}
