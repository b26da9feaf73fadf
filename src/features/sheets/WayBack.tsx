import type { ReactElement } from 'react';
import { useTexts } from '../../i18n/context';
import { sheetTexts } from '../../i18n/texts/sheets';
import { Notice } from '../../ui/controls/Notice';
import { hrefBack, useErrand } from '../../ui/state/errand';

/** For those who came from another view to import a sheet. The bill takes the new sheet's operator. */
export function WayBack(): ReactElement | null {
  const texts = useTexts(sheetTexts);
  const errand = useErrand();
  if (!errand) return null;
  const { view, fetched } = errand;
  const href = hrefBack(errand, view === 'bill' && fetched ? { sheet: fetched, estimate: null } : {});
  return (
    <Notice tone="info">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        {fetched ? texts.errandDone : texts.errandOpen}
        <a href={href} className={fetched ? 'button button-primary' : 'link'}>
          {view === 'bill' || view === 'sites' ? texts.backTo[view] : texts.backTo.compare}
        </a>
      </div>
    </Notice>
  );
}
