import { defineTexts } from '../locale';

/** The customer's view speaks plainly, and says where on a bill each figure is found. */
export const billTexts = defineTexts(({ t }) => ({
  title: {
    whole: t('Meine Gasrechnung schätzen und prüfen', 'Estimate and check my gas bill'),
    network: t('Die Netzrechnung prüfen', 'Check the network invoice'),
  },
  scope: t('Umfang', 'Scope'),
  scopes: {
    whole: t('Ganze Rechnung', 'Whole bill'),
    network: t('Nur Netz, für Betriebe', 'Network only, for businesses'),
  },
  reportTitle: {
    whole: t('Geschätzte Gasrechnung', 'Estimated gas bill'),
    network: t('Berechnete Netzrechnung', 'Computed network invoice'),
  },
  operatorStep: (isOptional: boolean) =>
    t('1. Ihr Netzbetreiber', '1. Your network operator') +
    (isOptional ? t(' (wenn bekannt)', ' (if you know it)') : ''),
  operatorHint: t(
    'Er betreibt die Leitungen und ist oft nicht Ihr Lieferant. Die Rechnung nennt ihn neben Zählernummer und Marktlokation, manchmal nur als 13-stellige Codenummer; dann sagt Ihnen Ihr Lieferant den Namen.',
    'It runs the pipes and is often not your supplier. The bill names it as “Netzbetreiber”, beside the meter number and the “Marktlokation”; if it gives only a code of 13 digits, your supplier can tell you the name.',
  ),
  operatorSearch: t('Netzbetreiber suchen', 'Search for the operator'),
  operatorMissing: t('Nicht zu finden?', 'Cannot find it?'),
  operatorNotLoaded: t('Für diesen Namen ist kein Preisblatt geladen.', 'No sheet is loaded for this name.'),
  sheetOnWebsite: t(
    'Sein Preisblatt „Netzentgelte Gas“ steht auf seiner Webseite.',
    'Its price sheet, “Netzentgelte Gas”, is on its website.',
  ),
  pricesFor: (years: string) => t(`Preise für: ${years}`, `Prices for: ${years}`),
  changeOperator: t('Ändern', 'Change'),
  usageStep: t('2. Ihr Verbrauch', '2. Your consumption'),
  usageGiven: t('Was wissen Sie?', 'What do you know?'),
  usageKinds: {
    kwh: 'kWh',
    m3: 'm³',
    readings: t('Zählerstände', 'Readings'),
    typical: t('Schätzen', 'Estimate'),
    profile: t('Lastgang', 'Load profile'),
  },
  usage: t('Verbrauch im Zeitraum', 'Consumption in the period'),
  usageHint: t('Auf der ersten Seite der Rechnung', 'On the first page of the bill'),
  readings: {
    start: t('Zählerstand am Anfang', 'Reading at the start'),
    end: t('Zählerstand am Ende', 'Reading at the end'),
  },
  chooseProfile: t('Lastgang wählen', 'Choose a load profile'),
  profileHint: t(
    'Stundenwerte vom Netzbetreiber oder Lieferanten, als CSV, Arbeitsmappe oder MSCONS',
    'Hourly values from the operator or supplier, as CSV, workbook or MSCONS',
  ),
  profileTaken: (days: string) => t(`Monatswerte übernommen: ${days}`, `Monthly figures taken: ${days}`),
  outsideProfile: t('Diesen Tag deckt der Lastgang nicht ab.', 'The load profile does not cover this day.'),
  peakHint: t('Die stärkste Stunde des Jahres, falls gemessen', 'The highest hour of the year, if it is metered'),
  readingHint: t('Auf der Rechnung unter „Verbrauchsermittlung“', 'On the bill under “Verbrauchsermittlung”'),
  readingFalls: t(
    'Der Stand ist kleiner als am Anfang. Nach einem Zählerwechsel bitte die m³ beider Zähler addieren.',
    'This is lower than at the start. After a meter change, please add up the m³ of both meters.',
  ),
  household: t('Typischer Haushalt', 'Typical household'),
  households: {
    '7000': t('Wohnung', 'Flat'),
    '20000': t('Einfamilienhaus', 'Family house'),
    '200000': t('Großes Mehrfamilienhaus', 'Large block of flats'),
  },
  aYear: t('im Jahr', 'a year'),
  from: t('Erster Tag', 'First day'),
  to: t('Letzter Tag', 'Last day'),
  periodHint: t('Auf der Rechnung: „Abrechnungszeitraum“', 'On the bill: “Abrechnungszeitraum”'),
  gasDayHint: t(
    'Endet die Rechnung am Ersten um 6 Uhr, ist ihr letzter Tag der davor.',
    'If the invoice ends on the first at 06:00, its last day is the one before.',
  ),
  badDate: t('Bitte ein vollständiges Datum eingeben.', 'Please enter a complete date.'),
  periodTooLong: (years: number) => t(`Möglich sind höchstens ${years} Jahre.`, `At most ${years} years are possible.`),
  split: t('Wofür ist das Gas?', 'What is the gas for?'),
  uses: {
    heating: t('Heizung', 'Heating'),
    days: t('Kochen, Warmwasser, Betrieb', 'Cooking, hot water, production'),
  },
  invoiceMethod: t('Monatsrechnungen', 'Monthly invoices'),
  invoiceMonths: { average: t('Jahresdurchschnitt', 'year’s average'), sliding: t('gleitend', 'sliding') },
  invoiceBy: { days: t('nach Tagen', 'by days'), twelfths: t('nach Zwölfteln', 'by twelfths') },
  invoiceMethodHint: t(
    'Unbekannt? Die Prüfung der Rechnung findet es heraus.',
    'Not known? The invoice check finds out.',
  ),
  soFar: {
    energy: (day: string) => t(`Menge bis ${day}`, `Quantity to ${day}`),
    capacity: (day: string) => t(`Spitze bis ${day}`, `Peak to ${day}`),
  },
  soFarConflict: {
    'above-year': t('Das ist mehr als im ganzen Jahr.', 'That is more than in the whole year.'),
    falls: t('Die Spitze kann nicht sinken.', 'The peak cannot fall.'),
  },
  forecastFields: {
    forecastKwh: t('Prognose: Menge', 'Forecast quantity'),
    forecastKw: t('Prognose: Spitze', 'Forecast peak'),
  },
  soFarHint: t(
    'Jeweils seit dem 1. Januar; die Rechnung nennt die Werte.',
    'Each since 1 January; the invoice states them.',
  ),
  soFarEstimated: (lacksPeak: boolean) =>
    t('Die Monate vor dem Zeitraum sind geschätzt', 'The months before the period are estimated') +
    (lacksPeak ? t('; eine Nachberechnung kann fehlen.', '; a back-billing may be missing.') : '.'),
  backBilled: t('davon Nachberechnung', 'of which back-billing'),
  backBilledBecause: (before: string, now: string) =>
    t(
      `Die Spitze stieg von ${before} auf ${now}; das gilt auch für die Vormonate.`,
      `The peak rose from ${before} to ${now}, which also holds for the earlier months.`,
    ),
  accrued: (day: string) => t(`1. Januar bis ${day}`, `1 January to ${day}`),
  methods: {
    heating: t('wie beim Heizen (DIN 4713)', 'as for heating (DIN 4713)'),
    days: t('gleichmäßig nach Tagen', 'evenly by days'),
  },
  between: (isReading: boolean, day: string) =>
    isReading ? t(`Zählerstand am ${day}`, `Reading on ${day}`) : t(`Davon bis ${day}`, `Of that, until ${day}`),
  betweenHint: t('Falls abgelesen; sonst leer lassen', 'If it was read; otherwise leave empty'),
  betweenOutside: t(
    'Der Wert muss zwischen dem davor und dem am Ende liegen.',
    'The value must lie between the one before and the one at the end.',
  ),
  annualHint: t(
    'Er bestimmt die Preisstufe. Leer: hochgerechnet',
    'It picks the price band. Leave it empty for an estimate',
  ),
  offerStep: t('3. Ihr Tarif (wenn bekannt)', '3. Your tariff (if you know it)'),
  offerKind: t('Die Preise sind', 'The prices are'),
  offerKinds: {
    gross: t('brutto, alles enthalten', 'gross, all included'),
    net: t('netto, alles außer Umsatzsteuer', 'net, all but VAT included'),
    energy: t('netto, nur für das Gas', 'net, for the gas alone'),
  },
  offerHint: t('Im Vertrag oder auf der Rechnung', 'In the contract or on the bill'),
  basePer: t('Grundpreis gilt', 'Base price is'),
  basePeriods: { month: t('je Monat', 'a month'), year: t('je Jahr', 'a year') },
  unusualPrice: (price: string, hasLikely: boolean) =>
    t(`${price} ist für Gas ungewöhnlich.`, `${price} is unusual for gas.`) +
    (hasLikely ? t(' Meinten Sie:', ' Did you mean:') : t(' Bitte prüfen.', ' Please check.')),
  keepPrice: t('Stimmt so', 'It is right'),
  restsOnQuery: t(
    'Ein Preis Ihres Tarifs ist ungewöhnlich und noch nicht bestätigt; die Summe kann weit danebenliegen.',
    'A price of your tariff is unusual and not yet confirmed; the total may be far off.',
  ),
  priceChange: t('Preisänderung', 'Price change'),
  changeFrom: t('Neue Preise ab', 'New prices from'),
  changeOutside: t(
    'Der Tag muss im Zeitraum und nach den vorigen Preisen liegen.',
    'The day must lie in the period, after the prices before.',
  ),
  removeChange: t('Entfernen', 'Remove'),
  newPrice: t('Neuer Arbeitspreis', 'New energy price'),
  newBase: t('Neuer Grundpreis', 'New base price'),
  unchanged: t('gleich', 'same'),
  vatMethod: t('Die Umsatzsteuer ändert sich im Zeitraum', 'VAT changes within the period'),
  vatMethods: {
    split: t('jeder Satz für seine Tage', 'each rate for its own days'),
    end: t('der Satz am letzten Tag für alles', 'the last day’s rate for all of it'),
  },
  vatMethodHint: t(
    'Beides ist zulässig. Nennt die Rechnung nur einen Satz, gilt der am letzten Tag.',
    'Both are lawful. If the bill states only one rate, it is the last day’s.',
  ),
  range: (count: number, year: number, low: string, high: string) =>
    t(
      `In den ${count} geladenen Preisblättern von ${year} liegt das Netzentgelt bei diesem Verbrauch zwischen ${low} und ${high} netto im Jahr`,
      `In the ${count} loaded sheets of ${year}, the network charge at this consumption lies between ${low} and ${high} a year, net`,
    ),
  rangeShare: (low: string, high: string) =>
    t(`, also ${low} bis ${high} Ihrer Summe`, `, or ${low} to ${high} of your total`),
  rangeOnly: t(
    'Das ist nur die Spanne dieser Blätter; Ihr Netz kann darunter oder darüber liegen.',
    'That is only the range of these sheets; your network may lie below or above it.',
  ),
  result: { whole: t('Ihre Schätzung', 'Your estimate'), network: t('Ihre Netzkosten', 'Your network costs') },
  lack: { missing: t('Es fehlt', 'Missing'), invalid: t('Bitte prüfen', 'Please check') },
  orTariff: t(', oder aus Ihrem Tarif der', ', or from your tariff the'),
  tariffSuffices: t('Für den Gesamtbetrag genügt auch Ihr Tarif:', 'Your tariff alone also gives the total:'),
  peakNeeded: t('Mit Leistungsmessung (RLM) wird sie berechnet.', 'With load metering (RLM) it is charged for.'),
  priceAs: {
    slp: t('Ohne Leistungsmessung rechnen', 'Price without load metering'),
    rlm: t('Mit Leistungsmessung rechnen', 'Price with load metering'),
  },
  networkUnknown: t(
    'Die Summe gilt in jedem Netz. Wie viel davon ans Netz geht, ist unbekannt.',
    'The total holds in any network. How much of it goes to the network is unknown.',
  ),
  forExactShare: t('Für den genauen Anteil:', 'For the exact share:'),
  toBeExact: t('Genau wird es mit:', 'For the exact amount, enter:'),
  uncovered: (days: string) =>
    t(
      `Für ${days} ist kein Preisblatt dieses Netzbetreibers geladen.`,
      `No sheet of this operator is loaded for ${days}.`,
    ),
  withStandIn: (years: string) => t(`Mit den Preisen von ${years} schätzen`, `Estimate with the prices of ${years}`),
  standIn: (days: string, year: string) =>
    t(
      `${days} ist mit dem Preisblatt ${year} geschätzt; die echten Preise können deutlich abweichen.`,
      `${days} is estimated with the ${year} sheet; the real prices may differ considerably.`,
    ),
  scaledByDays: (annual: string, isNetworkOnly: boolean) =>
    t(
      `Der Jahresverbrauch (${annual}) ist nach Tagen hochgerechnet und bestimmt den Preis. `,
      `The annual consumption (${annual}) is scaled up by days, and it sets the price. `,
    ) +
    (isNetworkOnly
      ? t('Geben Sie den echten ein.', 'Enter the real one.')
      : t(
          'Geben Sie den echten ein, oder unter „Nur Netz“ einen Lastgang.',
          'Enter the real one, or a load profile under “Network only”.',
        )),
  peakOfProfile: (year: number) =>
    t(
      `Der Lastgang deckt ${year} nur zum Teil ab; die Spitze des Jahres kann höher sein.`,
      `The profile covers only part of ${year}; the year’s peak may be higher.`,
    ),
  total: t('Gesamt mit Umsatzsteuer', 'Total with VAT'),
  totalWithoutGas: t('Netz, Steuern und Abgaben mit Umsatzsteuer', 'Network, taxes and levies with VAT'),
  withoutGas: t('Das Gas selbst kommt dazu, je nach Tarif.', 'The gas itself comes on top, by your tariff.'),
  instalment: t('Abschlag je Monat', 'Monthly instalment'),
  perMonth: t('Im Schnitt je Monat', 'Monthly average'),
  supply: t('Gas und Marge des Lieferanten', 'Gas and supplier’s margin'),
  supplyLeft: t(
    'was nach Netz, Steuern und Abgaben netto bleibt',
    'what is left, net, after network, taxes and levies',
  ),
  supplyWithNetwork: t('Netz, Gas und Marge', 'Network, gas and margin'),
  supplyLeftWithNetwork: t(
    'was nach Steuern und Umlagen netto bleibt, mit Zähler und Konzessionsabgabe',
    'what is left, net, after taxes and levies, with metering and the concession levy',
  ),
  supplyHoldsGaps: t('enthält auch die fehlenden Preise', 'also holds the missing prices'),
  supplyNegative: t(
    'Ihr Tarif deckt nicht einmal Netz, Steuern und Abgaben. Sind es wirklich Endpreise in Cent?',
    'Your tariff does not even cover network, taxes and levies. Are these really all-in prices in cents?',
  ),
  assumedHint: t(
    'Für diese Tage kennen wir den Satz nicht sicher. Ihre Rechnung nennt den echten.',
    'We do not know the rate for these days for sure. Your bill states the real one.',
  ),
  whereItGoes: t('Wohin das Geld geht, in €', 'Where the money goes, in €'),
  lines: t('Alle Posten', 'All items'),
  working: t('Rechenweg und Quellen', 'Working and sources'),
  ratesChecked: (day: string, statutes: string) =>
    t(
      `Sätze zuletzt geprüft am ${day}, Gesetze nach dem Stand ${statutes}.`,
      `Rates last checked on ${day}, statutes as of ${statutes}.`,
    ),
  method: {
    title: t('Methode', 'Method'),
    bands: (site: string) =>
      t(
        `Die Jahreswerte (${site}) bestimmen die Netzpreise.`,
        `The annual figures (${site}) pick the network’s prices.`,
      ),
    year: (site: string) => t(`Jahreswerte: ${site}.`, `Annual figures: ${site}.`),
    forecast: (figures: string) =>
      t(`Monate gelten vorläufig nach der Prognose (${figures}).`, `Months go by the forecast for now (${figures}).`),
    fixed: (by: string) => t(`Feste Preise gelten ${by}.`, `Fixed prices go ${by}.`),
    sliding: t(
      'Gleitend: Berechnet ist das Entgelt seit dem 1. Januar, abzüglich der Vormonate.',
      'Sliding: the charge since 1 January, less the earlier months.',
    ),
    byForecast: t(
      'Der Arbeitspreis bleibt der des Jahresverbrauchs.',
      'The energy price stays that of the annual consumption.',
    ),
    newSheet: t(
      'Nach einem Wechsel des Preisblatts im Jahr gelten dabei seine Preise auch für die Vormonate.',
      'After a change of sheet within the year, its prices stand for the earlier months too.',
    ),
    spread: (method: string, isRead: boolean) =>
      t(
        `Wo ein Preis wechselt, ist die Menge ${isRead ? 'nach Ihrer Ablesung und sonst ' : ''}${method} verteilt; die Rechnung kann anders aufteilen.`,
        `Where a price changes, the quantity is spread ${isRead ? 'by your reading and otherwise ' : ''}${method}; the bill may split differently.`,
      ),
    byProfile: (isByCalendar: boolean) =>
      t(
        `Die Menge jedes Monats stammt aus dem Lastgang, nach ${isByCalendar ? 'Kalendertagen' : 'Gastagen (ab 6 Uhr)'}; Teile eines Monats gelten nach Tagen.`,
        `Each month’s quantity comes from the load profile, by ${isByCalendar ? 'calendar days' : 'gas days (from 06:00)'}; parts of a month go by days.`,
      ),
    vat: {
      split: t('Jeder Umsatzsteuersatz gilt für seine Tage.', 'Each VAT rate holds for its own days.'),
      end: t('Der Umsatzsteuersatz des letzten Tages gilt für alles.', 'The last day’s VAT rate holds for all of it.'),
    },
  },
}));
