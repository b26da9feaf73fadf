import { type ReactElement, useState } from 'react';
import type { Tariff } from '../../engine';
import { toggled } from '../../formats/link/param-values';
import { useLocale } from '../../i18n/context';
import { sheetChoiceName } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { useCatalogue } from '../../storage/catalogue';
import { Button } from '../controls/Button';
import { CheckField, TextField } from '../controls/fields';
import { useShowMore } from '../controls/ShowMore';
import { filterSheets } from './sheet-search';

export function SheetPicker({
  chosen,
  onChange,
}: {
  chosen: readonly Tariff[];
  onChange: (chosen: Tariff[]) => void;
}): ReactElement {
  const locale = useLocale();
  const texts = commonTexts(locale);
  const [query, setQuery] = useState('');
  const listed = filterSheets(useCatalogue().tariffs, query, '');
  const { shown, button } = useShowMore(listed.length, 60);
  return (
    <div className="grid gap-2 pb-2">
      <div className="flex flex-wrap items-end gap-2">
        <TextField type="search" label={texts.search} value={query} onChange={setQuery} />
        <Button onClick={() => onChange([...new Set([...chosen, ...listed])])}>{texts.chooseAll}</Button>
        <Button onClick={() => onChange([])}>{texts.chooseNone}</Button>
      </div>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(min(22rem,100%),1fr))] gap-x-4">
        {listed.slice(0, shown).map((tariff) => (
          <CheckField
            key={tariff.id}
            label={sheetChoiceName(tariff, locale)}
            checked={chosen.includes(tariff)}
            onChange={() => onChange(toggled(chosen, tariff))}
          />
        ))}
      </div>
      {button}
    </div>
  );
}
