import { defineTexts } from '../locale';

/** The customer's view speaks plainly, and says where on a bill each figure is found. */
export const billTexts = defineTexts(({ t }) => ({
  title: t('Meine Gasrechnung schätzen und prüfen', 'Estimate and check my gas bill'),
  reportTitle: t('Geschätzte Gasrechnung', 'Estimated gas bill'),
  operatorStep: t('1. Ihr Netzbetreiber', '1. Your network operator'),
  operatorHint: t(
    'Er betreibt die Leitungen und ist oft nicht Ihr Lieferant. Die Rechnung nennt ihn bei den Angaben zur Lieferstelle, manchmal nur mit einer Codenummer.',
    'It runs the pipes and is often not your supplier. The bill names it among the details of your supply point, sometimes only by a code number.',
  ),
  operatorSearch: t('Netzbetreiber suchen', 'Search for the operator'),
  operatorMissing: t(
    'Nicht dabei? Sein Preisblatt „Netzentgelte Gas“ steht auf seiner Webseite.',
    'Not listed? Its price sheet, “Netzentgelte Gas”, is on its website.',
  ),
  pricesFor: (years: string) => t(`Preise für: ${years}`, `Prices for: ${years}`),
  changeOperator: t('Ändern', 'Change'),
  usageStep: t('2. Ihr Verbrauch', '2. Your consumption'),
  usageGiven: t('Was wissen Sie?', 'What do you know?'),
  usageKinds: { kwh: 'kWh', m3: 'm³', readings: t('Zählerstände', 'Readings'), typical: t('Schätzen', 'Estimate') },
  usage: t('Verbrauch im Zeitraum', 'Consumption in the period'),
  usageHint: t('Auf der ersten Seite der Rechnung', 'On the first page of the bill'),
  firstReading: t('Zählerstand am Anfang', 'Reading at the start'),
  lastReading: t('Zählerstand am Ende', 'Reading at the end'),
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
  badDate: t('Bitte ein vollständiges Datum eingeben.', 'Please enter a complete date.'),
  periodTooLong: (years: number) => t(`Möglich sind höchstens ${years} Jahre.`, `At most ${years} years are possible.`),
  split: t('Verteilung über das Jahr', 'Spread over the year'),
  methods: {
    heating: t('wie beim Heizen (DIN 4713)', 'as for heating (DIN 4713)'),
    days: t('gleichmäßig nach Tagen', 'evenly by days'),
  },
  between: (isReading: boolean, day: string) =>
    isReading ? t(`Zählerstand am ${day}`, `Reading on ${day}`) : t(`Davon bis ${day}`, `Of that, until ${day}`),
  betweenHint: t('Falls abgelesen; sonst leer lassen', 'If it was read; otherwise leave empty'),
  betweenOutside: t(
    'Der Wert muss zwischen Anfang und Ende liegen.',
    'The value must lie between the start and the end.',
  ),
  annualHint: t('Er bestimmt die Preisstufe. Leer: hochgerechnet', 'It picks the price band. Empty: scaled up'),
  offerStep: t('3. Ihr Tarif (wenn bekannt)', '3. Your tariff (if you know it)'),
  offerKind: t('Die Preise sind', 'The prices are'),
  offerKinds: {
    gross: t('Endpreise mit Umsatzsteuer (brutto)', 'all-in, with VAT (gross)'),
    net: t('Endpreise ohne Umsatzsteuer (netto)', 'all-in, without VAT (net)'),
    energy: t('nur für das Gas, netto; alles Weitere kommt dazu', 'for the gas alone, net; all else comes on top'),
  },
  offerHint: t('Im Vertrag oder auf der Rechnung', 'In the contract or on the bill'),
  result: t('Ihre Schätzung', 'Your estimate'),
  waiting: t(
    'Wählen Sie Ihren Netzbetreiber und geben Sie Ihren Verbrauch ein.',
    'Choose your network operator and enter your consumption.',
  ),
  incomplete: t(
    'Sobald alle Angaben stimmen, steht hier Ihre Schätzung.',
    'Your estimate appears here once all entries are complete.',
  ),
  uncovered: (days: string) =>
    t(
      `Für ${days} ist kein Preisblatt dieses Netzbetreibers geladen.`,
      `No sheet of this operator is loaded for ${days}.`,
    ),
  useStandIn: (years: string) => t(`Mit den Preisen von ${years} schätzen`, `Estimate with the prices of ${years}`),
  standIn: (days: string, year: string) =>
    t(
      `${days} ist mit dem Preisblatt ${year} geschätzt; die echten Preise können deutlich abweichen.`,
      `${days} is estimated with the ${year} sheet; the real prices may differ considerably.`,
    ),
  total: t('Gesamt mit Umsatzsteuer', 'Total with VAT'),
  totalWithoutGas: t('Netz, Steuern und Abgaben mit Umsatzsteuer', 'Network, taxes and levies with VAT'),
  withoutGas: t(
    'Das Gas selbst kommt dazu: Geben Sie dafür Ihren Tarif ein.',
    'The gas itself comes on top: enter your tariff for that.',
  ),
  instalment: t('Monatlicher Abschlag', 'Monthly instalment'),
  perMonth: t('Im Schnitt je Monat', 'On average per month'),
  supply: t('Gas und Marge des Lieferanten', 'Gas and supplier’s margin'),
  supplyLeft: t(
    'was nach Netz, Steuern und Abgaben netto bleibt',
    'what is left, net, after network, taxes and levies',
  ),
  supplyHoldsGaps: t('enthält auch die fehlenden Preise', 'also holds the missing prices'),
  supplyNegative: t(
    'Ihr Tarif deckt nicht einmal Netz, Steuern und Abgaben. Sind es wirklich Endpreise in Cent?',
    'Your tariff does not even cover network, taxes and levies. Are these really all-in prices in cents?',
  ),
  rate: {
    energyTax: t('Energiesteuer', 'Energy tax'),
    co2: t('CO₂-Preis', 'CO₂ price'),
    storage: t('Speicherumlage', 'Storage levy'),
    balancing: t('Bilanzierungsumlage', 'Balancing levy'),
    vat: t('Umsatzsteuer', 'VAT'),
  },
  levies: t('Umlagen', 'Levies'),
  assumed: t('angenommen', 'assumed'),
  assumedTitle: t('Nicht feststehende Sätze', 'Rates that are not settled'),
  assumedHint: t(
    'Für diese Tage kennen wir den Satz nicht sicher und nehmen den nächsten bekannten. Ihre Rechnung nennt den echten.',
    'We do not know the rate for these days for sure, and take the nearest known one. Your bill states the real one.',
  ),
  whereItGoes: t('Wohin das Geld geht, in €', 'Where the money goes, in €'),
  lines: t('Alle Posten', 'All items'),
  method: (method: string, annual: string, isRead: boolean) =>
    t(
      `Methode: Der Jahresverbrauch (${annual}) bestimmt die Preisstufe. Feste Preise gelten nach Tagen. Wo ein Preis wechselt, ist die Menge ${isRead ? 'nach Ihrer Ablesung und sonst ' : ''}${method} verteilt; auch die Umsatzsteuer gilt zeitanteilig. Ihr Lieferant kann anders aufteilen.`,
      `Method: the annual consumption (${annual}) picks the price band. Fixed prices go by days. Where a price changes, the quantity is spread ${isRead ? 'by your reading and otherwise ' : ''}${method}; VAT goes by time as well. Your supplier may split differently.`,
    ),
  check: t('Rechnung prüfen', 'Check an invoice'),
  checkHint: t(
    'Tragen Sie die Netto-Beträge des Netzes ein, nicht Grund- und Arbeitspreis Ihres Tarifs. Sie stehen meist hinten auf der Rechnung unter „Im Preis enthalten“ oder „Netzentgelte“.',
    'Enter the network’s net amounts, not the base and energy price of your tariff. They are usually at the back of the bill, under “Im Preis enthalten” or “Netzentgelte”.',
  ),
  invoice: t('Laut Rechnung', 'On the invoice'),
  ours: t('Berechnet', 'Computed'),
  difference: t('Differenz', 'Difference'),
  agrees: t('Stimmt.', 'Agrees.'),
  rounding: t('Wohl nur Rundung.', 'Probably just rounding.'),
  unexplained: t(
    'Kein üblicher Fehler erklärt das genau. Prüfen Sie Menge, Zeitraum und Annahmen, oder fragen Sie Ihren Lieferanten.',
    'No common mistake explains this exactly. Check quantity, period and assumptions, or ask your supplier.',
  ),
  mistake: {
    band: (direction: 'lower' | 'higher') =>
      direction === 'lower'
        ? t('Genau der Preis der nächstniedrigeren Verbrauchsstufe.', 'Exactly the price of the next lower band.')
        : t('Genau der Preis der nächsthöheren Verbrauchsstufe.', 'Exactly the price of the next higher band.'),
    sheet: (name: string) => t(`Genau der Preis des Preisblatts ${name}.`, `Exactly the price of the sheet ${name}.`),
    levy: (group: string, rate: string) =>
      t(
        `Genau der Satz für ${group} (${rate}). Außerhalb der Grundversorgung gilt der Satz für Sonderverträge.`,
        `Exactly the rate for: ${group} (${rate}). Outside basic supply, the rate for special contracts applies.`,
      ),
    meter: (size: string) =>
      t(
        `Genau der Preis einer anderen Zählergröße, etwa ${size}.`,
        `Exactly the price of another meter size, such as ${size}.`,
      ),
    interval: (interval: string) =>
      t(
        `Genau der Preis für eine andere Ablesung: ${interval}.`,
        `Exactly the price of another reading interval: ${interval}.`,
      ),
    gross: (percent: string) =>
      t(
        `Genau unser Betrag mit ${percent} Umsatzsteuer: brutto statt netto.`,
        `Exactly our amount with ${percent} VAT: gross taken for net.`,
      ),
  },
}));
