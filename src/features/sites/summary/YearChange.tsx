import type { ReactElement } from 'react';
import { Decimal, type Pricing, relativeChange } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeLeftOut } from '../../../i18n/reports/portfolio-words';
import { terms } from '../../../i18n/terms';
import { siteTexts } from '../../../i18n/texts/sites';
import { Button } from '../../../ui/controls/Button';
import { goToField } from '../../../ui/controls/go-to-field';
import { Notice } from '../../../ui/controls/Notice';
import { Stats } from '../../../ui/controls/Stats';
import { Caveats } from '../../../ui/domain/Caveats';
import { setParams } from '../../../ui/state/location';
import type { Priced } from '../use-pricing';

/** Leads with the sites that both years price. Totals over different sites would show a change that is not there. */
export function YearChange({
  priced,
  change,
}: {
  priced: Priced;
  change: NonNullable<Pricing['change']>;
}): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const { pricing, plan, table } = priced;
  const [before, after] = [new Decimal(change.before), new Decimal(change.after)];
  const percent = relativeChange(before, after);
  const years = pricing.totals.map((total, place) => {
    const common = place === 0 ? before : after;
    return { total, common, label: plan.columns[place]?.label ?? '', alone: total.priced - change.count };
  });
  const inNeither = years.reduce((left, { alone }) => left - alone, table.rows.length - change.count);
  const rest = [
    ...years.map(
      ({ total, common, label, alone }) =>
        alone > 0 && texts.onlyIn(label, alone, locale.euro(common.neg().plus(total.amount))),
    ),
    inNeither > 0 && texts.inNeither(inNeither),
  ].filter((text) => text !== false);

  function showRest(): void {
    setParams({ show: 'left-out', q: null });
    goToField('show');
  }

  return (
    <div role="status" className="grid gap-3">
      {change.count === 0 ? (
        <Notice>{texts.noChange}</Notice>
      ) : (
        <div className="grid gap-1">
          <Stats
            items={[
              ...years.map(({ total, common, label }) => ({
                label: `${terms(locale).total[plan.total]} ${label}`,
                value: locale.euro(common),
                detail: <Caveats warnings={total.commonWarnings} />,
              })),
              {
                label: texts.change,
                value: locale.signedEuro(after.minus(before)),
                detail: percent && locale.signedPercent(percent),
              },
            ]}
          />
          <p className="text-sm">{texts.likeForLike(change.count, table.rows.length)}</p>
        </div>
      )}
      {rest.length > 0 && (
        <div className="text-muted text-sm">
          <ul>
            {rest.map((text) => (
              <li key={text}>{text}</li>
            ))}
          </ul>
          <p className="text-xs">
            {years.map(({ total, label }) => `${texts.leftOut} (${label}): ${describeLeftOut(total, locale)}. `)}
            <Button look="link" className="min-h-6 print:hidden" onClick={showRest}>
              {texts.showThem}
            </Button>
          </p>
        </div>
      )}
    </div>
  );
}
