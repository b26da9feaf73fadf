import type { ReactElement } from 'react';
import { hasSupplyDates } from '../../formats/site-lists/mapping';
import { withAnswers } from '../../formats/site-lists/operators';
import { unusedSupplyColumns } from '../../formats/site-lists/roles';
import { useLocale } from '../../i18n/context';
import { terms } from '../../i18n/terms';
import { siteTexts } from '../../i18n/texts/sites';
import { nameChange } from '../../storage/answers';
import type { Portfolio } from '../../storage/portfolios';
import { Button } from '../../ui/controls/Button';
import { Fold } from '../../ui/controls/Fold';
import { Notice } from '../../ui/controls/Notice';
import type { ParamChanges } from '../../ui/state/location';
import { MappingForm } from './MappingForm';
import { OperatorQuestions } from './OperatorQuestions';
import { PlanForm } from './PlanForm';
import { useSavePortfolio } from './saving';
import type { Planning } from './use-plan';

interface SetUpProps {
  portfolio: Portfolio;
  planning: Planning;
  /** Where something in it keeps the list from being priced. */
  startsOpen: boolean;
  onSave: (changes: ParamChanges) => void;
}

/** How the list is priced, folded away; and the questions that wait for an answer, in sight. */
export function SetUp({ portfolio, planning, startsOpen, onSave }: SetUpProps): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const save = useSavePortfolio();
  const { plan, match } = planning;
  const { headings, mapping, operators } = portfolio;
  const years = plan.mode === 'own' ? plan.columns.map(({ label }) => label).join(texts.and) : undefined;
  const summary = [texts.modes[plan.mode], years, terms(locale).total[plan.total]].filter(Boolean).join(' · ');
  const unused = unusedSupplyColumns(headings, mapping);
  const unusedNames = Object.values(unused).map((column) => headings[column]);
  return (
    <div className="grid gap-1 print:hidden">
      {unusedNames.length > 0 && (
        <Notice>
          {texts.unusedDates(unusedNames.join(', '))}{' '}
          <Button
            look="link"
            onClick={() => save({ ...portfolio, mapping: { ...mapping, columns: { ...mapping.columns, ...unused } } })}
          >
            {texts.useDates}
          </Button>
        </Notice>
      )}
      <Fold
        startsOpen={startsOpen}
        summary={
          <>
            <span className="font-medium">{texts.setUp}:</span> <span className="text-muted">{summary}</span>
          </>
        }
      >
        <div className="card grid gap-1">
          <PlanForm planning={planning} hasDates={hasSupplyDates(mapping)} onSave={onSave} />
          <Fold summary={<span className="font-medium">{texts.columns}</span>}>
            <MappingForm table={portfolio} onChange={(mapping) => save({ ...portfolio, mapping })} />
          </Fold>
        </div>
      </Fold>
      {plan.mode === 'own' && (
        <OperatorQuestions
          match={match}
          answers={operators}
          onAnswer={(added) => save({ ...portfolio, operators: withAnswers(operators, added) }, added.map(nameChange))}
        />
      )}
    </div>
  );
}
