import type { CheckedLine, InvoiceMethod, Mistake } from '../../../engine';
import { describeMethods } from '../../../i18n/invoice-methods';
import type { Locale } from '../../../i18n/locale';
import { meterLabel, sheetChoiceName, terms } from '../../../i18n/terms';
import { checkTexts } from '../../../i18n/texts/bill-check';

function describeMistake(mistake: Mistake, locale: Locale): string {
  const texts = checkTexts(locale).mistake;
  switch (mistake.code) {
    case 'neighbouring-band':
      return texts.band(mistake.direction);
    case 'other-sheet':
      return texts.sheet(sheetChoiceName(mistake.tariff, locale));
    case 'other-levy':
      return texts.levy(terms(locale).concessionGroup[mistake.group], locale.withUnit(mistake.ctPerKwh, 'ct/kWh'));
    case 'exempt-levy':
      return texts.exempt;
    case 'other-meter':
      return texts.meter(meterLabel(mistake.size, mistake.type, locale));
    case 'other-interval':
      return texts.interval(terms(locale).interval[mistake.interval]);
    case 'gross-for-net':
      return texts.gross(locale.withUnit(mistake.percent, '%'));
  }
}

/** `chosen` is the method of our own amount. `lacksFigures` holds where one that is still open could explain the line. */
export function describeLine(
  { isEstimate, difference, fits = [], needs, mistakes }: CheckedLine,
  chosen: InvoiceMethod | undefined,
  lacksFigures: boolean,
  locale: Locale,
): string | undefined {
  const texts = checkTexts(locale);
  if (isEstimate) return texts.notJudged;
  if (!difference) return undefined;
  const fit = fits.find(({ method }) => method === chosen) ?? fits[0];
  if (fit) {
    const methods = fits.map(({ method }) => method);
    const other =
      chosen && fit.method !== chosen && (describeMethods(methods, locale) || describeMethods([fit.method], locale));
    return [
      other ? texts.agreesBy(other) : texts.agrees,
      { exact: '', rounding: texts.rounding, 'hidden-digits': texts.hiddenDigits }[fit.closeness],
      fit.without && texts.without(texts.ownLine[fit.without.what], locale.euro(fit.without.amount)),
    ]
      .filter(Boolean)
      .join(' ');
  }
  if (needs) return texts.needs[needs];
  if (mistakes.length > 0) return mistakes.map((mistake) => describeMistake(mistake, locale)).join(' ');
  return lacksFigures ? texts.mayExplain : texts.unexplained;
}
