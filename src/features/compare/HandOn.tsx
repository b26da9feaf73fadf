import { lazy, type ReactElement, type ReactNode, Suspense, useState } from 'react';
import type { Tariff } from '../../engine';
import { useTexts } from '../../i18n/context';
import { exportTexts } from '../../i18n/texts/exports';
import { Button } from '../../ui/controls/Button';

const ShareLink = lazy(() => import('./ShareLink'));

/** Print and link, after a view's own controls. `sheets` gives those that the link's reader needs. */
export function HandOn({ sheets, children }: { sheets: () => readonly Tariff[]; children: ReactNode }): ReactElement {
  const texts = useTexts(exportTexts);
  const [isSharing, setSharing] = useState(false);
  return (
    <div className="flex flex-wrap items-center gap-1.5 border-line border-t px-4 py-3 print:hidden">
      {children}
      <Button look="chip" onClick={() => window.print()}>
        {texts.print}
      </Button>
      <Button look="chip" onClick={() => setSharing(true)}>
        {texts.exportAs('Link')}
      </Button>
      <Suspense>{isSharing && <ShareLink shown={sheets()} onClose={() => setSharing(false)} />}</Suspense>
    </div>
  );
}
