import { defineTexts } from '../locale';
import { terms } from '../terms';

/** The overview of a draft's parts, and the repair of one by pointing at its table. */
export const reviewTexts = defineTexts((locale) => {
  const { t, count } = locale;
  const term = terms(locale);
  return {
    parts: t('Teile', 'Parts'),
    part: {
      ...term.slot,
      'slp.energy': 'SLP',
      metering: term.part.metering,
      concession: term.part.concession,
      examples: t('Beispiele', 'Examples'),
    },
    state: {
      proven: t('gelesen und belegt', 'read and proven'),
      read: t('gelesen', 'read'),
      look: t('bitte ansehen', 'to be looked at'),
      absent: t('nicht in diesem Dokument', 'not in this document'),
    },
    typedState: {
      proven: t('belegt', 'proven'),
      read: '',
      look: t('bitte ansehen', 'to be looked at'),
      absent: t('leer', 'empty'),
    },
    proof: {
      example: t('Das gedruckte Beispiel geht auf.', 'The printed example comes out.'),
      joins: t('Die Entgelte schließen an allen Grenzen an.', 'The charges join at every edge.'),
    },
    noProof: t(
      'Nachrechnen lässt sich das nicht. Bitte Modell und Einheiten mit dem Dokument vergleichen.',
      'Arithmetic cannot confirm this. Please compare the model and the units with the document.',
    ),
    rows: (number: number) => count(number, ['Zeile', 'Zeilen'], ['row', 'rows']),
    prices: (number: number) => count(number, ['Preis', 'Preise'], ['price', 'prices']),
    noTable: t('keine Tabelle', 'no table'),
    curves: t('Kurven', 'Curves'),

    hint: t('Zum Ändern eine Tabelle anklicken.', 'Click a table to change it.'),
    markHere: t('Im Dokument markieren', 'Mark in the document'),
    markPart: (part: string) => t(`Im Dokument markieren: ${part}`, `Mark in the document: ${part}`),
    markTable: t('Tabelle markieren', 'Mark a table'),
    firstCorner: t('Erste Zahl wählen, oder einen Rahmen ziehen.', 'Choose its first figure, or drag a frame.'),
    lastCorner: t('Jetzt ihre letzte Zahl.', 'Now its last figure.'),
    table: (number: number) => t(`Tabelle ${number}`, `Table ${number}`),
    unassigned: t('nicht verwendet', 'not used'),

    question: t('Was ist diese Tabelle?', 'What is this table?'),
    nothing: t('Nichts davon', 'None of these'),
    leftOut: t('Ihre Zahlen werden nicht verwendet.', 'Its figures will not be used.'),
    columns: t('Spalten', 'Columns'),
    column: (number: number) => t(`Spalte ${number}`, `Column ${number}`),
    unitOf: (role: string) => t(`Einheit: ${role}`, `Unit: ${role}`),
    role: {
      ...term.sigmoid,
      limit: t('Grenze', 'Limit'),
      base: term.part.base,
      price: t('Preis', 'Price'),
      operation: term.meterOperation,
      reading: term.reading,
      special: term.concessionGroup.special,
      tariff: term.concessionGroup.tariff,
      cooking: t('Kochen, Warmwasser', 'Cooking, hot water'),
      labelled: t('je nach Zeile', 'as each row says'),
      unused: t('nicht verwenden', 'do not use'),
    },
    noBase: t('keiner', 'none'),
    withoutBase: t(
      'Ohne Grundpreis. Hat er eine eigene Tabelle, wählen Sie danach auch diese.',
      'No base price. If it has a table of its own, choose that one next.',
    ),
    perDay: t('€/Tag', '€/day'),
    asPrinted: t('wie gedruckt', 'as printed'),
    unreadable: {
      table: t(
        'So ergibt das keine Preistabelle. Bitte Grenze und Preis wählen, oder nur eine Tabelle mit steigenden Grenzen markieren.',
        'That gives no price table. Please choose the limit and the price, or mark just one table with rising limits.',
      ),
      fees: t(
        'So ergibt das keinen Preis. Bitte sagen, was jede Spalte enthält.',
        'That gives no price. Please say what each column holds.',
      ),
      examples: t(
        'Hier steht keine Menge mit einem Ergebnis zu den gelesenen Tabellen. Bitte das ganze Beispiel markieren.',
        'No quantity with a result for the tables that were read is here. Please mark the whole example.',
      ),
    },
    outsideTable: (number: number) =>
      `${t('Im Rahmen, aber nicht in dieser Tabelle', 'In the frame, but not in this table')}: ${count(number, ['Betrag', 'Beträge'], ['amount', 'amounts'])}.`,
    removes: (parts: string) => t(`Dabei entfällt: ${parts}.`, `This removes: ${parts}.`),
    apply: t('Übernehmen', 'Apply'),
  };
});
