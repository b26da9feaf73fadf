import { defineTexts } from '../locale';

/** Two sheets at one site. */
export const pairTexts = defineTexts(({ t }) => ({
  title: t('Zwei Preisblätter im Vergleich', 'Two sheets side by side'),
  priceChange: t('Änderung der Gas-Netzentgelte', 'Change of the gas network charges'),
  back: t('Rangliste', 'Ranking'),
  pickers: [t('Erstes Preisblatt', 'First sheet'), t('Zweites Preisblatt', 'Second sheet')],
  customer: t('Kunde', 'Customer'),
  customerHint: t('Kunde für den Ausdruck', 'Customer for the printout'),
  bills: t('Beide Rechnungen', 'Both bills'),
  rounding: t('Rundung der Summe', 'Rounding of the total'),
  totalIs: { networkCharge: '', net: t(' netto', ' net'), gross: t(' brutto', ' gross') },
  costs: (subject: string, amount: string, isMore: boolean, other: string) =>
    t(
      `${subject} kostet ${amount} ${isMore ? 'mehr' : 'weniger'} als ${other}`,
      `${subject} costs ${amount} ${isMore ? 'more' : 'less'} than ${other}`,
    ),
  same: (amount: string) => t(`Beide kosten ${amount}`, `Both cost ${amount}`),
  cause: (part: string, amount: string, isMore: boolean) =>
    t(`${part} ${amount} ${isMore ? 'teurer' : 'günstiger'}`, `${part} ${amount} ${isMore ? 'dearer' : 'cheaper'}`),
  partIs: {
    base: t('der Grundpreis ist', 'the base price is'),
    energy: t('die Arbeit ist', 'energy is'),
    capacity: t('die Leistung ist', 'capacity is'),
    metering: t('Zähler und Messung sind', 'metering is'),
    concession: t('die Konzessionsabgabe ist', 'the concession levy is'),
    rounding: t('durch Rundung ist es', 'rounding makes it'),
  },
  against: t('statt', 'against'),
  networkOnly: t(
    'Das gilt für das Netzentgelt; für die Summe fehlt ein Preis.',
    'That is the network charge; the total lacks a price.',
  ),
  otherYears: t('Die Preisblätter gelten für verschiedene Jahre.', 'The sheets are for different years.'),
  estimatedRange: ([fewest, most]: readonly string[]) =>
    t(
      `Die Leistung ist geschätzt: Bei 2.000 h wären es ${fewest}, bei 6.000 h ${most}.`,
      `The peak is an estimate: at 2,000 h it would be ${fewest}, and at 6,000 h ${most}.`,
    ),
  breakEven: t('Wann dreht es sich?', 'When does it turn?'),
  varied: {
    peakKw: t('Andere Höchstleistung', 'Another peak load'),
    annualKwh: t('Anderer Verbrauch', 'Another consumption'),
  },
  sameHours: t('bei gleichen Benutzungsstunden', 'at the same full-load hours'),
  cheaperWithin: (from: string, to: string) => t(`${from} bis ${to} günstiger:`, `Cheaper from ${from} to ${to}:`),
  mapTitle: t('Das günstigere Preisblatt', 'The cheaper sheet'),
  mapRange: t('wo beide einen Preis haben', 'where both have a price'),
  mapHint: t('Klick oder Pfeiltasten versetzen den Standort', 'A click or the arrow keys move the site'),
  changedPrices: t('Einzelne Preise', 'Single prices'),
  noChanges: t('Was beide Preisblätter nennen, stimmt überein.', 'All that both sheets state is the same.'),
}));
