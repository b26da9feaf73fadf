import { defineTexts } from '../locale';

export const listQuestions = defineTexts(({ t }) => ({
  column: t('Welche Spalte ist der Jahresverbrauch?', 'Which column is the annual consumption?'),
  table: t(
    'Mehrere Tabellen scheinen dieselben Standorte zu nennen. Welche gilt?',
    'Several tables seem to list the same sites. Which one counts?',
  ),
  unit: (column: string) =>
    t(
      `In welcher Einheit steht „${column}“? Ist sie nicht dabei, bitte die Spalte in kWh umrechnen.`,
      `Which unit is “${column}” in? If it is none of these, please convert the column to kWh.`,
    ),
  fuel: (fuels: string) =>
    t(
      `Bei manchen Zeilen ist unklar, ob der Verbrauch nur Gas ist (${fuels}). Zählen sie mit?`,
      `For some rows it is not clear that the consumption is all gas (${fuels}). Do they count?`,
    ),
  'total-row': (row: string) =>
    t(
      `„${row}“ ist genau die Summe anderer Zeilen. Ist das ein Standort?`,
      `“${row}” is exactly the sum of other rows. Is it a site?`,
    ),
  'hidden-rows': (rows: string) =>
    t(`Ausgeblendete Zeilen: ${rows}. Zählen sie mit?`, `Hidden rows: ${rows}. Do they count?`),
  period: (periods: string) =>
    t(
      `Die Zeilen gelten für verschiedene Zeiträume (${periods}). Welche sind Jahresverbräuche?`,
      `The rows are for different periods (${periods}). Which are annual consumptions?`,
    ),
  medium: (title: string) =>
    t(`„${title}“ klingt nicht nach Gas. Trotzdem lesen?`, `“${title}” does not sound like gas. Read it anyway?`),
}));
