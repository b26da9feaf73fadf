import { describePeakEstimate, summariseAssumptions } from '../../i18n/assumptions';
import type { Locale } from '../../i18n/locale';
import { sheetChoiceName, terms } from '../../i18n/terms';
import { compareTexts } from '../../i18n/texts/compare';
import { exportTexts } from '../../i18n/texts/exports';
import type { Comparison } from './use-comparison';

/** What a comparison rests on, as label and value, for the printed report and the exports. */
export function describeInputs(
  { input, total, reference }: Pick<Comparison, 'input'> & Partial<Comparison>,
  locale: Locale,
): [string, string][] {
  const texts = compareTexts(locale);
  const term = terms(locale);
  const rows: [string, string | undefined][] = [
    [term.annualKwh, input.annualKwh && locale.withUnit(input.annualKwh, 'kWh')],
    [
      term.peakKw,
      input.estimate
        ? describePeakEstimate(input.estimate, locale)
        : input.peakKw && locale.withUnit(input.peakKw, 'kW'),
    ],
    [term.meteringType, term.metering[input.metering]],
    [exportTexts(locale).assumptions, summariseAssumptions(input.assumptions, input.site, locale).join(' · ')],
    [texts.rankBy, total && term.total[total]],
    [texts.differenceFrom, reference && sheetChoiceName(reference.tariff, locale)],
    [term.caveats, input.basis && exportTexts(locale).basisOfQuantity[input.basis]],
  ];
  return rows.filter((row): row is [string, string] => Boolean(row[1]));
}
