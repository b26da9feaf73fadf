import { defineTexts } from '../locale';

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
