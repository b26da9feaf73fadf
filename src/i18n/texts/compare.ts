import { defineTexts } from '../locale';

export const compareTexts = defineTexts(({ t, count, number }) => ({
  title: t('Was kostet Ihr Standort in welchem Gasnetz?', 'What does your site cost in each gas network?'),
  toBill: t('Haushalt: Gasrechnung prüfen', 'Household: check your gas bill'),
  reportTitle: t('Gas-Netzentgelte im Vergleich', 'Gas network charges compared'),
  loadProfile: t('Lastgang laden', 'Load a profile'),
  dropProfile: t(
    'Lastgang hier ablegen: CSV, Arbeitsmappe oder MSCONS',
    'Drop a load profile here: CSV, workbook or MSCONS',
  ),
  presets: t('Musterfälle', 'Reference cases'),
  enterConsumption: t('Bitte den Jahresverbrauch eingeben.', 'Please enter the annual consumption.'),
  hours: t('Benutzungsstunden', 'Full-load hours'),
  hoursFault: t('Bitte 1 bis 8.784 eingeben.', 'Please enter 1 to 8,784.'),
  peakIsEstimated: t(
    'Die Leistung ist geschätzt; die Spanne gilt für 2.000 bis 6.000 h.',
    'The peak is an estimate; the range is for 2,000 to 6,000 h.',
  ),
  span: (ends: readonly string[]) => `${t('Spanne', 'Range')} ${ends.join(t(' bis ', ' to '))}`,
  setAgainst: (name: string) => t(`Gegenüberstellen: ${name}`, `Side by side: ${name}`),
  againstYear: (year: string) => t(`Mit ${year} vergleichen`, `Compare with ${year}`),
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
  sheetsOf: (sheets: number, year?: number) =>
    count(sheets, ['Preisblatt', 'Preisblätter'], ['sheet', 'sheets']) +
    (year ? t(` für ${year}`, ` for ${year}`) : ''),
  summary: (sheets: string, total: string, low: string, high: string) =>
    low === high ? `${sheets}: ${total} ${low}` : `${sheets}: ${total} ${low} ${t('bis', 'to')} ${high}`,
  nothingSound: t('Kein Preis ist sicher genug für einen Rang.', 'No price is sound enough for a rank.'),
  nothingRanked: t(
    'Kein Preisblatt hat für diesen Standort einen vollständigen Preis.',
    'No sheet has a complete price for this site.',
  ),
  allYearsTogether: t('Alle Jahre zusammen', 'All years together'),
  openSheet: t('Ganzes Preisblatt ansehen', 'See the whole sheet'),
  group: {
    year: (year: number) => t(`Preisjahr ${year}`, `Price year ${year}`),
    allYears: t('Alle Jahre', 'All years'),
    otherYears: t('Andere Jahre', 'Other years'),
    otherYearsOrDoubtful: t('Andere Jahre oder zweifelhaft', 'Other years or doubtful'),
    unsound: t('Ohne Datum oder zweifelhaft', 'Undated or doubtful'),
    incomplete: t('Ohne Rang: Ein gewünschter Preis fehlt', 'Not ranked: a requested price is missing'),
    unpriced: t('Ohne Preis für diesen Standort', 'No price for this site'),
  },
  groupNote: {
    allYears: t(
      'Alte Preisblätter wirken günstig, weil die Entgelte gestiegen sind.',
      'Old sheets look cheap because charges have risen.',
    ),
    otherYears: t('Nicht vergleichbar, daher ohne Rang.', 'Not comparable, so not ranked.'),
  },
  all: t('Alle', 'All'),
  someOf: (some: number, all: number) => `${number(some)} ${t('von', 'of')} ${number(all)}`,
  sharedCaveat: {
    provisional: (who: string) => t(`${who} sind vorläufig.`, `${who} are provisional.`),
    'second-hand': (who: string) =>
      t(`${who} stammen ungeprüft aus zweiter Hand.`, `${who} are second-hand and unchecked.`),
    'upstream-excluded': (who: string) =>
      t(`${who} enthalten die vorgelagerten Netze nicht.`, `${who} leave out the upstream networks.`),
  },
  exception: (upstreamIncluded: boolean | undefined) => ({
    provisional: t('endgültig', 'final'),
    'second-hand': t('aus erster Hand', 'first-hand'),
    'upstream-excluded': upstreamIncluded
      ? t('mit Vornetzen', 'upstream included')
      : t('Vornetze unklar', 'upstream not stated'),
  }),
  unpriced: (sheets: number) =>
    `${count(sheets, ['Preisblatt', 'Preisblätter'], ['sheet', 'sheets'])} ${t('ohne Preis für diesen Standort', 'with no price for this site')}`,
  unpricedReason: {
    'beyond-last-band': () => t('Die Tabelle endet unter dieser Menge', 'The table ends below this quantity'),
    'no-table': (type: string) => t(`Das Preisblatt nennt keine ${type}-Preise`, `The sheet has no ${type} prices`),
    'not-transcribed': (type: string) =>
      t(
        `${type}-Preise sind hier nicht erfasst; der Betreiber kann welche haben`,
        `${type} prices were not transcribed; the operator may have some`,
      ),
  },
  networkOnly: t('nur Netzentgelt', 'network charge only'),
  curve: t('Kurve', 'Curve'),
  draw: (name: string) => t(`Kurve zeichnen: ${name}`, `Draw the curve: ${name}`),
  curves: t('Preiskurven', 'Price curves'),
  curveControls: t('Darstellung', 'Display'),
  wholeCharge: t('Ganzes Netzentgelt', 'Whole network charge'),
  at: (quantity: string) => t(`bei ${quantity}`, `at ${quantity}`),
  hoursAxis: t('Benutzungsstunden (kWh durch kW)', 'Full-load hours (kWh over kW)'),
}));
