import { INTERVALS } from '../../../engine';
import { toPlain } from '../../text/fold';
import { remembered } from '../../text/remember';
import { numeralsIn } from '../../values/numerals';
import { type Currency, currencyIn, type PriceUnit, priceUnitsIn } from '../../values/price-units';
import { areasIn, type Edition, yearsIn } from './editions';
import { type Sizes, sizesIn } from './meter-sizes';
import {
  BASE_WORDS,
  CHANGE_WORDS,
  FLAGS,
  type Named,
  NOT_MEANT,
  PRICE_WORDS,
  QUANTITY_WORDS,
  WORDS,
} from './vocabulary';

/** What a column of a band table holds. `covered` is the quantity that a Sockel pays for. */
export type Role = 'price' | 'base' | 'quantity' | 'covered' | 'change';

/** What a label can say of a figure. */
export interface Facets extends Partial<Named>, Partial<Record<keyof typeof FLAGS, true>>, Edition {
  role?: Role;
  currency?: Currency;
  priceUnit?: PriceUnit;
  sizes?: Sizes;
  /** The largest town that a levy rate is for; null for those above a size. */
  inhabitants?: number | null;
}

export interface Mention<Value> {
  value: Value;
  index: number;
}

/** A longer text is no label. */
const MAX_LABEL_LENGTH = 400;
const FACETS = Object.keys(WORDS) as (keyof Named)[];
const PATTERNS = new Map(
  FACETS.map((facet) => [facet, new RegExp(WORDS[facet].map(([, words]) => `(${words})`).join('|'), 'g')]),
);
const TOWN_SIZES = [25_000, 100_000, 500_000];

/** The values of one facet that a text names, in the order in which it names them. */
export function mentionsOf<Facet extends keyof Named>(facet: Facet, plain: string): Mention<Named[Facet]>[] {
  const notMeant = NOT_MEANT[facet];
  const meant = notMeant ? plain.replace(notMeant, (words) => ' '.repeat(words.length)) : plain;
  return [...meant.matchAll(PATTERNS.get(facet) as RegExp)].flatMap((match) => {
    const [value] = WORDS[facet][match.slice(1).findIndex(Boolean)] ?? [];
    return value ? { value, index: match.index } : [];
  });
}

/** What a label means that names several values of one facet. Otherwise the first counts. */
const OF_SEVERAL: { [Facet in keyof Named]?: (values: Named[Facet][], plain: string) => Named[Facet] | undefined } = {
  topic: (values, plain) => {
    const isOther = values.includes('other') && !values.includes('levy') && !/stellenbetrieb/.test(plain);
    return values.includes('example') ? 'example' : isOther ? 'other' : values.find((value) => value !== 'other');
  },
  metering: () => 'both',
  charge: (values) =>
    values.includes('operation') && values.includes('reading') ? 'both' : values.find((one) => one !== 'readout'),
  // "Tarifkunden (Kochen)" cook, and "sonstige Tarifkunden außer Kochen" do not.
  group: (values, plain) => (values.includes('cooking') && !/sonstige|ubrige|heiz/.test(plain) ? 'cooking' : values[0]),
  // "Stündlich statt täglich" and "Zuschlag zur täglichen bei stündlicher Auslesung" are both hourly.
  interval: (values) => INTERVALS.findLast((interval) => values.includes(interval)),
  type: () => undefined,
  tax: () => undefined,
  model: () => undefined,
  // "Jahrespreis in €/Monat" is by the month.
  period: (values) => values.at(-1),
  share: (values) => (values.includes('part') && values[0] !== 'total' ? 'part' : 'total'),
  age: () => 'new',
};

function namedIn<Facet extends keyof Named>(facet: Facet, plain: string): Named[Facet] | undefined {
  const values = [...new Set(mentionsOf(facet, plain).map(({ value }) => value))];
  const ofSeveral = OF_SEVERAL[facet];
  return values.length > 1 && ofSeveral ? ofSeveral(values, plain) : values[0];
}

/** A unit says more than a name does: "Arbeitspreis" may head the Sockel too, and "Sockel" the quantity that it covers. */
function roleIn(plain: string, { priceUnit, currency, period }: Facets): Role | undefined {
  if (CHANGE_WORDS.test(plain)) return 'change';
  if (priceUnit) return 'price';
  if (/abgegolten|enthaltene|sockel(?:menge|arbeit|leistung)/.test(plain) && !currency && !/nicht/.test(plain))
    return 'covered';
  if (BASE_WORDS.test(plain)) return !currency && /\b[kmg]wh?\b/.test(plain) ? 'covered' : 'base';
  if (PRICE_WORDS.test(plain)) return 'price';
  if (currency) return period && period !== 'event' ? 'base' : undefined;
  return QUANTITY_WORDS.test(plain) ? 'quantity' : undefined;
}

function inhabitantsIn(plain: string): number | null | undefined {
  const isNamed = /einw|\bew\b|gemeinde/.test(plain);
  const last = numeralsIn(plain, { mark: ',', usesSpaces: true }).findLast(({ value }) =>
    isNamed ? value >= 1000 && !/^20\d\d$/.test(String(value)) : TOWN_SIZES.includes(value),
  );
  if (!last || /^\s?[kmg]w/.test(plain.slice(last.start + last.printed.length))) return undefined;
  return /(?:uber|mehr als|grosser(?: als)?|\bab|>|≥)\s*$/.test(plain.slice(0, last.start)) ? null : last.value;
}

function single<Value>(values: readonly Value[]): Value | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

function readFacets(text: string): Facets {
  const plain = toPlain(text).replace(/\s+/g, ' ').trim();
  const facets: Facets = {
    ...Object.fromEntries(FACETS.map((facet) => [facet, namedIn(facet, plain)])),
    ...Object.fromEntries(Object.entries(FLAGS).map(([flag, words]) => [flag, words.test(plain) || undefined])),
    currency: currencyIn(plain),
    priceUnit: priceUnitsIn(plain)[0],
    sizes: sizesIn(plain),
    inhabitants: inhabitantsIn(plain),
    year: single(yearsIn(text)),
  };
  facets.role = roleIn(plain, facets);
  // "Vorgelagertes Netz Thyssengas" names a share of the price, not an area with a sheet of its own.
  if (facets.share !== 'part') facets.area = single(areasIn(text));
  return Object.fromEntries(Object.entries(facets).filter(([, value]) => value !== undefined));
}

const known = remembered(readFacets);

export function facetsOf(label: string): Facets {
  return known(label.slice(0, MAX_LABEL_LENGTH));
}

/** Of several labels, from the nearest to the farthest: for each facet, what the nearest that names it says. */
export function merged(labels: readonly Facets[]): Facets {
  return Object.assign({}, ...labels.toReversed());
}
