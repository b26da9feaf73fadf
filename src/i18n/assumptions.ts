import { type Assumptions, type PeakEstimate, type RateKey, rateOf, type Site, townClassOf } from '../engine';
import type { Locale } from './locale';
import { meterSizeLabel, readingLabel, terms } from './terms';
import { assumptionTexts } from './texts/assumptions';

export function townLabel(town: Assumptions['town'], locale: Locale): string {
  const texts = assumptionTexts(locale);
  return town === '500001' ? texts.largestTown : texts.town(locale.number(town));
}

function meterSummary(assumptions: Assumptions, meter: Site['meter'], locale: Locale): string {
  const texts = assumptionTexts(locale);
  const term = terms(locale);
  if (assumptions.meter === 'none') return texts.noMeter;
  const size = assumptions.meter === 'auto' ? meter?.size : assumptions.meter;
  const reading = assumptions.reading === 'auto' ? 'standard' : assumptions.reading;
  const estimate = assumptions.meter === 'auto' ? ` (${texts.isEstimate})` : '';
  return [
    `${texts.meter} ${size ? meterSizeLabel(size, locale) : texts.bySite}${estimate}`,
    ...(assumptions.meterType ? [term.meterTypes[assumptions.meterType]] : []),
    readingLabel(reading, locale),
    ...assumptions.devices.map((device) => term.device[device]),
  ].join(', ');
}

function levySummary(assumptions: Assumptions, inhabitants: number | undefined, locale: Locale): string {
  const texts = assumptionTexts(locale);
  const term = terms(locale);
  const { levy, exempt } = assumptions;
  const town = inhabitants ? townClassOf(inhabitants) : assumptions.town;
  if (levy === 'none') return texts.noConcession;
  const rate = rateOf(assumptions, 'levyRate');
  const name = `${term.part.concession}: ${term.concessionGroup[levy]}`;
  if (exempt && levy === 'special') return `${name}, ${texts.exempt}`;
  if (rate) return `${name}, ${locale.withUnit(rate, 'ct/kWh')}`;
  return levy === 'special' ? name : `${name}, ${townLabel(town, locale)} ${texts.inhabitants}`;
}

export function describePeakEstimate({ peakKw, hours }: PeakEstimate, locale: Locale): string {
  return `${locale.withUnit(peakKw, 'kW')}, ${assumptionTexts(locale).estimatedFrom} ${locale.withUnit(hours, 'h')}`;
}

/** The assumptions in a few words each, for the folded form, reports and exports. */
export function summariseAssumptions(
  assumptions: Assumptions,
  site: Site | undefined,
  locale: Locale,
  rates: readonly RateKey[] = ['rebate', 'vat'],
): string[] {
  const percent = (key: 'rebate' | 'vat'): string[] => {
    const rate = rates.includes(key) && rateOf(assumptions, key);
    return rate ? [`${terms(locale).part[key]} ${locale.withUnit(rate, '%')}`] : [];
  };
  return [
    meterSummary(assumptions, site?.meter, locale),
    levySummary(assumptions, site?.concession?.inhabitants, locale),
    ...percent('rebate'),
    ...percent('vat'),
  ];
}
