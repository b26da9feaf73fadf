import {
  type CompiledBand,
  type DateRange,
  type Dimension,
  type MeterSize,
  type MeterType,
  type Origin,
  priceYear,
  type Reading,
  type Tariff,
} from '../engine';
import { isOwn } from '../formats/bundled';
import { defineTexts, type Locale } from './locale';
import { commonTexts } from './texts/common';

export const QUANTITY_UNIT: Record<Dimension, string> = { energy: 'kWh', capacity: 'kW' };
export const PRICE_UNIT: Record<Dimension, string> = { energy: 'ct/kWh', capacity: '€/kW' };

/** What a sheet holds as its operator where the document names none. */
const UNKNOWN_OPERATOR = 'Unbekannter Netzbetreiber';

/** The trade's words, the same in every view and export. */
export const terms = defineTexts(({ t }) => ({
  annualKwh: t('Jahresverbrauch', 'Annual consumption'),
  peakKw: t('Höchstleistung', 'Peak load'),
  operator: t('Netzbetreiber', 'Network operator'),
  unknownOperator: t(UNKNOWN_OPERATOR, 'Unknown operator'),
  sheet: t('Preisblatt', 'Price sheet'),
  priceYear: t('Preisjahr', 'Price year'),
  undated: t('ohne Datum', 'undated'),
  source: t('Quelle', 'Source'),
  caveats: t('Hinweise', 'Caveats'),
  meteringType: t('Messart', 'Metering type'),
  meterSize: t('Zählergröße', 'Meter size'),
  meterType: t('Zählerart', 'Meter type'),
  meterTypes: {
    bellows: t('Balgengaszähler', 'Bellows meter'),
    rotary: t('Drehkolbenzähler', 'Rotary meter'),
    turbine: t('Turbinenradzähler', 'Turbine meter'),
  },
  standardReading: t('Standardablesung', 'standard reading'),
  surcharge: t('Aufschlag', 'Surcharge'),
  meterOperation: t('Messstellenbetrieb', 'Meter operation'),
  reading: t('Messung', 'Meter reading'),
  readingInterval: t('Ablesung', 'Reading interval'),
  billing: t('Abrechnung', 'Billing'),
  devices: t('Zusatzgeräte', 'Extra devices'),
  inhabitants: t('Einwohner der Gemeinde', 'Inhabitants of the town'),
  perYear: t('€/Jahr', '€/year'),
  perMonth: t('€/Monat', '€/month'),
  metering: { slp: 'SLP', rlm: 'RLM' },
  status: { final: t('endgültig', 'final'), provisional: t('vorläufig', 'provisional') },
  total: {
    networkCharge: t('Netzentgelt', 'Network charge'),
    net: t('Summe netto', 'Net total'),
    gross: t('Summe brutto', 'Gross total'),
  },
  part: {
    base: t('Grundpreis', 'Base price'),
    energy: t('Arbeit', 'Energy'),
    capacity: t('Leistung', 'Capacity'),
    metering: t('Zähler und Messung', 'Metering'),
    concession: t('Konzessionsabgabe', 'Concession levy'),
    rebate: t('Kommunalrabatt', 'Municipal rebate'),
    vat: t('Umsatzsteuer', 'VAT'),
  },
  price: { energy: t('Arbeitspreis', 'Energy price'), capacity: t('Leistungspreis', 'Capacity price') },
  sockelAmount: t('Sockelbetrag', 'Sockel amount'),
  slot: {
    'slp.energy': t('SLP Arbeit', 'SLP energy'),
    'rlm.energy': t('RLM Arbeit', 'RLM energy'),
    'rlm.capacity': t('RLM Leistung', 'RLM capacity'),
  },
  model: { steps: t('Stufen', 'Steps'), zones: t('Zonen', 'Zones'), sockel: 'Sockel', sigmoid: 'Sigmoid' },
  sigmoid: {
    localStamp: t('Briefmarke Ortsverteilnetz', 'Local stamp'),
    turningPoint: t('Wendepunkt', 'Turning point'),
    exponent: 'Exponent',
    transportStamp: t('Briefmarke Transportnetz', 'Transport stamp'),
  },
  interval: {
    yearly: t('jährlich', 'yearly'),
    'half-yearly': t('halbjährlich', 'half-yearly'),
    quarterly: t('vierteljährlich', 'quarterly'),
    monthly: t('monatlich', 'monthly'),
    daily: t('täglich', 'daily'),
    hourly: t('stündlich', 'hourly'),
  },
  device: {
    converter: t('Mengenumwerter', 'Volume converter'),
    logger: t('Datenlogger', 'Data logger'),
    modem: 'Modem',
  },
  concessionGroup: {
    special: t('Sondervertrag', 'Special contract'),
    tariff: t('Grundversorgung', 'Basic supply'),
    cooking: t('Grundversorgung, nur Kochen und Warmwasser', 'Basic supply, cooking and hot water only'),
  },
}));

export function operatorName({ operator }: Pick<Tariff, 'operator'>, locale: Locale): string {
  return operator === UNKNOWN_OPERATOR ? terms(locale).unknownOperator : operator;
}

export function yearLabel(tariff: Tariff, locale: Locale): string {
  return String(priceYear(tariff) ?? terms(locale).undated);
}

export function originLabel({ via }: Origin, { t }: Locale): string {
  return via === 'link' ? t('aus Link', 'from link') : t('aus Paket', 'from pack');
}

function originSuffix({ origin }: Tariff, locale: Locale): string {
  return origin ? `, ${originLabel(origin, locale)}` : '';
}

/** A sheet is never named without its year: an old sheet is a poor stand-in. */
export function sheetName(tariff: Tariff, locale: Locale): string {
  return `${operatorName(tariff, locale)} (${yearLabel(tariff, locale)}${originSuffix(tariff, locale)})`;
}

/** Also tells provisional from final and own from bundled, for lists to choose from. */
export function sheetChoiceName(tariff: Tariff, locale: Locale): string {
  const status = tariff.status === 'provisional' ? `, ${terms(locale).status.provisional}` : '';
  const own = isOwn(tariff) ? `, ${commonTexts(locale).own}` : originSuffix(tariff, locale);
  return `${operatorName(tariff, locale)} (${yearLabel(tariff, locale)}${status}${own})`;
}

export function daysLabel({ from, to }: DateRange, { date }: Locale): string {
  return `${date(from)} – ${date(to)}`;
}

export function validityLabel({ validFrom, validTo }: Pick<Tariff, 'validFrom' | 'validTo'>, locale: Locale): string {
  const { t, date } = locale;
  if (validFrom && validTo) return daysLabel({ from: validFrom, to: validTo }, locale);
  if (validFrom) return t(`ab ${date(validFrom)}`, `from ${date(validFrom)}`);
  return validTo ? t(`bis ${date(validTo)}`, `until ${date(validTo)}`) : terms(locale).undated;
}

export function meterSizeLabel(size: MeterSize, { decimalMark }: Locale): string {
  return size.replace('.', decimalMark);
}

export function meterLabel(size: MeterSize, type: MeterType | undefined, locale: Locale): string {
  return meterSizeLabel(size, locale) + (type ? `, ${terms(locale).meterTypes[type]}` : '');
}

export function readingLabel(reading: Reading, locale: Locale): string {
  const term = terms(locale);
  return reading === 'standard' ? term.standardReading : term.interval[reading];
}

export function bandRange({ lower, upTo }: CompiledBand, dimension: Dimension, locale: Locale): string {
  const { t, number, withUnit } = locale;
  const unit = QUANTITY_UNIT[dimension];
  if (!upTo) return lower.isZero() ? t('jede Menge', 'any quantity') : `${t('über', 'over')} ${withUnit(lower, unit)}`;
  const start = lower.isZero() ? '' : `${t('über', 'over')} ${number(lower)} `;
  return `${start}${t('bis', 'up to')} ${withUnit(upTo, unit)}`;
}

export function siteLabel({ annualKwh, peakKw }: { annualKwh: string; peakKw?: string }, locale: Locale): string {
  return locale.withUnit(annualKwh, 'kWh') + (peakKw ? `, ${locale.withUnit(peakKw, 'kW')}` : '');
}
