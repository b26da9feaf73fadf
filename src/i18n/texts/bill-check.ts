import { defineTexts } from '../locale';

/** Holding a bill, or an operator's invoices, against our amounts. */
export const checkTexts = defineTexts(({ t }) => ({
  totalCheck: {
    title: t('Passt Ihre Rechnung?', 'Does your bill fit?'),
    billed: t('Rechnungsbetrag', 'Billed total'),
    billedHint: t('Brutto, vor Abzug der Abschläge', 'With VAT, before instalments'),
    paid: t('Gezahlte Abschläge', 'Instalments paid'),
    paidHint: t('Alle zusammen', 'All together'),
    due: t('Nachzahlung', 'Due'),
    refund: t('Guthaben', 'Refund'),
    balanceOf: {
      billed: t('nach dem Rechnungsbetrag', 'by the billed total'),
      estimate: t('nach unserer Schätzung', 'by our estimate'),
    },
    fitsExactly: t('Die Rechnung passt auf den Cent.', 'The bill fits to the cent.'),
    fits: (amount: string) =>
      t(
        `Die Rechnung passt; ${amount} Unterschied kann Rundung sein.`,
        `The bill fits; a difference of ${amount} can be rounding.`,
      ),
    differs: (amount: string, isHigher: boolean) =>
      t(
        `Die Rechnung liegt ${amount} ${isHigher ? 'über' : 'unter'} unserer Summe.`,
        `The bill is ${amount} ${isHigher ? 'above' : 'below'} our total.`,
      ),
    fitsWith: (reading: string) => t(`Sie passt aber so: ${reading}.`, `It does fit like this: ${reading}.`),
    unexplained: t(
      'Prüfen Sie Menge, Zeitraum und Preisänderungen, und ob die Rechnung einen Bonus oder eine Entlastung enthält. Sonst fragen Sie Ihren Lieferanten.',
      'Check quantity, period and price changes, and whether the bill holds a bonus or a relief. Otherwise ask your supplier.',
    ),
    unknown: {
      'no-tariff': t('Ohne Ihren Tarif lässt sich das nicht beurteilen.', 'This cannot be judged without your tariff.'),
      queried: t(
        'Das lässt sich erst beurteilen, wenn Ihr Tarif bestätigt ist.',
        'This cannot be judged until your tariff is confirmed.',
      ),
      estimated: t(
        'Das lässt sich nicht beurteilen: Unsere Summe enthält geschätzte oder fehlende Werte.',
        'This cannot be judged: our total holds estimated or missing figures.',
      ),
    },
    assumed: t(
      'Das kann an angenommenen Sätzen liegen. Bitte von der Rechnung übernehmen:',
      'That may be down to assumed rates. Please take these from the bill:',
    ),
    toTariff: t('Zum Tarif', 'To the tariff'),
  },
  take: t('So rechnen', 'Compute it that way'),
  check: t('Netzposten prüfen', 'Check the network’s items'),
  checkHint: {
    whole: t(
      'Tragen Sie die Netto-Beträge des Netzes ein, nicht Grund- und Arbeitspreis Ihres Tarifs. Sie stehen meist hinten auf der Rechnung unter „Im Preis enthalten“ oder „Netzentgelte“.',
      'Enter the network’s net amounts, not the base and energy price of your tariff. They are usually at the back of the bill, under “Im Preis enthalten” or “Netzentgelte”.',
    ),
    network: t(
      'Tragen Sie die Netto-Beträge für den ganzen Zeitraum ein.',
      'Enter the net amounts for the whole period.',
    ),
  },
  cannotJudge: t(
    'Die Rechnung lässt sich nicht beurteilen: Unsere Beträge sind mit dem Preisblatt eines anderen Jahres geschätzt.',
    'The invoice cannot be judged: our amounts are estimated with another year’s sheet.',
  ),
  notJudged: t('Nicht beurteilbar.', 'Cannot be judged.'),
  quantityEstimated: t('Jahresverbrauch geschätzt', 'annual consumption estimated'),
  judgedWithCaveats: (caveats: string) =>
    t(
      `Eine Differenz kann auch an unseren Werten liegen: ${caveats}.`,
      `A difference may also be down to our figures: ${caveats}.`,
    ),
  byMonth: t('Nach Monaten, netto', 'By month, net'),
  month: t('Monat', 'Month'),
  monthPeak: t('Spitze in kW', 'Peak in kW'),
  monthsIncomplete: t(
    'Dem Preisblatt fehlen Preise, daher bleibt die Differenz offen.',
    'The sheet lacks prices, so the difference stays open.',
  ),
  monthsSpread: (method: string) =>
    t(`Ohne Lastgang ist die Menge ${method} verteilt.`, `Without a load profile, the quantity is spread ${method}.`),
  peakFromStart: t('Die Spitze gilt ab dem ersten Monat.', 'The peak holds from the first month.'),
  monthsBy: {
    average: t(
      'Jeder Monat ist mit denselben Jahreswerten berechnet.',
      'Each month is priced by the same annual figures.',
    ),
    sliding: t(
      'Jeder Monat ist mit den bis dahin bekannten Werten berechnet.',
      'Each month is priced by the figures known by then.',
    ),
  },
  monthsProvisional: t(
    'Monatsrechnungen sind vorläufig; maßgeblich ist die Summe des Jahres.',
    'Monthly invoices are provisional; the year’s total is what counts.',
  ),
  monthsUnexplained: (months: string) =>
    t(`Keine übliche Methode erklärt: ${months}.`, `No usual method explains: ${months}.`),
  monthsOpen: (months: string) => t(`Noch nicht beurteilbar: ${months}.`, `Cannot be judged yet: ${months}.`),
  monthsNext: t('Ein Klick auf den Monat zeigt seine Posten.', 'Click a month to see its items.'),
  allMonths: t('Alle Monate zeigen', 'Show all months'),
  follows: (method: string) =>
    t(`Die Rechnung folgt dieser Methode: ${method}.`, `The invoice follows this method: ${method}.`),
  restFollows: (method: string) =>
    t(`Was passt, folgt dieser Methode: ${method}.`, `What fits follows this method: ${method}.`),
  monthFits: t('passt', 'fits'),
  yearOff: (amount: string, isHigher: boolean) =>
    t(
      `Zusammen ergeben die Rechnungen ${amount} ${isHigher ? 'mehr' : 'weniger'} als das Jahr. Prüfen Sie, ob eine Jahresrechnung das ausgleicht.`,
      `Together the invoices come to ${amount} ${isHigher ? 'more' : 'less'} than the year. Check that a final invoice settles this.`,
    ),
  decemberSettles: t(
    'Der Dezember enthält den Ausgleich der Prognose.',
    'December holds the settlement of the forecast.',
  ),
  hasCapacity: t('Nennt die Rechnung einen Leistungspreis?', 'Does the invoice have a capacity price?'),
  provisionalSheet: t('das Preisblatt ist vorläufig', 'the sheet is provisional'),
  mixesMethods: t(
    'Jeder Betrag passt zu einer üblichen Methode, aber nicht alle zu derselben.',
    'Each amount fits a usual method, but not all fit the same one.',
  ),
  agreesBy: (method: string) => t(`Stimmt bei dieser Methode: ${method}.`, `Agrees by this method: ${method}.`),
  without: (name: string, amount: string) =>
    t(
      `Dazu kommt, meist als eigene Zeile: ${name} ${amount}.`,
      `On top, usually as a line of its own: ${name} ${amount}.`,
    ),
  ownLine: {
    'back-billing': t('Nachberechnung', 'back-billing'),
    base: t('Grund- oder Sockelbetrag', 'base or Sockel amount'),
    both: t('Nachberechnung und Grund- oder Sockelbetrag', 'back-billing and base or Sockel amount'),
  },
  hiddenDigits: t(
    'Kein Fehler: Eine Nachkommastelle, die das Preisblatt nicht druckt, erklärt den Rest.',
    'No mistake: a digit that the sheet does not print explains the rest.',
  ),
  needs: {
    'earlier-months': t(
      'Noch nicht beurteilbar: Viele Netzbetreiber rechnen mit den Werten seit dem 1. Januar.',
      'Cannot be judged yet: many operators bill by the figures since 1 January.',
    ),
    forecast: t(
      'Zu diesen Jahreswerten passt das nicht. Bis zur Jahresrechnung gelten aber oft die des Vorjahres oder eine Prognose.',
      'This does not fit these annual figures. But until the year is settled, last year’s or a forecast often hold.',
    ),
  },
  mayExplain: t('Es kann an einem Wert liegen, der noch fehlt.', 'It may be down to a figure that is still missing.'),
  pleaseEnter: t('Bitte angeben:', 'Please enter:'),
  invoice: t('Laut Rechnung', 'On the invoice'),
  ours: t('Berechnet', 'Computed'),
  difference: t('Differenz', 'Difference'),
  agrees: t('Stimmt.', 'Agrees.'),
  rounding: t('Der Rest ist Rundung.', 'The rest is rounding.'),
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
    exempt: t(
      'Genau die Abgabe ohne Befreiung. Über 5 Mio. kWh im Jahr entfällt sie; prüfen Sie, ob die Jahresrechnung sie erstattet.',
      'Exactly the levy without the exemption. Above 5 million kWh a year none is due; check that the final invoice refunds it.',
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
