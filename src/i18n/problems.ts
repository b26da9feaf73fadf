import { dimensionOf, type FieldFault, type Problem } from '../engine';
import type { NumberProblem } from '../formats/values/typed-number';
import { defineTexts, type Locale } from './locale';
import { describePath } from './paths';
import { daysLabel, QUANTITY_UNIT, terms, validityLabel } from './terms';

export const fieldFaults = defineTexts(
  ({ t }): Record<FieldFault, string> => ({
    missing: t('Die Angabe fehlt.', 'This is missing.'),
    'unknown-key': t('Dieses Feld kennt das Format nicht.', 'The format has no such field.'),
    'wrong-type': t('Der Wert hat die falsche Form.', 'The value has the wrong shape.'),
    'not-a-decimal': t(
      'Erwartet ist eine Zahl ohne Vorzeichen (in JSON als Text wie "2.5").',
      'Expected a number without a sign (in JSON a string like "2.5").',
    ),
    'not-positive': t('Der Wert muss größer als 0 sein.', 'The value must be greater than 0.'),
    'out-of-range': t('Der Wert liegt außerhalb des erlaubten Bereichs.', 'The value is outside the allowed range.'),
    'not-a-date': t('Erwartet ist ein Datum (in JSON wie 2027-01-01).', 'Expected a date (in JSON like 2027-01-01).'),
    'not-a-choice': t('Das ist keiner der erlaubten Werte.', 'This is none of the allowed values.'),
    'not-an-id': t('Erlaubt sind a–z, Ziffern und Bindestriche.', 'Only a–z, digits and hyphens are allowed.'),
    'not-a-web-address': t(
      'Die Adresse muss mit https:// oder http:// beginnen.',
      'The address must start with https:// or http://.',
    ),
    'too-long': t('Das ist zu lang.', 'This is too long.'),
    'limits-not-rising': t('Die Grenze muss über der vorigen liegen.', 'The limit must be above the one before.'),
    'open-band-not-last': t(
      'Nur die letzte Zeile darf ohne Obergrenze sein.',
      'Only the last row may have no upper limit.',
    ),
    'implied-price-mismatch': t(
      'Der aus den Sockelbeträgen abgeleitete Preis rundet nicht auf diesen Preis.',
      'The price implied by the Sockel amounts does not round to this price.',
    ),
    'ends-before-start': t('Das Ende liegt vor dem Anfang.', 'The end is before the start.'),
    'no-price-table': t(
      'Es braucht eine SLP-Tabelle oder beide RLM-Tabellen.',
      'It needs an SLP table or both RLM tables.',
    ),
    'priced-twice': t('Eine frühere Zeile nennt dafür schon einen Preis.', 'An earlier row already prices this.'),
  }),
);

export function describeProblem(problem: Problem, locale: Locale): string {
  const { t, withUnit } = locale;
  switch (problem.code) {
    case 'invalid-field': {
      const found = problem.found === undefined ? '' : t(` („${problem.found}“)`, ` (“${problem.found}”)`);
      return `${describePath(problem.path, locale)}${found}: ${fieldFaults(locale)[problem.fault]}`;
    }
    case 'newer-format':
      return t(
        `Die Daten haben Formatversion ${problem.found}; diese App liest bis ${problem.supported}. Bitte aktualisieren Sie die App.`,
        `The data has format version ${problem.found}; this app reads up to ${problem.supported}. Please update the app.`,
      );
    case 'no-table': {
      const type = terms(locale).metering[problem.metering];
      return problem.transcribed
        ? t(`Das Preisblatt enthält keine ${type}-Preise.`, `The sheet has no ${type} prices.`)
        : t(
            `${type}-Preise sind hier nicht erfasst; der Betreiber kann welche haben.`,
            `${type} prices were not transcribed; the operator may have some.`,
          );
    }
    case 'beyond-last-band': {
      const unit = QUANTITY_UNIT[dimensionOf(problem.slot)];
      const [name, limit, quantity] = [
        terms(locale).slot[problem.slot],
        withUnit(problem.limit, unit),
        withUnit(problem.quantity, unit),
      ];
      return t(
        `Die Tabelle ${name} endet bei ${limit}; für ${quantity} nennt sie keinen Preis.`,
        `The ${name} table ends at ${limit}; it has no price for ${quantity}.`,
      );
    }
    case 'sheets-tie':
      return t(
        `Für ${daysLabel(problem, locale)} sind mehrere Preisblätter geladen. Bitte wählen Sie eines.`,
        `Several sheets are loaded for ${daysLabel(problem, locale)}. Please choose one.`,
      );
    case 'outside-validity': {
      const [period, validity] = [daysLabel(problem, locale), validityLabel(problem, locale)];
      return t(
        `Das Preisblatt gilt ${validity}, nicht für ${period}.`,
        `The sheet is valid ${validity}, not for ${period}.`,
      );
    }
  }
}

export function describeProblems(problems: readonly Problem[], locale: Locale): string {
  return problems.map((problem) => describeProblem(problem, locale)).join(' ');
}

export function describeNumberProblem(problem: NumberProblem, { t }: Locale): string {
  switch (problem.code) {
    case 'not-a-number':
      return t(`„${problem.text.slice(0, 40)}“ ist keine Zahl.`, `“${problem.text.slice(0, 40)}” is not a number.`);
    case 'ambiguous-number':
      return t(`„${problem.text}“ lässt sich auf zwei Arten lesen.`, `“${problem.text}” can be read in two ways.`);
    case 'negative-number':
      return t('Der Wert darf nicht negativ sein.', 'The value must not be negative.');
    case 'number-too-long':
      return t('Die Zahl hat zu viele Stellen.', 'The number has too many digits.');
    case 'wrong-unit': {
      const expected = { energy: 'kWh, MWh, GWh', power: 'kW, MW, kWh/h', volume: 'm³', amount: '€', rate: '' }[
        problem.kind
      ];
      const hint = expected && t(` Möglich: ${expected}.`, ` Use: ${expected}.`);
      return t(`Die Einheit ${problem.unit} passt hier nicht.`, `The unit ${problem.unit} does not fit here.`) + hint;
    }
  }
}

export function describeFullLoad(hours: number | undefined, { t, number }: Locale): string {
  if (hours === undefined) return t('Ohne Leistung fließt kein Gas.', 'No gas flows at a peak of zero.');
  return t(
    `Das wären ${number(hours)} Volllaststunden; ein Jahr hat höchstens 8.784.`,
    `That would be ${number(hours)} full-load hours; a year has 8,784 at most.`,
  );
}
