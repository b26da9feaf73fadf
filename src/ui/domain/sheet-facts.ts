import {
  bandsOf,
  baseBesideZones,
  dimensionOf,
  type Metering,
  type MeterOperation,
  type PriceTable,
  type ReadingPrice,
  type SizeRange,
  type TableSlot,
  type Tariff,
  tablesOf,
} from '../../engine';
import type { Locale } from '../../i18n/locale';
import { segmentName } from '../../i18n/paths';
import { bandRange, meterSizeLabel, PRICE_UNIT, QUANTITY_UNIT, terms } from '../../i18n/terms';
import { editorTexts } from '../../i18n/texts/editor';

/** One statement of a sheet. Its label says what it is about, so two sheets can be matched by label. */
export interface Fact {
  label: string;
  text: string;
  figure?: string;
}

function amount(label: string, figure: string, unit: string, locale: Locale): Fact {
  const isMoney = unit.startsWith('€') && !/\.\d\d/.test(figure);
  return { label, figure, text: locale.withUnit(figure, unit, isMoney ? 2 : undefined).trim() };
}

export function sigmoidFacts(table: PriceTable, slot: TableSlot, locale: Locale): Fact[] {
  if (table.model !== 'sigmoid') return [];
  const dimension = dimensionOf(slot);
  const units = {
    localStamp: PRICE_UNIT[dimension],
    transportStamp: PRICE_UNIT[dimension],
    turningPoint: QUANTITY_UNIT[dimension],
    exponent: '',
  };
  const facts = (Object.keys(units) as (keyof typeof units)[]).map((key) =>
    amount(terms(locale).sigmoid[key], table[key], units[key], locale),
  );
  const places = table.priceDecimals;
  return places === undefined
    ? facts
    : [...facts, { label: segmentName('priceDecimals', locale), text: `${places} ${editorTexts(locale).places}` }];
}

function tableFacts(table: PriceTable, slot: TableSlot, locale: Locale): Fact[] {
  const term = terms(locale);
  const dimension = dimensionOf(slot);
  const bands = table.model === 'sigmoid' ? [] : bandsOf(table, dimension);
  const facts = [
    { label: segmentName('model', locale), text: term.model[table.model] },
    ...sigmoidFacts(table, slot, locale),
    ...(table.model === 'zones' && table.base !== undefined
      ? [amount(term.part.base, baseBesideZones(table).toFixed(), term.perYear, locale)]
      : []),
    ...bands.flatMap((band) => {
      const range = bandRange(band, dimension, locale);
      const base = amount(
        `${range}: ${table.model === 'sockel' ? term.sockelAmount : term.part.base}`,
        band.base.toFixed(),
        term.perYear,
        locale,
      );
      return [
        ...(table.model === 'zones' ? [] : [base]),
        amount(
          `${range}: ${term.price[dimension]}`,
          band.isImplied ? band.price.toFixed(6) : band.printedPrice,
          PRICE_UNIT[dimension],
          locale,
        ),
      ];
    }),
  ];
  return facts.map((fact) => ({ ...fact, label: `${term.slot[slot]}, ${fact.label}` }));
}

function sizeRange({ from, to }: SizeRange, locale: Locale): string {
  const [start, end] = [from, to].map((size) => size && meterSizeLabel(size, locale));
  if (start && end) return start === end ? start : `${start}–${end}`;
  if (end) return `${locale.t('bis', 'up to')} ${end}`;
  return start ? `${locale.t('ab', 'from')} ${start}` : '';
}

function operationLabel(row: MeterOperation, locale: Locale): string {
  const term = terms(locale);
  const type = row.type ? `, ${term.meterTypes[row.type]}` : '';
  const reading = row.includesReading ? ` + ${term.reading}, ${term.interval[row.includesReading]}` : '';
  return `${term.meterOperation} ${sizeRange(row, locale)}`.trim() + type + reading;
}

function readingRowLabel(row: ReadingPrice, locale: Locale): string {
  const term = terms(locale);
  return [
    `${term.reading} ${sizeRange(row, locale)}`.trim(),
    row.interval && term.interval[row.interval],
    row.surcharge ? term.surcharge : row.standard && term.standardReading,
  ]
    .filter(Boolean)
    .join(', ');
}

export function feeFacts({ metering = {}, concession = [] }: Tariff, locale: Locale): Fact[] {
  const term = terms(locale);
  const fee = (label: string, { price, onlyFor }: { price: string; onlyFor?: Metering }): Fact =>
    amount(label + (onlyFor ? ` (${term.metering[onlyFor]})` : ''), price, term.perYear, locale);
  return [
    ...(metering.operation ?? []).map((row) => fee(operationLabel(row, locale), row)),
    ...(metering.reading ?? []).map((row) => fee(readingRowLabel(row, locale), row)),
    ...(metering.billing ?? []).map((row) => fee(`${term.billing}, ${term.interval[row.interval]}`, row)),
    ...(metering.devices ?? []).map((row) => fee(term.device[row.device], row)),
    ...concession.map(({ group, upToInhabitants, ctPerKwh }) => {
      const town = upToInhabitants
        ? `, ${segmentName('upToInhabitants', locale)}: ${locale.number(upToInhabitants)}`
        : '';
      return amount(`${term.part.concession}: ${term.concessionGroup[group]}${town}`, ctPerKwh, 'ct/kWh', locale);
    }),
  ];
}

export function ruleFacts({ rounding = 'lines', rlm }: Tariff, locale: Locale): Fact[] {
  const texts = editorTexts(locale);
  const peak = rlm?.peakRounding
    ? [{ label: segmentName('peakRounding', locale), text: texts.peakRounding[rlm.peakRounding] }]
    : [];
  return [{ label: segmentName('rounding', locale), text: texts.rounding[rounding] }, ...peak];
}

export function priceFacts(tariff: Tariff, locale: Locale): Fact[] {
  const texts = editorTexts(locale);
  const upstream =
    tariff.upstreamIncluded === undefined ? texts.notStated : texts.upstream[`${tariff.upstreamIncluded}`];
  return [
    { label: segmentName('upstreamIncluded', locale), text: upstream },
    ...ruleFacts(tariff, locale),
    ...tablesOf(tariff).flatMap(({ slot, table }) => tableFacts(table, slot, locale)),
    ...feeFacts(tariff, locale),
  ];
}
