import type { ReactElement } from 'react';
import { arePossibleHours, HOURS_IN_LEAP_YEAR, USUAL_HOURS } from '../../engine';
import { isPossibleRise, MAX_RISE_PERCENT } from '../../formats/link/plan';
import { between } from '../../formats/values/plausible';
import { useLocale } from '../../i18n/context';
import { siteTexts } from '../../i18n/texts/sites';
import type { Portfolio } from '../../storage/portfolios';
import { CheckField } from '../../ui/controls/fields';
import { NumberField } from '../../ui/controls/NumberField';
import { type ParamChanges, setParams, typeParam } from '../../ui/state/location';
import { StandInField } from './StandInField';
import type { Planning } from './use-plan';

const PLAUSIBLE_HOURS = between(100, HOURS_IN_LEAP_YEAR);

interface EstimateSwitchProps {
  portfolio: Portfolio;
  planning: Planning;
  onSave: (changes: ParamChanges) => void;
}

export function EstimateSwitch({ portfolio, planning: { plan, params }, onSave }: EstimateSwitchProps): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  function toggle(isOn: boolean): void {
    const changes = { estimate: isOn ? '1' : null };
    setParams(changes);
    onSave(changes);
  }
  const entry = (
    key: string,
    isPossible: (value: string) => boolean,
    fault: string,
  ): { value: string; error?: string; onChange: (value: string) => void } => {
    const value = params.get(key) ?? '';
    return {
      value,
      error: value && !isPossible(value) ? fault : undefined,
      onChange: (typed) => {
        typeParam(key, typed || null);
        onSave({ [key]: typed || null });
      },
    };
  };
  return (
    <div className="grid gap-1 print:hidden">
      <CheckField label={texts.estimate} checked={Boolean(plan.estimate)} onChange={toggle} />
      {plan.estimate && (
        <div className="grid gap-3 sm:grid-cols-3 lg:max-w-4xl">
          <NumberField
            kind="amount"
            unit="h"
            label={texts.hours}
            placeholder={locale.number(USUAL_HOURS)}
            plausible={PLAUSIBLE_HOURS}
            {...entry('hours', arePossibleHours, texts.within(1, HOURS_IN_LEAP_YEAR))}
          />
          {plan.mode === 'own' && (
            <>
              <NumberField
                kind="rate"
                unit="%"
                label={texts.rise}
                placeholder="0"
                {...entry('rise', isPossibleRise, texts.within(0, MAX_RISE_PERCENT))}
              />
              <StandInField portfolio={portfolio} name="" />
            </>
          )}
        </div>
      )}
    </div>
  );
}
