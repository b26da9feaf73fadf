import { defineTexts } from '../locale';

/** The library, the import, a sheet's page and two sheets side by side. */
export const sheetTexts = defineTexts(({ t, count }) => ({
  title: t('Preisblätter', 'Price sheets'),
  importTitle: t('Eigenes Preisblatt einlesen', 'Import a price sheet'),
  dropHint: t(
    'Dateien hierher ziehen: PDF, Text, CSV, XLSX, JSON oder BO4E. Gespeichert wird erst nach Ihrer Prüfung.',
    'Drop files here: PDF, text, CSV, XLSX, JSON or BO4E. Nothing is saved before you have reviewed it.',
  ),
  chooseFiles: t('Dateien wählen', 'Choose files'),
  pastedText: t('Eingefügter Text', 'Pasted text'),
  fromNothing: t('Neu anlegen', 'New sheet'),
  reading: (name: string) => t(`Lese ${name} …`, `Reading ${name} …`),
  drafts: t('Entwürfe, noch nicht gespeichert', 'Drafts, not saved yet'),
  doubtCount: (number: number) => count(number, ['Zweifel', 'Zweifel'], ['doubt', 'doubts']),
  review: t('Prüfen', 'Review'),
  discard: t('Verwerfen', 'Discard'),
  library: (number: number) =>
    count(number, ['Preisblatt geladen', 'Preisblätter geladen'], ['sheet loaded', 'sheets loaded']),
  back: t('Alle Preisblätter', 'All sheets'),
  saved: t('Gespeichert. Das Preisblatt ist jetzt im Vergleich.', 'Saved. The sheet is now in the comparison.'),
  showInComparison: t('Im Vergleich zeigen', 'Show in the comparison'),
  edit: t('Bearbeiten', 'Edit'),
  copy: t('Kopie bearbeiten', 'Edit a copy'),
  nextYear: t('Ins Folgejahr kopieren', 'Copy to next year'),
  sideBySide: t('Gegenüberstellen', 'Side by side'),

  copyOf: (title: string) => t(`Kopie von: ${title}`, `Copy of: ${title}`),

  upTo: t('bis', 'up to'),
  open: t('offen', 'open'),
  impliedPrice: t('abgeleitet', 'implied'),
  notTranscribed: (parts: string) => t(`Hier nicht erfasst: ${parts}.`, `Not transcribed here: ${parts}.`),
  fees: t('Zähler, Messung und Abgaben', 'Metering and levies'),

  examples: t('Gedruckte Beispiele', 'Printed examples'),
  printed: t('gedruckt', 'printed'),
  computed: t('nachgerechnet', 'recomputed'),
  verdict: {
    matches: t('stimmt auf den Cent', 'matches to the cent'),
    'known-deviation': t('bekannte Abweichung', 'known deviation'),
    differs: t('weicht ab', 'differs'),
    unpriced: t('nicht berechenbar', 'cannot be computed'),
  },
  checks: t('Prüfungen', 'Checks'),
  checksPass: t(
    'Die Entgelte schließen an allen Grenzen an, und die Preise sind plausibel.',
    'The charges join at every edge, and the prices are plausible.',
  ),
  jumpsHappen: t('Sprünge kommen auch in echten Preisblättern vor.', 'Real sheets have jumps too.'),
  earlier: t('Vorher', 'Before'),
  later: t('Nachher', 'After'),
  change: t('Änderung', 'Change'),
  effect: t('Netzentgelt der Musterfälle', 'Network charge of the reference cases'),
  referenceCase: t('Musterfall', 'Reference case'),
  changes: t('Was sich ändert', 'What changed'),
  noChanges: t('Die beiden Preisblätter stimmen in allen Angaben überein.', 'The two sheets agree in every detail.'),
}));
