import { caveatsOf } from '../../../engine';
import type { Locale } from '../../../i18n/locale';
import { billTexts } from '../../../i18n/texts/bill';
import { warningLabels } from '../../../i18n/warnings';
import type { PricedEstimate } from '../estimate';

/** Why a difference from the operator's invoice may be ours and not the operator's. */
export function checkCaveat({ parts, input }: PricedEstimate, locale: Locale): string | undefined {
  const texts = billTexts(locale);
  if (parts.some(({ isStandIn }) => isStandIn)) return texts.cannotJudge;
  const caveats = parts.flatMap(({ bill }) => caveatsOf(bill)).filter(({ code }) => code !== 'passed-on');
  const labels = warningLabels(caveats, locale);
  if (input.usage.scaledBy || input.kind === 'typical') labels.push(texts.quantityEstimated);
  return labels.length > 0 ? texts.judgedWithCaveats(labels.join(', ')) : undefined;
}
