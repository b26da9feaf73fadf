import type { ReactElement } from 'react';
import { useLocale } from '../../i18n/context';
import { siteTexts } from '../../i18n/texts/sites';
import { keyOf } from '../../storage/database';
import { PORTFOLIOS, type Portfolio, randomId } from '../../storage/portfolios';
import { Button } from '../../ui/controls/Button';
import { Notice } from '../../ui/controls/Notice';
import { downloadRecords, WriteFailed } from '../../ui/domain/StorageNotices';
import { setParams } from '../../ui/state/location';
import { setUnsaved, unsaved, useSavePortfolio } from './saving';

export function SaveFailure({ portfolio }: { portfolio: Portfolio }): ReactElement {
  const texts = siteTexts(useLocale());
  const save = useSavePortfolio();
  const failure = unsaved.use().get(portfolio.id)?.failure;
  if (failure !== 'conflict') {
    return (
      <WriteFailed
        error={failure ?? null}
        onDownload={() =>
          downloadRecords(`${portfolio.name}.json`, [{ key: keyOf(PORTFOLIOS, portfolio.id), value: portfolio }])
        }
      />
    );
  }
  function saveCopy(): void {
    const id = randomId();
    void save({ ...portfolio, id, name: `${portfolio.name} (2)` });
    setUnsaved(portfolio.id, undefined);
    setParams({ portfolio: id });
  }
  return (
    <Notice tone="danger">
      {texts.changedElsewhere}{' '}
      <Button look="link" onClick={saveCopy}>
        {texts.saveCopy}
      </Button>
    </Notice>
  );
}
