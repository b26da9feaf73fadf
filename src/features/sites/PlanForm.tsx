import { type ReactElement, useState } from 'react';
import type { Tariff } from '../../engine';
import { toggled } from '../../formats/link/param-values';
import { priceYears } from '../../formats/link/plan';
import { useLocale } from '../../i18n/context';
import { sheetChoiceName, terms } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { siteTexts } from '../../i18n/texts/sites';
import { useCatalogue } from '../../storage/catalogue';
import { Button } from '../../ui/controls/Button';
import { Fold } from '../../ui/controls/Fold';
import { CheckField, type Choice, choicesOf, Segmented, SelectField, TextField } from '../../ui/controls/fields';
import { useShowMore } from '../../ui/controls/ShowMore';
import { AssumptionsForm } from '../../ui/domain/AssumptionsForm';
import { filterSheets } from '../../ui/domain/sheet-search';
import { TermHelp } from '../../ui/domain/TermHelp';
import { type ParamChanges, setParams } from '../../ui/state/location';
import type { Planning } from './use-plan';

type OnChange = (changes: ParamChanges) => void;

function SheetPicker({ chosen, onChange }: { chosen: Tariff[]; onChange: OnChange }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const [query, setQuery] = useState('');
  const listed = filterSheets(useCatalogue().tariffs, query, '');
  const { shown, button } = useShowMore(listed.length, 60);
  const choose = (tariffs: readonly Tariff[]): void =>
    onChange({ sheets: [...new Set(tariffs)].map(({ id }) => id).join(',') });
  return (
    <div className="grid gap-2 pb-2">
      <div className="flex flex-wrap items-end gap-2">
        <TextField type="search" label={commonTexts(locale).search} value={query} onChange={setQuery} />
        <Button onClick={() => choose([...chosen, ...listed])}>{texts.chooseAll}</Button>
        <Button onClick={() => choose([])}>{texts.chooseNone}</Button>
      </div>
      <div className="grid gap-x-4 md:grid-cols-2 xl:grid-cols-3">
        {listed.slice(0, shown).map((tariff) => (
          <CheckField
            key={tariff.id}
            label={sheetChoiceName(tariff, locale)}
            checked={chosen.includes(tariff)}
            onChange={() => choose(toggled(chosen, tariff))}
          />
        ))}
      </div>
      {button}
    </div>
  );
}

/** A change goes into the link, and `onSave` keeps it with the portfolio. */
export function PlanForm({
  planning: { plan, settings, chosen },
  onSave,
}: {
  planning: Planning;
  onSave: OnChange;
}): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const term = terms(locale);
  const { year, versus } = settings;
  const years = [...new Set([...priceYears(useCatalogue().tariffs), year, versus ?? year])].sort((a, b) => b - a);
  const choices = years.map((one): Choice<string> => [String(one), String(one)]);
  const change: OnChange = (changes) => {
    setParams(changes);
    onSave(changes);
  };
  return (
    <div className="grid gap-2">
      <div className="flex flex-wrap items-end gap-3">
        <Segmented
          label={texts.mode}
          value={plan.mode}
          choices={choicesOf(texts.modes)}
          onChange={(mode) => change({ mode })}
        />
        {plan.mode === 'own' && (
          <>
            <SelectField
              label={term.priceYear}
              value={String(year)}
              choices={choices}
              onChange={(year) => change({ year })}
            />
            <SelectField
              label={texts.versus}
              value={String(versus ?? '')}
              choices={[['', texts.noVersus], ...choices.filter(([one]) => one !== String(year))]}
              onChange={(versus) => change({ versus: versus || null })}
            />
          </>
        )}
        <SelectField
          label={texts.amountShown}
          help={<TermHelp term="total" />}
          value={plan.total}
          choices={choicesOf(term.total)}
          onChange={(rank) => change({ rank })}
        />
      </div>
      {plan.mode === 'matrix' && (
        <Fold summary={<span className="font-medium">{texts.chosenSheets(chosen.length)}</span>}>
          <SheetPicker chosen={chosen} onChange={change} />
        </Fold>
      )}
      <AssumptionsForm assumptions={plan.assumptions} onChange={onSave} />
    </div>
  );
}
