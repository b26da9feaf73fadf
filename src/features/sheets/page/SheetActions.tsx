import type { ReactElement } from 'react';
import { type Tariff, withoutOrigin } from '../../../engine';
import { toBo4e } from '../../../formats/bo4e/export';
import { isOwn } from '../../../formats/bundled';
import { useLocale } from '../../../i18n/context';
import { sheetName } from '../../../i18n/terms';
import { commonTexts } from '../../../i18n/texts/common';
import { exportTexts } from '../../../i18n/texts/exports';
import { sheetTexts } from '../../../i18n/texts/sheets';
import { keyOf } from '../../../storage/database';
import { SHEETS } from '../../../storage/sheets';
import { Button } from '../../../ui/controls/Button';
import { downloadJson } from '../../../ui/controls/download';
import { DeleteButton } from '../../../ui/domain/Deletions';
import { hrefToPair } from '../../../ui/domain/pairs';
import { hrefToResume, setParams } from '../../../ui/state/location';
import { copyToNextYear, editSheet } from '../drafts';

export function SheetActions({ tariff }: { tariff: Tariff }): ReactElement {
  const locale = useLocale();
  const texts = sheetTexts(locale);
  const sheet = withoutOrigin(tariff);
  const { id } = sheet;
  return (
    <div className="flex flex-wrap gap-2 print:hidden">
      <a href={hrefToResume('compare', { open: id, q: null, year: null })} className="button button-primary">
        {texts.showInComparison}
      </a>
      <Button onClick={() => editSheet(sheet, isOwn(tariff) ? tariff : undefined)}>
        {isOwn(tariff) ? texts.edit : texts.copy}
      </Button>
      <Button onClick={() => copyToNextYear(sheet, texts.copyOf(tariff.source.title).slice(0, 300))}>
        {texts.nextYear}
      </Button>
      <a href={hrefToPair([id], [tariff])} className="button">
        {texts.sideBySide}
      </a>
      <Button onClick={() => downloadJson(`${id}.json`, sheet)}>{exportTexts(locale).exportAs('JSON')}</Button>
      <Button onClick={() => downloadJson(`${id}.bo4e.json`, toBo4e(sheet))}>
        {exportTexts(locale).exportAs('BO4E')}
      </Button>
      {isOwn(tariff) && (
        <DeleteButton
          label={commonTexts(locale).delete}
          record={{ key: keyOf(SHEETS, id), value: tariff, name: sheetName(tariff, locale) }}
          onDeleted={() => setParams({ sheet: null, saved: null })}
        />
      )}
    </div>
  );
}
