import { lazy, type ReactElement, Suspense } from 'react';
import { useTexts } from '../../i18n/context';
import { shellTexts } from '../../i18n/texts/shell';
import { linkArrival, providedArrival, useIsArriving } from '../../ui/domain/packs/arrival-state';
import { useArrivals } from './use-arrivals';

const ArrivalNotices = lazy(() => import('./ArrivalNotices'));

export function Arrivals(): ReactElement {
  const texts = useTexts(shellTexts);
  const putAway = useArrivals();
  const [provided, link] = [providedArrival.use(), linkArrival.use()];
  const hasNews = Boolean(provided.problems ?? provided.bad?.length) || Boolean(link.problems ?? link.bad);
  return (
    <>
      {useIsArriving() && (
        <p role="status" className="arriving">
          {texts.arriving}
        </p>
      )}
      <Suspense>{hasNews && <ArrivalNotices onPutAway={putAway} />}</Suspense>
    </>
  );
}
