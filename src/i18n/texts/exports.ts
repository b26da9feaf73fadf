import { defineTexts } from '../locale';

/** Programs rely on the column headings of exports, so they are only ever added to. */
export const exportTexts = defineTexts(({ t }) => ({
  exportAs: (format: string) => t(`Als ${format}`, `As ${format}`),
  exporting: t('Exportiere …', 'Exporting …'),
  print: t('Drucken', 'Print'),
  comparison: t('Vergleich', 'Comparison'),
  lines: t('Rechenweg', 'Working'),
  assumptions: t('Annahmen', 'Assumptions'),
  sources: t('Quellen', 'Sources'),
  sites: t('Standorte', 'Sites'),
  totals: t('Summen', 'Totals'),
  withoutParts: t(
    'Für die Bestandteile der Beträge ist diese Tabelle zu groß',
    'This table is too large for the parts of its amounts',
  ),
  formula: t('Formel', 'Formula'),
  basis: t('Grundlage', 'Basis'),
  madeOn: t('Erstellt am', 'Made on'),
  id: t('Kennung', 'Id'),
  group: t('Gruppe', 'Group'),
  groupRank: t('Rang in der Gruppe', 'Rank in the group'),
  webAddress: t('Webadresse', 'Web address'),
  basisOfQuantity: {
    extrapolated: t(
      'Der Verbrauch ist aus einem Teil des Jahres nach Stunden hochgerechnet, ohne Rücksicht auf die Jahreszeit; die Spitze des Jahres kann höher sein.',
      'The consumption is extrapolated by hours from part of a year, regardless of the season; the year’s peak may be higher.',
    ),
    gaps: t(
      'Der Lastgang hatte Lücken; Verbrauch und Spitze können höher sein.',
      'The load profile had gaps; consumption and peak may be higher.',
    ),
  },
}));
