import { defineTexts } from '../locale';

/** Texts of the folded inputs: meter, concession levy, rebate and VAT. */
export const assumptionTexts = defineTexts(({ t }) => ({
  title: t('Annahmen', 'Assumptions'),
  automatic: (type: string) => `Auto: ${type}`,
  estimated: (value: string) => t(`geschätzt: ${value}`, `estimated: ${value}`),
  estimatedFrom: t('geschätzt aus', 'estimated from'),
  bySite: t('nach Verbrauch', 'by consumption'),
  notKnown: t('nicht bekannt', 'not known'),
  leaveOut: t('nicht berechnen', 'leave out'),
  noMeter: t('ohne Zähler', 'no meter'),
  meter: t('Zähler', 'Meter'),
  isEstimate: t('geschätzt', 'estimated'),
  noConcession: t('ohne Konzessionsabgabe', 'no concession levy'),
  town: (limit: string) => t(`bis ${limit}`, `up to ${limit}`),
  largestTown: t('über 500.000', 'over 500,000'),
  inhabitants: t('Einwohner', 'inhabitants'),
  ownRate: t('Eigener Satz', 'Your own rate'),
  ownRateHint: t(
    'Leer: Satz des Preisblatts, sonst der Höchstsatz',
    'Empty: the sheet’s rate, or else the legal ceiling',
  ),
  exempt: t('Befreit (Grenzpreis)', 'Exempt (Grenzpreis)'),
  atMost: (limit: string) => t(`Höchstens ${limit}.`, `At most ${limit}.`),
  vatMissing: t('Bitte einen Satz eingeben, oder 0.', 'Please enter a rate, or 0.'),
  invalid: t('Bitte die markierte Eingabe berichtigen', 'Please correct the marked entry'),
}));
