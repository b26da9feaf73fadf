import type { SplitMethod } from '../../engine';
import { defineTexts } from '../locale';

export const outlookTexts = defineTexts(({ t }) => ({
  title: t('Die nächsten zwölf Monate', 'The next twelve months'),
  forecast: t('Prognose', 'Forecast'),
  basis: (days: string, kwh: string, scaledBy?: SplitMethod) =>
    t(`${days}, bei ${kwh}`, `${days}, at ${kwh}`) +
    (scaledBy === 'heating' ? t(', als Heizgas hochgerechnet.', ', scaled up as heating gas.') : '') +
    (scaledBy === 'days' ? t(', nach Tagen hochgerechnet', ', scaled up by days') : ''),
  year: t('Im Jahr', 'A year'),
  instalment: t('Abschlag', 'Instalment'),
  present: t('Zu den jetzigen Preisen', 'At the present prices'),
  presentWithoutGas: t('Netz, Steuern und Abgaben wie jetzt', 'Network, taxes and levies as now'),
  passedOn: t('Falls weitergegeben', 'If passed on'),
  provisional: t('vorläufig', 'provisional'),
  withVat: t('Mit Umsatzsteuer', 'With VAT'),
  upToSupplier: t(
    'Ob Ihr Lieferant Änderungen weitergibt, steht in Ihrem Vertrag.',
    'Whether your supplier passes changes on depends on your contract.',
  ),
  noChanges: t('Uns ist keine Änderung bekannt.', 'We know of no change.'),
  networkUnknown: (day?: string) =>
    t(
      `Ob sich das Netzentgelt ${day ? `ab dem ${day} ` : ''}ändert, lässt sich ohne das alte und das neue Preisblatt nicht sagen.`,
      `Whether the network charge changes ${day ? `from ${day} ` : ''}cannot be told without both the old and the new sheet.`,
    ),
}));
