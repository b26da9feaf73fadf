import { sheetWarnings, type Tariff } from '../../engine';
import type { ReportTable } from '../../formats/exports/table';
import { creditOf } from '../credit';
import type { Locale } from '../locale';
import { operatorName, terms, validityLabel, yearLabel } from '../terms';
import { commonTexts } from '../texts/common';
import { exportTexts } from '../texts/exports';
import { describeWarnings } from '../warnings';

/** The worksheets that every export ends with: what was assumed, and where each sheet comes from. */
export function backgroundTables(
  assumptions: readonly [string, string][],
  tariffs: readonly Tariff[],
  locale: Locale,
): ReportTable[] {
  const texts = exportTexts(locale);
  const common = commonTexts(locale);
  const term = terms(locale);
  return [
    {
      name: texts.assumptions,
      columns: [
        { heading: common.item, width: 28 },
        { heading: common.value, width: 110 },
      ],
      rows: [[texts.madeOn, locale.dateTime(Date.now())], ...assumptions],
    },
    {
      name: texts.sources,
      columns: [
        { heading: term.operator, width: 42 },
        { heading: term.priceYear },
        { heading: texts.id, width: 32 },
        { heading: common.validity, width: 26 },
        ...[term.source, texts.webAddress, common.transcription, term.caveats].map((heading) => ({
          heading,
          width: 50,
        })),
      ],
      rows: tariffs.map((tariff) => [
        operatorName(tariff, locale),
        yearLabel(tariff, locale),
        tariff.id,
        validityLabel(tariff, locale),
        tariff.source.title,
        tariff.source.url,
        creditOf(tariff, locale),
        [describeWarnings(sheetWarnings(tariff), locale), common.upstream(tariff.upstreamIncluded)].join(' ').trim(),
      ]),
    },
  ];
}
