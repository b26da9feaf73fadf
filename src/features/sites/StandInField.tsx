import { type ReactElement, useMemo } from 'react';
import { answerWith, withAnswers } from '../../formats/site-lists/operators';
import { exactOperatorKey, groupByOperator, isSameOperator } from '../../formats/text/operator-names';
import { useLocale } from '../../i18n/context';
import { operatorName } from '../../i18n/terms';
import { siteTexts } from '../../i18n/texts/sites';
import { useCatalogue } from '../../storage/catalogue';
import type { Portfolio } from '../../storage/portfolios';
import { type Choice, SelectField } from '../../ui/controls/fields';
import { useSavePortfolio } from './saving';

/** Chooses the operator whose prices a name borrows. Without a name, the choice holds for all that have none. */
export function StandInField({ portfolio, name }: { portfolio: Portfolio; name: string }): ReactElement {
  const locale = useLocale();
  const texts = siteTexts(locale);
  const save = useSavePortfolio();
  const { tariffs } = useCatalogue();
  const operators = useMemo(() => groupByOperator(tariffs, ({ operator }) => operator), [tariffs]);
  const { standIns = [] } = portfolio;
  const named = standIns.find((one) => exactOperatorKey(one.name) === exactOperatorKey(name))?.operator;
  const choices = operators.map((sheets): Choice<string> => {
    const only = sheets.some(({ rlm }) => rlm) ? '' : ` (${texts.slpOnly})`;
    return [sheets[0].id, operatorName(sheets[0], locale) + only];
  });
  function choose(id: string): void {
    const answer = answerWith(
      name,
      tariffs.find((one) => one.id === id),
    );
    void save({ ...portfolio, standIns: withAnswers(standIns, [answer]).filter(({ sheetId }) => sheetId) });
  }
  return (
    <SelectField
      hideLabel={name !== ''}
      className={name ? 'mt-1 max-w-72 print:hidden' : ''}
      label={name ? `${name}: ${texts.standIn}` : texts.standInForAll}
      value={operators.find(([{ operator }]) => named && isSameOperator(operator, named))?.[0].id ?? ''}
      choices={[['', name ? `${texts.standIn} …` : '–'], ...choices]}
      onChange={choose}
    />
  );
}
