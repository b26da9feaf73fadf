import { type ReactElement, useMemo } from 'react';
import type { Tariff } from '../../engine';
import {
  answerWith,
  type OperatorAnswer,
  type OperatorMatch,
  type OperatorQuestion,
  withAnswers,
} from '../../formats/site-lists/operators';
import { groupByOperator, isSameOperator } from '../../formats/text/operator-names';
import { useLocale } from '../../i18n/context';
import { operatorName } from '../../i18n/terms';
import { siteTexts } from '../../i18n/texts/sites';
import { useRemembered } from '../../storage/answers';
import { useCatalogue } from '../../storage/catalogue';
import { Button } from '../../ui/controls/Button';
import { Card } from '../../ui/controls/Card';
import { Fold } from '../../ui/controls/Fold';
import { type Choice, SelectField } from '../../ui/controls/fields';
import { useShowMore } from '../../ui/controls/ShowMore';
import { SheetChoice } from '../../ui/domain/SheetChoice';

interface OperatorQuestionsProps {
  match: OperatorMatch;
  answers: readonly OperatorAnswer[];
  onAnswer: (added: OperatorAnswer[]) => void;
}

interface Assignment {
  name: string;
  label: string;
  /** The operator that it stands for. */
  value: string | undefined;
  suggestions: readonly Tariff[];
}

/** No sheet's id looks like this. */
const LEAVE_OUT = '-';
const FIRST_FIELDS = 6;
const FIELDS = 'grid gap-3 md:grid-cols-2 xl:grid-cols-3';

function Assignments(props: {
  items: Assignment[];
  first?: number;
  onAnswer: (answers: OperatorAnswer[]) => void;
}): ReactElement {
  const { items, first = FIRST_FIELDS, onAnswer } = props;
  const locale = useLocale();
  const { tariffs } = useCatalogue();
  const operators = useMemo(
    () => groupByOperator(tariffs, ({ operator }) => operator).map(([first]) => first),
    [tariffs],
  );
  const { shown, button } = useShowMore(items.length, first);
  const choice = (tariff: Tariff): Choice<string> => [tariff.id, operatorName(tariff, locale)];
  const idOf = (value: string | undefined): string | undefined =>
    value === LEAVE_OUT ? value : operators.find(({ operator }) => value && isSameOperator(operator, value))?.id;
  return (
    <>
      <div className={FIELDS}>
        {items.slice(0, shown).map(({ name, label, value, suggestions }) => (
          <SelectField
            key={name}
            label={label}
            value={idOf(value)}
            choices={[
              ...suggestions.map(choice),
              [LEAVE_OUT, siteTexts(locale).leaveOut],
              ...operators.filter((tariff) => !suggestions.includes(tariff)).map(choice),
            ]}
            onChange={(id) =>
              onAnswer([
                answerWith(
                  name,
                  operators.find((one) => one.id === id),
                ),
              ])
            }
          />
        ))}
      </div>
      {button}
    </>
  );
}

/** One click accepts only what is in sight. */
const SUGGESTIONS_AT_ONCE = 24;

/** Each name is asked about once, however many sites carry it. */
export function OperatorQuestions({
  match: { questions, contests, names },
  answers,
  onAnswer: answer,
}: OperatorQuestionsProps): ReactElement {
  const texts = siteTexts(useLocale());
  const { byId } = useCatalogue();
  const remembered = useRemembered().answers.filter(({ name }) => names.has(name));
  const choices = (areSettled: boolean): ReactElement[] =>
    [...new Map(contests.map((one) => [one.sheets.map(({ id }) => id).join(), one]))].flatMap(([key, contest]) =>
      (contest.reason === 'chosen') === areSettled ? <SheetChoice key={key} contest={contest} /> : [],
    );
  const [settled, unsettled] = [choices(true), choices(false)];
  const asked = ({ name, siteCount, suggestions, likely }: OperatorQuestion): Assignment => ({
    name,
    label: `${name} (${texts.sites(siteCount)})`,
    value: likely?.operator,
    suggestions,
  });
  const likely = questions.filter((question) => question.likely).slice(0, SUGGESTIONS_AT_ONCE);
  const open = [...likely, ...questions.filter((question) => !question.likely && question.suggestions.length > 0)];
  // A name like no loaded operator's most likely lacks its sheet, so it does not press for an answer.
  const others = [
    ...withAnswers(remembered, answers).map(
      ({ name, operator, sheetId }): Assignment => ({
        name,
        label: name,
        value: sheetId ? (operator ?? byId.get(sheetId)?.operator) : LEAVE_OUT,
        suggestions: [],
      }),
    ),
    ...questions.filter(({ suggestions }) => suggestions.length === 0).map(asked),
  ];
  return (
    <>
      {others.length + settled.length > 0 && (
        <Fold summary={<span className="font-medium">{texts.assignments}</span>}>
          <Assignments items={others} onAnswer={answer} />
          <div className={FIELDS}>{settled}</div>
        </Fold>
      )}
      {unsettled.length > 0 && (
        <div className={`card mt-1 border-warn/40 bg-warn-wash ${FIELDS}`}>
          {unsettled.slice(0, SUGGESTIONS_AT_ONCE)}
        </div>
      )}
      {open.length > 0 && (
        <Card title={texts.questions} className="mt-1 border-warn/40 bg-warn-wash">
          <Assignments items={open.map(asked)} first={Math.max(FIRST_FIELDS, likely.length)} onAnswer={answer} />
          {likely.length > 0 && (
            <Button
              look="primary"
              className="justify-self-start"
              onClick={() => answer(likely.map(({ name, likely }) => answerWith(name, likely)))}
            >
              {texts.acceptSuggestions(likely.length)}
            </Button>
          )}
        </Card>
      )}
    </>
  );
}
