import { defineTexts } from '../locale';

/** The library, the import, a sheet's page and two sheets side by side. */
export const sheetTexts = defineTexts(({ t, count }) => ({
  title: t('Preisblätter', 'Price sheets'),
  importTitle: t('Eigenes Preisblatt einlesen', 'Import a price sheet'),
  dropHint: t(
    'Dateien hierher ziehen: PDF, Scan, Text, CSV, XLSX, JSON oder BO4E. Jede wird ein Entwurf, den Sie prüfen.',
    'Drop files here: PDF, scan, text, CSV, XLSX, JSON or BO4E. Each becomes a draft for you to review.',
  ),
  chooseFiles: t('Dateien wählen', 'Choose files'),
  pastedText: t('Eingefügter Text', 'Pasted text'),
  fromNothing: t('Neu anlegen', 'New sheet'),
  reading: (name: string) => t(`Lese ${name} …`, `Reading ${name} …`),
  drafts: (number: number) => count(number, ['Entwurf', 'Entwürfe'], ['draft', 'drafts']),
  unnamed: t('Ohne Namen', 'Unnamed'),
  year: t('Jahr', 'Year'),
  stateHeading: t('Stand', 'State'),
  state: {
    ready: t('ohne Zweifel', 'no doubts'),
    successor: t('ohne Zweifel, folgt auf vorläufiges', 'no doubts, follows a provisional one'),
    incomplete: t('unvollständig', 'incomplete'),
    implausible: t('auffällige Preise', 'unusual prices'),
    moved: t('Preissprung zu anderem Jahr', 'far from another year’s prices'),
    known: t('schon vorhanden', 'already there'),
    differs: t('vorhanden, mit anderen Preisen', 'already there, with other prices'),
    edit: t('in Bearbeitung', 'being edited'),
  },
  unusedAmounts: (number: number) =>
    count(number, ['Betrag nicht verwendet', 'Beträge nicht verwendet'], ['amount not used', 'amounts not used']),
  saveReady: (number: number) => t(`${number} ohne Zweifel speichern`, `Save ${number} without doubts`),
  replaceProvisional: (number: number) =>
    `${t('Dabei ablösen:', 'Let them succeed')} ${count(number, ['vorläufiges Preisblatt', 'vorläufige Preisblätter'], ['provisional sheet', 'provisional sheets'])}`,
  savedCount: (number: number) =>
    count(number, ['Preisblatt gespeichert.', 'Preisblätter gespeichert.'], ['sheet saved.', 'sheets saved.']),
  changedMeanwhile: t(
    'Nichts gespeichert: Ein anderer Tab hat die Preisblätter inzwischen geändert. Bitte noch einmal versuchen.',
    'Nothing was saved: another tab has changed the sheets meanwhile. Please try again.',
  ),
  draftsAtRisk: t(
    'Der Browser bewahrt die Entwürfe nicht auf. Sie gehen mit diesem Tab verloren.',
    'The browser does not keep the drafts. They will be lost with this tab.',
  ),
  rescued: t(
    'Ein anderer Tab hat denselben Entwurf geändert oder geschlossen. Alles Eingegebene ist als Entwurf erhalten.',
    'Another tab has changed or closed the same draft. All that was typed is kept as a draft.',
  ),
  discardAll: t('Alle verwerfen', 'Discard all'),
  discardQuestion: (number: number) =>
    t(`${number} Entwürfe gehen mit Ihren Änderungen verloren.`, `${number} drafts will be lost, with your changes.`),
  doubtCount: (number: number) => count(number, ['Zweifel', 'Zweifel'], ['doubt', 'doubts']),
  discard: t('Verwerfen', 'Discard'),
  library: (number: number) =>
    count(number, ['Preisblatt geladen', 'Preisblätter geladen'], ['sheet loaded', 'sheets loaded']),
  errandOpen: t(
    'Lesen Sie das Preisblatt ein. Ihre Eingaben bleiben erhalten.',
    'Import the sheet. Your entries are kept.',
  ),
  errandDone: t('Das Preisblatt ist geladen.', 'The sheet is loaded.'),
  backTo: {
    bill: t('Zurück zu Ihrer Rechnung', 'Back to your bill'),
    sites: t('Zurück zum Portfolio', 'Back to the portfolio'),
    compare: t('Zurück zum Vergleich', 'Back to the comparison'),
  },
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
  baseBesideZones: (price: string) =>
    t(`Dazu kommt ein Grundpreis von ${price}.`, `A base price of ${price} comes on top.`),
  impliedPrice: t('abgeleitet', 'implied'),
  notTranscribed: (parts: string) => t(`Hier nicht erfasst: ${parts}.`, `Not transcribed here: ${parts}.`),
  fees: t('Zähler, Messung und Abgaben', 'Metering and levies'),

  examples: t('Gedruckte Beispiele', 'Printed examples'),
  printed: t('gedruckt', 'printed'),
  computed: t('nachgerechnet', 'recomputed'),
  verdict: {
    matches: t('stimmt auf den Cent', 'matches to the cent'),
    'known-deviation': t('bekannte Abweichung', 'known deviation'),
    rounding: t('stimmt bis auf Rundung', 'matches but for rounding'),
    differs: t('weicht ab', 'differs'),
    unpriced: t('nicht berechenbar', 'cannot be computed'),
  },
  hiddenDigits: t(
    'Manche Betreiber rechnen mit mehr Stellen, als sie drucken. Das erklärt den Unterschied.',
    'Some operators compute with more digits than they print. That explains the difference.',
  ),
  checks: t('Prüfungen', 'Checks'),
  checksPass: t(
    'Die Entgelte schließen an allen Grenzen an, und die Preise sind plausibel.',
    'The charges join at every edge, and the prices are plausible.',
  ),
  jumpsHappen: t('Sprünge kommen auch in echten Preisblättern vor.', 'Real sheets have jumps too.'),
  change: t('Änderung', 'Change'),
  effect: t('Netzentgelt der Musterfälle', 'Network charge of the reference cases'),
  referenceCase: t('Musterfall', 'Reference case'),
}));
