import { lazy, type ReactElement, Suspense } from 'react';
import { useTexts } from '../../i18n/context';
import { compareTexts } from '../../i18n/texts/compare';
import { useCatalogue } from '../../storage/catalogue';
import { Loading } from '../../ui/controls/Notice';
import { MissingSheets } from '../../ui/domain/MissingSheets';
import { LoadNotices } from '../../ui/domain/StorageNotices';
import { useIsPrinting } from '../../ui/state/printing';
import { useIsWide } from '../../ui/state/screen';
import { Curves } from './curves/Curves';
import { useDrawing } from './curves/use-drawing';
import { ComparisonHead, ComparisonSources } from './PrintedReport';
import { droppedProfile } from './profile/state';
import { Ranking } from './ranking/Ranking';
import { QuantityFields, Shortcuts, SiteOptions } from './SiteForm';
import { useComparison } from './use-comparison';

const ProfilePanel = lazy(() => import('./profile/ProfilePanel'));

export function CompareView(): ReactElement {
  const texts = useTexts(compareTexts);
  const comparison = useComparison();
  const { input, namedIds } = comparison;
  const drawing = useDrawing(comparison);
  const isWide = useIsWide();
  const dropped = droppedProfile.use();
  const isPrinting = useIsPrinting();
  return (
    <>
      <h1 className="sr-only">{texts.title}</h1>
      <div className="sticky top-0 z-10 border-line border-b bg-panel print:hidden">
        <div className="page flex items-center gap-x-8 py-2">
          <div className="w-full max-w-xl">
            <QuantityFields input={input} />
          </div>
          {isWide && <Shortcuts input={input} />}
        </div>
      </div>
      <div className="page grid gap-2 py-2">
        {!isWide && <Shortcuts input={input} />}
        {isPrinting && <ComparisonHead comparison={comparison} />}
        <SiteOptions input={input} />
        <MissingSheets ids={namedIds} />
        <LoadNotices loaded={useCatalogue().own} />
        <Suspense fallback={<Loading />}>{dropped && <ProfilePanel key={dropped.key} dropped={dropped} />}</Suspense>
        <div
          className={`grid items-start gap-4 ${drawing.enlarged ? '' : 'lg:grid-cols-[minmax(0,12fr)_minmax(0,13fr)]'}`}
        >
          <Ranking comparison={comparison} drawn={drawing.drawn} />
          <Curves drawing={drawing} site={comparison.site} />
        </div>
        {isPrinting && <ComparisonSources comparison={comparison} />}
      </div>
    </>
  );
}
