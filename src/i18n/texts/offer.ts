import { defineTexts } from '../locale';
import { terms } from '../terms';
import { passedPartNames } from './rates';

export const offerTexts = defineTexts((locale) => {
  const { t } = locale;
  return {
    title: t('Angebot', 'Offer'),
    start: t('Angebot kalkulieren', 'Work out an offer'),
    close: t('Ausblenden', 'Hide'),
    gasPrice: t('Gaspreis im Einkauf', 'Purchase price of gas'),
    margin: t('Marge', 'Margin'),
    siteMargin: t('Marge je Standort', 'Margin per site'),
    perYear: terms(locale).perYear,
    fromColumn: (heading: string) => t(`Wo „${heading}“ leer ist`, `Where “${heading}” is empty`),
    perMwh: t('Sehr hoch. 35 €/MWh sind 3,5 ct/kWh.', 'Very high. 35 €/MWh are 3.5 ct/kWh.'),
    needsPrice: t('Bitte den Gaspreis eingeben.', 'Please enter the gas price.'),
    noSites: t('Noch kein Standort hat alle Preise.', 'No site has all its prices yet.'),
    noGasPrice: t('Der Gaspreis fehlt.', 'The gas price is missing.'),
    oneSheet: t(
      'Ein Angebot braucht das eigene Netz oder ein einziges Preisblatt.',
      'An offer needs each site’s own network, or a single sheet.',
    ),
    net: t('Angebot netto', 'Offer, net'),
    gross: t('Angebot brutto', 'Offer, gross'),
    allIn: t('Gesamtpreis netto', 'All-in price, net'),
    target: t('Zielpreis netto', 'Target price, net'),
    leaves: (margin: string) => t(`Lässt als Marge ${margin}`, `Leaves a margin of ${margin}`),
    ofOperator: t('Netz, Messung und Konzessionsabgabe', 'Network, metering and concession levy'),
    whereItGoes: t('Wohin das Geld geht', 'Where the money goes'),
    part: {
      ...passedPartNames(locale),
      gas: t('Gas im Einkauf', 'Gas purchased'),
      margin: t('Marge', 'Margin'),
    },
    forCustomer: t('Angebot für den Kunden', 'The customer’s offer'),
    isInternal: t('Export und Druck dieser Seite sind intern.', 'This page’s exports and print are internal.'),
    back: t('Zur Kalkulation', 'Back to the calculation'),

    heading: t('Angebot für die Lieferung von Erdgas', 'Offer for the supply of natural gas'),
    supplier: t('Anbieter', 'Supplier'),
    customer: t('Kunde', 'Customer'),
    period: t('Lieferzeitraum', 'Period of supply'),
    scope: t('Umfang', 'Scope'),
    supply: t('Energie', 'Energy'),
    energyPrice: t('Energiepreis', 'Energy price'),
    basePrice: t('Grundpreis', 'Base price'),
    passedOn: t('Weitergereicht', 'Passed through'),
    fixed: t('Fest', 'Fixed'),
    fixedText: (prices: string) => t(`Für den Lieferzeitraum: ${prices}.`, `For the period of supply: ${prices}.`),
    bySite: t('wie beim Standort genannt', 'as stated for each site'),
    passedText: (rates: string) =>
      t(
        `In der jeweils geltenden Höhe: Netzentgelt, Messung und Konzessionsabgabe, ${rates}.`,
        `At the rates in force: network charge, metering and concession levy, ${rates}.`,
      ),
    byQuantity: t('Die Beträge gelten für die genannten Mengen.', 'The amounts are for the stated quantities.'),
    estimatedSites: (sites: string) =>
      t(`${sites}, mit ≈ markiert. Der Grund steht beim Standort.`, `${sites}, marked with ≈. Each names its reason.`),
    provisional: t('Vorläufige Netzentgelte', 'Provisional network charges'),
    provisionalText: (operators: string) =>
      t(`${operators}. Sie können sich noch ändern.`, `${operators}. They may still change.`),
    notOffered: t('Nicht im Angebot', 'Not in the offer'),
    perKwh: t('Je kWh', 'Per kWh'),
    address: t('Anschrift', 'Address'),
  };
});
