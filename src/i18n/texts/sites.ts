import { defineTexts } from '../locale';
import { terms } from '../terms';

export const siteTexts = defineTexts((locale) => {
  const { t, count, number } = locale;
  const term = terms(locale);
  const sites = (amount: number): string => count(amount, ['Standort', 'Standorte'], ['site', 'sites']);
  return {
    sites,
    title: t('Standorte', 'Sites'),
    importTitle: t('Standortliste einlesen', 'Import a list of sites'),
    dropHint: t(
      'CSV oder Arbeitsmappe hierher ziehen. Nötig ist nur eine Spalte mit dem Jahresverbrauch; weitere Spalten bleiben erhalten.',
      'Drop a CSV file or a workbook here. Only a column with the annual consumption is needed; other columns are kept.',
    ),
    chooseFile: t('Datei wählen', 'Choose a file'),
    typeList: t('Liste eintippen', 'Type a list'),
    template: t('Vorlage', 'Template'),
    newName: t('Neues Portfolio', 'New portfolio'),
    reading: t('Lese die Liste …', 'Reading the list …'),
    saved: t('Gespeicherte Portfolios', 'Saved portfolios'),
    noneSaved: t(
      'Noch keine. Eingelesene Listen bleiben in diesem Browser gespeichert.',
      'None yet. Imported lists stay saved in this browser.',
    ),
    missing: t(
      'Das Portfolio aus diesem Link ist in diesem Browser nicht gespeichert.',
      'The portfolio in this link is not saved in this browser.',
    ),
    back: t('Alle Portfolios', 'All portfolios'),
    name: t('Name des Portfolios', 'Name of the portfolio'),
    changedElsewhere: t(
      'Dieses Portfolio wurde in einem anderen Tab geändert; Ihre Änderungen hier sind nicht gespeichert.',
      'This portfolio was changed in another tab; your changes here are not saved.',
    ),
    saveCopy: t('Als Kopie speichern', 'Save as a copy'),
    role: {
      name: t('Standort', 'Site'),
      operator: term.operator,
      annualKwh: term.annualKwh,
      peakKw: term.peakKw,
      metering: term.meteringType,
      meterSize: term.meterSize,
      meterType: term.meterType,
      reading: term.readingInterval,
      concession: term.part.concession,
      inhabitants: t('Einwohner', 'Inhabitants'),
      supplyFrom: t('Lieferbeginn', 'Start of supply'),
      supplyTo: t('Lieferende', 'End of supply'),
      id: t('Marktlokation', 'Market location'),
      street: t('Straße', 'Street'),
      houseNumber: t('Hausnummer', 'House number'),
      postcode: t('PLZ', 'Postcode'),
      city: t('Ort', 'Town'),
      gasPrice: t('Gaspreis', 'Gas price'),
      margin: t('Marge', 'Margin'),
    },
    strangeUnit: (word: string, unit: string) =>
      t(
        `„${word}“ ist keine bekannte Einheit. Die Zahlen gelten als ${unit}.`,
        `“${word}” is no known unit. The figures count as ${unit}.`,
      ),
    offerColumns: t('Spalten für ein Angebot', 'Columns for an offer'),
    setUp: t('Einstellungen', 'Settings'),
    unusedDates: (headings: string) =>
      t(`Gerechnet ist das ganze Jahr, ohne „${headings}“.`, `The whole year is priced, without “${headings}”.`),
    useDates: t('Lieferzeiten berücksichtigen', 'Use the dates of supply'),
    estimate: t('Lücken schätzen', 'Estimate what is missing'),
    hours: t('Volllaststunden, wo die Leistung fehlt', 'Full-load hours for a missing peak'),
    rise: t('Aufschlag auf ältere Preise', 'Rise on older prices'),
    within: (low: number, high: number) =>
      t(`Bitte ${number(low)} bis ${number(high)} eingeben.`, `Please enter ${number(low)} to ${number(high)}.`),
    standIn: t('Schätzen wie', 'Estimate as'),
    standInForAll: t('Wo ein Netz fehlt, schätzen wie', 'Where a network is missing, estimate as'),
    slpOnly: t('nur SLP', 'SLP only'),
    certainty: {
      known: t('Berechnet', 'Priced'),
      estimated: t('Geschätzt', 'Estimated'),
      unpriced: t('Nicht enthalten', 'Left out'),
    },
    state: t('Stand', 'State'),
    delivered: t('geliefert', 'delivered'),
    ofThemEstimated: (amount: number) => t(`${number(amount)} geschätzt`, `${number(amount)} estimated`),
    notSupplied: (year: number | undefined) => t(`Keine Lieferung in ${year}.`, `No supply in ${year}.`),
    columns: t('Spalten', 'Columns'),
    column: (place: number) => t(`Spalte ${place}`, `Column ${place}`),
    mappingTitle: t('Spalten prüfen', 'Check the columns'),
    remembered: t('Zugeordnet wie beim letzten Mal.', 'Mapped as last time.'),
    unitOf: (name: string) => t(`${name} in`, `${name} in`),
    preview: t('So sind die ersten Zeilen gelesen', 'How the first rows are read'),
    passedThrough: (headings: string) =>
      t(`Unverändert mitgeführt: ${headings}`, `Carried along unchanged: ${headings}`),
    unitColumn: (heading: string) => t(`wie in „${heading}“`, `as in “${heading}”`),
    changeColumns: t('Spalten ändern', 'Change the columns'),
    undoAnswers: t('Antworten zurücknehmen', 'Undo my answers'),
    yes: t('Ja', 'Yes'),
    no: t('Nein', 'No'),
    all: t('Alle', 'All'),
    accept: (amount: number) => t(`${sites(amount)} übernehmen`, `Take over ${sites(amount)}`),
    mode: t('Berechnen', 'Price'),
    modes: {
      own: t('Im eigenen Netz', 'In its own network'),
      matrix: t('In allen gewählten Netzen', 'In every chosen network'),
    },
    amountShown: t('Betrag', 'Amount'),
    versus: t('Veränderung seit', 'Change since'),
    noVersus: t('nicht zeigen', 'do not show'),
    tooManyCells: (limit: string) =>
      t(
        `Standorte mal Preisblätter dürfen ${limit} nicht übersteigen. Bitte weniger Preisblätter wählen.`,
        `Sites times sheets may not exceed ${limit}. Please choose fewer sheets.`,
      ),
    questions: t('Welcher Netzbetreiber ist gemeint?', 'Which operator is meant?'),
    assignments: t('Netzbetreiber zuordnen', 'Assign operators'),
    acceptSuggestions: (amount: number) =>
      amount === 1
        ? t('Vorschlag übernehmen', 'Accept the suggestion')
        : t(`Alle ${amount} Vorschläge übernehmen`, `Accept all ${amount} suggestions`),
    leaveOut: t('Keiner davon: auslassen', 'None of these: leave out'),
    computing: t('Rechne …', 'Computing …'),
    cancelled: t('Die Berechnung ist abgebrochen.', 'The calculation was cancelled.'),
    computeAgain: t('Neu rechnen', 'Compute again'),
    totals: t('Summen', 'Totals'),
    priced: t('Berechnet', 'Priced'),
    leftOut: t('Nicht enthalten', 'Left out'),
    nothing: t('nichts', 'nothing'),
    cause: {
      'bad-row': t('fehlerhafte Zeile', 'faulty row'),
      'no-sheet': t('kein Preisblatt', 'no sheet'),
      'no-price': t('kein Preis im Preisblatt', 'no price in the sheet'),
      incomplete: t('Summe unvollständig', 'total incomplete'),
      undecided: t('Preisblatt nicht gewählt', 'sheet not chosen'),
      'not-supplied': t('keine Lieferung im Jahr', 'no supply in the year'),
    },
    change: t('Veränderung', 'Change'),
    changeLine: (amount: number, from: string, to: string, change: string) =>
      t(
        `Von ${from} zu ${to}: ${change}, für ${sites(amount)} mit Preisen in beiden Jahren.`,
        `From ${from} to ${to}: ${change}, for ${sites(amount)} priced in both years.`,
      ),
    likeForLike: (amount: number, before: string, after: string) =>
      t(
        `Für ${sites(amount)} mit Preisblättern beider Jahre: von ${before} auf ${after}`,
        `For ${sites(amount)} with sheets of both years: from ${before} to ${after}`,
      ),
    inBothYears: t('Standorte mit Preisen in beiden Jahren', 'sites priced in both years'),
    showThem: t('Standorte ohne Betrag zeigen', 'Show the sites without an amount'),
    someOf: (some: number, all: number) => t(`${number(some)} von ${number(all)}`, `${number(some)} of ${number(all)}`),
    show: t('Zeigen', 'Show'),
    shownRows: {
      all: t('Alle Standorte', 'All sites'),
      priced: t('Mit allen Beträgen', 'With all amounts'),
      'left-out': t('Mit fehlendem Betrag', 'With an amount missing'),
      faulty: t('Fehlerhafte Zeilen', 'Faulty rows'),
    },
    keyHelp: t(
      'Pfeiltasten, Enter und Tab wechseln die Zelle. F2 bearbeitet sie; Esc verwirft die Eingabe oder verlässt die Tabelle.',
      'Arrow keys, Enter and Tab move between cells. F2 edits one; Esc discards the typing or leaves the table.',
    ),
    subtotals: t('Zwischensummen', 'Subtotals'),
    groupBy: t('Zwischensummen nach', 'Subtotals by'),
    noGroups: t('keine', 'none'),
    emptyCell: t('(leer)', '(empty)'),
    largestChanges: t('Größte Veränderungen', 'Largest changes'),
    fromTo: (from: string, to: string) => t(`Von ${from} zu ${to}, in € je Jahr`, `From ${from} to ${to}, in € a year`),
    missingSheets: t('Fehlende Preisblätter', 'Missing sheets'),
    shareOfKwh: t('Anteil am Verbrauch', 'Share of consumption'),
    noOperator: t('Ohne Netzbetreiber', 'No operator'),
    missingCause: {
      'no-price': t('geladen, aber ohne Preis für diese Standorte', 'loaded, but with no price for these sites'),
      'other-year': t('mit einem anderen Jahr geschätzt', 'estimated with another year'),
      'other-operator': t('mit einem Ersatz geschätzt', 'estimated with a stand-in'),
    },
    reportTitle: t('Gas-Netzentgelte', 'Gas network charges'),
    and: t(' und ', ' and '),
    aYear: t('je Jahr', 'a year'),
    withoutVat: t('ohne Umsatzsteuer', 'without VAT'),
    rowsWin: t('Angaben in der Liste gehen vor.', 'What the list states comes first.'),
    tooLongToPrint: (limit: string) =>
      t(
        `Gedruckt werden bis zu ${limit} Zeilen. Alle Standorte stehen im Export.`,
        `Up to ${limit} rows are printed. The export has every site.`,
      ),
    noChange: t('Für keinen Standort sind beide Jahre geladen.', 'No site has both years loaded.'),
    badRows: (amount: number) =>
      count(amount, ['fehlerhafte Zeile', 'fehlerhafte Zeilen'], ['faulty row', 'faulty rows']),

    line: t('Zeile', 'Row'),
    addSite: t('Standort hinzufügen', 'Add a site'),
    removeSite: (line: number) => t(`Zeile ${line} entfernen`, `Remove row ${line}`),
    removedRow: (line: number) => t(`Zeile ${line} ist entfernt.`, `Row ${line} was removed.`),
    table: t('Standorte und Entgelte', 'Sites and charges'),
    noSheetFor: (operator: string, year: string) =>
      operator
        ? t(`Kein Preisblatt für ${year}.`, `No sheet for ${year}.`)
        : t('Der Netzbetreiber fehlt.', 'The operator is missing.'),
  };
});
