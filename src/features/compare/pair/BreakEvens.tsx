import { memo, type ReactElement } from 'react';
import { breakEvens, type Decimal, type Site, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { pairNames } from '../../../i18n/pair';
import { pairTexts } from '../../../i18n/texts/pair';
import { Card } from '../../../ui/controls/Card';
import { LineSwatch } from '../../../ui/domain/Swatch';
import { isOneOperator } from './choose-pair';

/** Memoised: the search takes longer than a keystroke may. */
export const BreakEvens = memo(function BreakEvens({
  a,
  b,
  site,
}: {
  a: Tariff;
  b: Tariff;
  site: Site;
}): ReactElement | null {
  const locale = useLocale();
  const texts = pairTexts(locale);
  const found = breakEvens(a, b, site);
  const names = pairNames([a, b], locale);
  // Nobody can choose between two years, so only a turn is worth telling there.
  if (!found.some(({ stretches }) => stretches.length > Number(isOneOperator([a, b])))) return null;
  return (
    <Card
      title={texts.breakEven}
      className="break-inside-avoid text-sm print:grid-cols-2 print:gap-y-1 print:*:first:col-span-2"
    >
      {found.map(({ varied, from, to, stretches }) => {
        const title =
          texts.varied[varied] + (varied === 'annualKwh' && site.metering === 'rlm' ? ` ${texts.sameHours}` : '');
        const whole = (value: Decimal): string => locale.number(value, 0);
        return (
          <div key={varied}>
            <h3>{title}</h3>
            <ul aria-label={title}>
              {stretches.map(({ from: start, cheaper }, at) => (
                <li key={String(start)}>
                  {texts.cheaperWithin(
                    whole(at === 0 ? from : start),
                    `${whole(stretches[at + 1]?.from ?? to)}\u00a0${varied === 'peakKw' ? 'kW' : 'kWh'}`,
                  )}{' '}
                  <LineSwatch id={cheaper.id} /> {names[cheaper === a ? 0 : 1]}
                </li>
              ))}
            </ul>
          </div>
        );
      })}
    </Card>
  );
});
