import { defineTexts } from '../locale';

export const chartTexts = defineTexts(({ t }) => ({
  table: t('Tabelle', 'Table'),
  shows: t('Größe', 'Measure'),
  measure: {
    average: t('Durchschnittspreis', 'Average price'),
    marginal: t('Grenzpreis', 'Marginal price'),
    cost: t('Jahreskosten', 'Annual cost'),
  },
  axis: t('Achse', 'Axis'),
  scale: { log: t('logarithmisch', 'logarithmic'), linear: 'linear' },
  band: t('Spanne der übrigen Preisblätter', 'Range of the other sheets'),
  onlyForModel: t('anderes Jahr, zeigt nur das Modell', 'another year, only to show its model'),
  someDoubtful: t('(teils zweifelhaft)', '(some doubtful)'),
  yourPoint: t('Ihr Standort', 'Your site'),
  pastEdge: (quantity: string) => t(`knapp über ${quantity}`, `just over ${quantity}`),
  asPicture: t('Als Bild', 'As a picture'),
  enlarge: t('Vergrößern', 'Enlarge'),
  shrink: t('Verkleinern', 'Shrink'),
  asTable: t('Werte als Tabelle', 'Values as a table'),
  empty: t('Keines der Preisblätter hat diese Tabelle.', 'None of the sheets has this table.'),
}));
