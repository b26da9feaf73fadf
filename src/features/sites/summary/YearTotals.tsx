import type { ReactElement } from 'react';
import { Decimal, relativeChange } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { describeTotal, marked } from '../../../i18n/reports/portfolio-words';
import { terms } from '../../../i18n/terms';
import { siteTexts } from '../../../i18n/texts/sites';
import { Button } from '../../../ui/controls/Button';
import { goToField } from '../../../ui/controls/go-to-field';
import { type Stat, Stats } from '../../../ui/controls/Stats';
import { Caveats } from '../../../ui/domain/Caveats';
import { setParams } from '../../../ui/state/location';
import type { Priced } from '../use-pricing';
import { subtotalOf } from './analysis';
import { ShareList } from './ShareList';

/** Over the sites that both years price, since totals over different sites would show a change that is not there. */
function changeStat(priced: Priced, locale: Locale): Stat[] {
  const texts = siteTexts(locale);
  const { change } = priced.pricing;
  if (!change) return [];
  if (change.count === 0) return [{ label: texts.change, value: '–', detail: texts.noChange }];
  const [before, after] = [new Decimal(change.before), new Decimal(change.after)];
  const percent = relativeChange(before, after);
  const amount = locale.signedEuro(after.minus(before)) + (percent ? ` (${locale.signedPercent(percent)})` : '');
  const isEstimated = Number(subtotalOf(priced, [...priced.table.rows.keys()]).change?.estimated) > 0;
  const detail = texts.likeForLike(change.count, locale.euro(before), locale.euro(after));
  return [{ label: texts.change, value: marked(amount, isEstimated), detail }];
}

export function YearTotals({ priced }: { priced: Priced }): ReactElement {
  const locale = useLocale();
  const { pricing, plan } = priced;
  const years = pricing.totals.map((total, place) => ({
    label: `${terms(locale).total[plan.total]} ${plan.columns[place]?.label}`,
    value: describeTotal(total, locale),
    detail: (
      <>
        <ShareList shares={total.shares} causes={total} />
        <Caveats warnings={total.warnings} />
      </>
    ),
  }));
  function showRest(): void {
    setParams({ show: 'left-out', q: null });
    goToField('show');
  }
  return (
    <div role="status">
      <Stats items={[...years, ...changeStat(priced, locale)]} />
      {pricing.totals.some(({ shares }) => shares.unpriced.sites > 0) && priced.table.rows.length > 1 && (
        <Button look="link" className="min-h-6 text-xs print:hidden" onClick={showRest}>
          {siteTexts(locale).showThem}
        </Button>
      )}
    </div>
  );
}
