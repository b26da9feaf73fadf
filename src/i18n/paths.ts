import { defineTexts, type Locale } from './locale';
import { terms } from './terms';

const segmentNames = defineTexts((locale): ReadonlyMap<string, string> => {
  const { t } = locale;
  const term = terms(locale);
  return new Map(
    Object.entries({
      ...term.metering,
      ...term.sigmoid,
      energy: term.part.energy,
      capacity: term.part.capacity,
      metering: term.part.metering,
      concession: term.part.concession,
      operation: term.meterOperation,
      reading: term.reading,
      billing: term.billing,
      devices: term.devices,
      operator: term.operator,
      source: term.source,
      annualKwh: term.annualKwh,
      peakKw: term.peakKw,
      networkCharge: term.total.networkCharge,
      id: t('Kennung', 'Id'),
      title: t('Titel', 'Title'),
      url: t('Webadresse', 'Web address'),
      status: 'Status',
      validFrom: t('Gültig ab', 'Valid from'),
      validTo: t('Gültig bis', 'Valid until'),
      model: t('Modell', 'Model'),
      upTo: t('bis', 'up to'),
      from: t('von', 'from'),
      to: t('bis', 'to'),
      base: t('Grundpreis oder Sockel', 'Base price or Sockel'),
      basePer: t('Grundpreis gilt je', 'Base price is per'),
      price: t('Preis', 'Price'),
      unitPrice: t('Preis je Einheit', 'Unit price'),
      priceDecimals: t('Preis runden auf', 'Round the price to'),
      peakRounding: t('Höchstleistung runden', 'Round the peak load'),
      rounding: t('Rundung', 'Rounding'),
      upstreamIncluded: t('Vorgelagerte Netze', 'Upstream networks'),
      provenance: t('Herkunft', 'Provenance'),
      credit: t('Abschrift von', 'Transcribed by'),
      notTranscribed: t('Nicht erfasst', 'Not transcribed'),
      ctPerKwh: 'ct/kWh',
      group: t('Kundengruppe', 'Customer group'),
      upToInhabitants: t('bis Einwohner', 'up to inhabitants'),
      interval: t('Turnus', 'Interval'),
      type: term.meterType,
      standard: 'Standard',
      surcharge: term.surcharge,
      device: t('Gerät', 'Device'),
      onlyFor: t('Gilt für', 'Applies to'),
      includesReading: t('Enthält Messung', 'Includes reading'),
      examples: t('Rechenbeispiele', 'Worked examples'),
      knownDeviation: t('Bekannte Abweichung', 'Known deviation'),
      computed: t('nachgerechnet', 'recomputed'),
      doubts: t('Zweifel', 'Doubts'),
      notes: t('Anmerkungen', 'Notes'),
      note: 'Text',
    }),
  );
});

export function segmentName(segment: string, locale: Locale): string {
  if (/^\d+$/.test(segment)) return `${locale.t('Zeile', 'row')} ${Number(segment) + 1}`;
  return segmentNames(locale).get(segment) ?? segment;
}

/** Turns `slp.energy.bands.2.price` into “SLP › Energy › row 3 › Price”. */
export function describePath(path: string, locale: Locale): string {
  if (path === '') return terms(locale).sheet;
  return path
    .split('.')
    .filter((segment) => segment !== 'bands')
    .map((segment) => segmentName(segment, locale))
    .join(' › ');
}
