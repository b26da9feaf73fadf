import { caveatsOf } from '../../../engine';
import type { Locale } from '../../../i18n/locale';
import { checkTexts } from '../../../i18n/texts/bill-check';
import { warningLabel, warningLabels } from '../../../i18n/warnings';
import type { PricedEstimate } from '../estimate';

/** Why a difference from the operator's invoice may be ours and not the operator's, once there is one. */
export function checkCaveat({ parts, input }: PricedEstimate, differs: boolean, locale: Locale): string | undefined {
  const texts = checkTexts(locale);
  if (parts.some(({ isStandIn }) => isStandIn)) return texts.cannotJudge;
  if (!differs) return undefined;
  const provisional = warningLabel({ code: 'provisional' }, locale);
  const caveats = parts.flatMap(({ bill }) => caveatsOf(bill)).filter(({ code }) => code !== 'passed-on');
  const labels = warningLabels(caveats, locale).map((label) =>
    label === provisional ? texts.provisionalSheet : label,
  );
  if (input.usage.scaledBy || input.kind === 'typical') labels.push(texts.quantityEstimated);
  return labels.length > 0 ? texts.judgedWithCaveats(labels.join(', ')) : undefined;
}
