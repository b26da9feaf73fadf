import type { ProfileNote, ProfileProblem, Stray } from '../formats/load-profiles/types';
import { describeFileProblem } from './file-problems';
import type { Locale } from './locale';

function describeStray(stray: Stray, { t, dateTime }: Locale): string {
  const place = 'line' in stray ? t(`Zeile ${stray.line}`, `Row ${stray.line}`) : dateTime(stray.at);
  return t(`${place}, „${stray.text}“`, `${place}, “${stray.text}”`);
}

export function describeProfileProblem(problem: ProfileProblem, locale: Locale): string {
  const { t } = locale;
  const at =
    'text' in problem && 'line' in problem
      ? t(`Zeile ${problem.line}, „${problem.text}“:`, `Row ${problem.line}, “${problem.text}”:`)
      : '';
  switch (problem.code) {
    case 'no-load-profile':
      return t(
        'Die Datei enthält keine Zeitpunkte mit Verbrauchswerten. Preisblätter und Standortlisten haben eigene Ansichten.',
        'The file has no times with consumption values. Price sheets and lists of sites have views of their own.',
      );
    case 'not-hourly':
      return t(
        'Die Werte sind keine Stunden- oder Viertelstundenwerte; eine Höchstleistung folgt aus ihnen nicht.',
        'The values are not hourly or quarter-hourly, so they give no peak load.',
      );
    case 'electricity-profile':
      return t(
        'Das ist ein Strom-Lastgang (OBIS 1-…). Bitte den Gas-Lastgang laden.',
        'This is an electricity profile (OBIS 1-…). Please load the gas profile.',
      );
    case 'mscons-cancellation':
      return t(
        'Diese MSCONS-Nachricht ist eine Stornierung und kein Lastgang.',
        'This MSCONS message is a cancellation, not a load profile.',
      );
    case 'mscons-without-profile':
      return t(
        'Diese EDIFACT-Nachricht enthält keinen stündlichen Gas-Lastgang (OBIS 7-…:99.33.17).',
        'This EDIFACT message holds no hourly gas profile (OBIS 7-…:99.33.17).',
      );
    case 'too-many-values':
      return t(
        `Mehr als ${locale.number(problem.limit)} Werte. Bitte die Datei aufteilen.`,
        `More than ${locale.number(problem.limit)} values. Please split the file.`,
      );
    case 'needs-factors':
      return t(
        `Die Werte sind ${problem.unit}. Bitte die Faktoren von der Gasrechnung eingeben.`,
        `The values are ${problem.unit}. Please enter the factors from the gas bill.`,
      );
    case 'ambiguous-mark':
      return t(
        `„${problem.sample}“ lässt sich auf zwei Arten lesen. Welches ist das Dezimalzeichen?`,
        `“${problem.sample}” can be read in two ways. Which is the decimal mark?`,
      );
    case 'ambiguous-date':
      return t(
        `Steht in „${problem.sample}“ der Tag oder der Monat vorn?`,
        `Does “${problem.sample}” start with the day or the month?`,
      );
    case 'ambiguous-unit':
      return t(
        'Die Datei nennt mehrere Einheiten. Welche gilt für die Werte?',
        'The file names several units. Which is that of the values?',
      );
    case 'unknown-unit':
      return t(
        `Die Einheit in „${problem.text}“ ist unbekannt. Ist sie eine von diesen? Sonst bitte die Werte in kWh umrechnen.`,
        `The unit in “${problem.text}” is not known. Is it one of these? If not, please convert the values to kWh.`,
      );
    case 'missing-unit':
      return t(
        `Die Datei nennt Einheiten, aber keine bekannte für „${problem.name}“. Welche gilt?`,
        `The file names units, but no known one for “${problem.name}”. Which is it?`,
      );
    case 'stray-value': {
      const more = problem.count > 1 ? locale.number(problem.count - 1) : '';
      return `${describeStray(problem.first, locale)}: ${t(
        `Dieser Wert liegt weit über den übrigen${more && ` (weitere solche: ${more})`}. Ist er ein Fehler oder eine echte Spitze?`,
        `This value is far above the rest${more && ` (others like it: ${more})`}. Is it an error or a real peak?`,
      )}`;
    }
    case 'which-series':
      return t('Welche Reihe ist der Gasverbrauch?', 'Which series is the gas used?');
    case 'maybe-readings':
      return t(
        'Die Werte steigen fast nur. Sind es Zählerstände?',
        'The values hardly ever fall. Are they meter readings?',
      );
    case 'repeated-times':
      return t(
        `Ab Zeile ${problem.line} kommen dieselben Zeiten mit anderen Werten vor. Was ist gemeint?`,
        `From row ${problem.line} on, the same times come again with other values. What are they?`,
      );
    case 'partial-series':
      return t(
        `Die Reihe ${problem.name} ist nur ein Teil des Verbrauchs; die Gesamtmenge fehlt in der Datei.`,
        `The series ${problem.name} is only a part of the consumption; the file lacks the total.`,
      );
    case 'bad-value':
      return `${at} ${t('Das ist keine Zahl in der Schreibweise dieser Spalte.', 'This is not a number as this column writes them.')}`;
    case 'bad-stamp':
      return `${at} ${t('Das ist kein lesbarer Zeitpunkt.', 'This is not a readable time.')}`;
    case 'negative-value':
      return `${at} ${t('Ein Verbrauch kann nicht negativ sein.', 'Consumption cannot be negative.')}`;
    case 'extra-cells':
      return `${at} ${t('Die Zeile hat mehr Zellen als Überschriften. Bitte mit Semikolon als Trennzeichen speichern.', 'The row has more cells than titles. Please save it with semicolons as separators.')}`;
    case 'bad-segment':
      return t(
        `Segment ${problem.segment} ist nicht lesbar: ${problem.text}`,
        `Segment ${problem.segment} cannot be read: ${problem.text}`,
      );
    default:
      return describeFileProblem(problem, locale);
  }
}

export function describeProfileNote(note: ProfileNote, locale: Locale): string {
  const { t, number } = locale;
  const count = 'count' in note ? number(note.count) : '';
  const places =
    'first' in note
      ? `(${note.first.map(locale.dateTime).join('; ')}${note.count > note.first.length ? '; …' : ''})`
      : '';
  switch (note.code) {
    case 'gaps':
      return t(
        `Lücken: ${count}, zusammen ${number(note.hours)} h ${places}. Sie fehlen in Summe und Spitze.`,
        `Gaps: ${count}, ${number(note.hours)} h in all ${places}. Total and peak leave them out.`,
      );
    case 'strays': {
      const values = note.values.map((stray) => describeStray(stray, locale)).join('; ');
      const named = `${count} (${values}${note.count > note.values.length ? '; …' : ''})`;
      return t(
        `Fehlercodes und Ausreißer, als Lücke gelesen: ${named}.`,
        `Error codes and outliers, read as gaps: ${named}.`,
      );
    }
    case 'duplicates':
      return t(
        `Doppelte Werte, einmal gezählt: ${count} ${places}.`,
        `Duplicate values, counted once: ${count} ${places}.`,
      );
    case 'conflicts':
      return t(
        `Zeitpunkte mit verschiedenen Werten, der spätere gilt: ${count} ${places}.`,
        `Times with differing values, of which the later counts: ${count} ${places}.`,
      );
    case 'substitutes':
      return t(`Ersatzwerte, mitgezählt: ${count} ${places}.`, `Substitute values, included: ${count} ${places}.`);
    case 'provisional':
      return t(
        `Vorläufige Werte, wo endgültige fehlen: ${count} ${places}.`,
        `Provisional values, where final ones are missing: ${count} ${places}.`,
      );
    case 'readings-spread':
      return t(
        `Fehlende Zählerstände: ${count} ${places}. Die Menge dazwischen ist gleichmäßig verteilt; die Spitze kann höher sein.`,
        `Missing meter readings: ${count} ${places}. What passed between is spread evenly; the peak may be higher.`,
      );
    case 'meter-changes':
      return t(
        `Zählerwechsel: ${count} ${places}. Die Menge dieser Intervalle ist unbekannt.`,
        `Meter changes: ${count} ${places}. What passed in those intervals is unknown.`,
      );
    case 'partial-series':
      return t(
        `Gelesen ist nur ein Teil des Verbrauchs: ${note.name}.`,
        `Only a part of the consumption was read: ${note.name}.`,
      );
    case 'parts-added':
      return t(`Der Verbrauch ist die Summe ${note.name}.`, `The consumption is the sum ${note.name}.`);
    case 'sum-rows':
      return t(`Summenzeilen, nicht mitgezählt: ${count}.`, `Sum rows, left out: ${count}.`);
    case 'merged-autumn-hour':
      return t(
        'Die doppelte Stunde der Zeitumstellung war zusammengefasst; sie ist hälftig aufgeteilt.',
        'The repeated hour of the clock change came as one; it was split in half.',
      );
    case 'unit-assumed':
      return t('Die Datei nennt keine Einheit; angenommen sind kWh.', 'The file names no unit; kWh are assumed.');
    case 'stamp-assumed':
      return t(
        'Ob die Zeiten Beginn oder Ende meinen, ist geraten.',
        'Whether the times are starts or ends is a guess.',
      );
    case 'day-start-assumed':
      return t(
        'Angenommen ist, dass die erste Spalte um 00:00 beginnt.',
        'The first column is assumed to begin at 00:00.',
      );
    case 'from-readings':
      return t(
        'Die Werte sind die Differenzen von Zählerständen.',
        'The values are the differences between meter readings.',
      );
    case 'maybe-electricity':
      return t(
        'Die Datei weist sich nicht als Gas aus. Ist es ein Strom-Lastgang?',
        'The file does not say that it is gas. Is it an electricity profile?',
      );
    case 'series-ignored':
      return t(`Nicht mitgezählt: die Reihe ${note.name}.`, `Left out: the series ${note.name}.`);
  }
}
