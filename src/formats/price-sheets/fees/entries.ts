// What each labelled figure of the metering prices is a price for.
import { Decimal, type Device, type Interval, type Metering, type MeterType } from '../../../engine';
import { toPlain } from '../../text/fold';
import { TIMES_A_YEAR } from '../../values/price-units';
import { facetsOf } from '../labels/facets';
import type { Labelled } from '../labels/labelled';
import type { Sizes } from '../labels/meter-sizes';
import type { Charge } from '../labels/vocabulary';

export interface Entry {
  list: 'operation' | 'reading' | 'billing' | 'devices';
  figure: Labelled;
  /** Euros a year. */
  price: string;
  sizes?: Sizes;
  type?: MeterType;
  device?: Device;
  /** Of a reading or billing, or of the reading that an operation includes. */
  interval?: Interval;
  onlyFor?: Metering;
  /** A title from before the metering prices says whose they are, which may have been meant for other prices. */
  maybeFor?: Metering;
  /** Its title names operation and reading together, so it may be one price for both. */
  mayIncludeReading?: boolean;
  /** The sheet does not say that it includes the reading. */
  isAssumed?: boolean;
}

/** Every figure is an entry, understood and not needed, or not understood. */
export type Meaning = Entry | 'not-needed' | 'not-understood';

const READINGS_A_YEAR: Partial<Record<Interval, number>> = { yearly: 1, 'half-yearly': 2, quarterly: 4, monthly: 12 };
/** MsbG § 7 ended the separate billing charge. Since then the word only says how often a meter is read. */
const FIRST_YEAR_WITHOUT_BILLING = 2017;

function chargeOf({ own, labels, section }: Labelled, year: number | undefined): Charge | undefined {
  const said = [own, ...labels.map(facetsOf), ...section.titles.map(({ facets }) => facets).reverse()].flatMap(
    ({ charge }) => charge ?? [],
  );
  const [nearest, outer] = [said[0], said.find((charge) => charge !== said[0] && charge !== 'readout')];
  if (nearest === 'readout') return outer === 'billing' || outer === 'inclusive' ? outer : 'reading';
  return nearest === 'billing' && (year ?? 0) >= FIRST_YEAR_WITHOUT_BILLING && (outer ?? 'billing') !== 'billing'
    ? 'reading'
    : nearest;
}

function sitesOf({ own, section: { titles } }: Labelled): Pick<Entry, 'onlyFor' | 'maybeFor'> {
  if (own.metering) return own.metering === 'both' ? {} : { onlyFor: own.metering };
  const stating = titles.findLastIndex(({ facets }) => facets.metering);
  const opening = titles.findLastIndex(({ facets }) => facets.topic === 'metering');
  const metering = titles[stating]?.facets.metering;
  if (!metering || metering === 'both') return {};
  return opening >= 0 && (stating >= opening || titles[opening]?.numbering)
    ? { onlyFor: metering }
    : { maybeFor: metering };
}

/** Undefined for an amount that is due once, or for each of an unknown number of times. */
function yearlyPrice({ token, facets: { period, interval }, labels }: Labelled): string | undefined {
  const isPerReading = labels.some((label) =>
    /(?:\/|je|pro) ?(?:a(?:b|us)lesung|messung|abrechnung|vorgang)/.test(toPlain(label)),
  );
  const times =
    period === 'event' ? isPerReading && interval && READINGS_A_YEAR[interval] : TIMES_A_YEAR[period ?? 'year'];
  return times === 1 ? token.digits : times ? new Decimal(token.digits).times(times).toFixed(2) : undefined;
}

type Subject = Omit<Entry, 'figure' | 'price'>;

/** "Stündliche Auslesung, GSM-Modem" is a reading, and "G100, fernausgelesen" a meter. Other equipment is what it is called. */
function deviceOf({ own: { device, interval, sizes } }: Labelled, charge: Charge | undefined): Device | undefined {
  const isReadout = interval && charge !== 'operation' && charge !== 'inclusive';
  return device === 'extra' || (device === 'modem' && (isReadout || sizes)) ? undefined : device;
}

function hasOperationColumn({ table }: Labelled): boolean {
  return table.kind === 'grid' && table.headings.flat().some((heading) => facetsOf(heading).charge === 'operation');
}

function subjectOf(figure: Labelled, year: number | undefined): Subject | undefined {
  const { own, facets } = figure;
  const { sizes, type, interval, metering } = facets;
  const charge = chargeOf(figure, year);
  const device = deviceOf(figure, charge);
  const isReading = charge === 'reading' && (own.charge === 'reading' || own.charge === 'readout');
  const usual = interval ?? (metering === 'rlm' ? 'monthly' : 'yearly');
  // The format has no place for the reading of a device.
  if (device && device !== 'modem' && isReading && hasOperationColumn(figure)) return undefined;
  if (device) return { list: 'devices', device };
  if (charge === 'billing') return { list: 'billing', interval: usual };

  const meter = { list: 'operation', sizes, type } as const;
  if (sizes && charge === 'inclusive') return { ...meter, interval: usual, isAssumed: !interval && metering !== 'slp' };
  if (sizes && charge === 'both' && !own.interval) return { ...meter, interval, mayIncludeReading: true };
  if (sizes && (charge === 'operation' || (charge !== 'reading' && !own.interval))) return meter;
  if (own.interval || isReading || (charge === 'reading' && (sizes || own.metering || own.isStandard || interval)))
    return { list: 'reading', interval, sizes };
  return type && charge !== 'reading' ? { ...meter, sizes: {} } : undefined;
}

/** A sum, a comparison, a gross price, or equipment that the format has no place for. */
function isBesideThePoint({ own, facets, token }: Labelled): boolean {
  const isCompared = own.role === 'change' || own.isRebated || own.age === 'old' || facets.tax === 'gross';
  const isNoFee = own.priceUnit !== undefined || own.charge === 'sum' || (token.value === 0 && !facets.isSurcharge);
  return isCompared || isNoFee || own.device === 'extra';
}

export function meaningOf(figure: Labelled, year: number | undefined): Meaning {
  const { own, facets, section, table } = figure;
  const isAboutMetering = section.topic === 'metering' || own.topic === 'metering' || own.sizes || own.device;
  const isSpecial = section.topic === 'other' || own.topic === 'other';
  // Hourly data and devices are often listed among the special services, but are due every year.
  const recurs = own.period !== undefined && own.period !== 'event' && (own.interval ?? own.device) !== undefined;
  if (isSpecial ? !recurs : !isAboutMetering && !own.interval) return 'not-needed';
  if (isBesideThePoint(figure)) return 'not-needed';
  const [subject, price] = [subjectOf(figure, year), yearlyPrice(figure)];
  // In a sentence, only an amount that is plainly a yearly fee is one.
  if (price === undefined || (table.kind === 'prose' && !(subject && own.period))) return 'not-needed';
  if (!subject) return facets.isSurcharge || own.isVariant || isSpecial ? 'not-needed' : 'not-understood';
  if (facets.isSurcharge && subject.list === 'reading' && !subject.interval) return 'not-needed';
  return { ...subject, ...sitesOf(figure), figure, price };
}
