import type { ReactElement } from 'react';
import { useTexts } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { setErrand } from '../state/errand';
import { hrefTo, useAppLocation } from '../state/location';

/** Leads to the import, which then offers the way back to this view with all its entries. */
export function ImportSheetLink({ className = 'link' }: { className?: string }): ReactElement {
  const { view, params } = useAppLocation();
  return (
    <a
      href={hrefTo('sheets')}
      className={`${className} print:hidden`}
      onClick={() => view !== 'sheets' && setErrand({ view, params: Object.fromEntries(params) })}
    >
      {useTexts(commonTexts).importSheet}
    </a>
  );
}
