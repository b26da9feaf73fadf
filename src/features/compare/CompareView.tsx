import { lazy, type ReactElement, Suspense } from 'react';
import { listOf } from '../../formats/link/param-values';
import { useTexts } from '../../i18n/context';
import { compareTexts } from '../../i18n/texts/compare';
import { useCatalogue } from '../../storage/catalogue';
import { Loading } from '../../ui/controls/Notice';
import { MissingSheets } from '../../ui/domain/MissingSheets';
import { LoadNotices } from '../../ui/domain/StorageNotices';
import { DrawnSheets } from '../../ui/domain/sheet-style';
import { hrefToResume, useParams } from '../../ui/state/location';
import { useIsPrinting } from '../../ui/state/printing';
import { useIsWide } from '../../ui/state/screen';
import { Curves } from './curves/Curves';
import { useDrawing } from './curves/use-drawing';
import { ComparisonHead, ComparisonSources } from './PrintedReport';
import { droppedProfile } from './profile/state';
import { Ranking } from './ranking/Ranking';
import { QuantityFields, Shortcuts, SiteOptions } from './SiteForm';
import { useComparison } from './use-comparison';

const PairView = lazy(() => import('./pair/PairView'));
const ProfilePanel = lazy(() => import('./profile/ProfilePanel'));

export function CompareView(): ReactElement {
  const texts = useTexts(compareTexts);
  const comparison = useComparison();
  const { input, namedIds } = comparison;
  const drawing = useDrawing(comparison);
  const isWide = useIsWide();
  const dropped = droppedProfile.use();
  const isPrinting = useIsPrinting();
  const { own, byId } = useCatalogue();
  const params = useParams();
  // The map is the pair's, so a link to it takes the first two of the drawn sheets.
  const onMap = params.get('curve') === 'map' && drawing.rlmSite ? drawing.drawn.filter(({ rlm }) => rlm) : [];
  const paired = params.get('pair') ? listOf(params.get('pair')).flatMap((id) => byId.get(id) ?? []) : onMap;
  const isPair = paired.length > 0;
  return (
    <>
      <div className="bg-panel print:hidden">
        <div className="page flex flex-wrap items-baseline gap-x-3 pt-2 text-sm">
          <h1 className="font-normal text-muted text-sm">{texts.title}</h1>
          <a href={hrefToResume('bill')} className="link py-0.5">
            {texts.toBill}
          </a>
        </div>
      </div>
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
        {isPrinting && !isPair && <ComparisonHead comparison={comparison} />}
        <SiteOptions input={input} />
        <MissingSheets ids={namedIds} />
        <LoadNotices loaded={own} />
        <Suspense fallback={<Loading />}>
          {dropped && (
            <div className={isPair ? 'print:hidden' : ''}>
              <ProfilePanel key={dropped.key} dropped={dropped} />
            </div>
          )}
        </Suspense>
        {isPair ? (
          <Suspense fallback={<Loading />}>
            <PairView named={paired} comparison={comparison} drawing={drawing} />
          </Suspense>
        ) : (
          <DrawnSheets value={drawing.drawn}>
            <div
              className={`grid items-start gap-4 ${drawing.enlarged ? '' : 'lg:grid-cols-[minmax(0,12fr)_minmax(0,13fr)]'}`}
            >
              <Ranking comparison={comparison} drawn={drawing.drawn} />
              <Curves drawing={drawing} site={comparison.site} />
            </div>
            {isPrinting && <ComparisonSources comparison={comparison} />}
          </DrawnSheets>
        )}
      </div>
    </>
  );
}
