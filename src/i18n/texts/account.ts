import type { Reason, SetAside, UsedColumn } from '../../formats/tables/lists/account';
import { defineTexts } from '../locale';

export const accountTexts = defineTexts(({ t, number }) => ({
  role: { consumption: t('Verbrauch', 'Consumption'), peak: t('Höchstleistung', 'Peak load') },
  worksheet: (name: string) => t(`Blatt „${name}“`, `Worksheet “${name}”`),
  table: (line: number) => t(`Tabelle ab Zeile ${line}`, `table from row ${line}`),
  column: (name: string) => t(`Spalte „${name}“`, `column “${name}”`),
  unit: (unit: string, source: UsedColumn['unitSource']) => {
    const where = {
      cell: t('steht in den Zellen', 'stated in the cells'),
      'number-format': t('steht im Zahlenformat', 'stated in the number format'),
      'unit-column': t('steht in einer eigenen Spalte', 'stated in a column of its own'),
      heading: t('steht in der Überschrift', 'stated in the heading'),
      title: t('steht bei der Tabelle', 'stated beside the table'),
      code: t('folgt aus dem OBIS-Code', 'implied by the OBIS code'),
      answer: t('von Ihnen gewählt', 'chosen by you'),
    };
    return `${unit} (${source ? where[source] : t('angenommen; die Datei nennt keine Einheit', 'assumed; the file names no unit')})`;
  },
  more: (count: number) => t(`und ${number(count)} weitere`, `and ${number(count)} more`),
  totalAgrees: t('Die Summe der Datei geht auf.', 'The file’s own total is reproduced.'),
  totalDiffers: (stated: string, read: string) =>
    t(
      `Die Datei nennt als Summe ${stated}; die gelesenen Werte ergeben ${read}.`,
      `The file states a total of ${stated}; the values read add up to ${read}.`,
    ),
  setAside: (count: number) => t(`Nicht gelesen (${number(count)})`, `Set aside (${number(count)})`),
  what: (what: SetAside['what'], line: number) =>
    ({
      worksheet: t('Blatt', 'Worksheet'),
      table: t(`Tabelle ab Zeile ${line}`, `Table from row ${line}`),
      column: t('Spalte', 'Column'),
      row: t(`Zeile ${line}`, `Row ${line}`),
    })[what],
  takeIn: t('Doch lesen', 'Read it after all'),
  reason: {
    'names-gas': t('nennt Gas', 'names gas'),
    'names-fuel': t('eine Spalte nennt Gas als Brennstoff', 'a column names gas as the fuel'),
    'sum-of-parts': t('ist die Summe der Spalten daneben', 'is the sum of the columns beside it'),
    'names-year': t('gilt für das Jahr', 'is for the year'),
    'names-quantity': t('die Überschrift passt', 'the heading fits'),
    'has-unit': t('die Einheit passt', 'the unit fits'),
    'title-names-quantity': t('der Titel passt', 'the title fits'),
    'in-cubic-metres': t('steht in m³', 'is in m³'),
    'installed-load': t(
      'ist die installierte Leistung, nicht die gemessene',
      'is the installed load, not the measured one',
    ),
    'plan-or-past': t('Plan-, Vertrags- oder Vergleichswert', 'a planned, contracted or past figure'),
    'hidden-column': t('ausgeblendet', 'hidden'),
    'no-numbers': t('enthält kaum Zahlen', 'holds few numbers'),
    'other-medium': t('kein Gas', 'not gas'),
    'other-quantity': t('kein Verbrauch', 'not a consumption'),
    'part-of-year': t('nur ein Teil des Jahres', 'only part of a year'),
    identifier: t('eine Nummer', 'an identifier'),
    calendar: t('eine Zeitangabe', 'a date or a part of one'),
    'sum-label': t('heißt Summe', 'is called a sum'),
    'sum-formula': t('Summenformel', 'a sum formula'),
    'adds-up': t('ist die Summe anderer Zeilen', 'is the sum of other rows'),
    'no-coincidence': t('kein Zufall', 'no coincidence'),
    'sum-hint': t('klingt nach einer Summe', 'sounds like a sum'),
    'no-name': t('ohne Namen', 'has no name'),
    'fewer-details': t('hat weniger Angaben', 'has fewer details'),
    'full-details': t('hat alle Angaben', 'has all details'),
    'hidden-worksheet': t('ausgeblendet', 'hidden'),
    'hidden-row': t('ausgeblendet', 'hidden'),
    'nothing-to-read': t('enthält nichts Passendes', 'holds nothing that fits'),
    summary: t('fasst nur zusammen', 'only sums up'),
    'other-version': t('nicht gewählt', 'not chosen'),
    'other-period': t('anderer Zeitraum', 'another period'),
    'total-row': t('Summe oder Kennzahl', 'a total or statistic'),
    'text-row': t('Titel oder Fußnote', 'a title or footnote'),
    'side-note': t('Notizen neben der Tabelle', 'notes beside the table'),
    'total-column': t('Summe anderer Spalten', 'the sum of other columns'),
    'same-again': t('dieselben Werte noch einmal', 'the same values again'),
    weaker: t('eine andere Spalte passt besser', 'another column fits better'),
  } satisfies Record<Reason, string>,
}));
