import { defineTexts } from '../locale';

/** Texts of the shared components. */
export const commonTexts = defineTexts(({ t, number }) => ({
  explain: t('Erklärung', 'Explanation'),
  loading: t('Wird geladen …', 'Loading …'),
  search: t('Suchen', 'Search'),
  searchPlaceholder: t('Netzbetreiber', 'Operator'),
  allYears: t('Alle Jahre', 'All years'),
  noMatch: t('Kein Preisblatt passt zu Suche und Preisjahr.', 'No sheet matches the search and the price year.'),
  clearFilters: t('Filter zurücksetzen', 'Clear the filters'),
  chosenSheets: (chosen: number) => t(`Preisblätter: ${number(chosen)} gewählt`, `Sheets: ${number(chosen)} chosen`),
  chooseAll: t('Alle gezeigten wählen', 'Choose all shown'),
  chooseNone: t('Keines', 'None'),
  showMore: (hidden: string) => t(`Mehr zeigen (noch ${hidden})`, `Show more (${hidden} left)`),
  cancel: t('Abbrechen', 'Cancel'),
  delete: t('Löschen', 'Delete'),
  failed: t('Das hat nicht geklappt. Bitte noch einmal versuchen.', 'That did not work. Please try again.'),
  pasteText: t('Text einfügen', 'Paste text'),
  pasteHint: t(
    'Aus einem PDF, einer Webseite oder Excel kopieren und hier einfügen',
    'Copy from a PDF, a web page or Excel, and paste it here',
  ),
  read: t('Einlesen', 'Read'),
  own: t('eigenes', 'own'),
  ownReason: t(
    'Von Ihnen gespeichert; es liegt nur in diesem Browser.',
    'Saved by you; it exists only in this browser.',
  ),
  missingSheets: (ids: string) =>
    t(
      `Dieser Link nennt Preisblätter, die hier nicht geladen sind: ${ids}. Bitten Sie den Absender um ein Paket, oder um einen Link, der sie enthält.`,
      `This link names sheets that are not loaded here: ${ids}. Ask the sender for a pack, or for a link that holds them.`,
    ),
  importSheet: t('Preisblatt einlesen', 'Import a sheet'),
  value: t('Wert', 'Value'),
  pleaseChoose: t('Bitte wählen', 'Please choose'),
  whichReading: t('Was ist gemeint?', 'Which is meant?'),
  decimalMark: t('Dezimalzeichen', 'Decimal mark'),
  decimalMarks: { ',': t('Komma (1.234,5)', 'comma (1.234,5)'), '.': t('Punkt (1,234.5)', 'point (1,234.5)') },
  factor: { stateNumber: 'Zustandszahl', kwhPerM3: t('Brennwert', 'Calorific value') },
  usualFactor: {
    stateNumber: t('Meist 0,88 bis 0,97', 'Usually 0.88 to 0.97'),
    kwhPerM3: t('Meist 10 bis 11,5', 'Usually 10 to 11.5'),
  },
  between: ([low, high]: string[]) =>
    t(`Erwartet ist ein Wert von ${low} bis ${high}.`, `Expected a value from ${low} to ${high}.`),
  close: t('Schließen', 'Close'),
  sum: t('Summe', 'Total'),
  item: t('Posten', 'Item'),
  amount: t('Betrag', 'Amount'),
  noPrice: t('kein Preis', 'no price'),
  withoutGaps: t('ohne die fehlenden Preise', 'without the missing prices'),
  vatBeforeRebate: t('auf den Betrag vor dem Rabatt', 'on the amount before the rebate'),
  validity: t('Gültigkeit', 'Validity'),
  transcription: t('Abschrift', 'Transcription'),
  upstream: (included: boolean | undefined) => {
    if (included === undefined)
      return t(
        'Ob vorgelagerte Netze enthalten sind, ist nicht angegeben.',
        'Whether upstream networks are included is not stated.',
      );
    return included
      ? t('Vorgelagerte Netze sind enthalten.', 'Upstream networks are included.')
      : t('Vorgelagerte Netze sind nicht enthalten.', 'Upstream networks are not included.');
  },
}));
