import { memo, type ReactElement } from 'react';
import { sheetWarnings, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { sheetChoiceName } from '../../../i18n/terms';
import { pairTexts } from '../../../i18n/texts/pair';
import { useCatalogue } from '../../../storage/catalogue';
import { type Choice, SelectField } from '../../../ui/controls/fields';
import { Caveats } from '../../../ui/domain/Caveats';
import { pairParam } from '../../../ui/domain/pairs';
import { setParams } from '../../../ui/state/location';
import { OtherYears } from '../OtherYears';

/** Memoised: the lists of all sheets must not be rendered again on each keystroke. */
export const Pickers = memo(function Pickers({ a, b }: { a: Tariff; b: Tariff }): ReactElement {
  const locale = useLocale();
  const choices = useCatalogue().tariffs.map((tariff): Choice<string> => [tariff.id, sheetChoiceName(tariff, locale)]);
  return (
    <div className="grid gap-x-3 gap-y-1 sm:grid-cols-2 print:hidden">
      {[...[a, b].entries()].map(([side, tariff]) => (
        <SelectField
          key={side}
          hideLabel
          label={pairTexts(locale).pickers[side] ?? ''}
          value={tariff.id}
          choices={choices}
          onChange={(id) => setParams({ pair: side === 0 ? `${id},${pairParam(b)}` : `${pairParam(a)},${id}` })}
          hint={
            <span className="flex flex-wrap items-center gap-x-2">
              <Caveats tariff={tariff} warnings={sheetWarnings(tariff)} />
              <OtherYears tariff={tariff} except={side === 0 ? b : a} />
            </span>
          }
        />
      ))}
    </div>
  );
});
