import type { ReactElement } from 'react';
import { useTexts } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';
import { useCatalogue } from '../../storage/catalogue';
import { Notice } from '../controls/Notice';
import { ImportSheetLink } from './ImportSheetLink';
import { useIsArriving } from './packs/arrival-state';

/** Own sheets stay in their owner's browser, so a shared link may name one that the reader lacks. */
export function MissingSheets({ ids }: { ids: readonly string[] }): ReactElement | null {
  const texts = useTexts(commonTexts);
  const { byId } = useCatalogue();
  const missing = [...new Set(ids)].filter((id) => !byId.has(id));
  if (useIsArriving() || missing.length === 0) return null;
  return (
    <Notice>
      <span className="wrap-anywhere">{texts.missingSheets(missing.join(', '))}</span> <ImportSheetLink />
    </Notice>
  );
}
