import type { ReactElement } from 'react';
import { priceYears } from '../../formats/link/plan';
import { useLocale } from '../../i18n/context';
import { terms } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';
import { siteTexts } from '../../i18n/texts/sites';
import { useCatalogue } from '../../storage/catalogue';
import { Fold } from '../../ui/controls/Fold';
import { type Choice, choicesOf, Segmented, SelectField } from '../../ui/controls/fields';
import { AssumptionsForm } from '../../ui/domain/AssumptionsForm';
import { SheetPicker } from '../../ui/domain/SheetPicker';
import { TermHelp } from '../../ui/domain/TermHelp';
import { type ParamChanges, setParams } from '../../ui/state/location';
import type { Planning } from './use-plan';

type OnChange = (changes: ParamChanges) => void;

/** A change goes into the link, and `onSave` keeps it with the portfolio. */
export function PlanForm({
  planning: { plan, settings, chosen },
  hasDates,
  onSave,
}: {
  planning: Planning;
  /** Dates of supply need a year even in a matrix. */
  hasDates: boolean;
  onSave: OnChange;
}): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const term = terms(locale);
  const { year, versus } = settings;
  const loaded = priceYears(useCatalogue().tariffs);
  // A tender may be for a year that has no sheets yet.
  const ahead = [1, 2].map((years) => (loaded[0] ?? year) + years);
  const years = [...new Set([...ahead, ...loaded, year, versus ?? year])].sort((a, b) => b - a);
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
        {(plan.mode === 'own' || hasDates) && (
          <SelectField
            label={term.priceYear}
            value={String(year)}
            choices={choices}
            onChange={(year) => change({ year })}
          />
        )}
        {plan.mode === 'own' && (
          <SelectField
            label={texts.versus}
            value={String(versus ?? '')}
            choices={[['', texts.noVersus], ...choices.filter(([one]) => one !== String(year))]}
            onChange={(versus) => change({ versus: versus || null })}
          />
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
        <Fold summary={<span className="font-medium">{commonTexts(locale).chosenSheets(chosen.length)}</span>}>
          <SheetPicker
            chosen={chosen}
            onChange={(sheets) => change({ sheets: sheets.map(({ id }) => id).join(',') })}
          />
        </Fold>
      )}
      <AssumptionsForm assumptions={plan.assumptions} onChange={onSave} />
    </div>
  );
}
