import { defineTexts } from '../locale';

export const profileTexts = defineTexts(({ t }) => ({
  title: t('Lastgang', 'Load profile'),
  remove: t('Entfernen', 'Remove'),
  reading: t('Lese den Lastgang …', 'Reading the load profile …'),
  location: t('Lokation', 'Location'),

  total: t('Menge', 'Quantity'),
  peak: t('Höchste Stunde', 'Highest hour'),
  lastYear: t('letzte 12 Monate', 'last 12 months'),
  longer: t('Die Datei umfasst mehr als ein Jahr. Verwendet:', 'The file spans more than a year. Used:'),
  partial: (share: string) =>
    t(
      `Die Werte decken nur ${share} eines Jahres ab und sind deshalb nicht übernommen.`,
      `The values cover only ${share} of a year, so they were not taken over.`,
    ),
  extrapolate: (kwh: string) => t(`Nach Stunden hochrechnen (${kwh})`, `Extrapolate by hours (${kwh})`),
  take: t('In den Vergleich übernehmen', 'Use in the comparison'),
  taken: t(
    'Verbrauch und Höchstleistung sind in den Vergleich übernommen.',
    'Consumption and peak load are now in the comparison.',
  ),
  howRead: t('So ist die Datei gelesen', 'How the file was read'),
  layout: {
    rows: t('ein Wert je Zeile', 'a value per row'),
    'day-per-row': t('ein Tag je Zeile', 'a day per row'),
    mscons: 'MSCONS',
  },
  step: (minutes: number) => t(`${minutes}-Minuten-Werte`, `${minutes}-minute values`),
  column: t('Spalte der Werte', 'Column of values'),
  unit: t('Einheit', 'Unit'),
  stamp: t('Die Zeit nennt', 'The time is'),
  stamps: { start: t('den Beginn', 'the start'), end: t('das Ende', 'the end') },
  zone: t('Zeitzone', 'Time zone'),
  zones: {
    german: t('deutsche Zeit', 'German time'),
    standard: t('ganzjährig Winterzeit', 'standard time all year'),
    utc: 'UTC',
  },
  dateOrder: t('Datum', 'Date'),
  dateOrders: { 'day-first': t('Tag zuerst', 'day first'), 'month-first': t('Monat zuerst', 'month first') },
  dayStart: t('Der Tag beginnt um', 'The day begins at'),
  valueKind: t('Die Werte sind', 'The values are'),
  valueKinds: {
    amounts: t('Verbrauch je Intervall', 'consumption per interval'),
    readings: t('Zählerstände', 'meter readings'),
  },
  repeats: { locations: t('Mehrere Lokationen', 'Several locations'), corrections: t('Korrekturen', 'Corrections') },
  stray: t('Auffällig hohe Werte', 'Unusually high values'),
  strays: {
    gaps: t('Als Lücke lesen', 'Read as gaps'),
    peaks: t('Mitzählen, außer Fehlercodes', 'Count them, except error codes'),
    values: t('Alle mitzählen', 'Count them all'),
  },
  takeAll: t('Alle, jede als eigene Lokation', 'All, each as a location of its own'),
  takePart: t('Nur diesen Teil lesen', 'Read just this part'),
  outcome: (locations: number, total: string, peak: string, from: string) =>
    (locations > 1 ? t(`${locations} Lokationen, die erste: `, `${locations} locations, the first: `) : '') +
    t(`${total}, Spitze ${peak}, ab ${from}`, `${total}, peak ${peak}, from ${from}`),
  resetReading: t('Korrekturen verwerfen', 'Discard the corrections'),
  course: t('Verlauf: höchste Stunde je Abschnitt in kW', 'Course: highest hour of each stretch in kW'),
  duration: t('Dauerlinie in kW', 'Duration curve in kW'),
  hoursAxis: t('Stunden, nach Leistung geordnet', 'Hours, ordered by load'),
  time: t('Zeit', 'Time'),
  capping: t('Was spart eine niedrigere Spitze?', 'What would a lower peak save?'),
  cap: t('Spitze begrenzen auf', 'Cap the peak at'),
  capNeedsYear: t('Dafür braucht es ein ganzes Jahr.', 'This needs a whole year.'),
  capTooLow: t(
    'Mit dieser Leistung ließe sich die Jahresmenge nicht beziehen.',
    'The year’s quantity could not be drawn at this load.',
  ),
  capResult: (saving: string, hours: string, kwh: string) =>
    t(
      `Ersparnis: ${saving} Netzentgelt im Jahr. Stunden an der Grenze: ${hours}; ${kwh} müssten in andere Stunden ausweichen.`,
      `Saving: ${saving} of network charge a year. Hours in which the cap binds: ${hours}; ${kwh} would have to move to other hours.`,
    ),
}));
