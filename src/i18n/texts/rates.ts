import type { RateName } from '../../engine';
import { defineTexts } from '../locale';
import { terms } from '../terms';

export const rateTexts = defineTexts(({ t }) => ({
  name: {
    energyTax: t('Energiesteuer', 'Energy tax'),
    co2: t('CO₂-Preis', 'CO₂ price'),
    storage: t('Speicherumlage', 'Storage levy'),
    balancing: t('Bilanzierungsumlage', 'Balancing levy'),
    conversion: t('Konvertierungsumlage', 'Conversion levy'),
    vat: t('Umsatzsteuer', 'VAT'),
  },
  levies: t('Umlagen', 'Levies'),
  assumed: t('angenommen', 'assumed'),
  assumedRates: t('Angenommene Sätze', 'Assumed rates'),
  passesConversion: t('Vertrag reicht die Konvertierungsumlage weiter', 'The contract passes on the conversion levy'),
}));

export const passedPartNames = defineTexts((locale) => {
  const [term, rates] = [terms(locale), rateTexts(locale)];
  return {
    network: term.total.networkCharge,
    metering: term.part.metering,
    concession: term.part.concession,
    energyTax: rates.name.energyTax,
    co2: rates.name.co2,
    levies: rates.levies,
  };
});

export function rateUnit(name: RateName): '%' | 'ct/kWh' {
  return name === 'vat' ? '%' : 'ct/kWh';
}
