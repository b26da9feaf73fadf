import type { ReactElement } from 'react';
import type { ColumnTotal, Shares } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { describeLeftOut, describeShares } from '../../../i18n/reports/portfolio-words';

/** Known, estimated and unpriced sites, each on a line of its own. `causes` says why the last are. */
export function ShareList({ shares, causes }: { shares: Shares; causes?: ColumnTotal }): ReactElement {
  const locale = useLocale();
  return (
    <>
      {describeShares(shares, locale).map(([certainty, text]) => (
        <span key={certainty} className={`block ${certainty === 'known' ? '' : 'text-warn'}`}>
          {text}
          {certainty === 'unpriced' && causes && (
            <span className="block text-muted">{describeLeftOut(causes, locale)}</span>
          )}
        </span>
      ))}
    </>
  );
}
