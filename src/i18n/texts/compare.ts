import { defineTexts } from '../locale';

export const compareTexts = defineTexts(({ t, count }) => ({
  title: t('Gas-Netzentgelte vergleichen', 'Compare gas network charges'),
  reportTitle: t('Gas-Netzentgelte im Vergleich', 'Gas network charges compared'),
  loadProfile: t('Lastgang laden', 'Load a profile'),
  dropProfile: t('Lastgang hier ablegen: CSV, XLSX oder MSCONS', 'Drop a load profile here: CSV, XLSX or MSCONS'),
  automatic: (type: string) => `Auto: ${type}`,
  presets: t('Musterfälle', 'Reference cases'),
  enterConsumption: t('Bitte den Jahresverbrauch eingeben.', 'Please enter the annual consumption.'),
  enterPeak: t('Für RLM bitte die Höchstleistung eingeben.', 'RLM needs the peak load.'),
  peakOptional: t('Nur für RLM nötig', 'Only needed for RLM'),
  fullLoadHours: (hours: string) => t(`${hours} h/Jahr`, `${hours} h/year`),
  waiting: t(
    'Sobald die Eingaben stimmen, steht hier die Rangliste.',
    'The ranking appears here as soon as the entries are valid.',
  ),
  ranking: t('Rangliste', 'Ranking'),
  rank: t('Rang', 'Rank'),
  controls: t('Suchen und sortieren', 'Search and sort'),
  rankBy: t('Sortieren nach', 'Rank by'),
  differenceFrom: t('Differenz zu', 'Difference from'),
  difference: t('Differenz', 'Difference'),
  cheapest: t('dem günstigsten', 'the cheapest'),
  reference: t('Bezug', 'reference'),
  referenceUnranked: (name: string) =>
    t(
      `${name} hat hier keinen vergleichbaren Betrag; daher fehlen die Differenzen.`,
      `${name} has no comparable amount here, so there are no differences.`,
    ),
  summary: (ranked: number, total: string, low: string, high: string) => {
    const sheets = count(ranked, ['Preisblatt', 'Preisblätter'], ['sheet', 'sheets']);
    return low === high
      ? `${sheets}: ${total} ${low}`
      : t(`${sheets}: ${total} von ${low} bis ${high}`, `${sheets}: ${total} from ${low} to ${high}`);
  },
  nothingRanked: t(
    'Kein Preisblatt hat für diesen Standort einen vollständigen Preis.',
    'No sheet has a complete price for this site.',
  ),
  mixedYears: (years: string) =>
    t(
      `Verschiedene Preisjahre (${years}): Alte Preisblätter wirken günstig, weil die Entgelte stark gestiegen sind.`,
      `Price years are mixed (${years}): old sheets look cheap because charges have risen sharply.`,
    ),
  onlyYear: (year: number) => t(`Nur ${year} zeigen`, `Show ${year} only`),
  openSheet: t('Ganzes Preisblatt ansehen', 'See the whole sheet'),
  group: {
    incomplete: t('Ohne Rang: Ein gewünschter Preis fehlt', 'Not ranked: a requested price is missing'),
    unpriced: t('Ohne Preis für diesen Standort', 'No price for this site'),
  },
  networkOnly: t('nur Netzentgelt', 'network charge only'),
  curve: t('Kurve', 'Curve'),
  draw: (name: string) => t(`Kurve zeichnen: ${name}`, `Draw the curve: ${name}`),
  curves: t('Preiskurven', 'Price curves'),
  curvesHint: t('Haken in der Rangliste wählen die Kurven.', 'Ticks in the ranking choose the curves.'),
  crossovers: t('Ab wann ist wer günstiger?', 'Which is cheaper at what quantity?'),
  firstSheet: t('Erstes Preisblatt', 'First sheet'),
  secondSheet: t('Zweites Preisblatt', 'Second sheet'),
  needTwo: t(
    'Zeichnen Sie zwei Preisblätter mit dieser Tabelle, um sie zu vergleichen.',
    'Draw two sheets that have this table to compare them.',
  ),
  identical: t('Beide kosten bei jeder Menge dasselbe.', 'Both cost the same at every quantity.'),
  alwaysCheaper: (name: string) => t(`${name} ist bei keiner Menge teurer.`, `${name} is not dearer at any quantity.`),
  upTo: (quantity: string) => t(`bis ${quantity}`, `up to ${quantity}`),
  above: (quantity: string) => t(`über ${quantity}`, `over ${quantity}`),
  searchedUpTo: (table: string, quantity: string) =>
    t(`Verglichen ist nur ${table}, bis ${quantity}.`, `This compares ${table} only, up to ${quantity}.`),
}));
