import type { Origin, Warning } from '../engine';
import type { Locale } from './locale';
import { describePath } from './paths';
import { daysLabel, meterLabel, originLabel, readingLabel, terms } from './terms';

export function warningLabel(warning: Warning, locale: Locale): string {
  const { t } = locale;
  switch (warning.code) {
    case 'passed-on':
      return originLabel(warning.origin, locale);
    case 'provisional':
      return terms(locale).status.provisional;
    case 'second-hand':
      return t('aus zweiter Hand', 'second-hand');
    case 'doubtful-value':
      return t('zweifelhaft', 'doubtful');
    case 'upstream-excluded':
      return t('ohne Vornetze', 'upstream excluded');
    case 'validity-unknown':
      return t('Gültigkeit unklar', 'validity unknown');
    case 'price-change':
      return t('Preiswechsel', 'price change');
    case 'rival-sheet':
      return t('zweites Preisblatt', 'a second sheet');
    case 'days-uncovered':
      return t('teils geschätzt', 'partly estimated');
    case 'impossible-full-load-hours':
    case 'concession-above-ceiling':
      return t('Eingabe prüfen', 'check input');
    default:
      return t('Summe unvollständig', 'total incomplete');
  }
}

/** Each label once. */
export function warningLabels(warnings: readonly Warning[], locale: Locale): string[] {
  return [...new Set(warnings.map((warning) => warningLabel(warning, locale)))];
}

function describeOrigin(origin: Origin, { t }: Locale): string {
  if (origin.via === 'link')
    return t('Nicht mitgeliefert: Dieses Preisblatt kam mit einem Link.', 'Not bundled: this sheet came with a link.');
  const carrier = {
    pack: t('dem eingelesenen Paket', 'the imported pack'),
    host: t('dem Paket dieser Webseite', 'this site’s pack'),
    file: t('dem Paket in dieser Datei', 'this file’s pack'),
  }[origin.via];
  return t(`Nicht mitgeliefert: aus ${carrier} „${origin.title}“.`, `Not bundled: from ${carrier} “${origin.title}”.`);
}

export function describeWarning(warning: Warning, locale: Locale): string {
  const { t, withUnit } = locale;
  const term = terms(locale);
  const noPrice = (what: string): string => t(`Kein Preis für: ${what}.`, `No price for: ${what}.`);
  switch (warning.code) {
    case 'passed-on':
      return describeOrigin(warning.origin, locale);
    case 'provisional':
      return t(
        'Vorläufige Preise: Der Betreiber kann sie noch ändern.',
        'Provisional prices: the operator may still change them.',
      );
    case 'second-hand':
      return t(
        'Aus einer fremden Abschrift übernommen und nicht mit dem Dokument des Betreibers abgeglichen.',
        'Taken from a third party’s transcription and not checked against the operator’s document.',
      );
    case 'doubtful-value':
      return `${describePath(warning.path, locale)}: ${locale.note(warning.note)}`;
    case 'upstream-excluded':
      return t('Die Kosten der vorgelagerten Netze kommen noch hinzu.', 'The costs of upstream networks come on top.');
    case 'validity-unknown':
      return t(
        'Das Preisblatt sagt nicht, ob es für diesen Zeitraum gilt.',
        'The sheet does not say whether it covers this period.',
      );
    case 'price-change': {
      const [day, byDays] = [locale.date(warning.day), warning.method === 'days'];
      return t(
        `Ab ${day} gilt ein anderes Preisblatt; die Menge ist ${byDays ? 'nach Tagen' : 'wie beim Heizen (DIN 4713)'} verteilt.`,
        `Another sheet holds from ${day}; the quantity is spread ${byDays ? 'by days' : 'as for heating (DIN 4713)'}.`,
      );
    }
    case 'rival-sheet':
      return t(
        `Für diese Tage ist auch „${warning.title}“ geladen, mit anderen Preisen.`,
        `“${warning.title}” is loaded for these days too, with other prices.`,
      );
    case 'days-uncovered':
      return t(
        `Für ${daysLabel(warning, locale)} ist kein Preisblatt geladen; diese Tage sind mit dem zeitlich nächsten geschätzt.`,
        `No sheet is loaded for ${daysLabel(warning, locale)}; these days are estimated with the nearest one.`,
      );
    case 'impossible-full-load-hours':
      return t(
        'Der Verbrauch ist mit dieser Höchstleistung nicht möglich.',
        'This consumption is impossible at this peak load.',
      );
    case 'concession-above-ceiling': {
      const ceiling = withUnit(warning.ceiling, 'ct/kWh');
      return t(
        `Die Konzessionsabgabe liegt über dem Höchstsatz von ${ceiling}.`,
        `The concession levy is above the legal ceiling of ${ceiling}.`,
      );
    }
    case 'no-meter-price':
      return noPrice(`${term.meterOperation} ${meterLabel(warning.size, warning.type, locale)}`);
    case 'no-reading-price':
      return noPrice(`${term.reading}, ${readingLabel(warning.interval, locale)}`);
    case 'no-billing-price':
      return noPrice(`${term.billing}, ${term.interval[warning.interval]}`);
    case 'no-device-price':
      return noPrice(term.device[warning.device]);
    case 'no-concession-rate':
      return t(
        'Für die Konzessionsabgabe fehlt die Einwohnerzahl.',
        'The concession levy needs the number of inhabitants.',
      );
  }
}

export function describeWarnings(warnings: readonly Warning[], locale: Locale): string {
  return [...new Set(warnings.map((warning) => describeWarning(warning, locale)))].join(' ');
}
