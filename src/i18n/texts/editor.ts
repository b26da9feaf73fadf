import { defineTexts } from '../locale';

export const editorTexts = defineTexts(({ t, count }) => ({
  title: t('Entwurf prüfen', 'Review the draft'),
  sourceText: t('Quelltext', 'Source text'),
  doubts: t('Zweifel beim Einlesen', 'Doubts from reading'),
  doubtsHint: t(
    'Was Sie nicht abhaken oder berichtigen, bleibt als Zweifel an den Ergebnissen sichtbar.',
    'Whatever you do not tick off or correct stays visible on the results as a doubt.',
  ),
  checked: t('Geprüft', 'Checked'),
  show: t('Zeigen', 'Show'),
  document: t('Dokument', 'Document'),
  view: t('Ansicht', 'View'),
  pages: t('Seiten', 'Pages'),
  page: (number: number) => t(`Seite ${number}`, `Page ${number}`),
  used: t('verwendet', 'used'),
  unused: t('nicht verwendet', 'not used'),
  unusedCount: (number: number) => t(`${number} nicht verwendet`, `${number} not used`),
  nextUnused: t('Zum nächsten Betrag, der nicht verwendet ist', 'Go to the next amount that is not used'),
  keysHint: t('Andere Zahl: Klick, oder F2, Pfeile, Enter', 'Another figure: click, or F2, arrows, Enter'),
  putInto: (field: string) => t(`Einsetzen in ${field}`, `Put into ${field}`),
  speaksFor: t('Dafür:', 'For:'),
  speaksAgainst: t('Dagegen:', 'Against:'),
  evidence: t('Warum so gelesen', 'Why it was read this way'),
  noPreview: t(
    'Kurve und Prüfungen erscheinen, sobald eine Preistabelle vollständig ist.',
    'The curve and the checks appear once a price table is complete.',
  ),
  general: t('Allgemein', 'General'),
  more: t('Herkunft, Rundung und Anmerkungen', 'Provenance, rounding and notes'),
  addRow: t('Zeile hinzufügen', 'Add a row'),
  removeRow: (row: string) => t(`Entfernen: ${row}`, `Remove: ${row}`),
  insertRow: (row: string) => t(`Davor einfügen: ${row}`, `Insert above: ${row}`),
  rowActions: t('Zeile ändern', 'Row actions'),
  pasteHint: t(
    'Ein Block aus Excel lässt sich in jede Zelle einfügen. Leere letzte Grenze: offen.',
    'A block from Excel can be pasted into any cell. An empty last limit is open.',
  ),
  undo: t('Rückgängig', 'Undo'),
  notStated: t('nicht angegeben', 'not stated'),
  all: t('alle', 'all'),
  none: t('nein', 'no'),
  noInterval: t('keiner', 'none'),
  noBase: t('keiner', 'none'),
  meterTypes: { bellows: t('Balgen', 'Bellows'), rotary: t('Drehkolben', 'Rotary'), turbine: 'Turbine' },
  smallest: t('kleinste', 'smallest'),
  largest: t('größte', 'largest'),
  noBilling: t('Kein Abrechnungsentgelt', 'No billing charge'),
  basePer: { year: t('Jahr', 'year'), month: t('Monat', 'month') },
  unitPrice: {
    printed: t('wie gedruckt', 'as printed'),
    implied: t('aus den Sockelbeträgen', 'implied by the Sockel amounts'),
  },
  rounding: {
    lines: t('jede Zeile runden', 'round each line'),
    total: t('nur die Summe runden', 'round only the total'),
  },
  peakRounding: {
    up: t('auf volle kW aufrunden', 'up to a whole kW'),
    nearest: t('kaufmännisch auf volle kW', 'to the nearest kW'),
  },
  upstream: { true: t('enthalten', 'included'), false: t('nicht enthalten', 'not included') },
  provenance: {
    operator: t('Dokument des Betreibers', 'the operator’s document'),
    'second-hand': t('aus zweiter Hand', 'second-hand'),
  },
  places: t('Stellen', 'places'),
  appliesTo: t('Betrifft', 'Concerns'),
  idHint: t('Steht in Links. Leer: aus Name und Jahr.', 'Appears in links. Empty: from name and year.'),
  save: t('Bestätigen und speichern', 'Confirm and save'),
  problems: (number: number) =>
    `${t('Noch nicht speicherbar', 'Cannot be saved yet')}: ${count(number, ['Fehler', 'Fehler'], ['problem', 'problems'])}`,
  duplicateTitle: t('Dieses Preisblatt gibt es schon', 'This sheet exists already'),
  duplicateOwn: (name: string) =>
    t(
      `„${name}“ ist schon gespeichert, oder wurde inzwischen in einem anderen Tab geändert.`,
      `“${name}” is saved already, or was changed in another tab meanwhile.`,
    ),
  duplicateLoaded: (name: string) =>
    t(
      `„${name}“ ist schon geladen. Wenn Sie es ersetzen, kehrt es zurück, sobald Sie Ihres löschen.`,
      `“${name}” is loaded already. If you replace it, it comes back when you delete yours.`,
    ),
  successorTitle: t('Vorläufiges Preisblatt ablösen?', 'Succeed the provisional sheet?'),
  successor: (name: string) =>
    t(
      `Dies ist die endgültige Fassung von „${name}“. Löst sie es ab, gilt sie auch in Links und Standortlisten.`,
      `This is the final version of “${name}”. As its successor it also applies in links and site lists.`,
    ),
  succeed: t('Ablösen', 'Succeed it'),
  replace: t('Ersetzen', 'Replace'),
  keepBoth: t('Beide behalten', 'Keep both'),
}));
