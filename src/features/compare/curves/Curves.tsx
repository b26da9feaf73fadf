import { lazy, type ReactElement, Suspense, useState } from 'react';
import type { Site } from '../../../engine';
import { useTexts } from '../../../i18n/context';
import { compareTexts } from '../../../i18n/texts/compare';
import { CurveControls, type CurveLook } from '../../../ui/charts/CurveControls';
import { LiveSite } from '../../../ui/charts/live-site';
import { Disclosure } from '../../../ui/controls/Fold';
import { Loading } from '../../../ui/controls/Notice';
import { setParams } from '../../../ui/state/location';
import type { Drawing } from './use-drawing';

// Recharts is the heaviest part of the page, so the first result does not wait for it.
const ChartGrid = lazy(() => import('./ChartGrid'));

function choose({ measure, scale }: Partial<CurveLook>): void {
  setParams({ ...(measure && { measure }), ...(scale && { axis: scale }) });
}

export function Curves({ drawing, site }: { drawing: Drawing; site: Site | undefined }): ReactElement {
  const texts = useTexts(compareTexts);
  const [showsControls, setShowsControls] = useState(false);
  return (
    <section
      aria-labelledby="curves"
      className={`card grid break-inside-avoid gap-2 ${drawing.enlarged ? 'lg:order-first' : ''}`}
    >
      <div className="flex items-baseline justify-between gap-x-3">
        <h2 id="curves">{texts.curves}</h2>
        <Disclosure label={texts.curveControls} isOpen={showsControls} onToggle={setShowsControls} />
      </div>
      {showsControls && <CurveControls {...drawing.look} onChange={choose} />}
      <Suspense fallback={<Loading />}>
        <LiveSite value={site}>
          <ChartGrid drawing={drawing} />
        </LiveSite>
      </Suspense>
    </section>
  );
}
