import type { ReactElement } from 'react';
import type { Tariff } from '../../engine';
import { type OperatorAnswer, type OperatorQuestion, withAnswers } from '../../formats/site-lists/operators';
import { useLocale } from '../../i18n/context';
import { sheetChoiceName } from '../../i18n/terms';
import { siteTexts } from '../../i18n/texts/sites';
import { useCatalogue } from '../../storage/catalogue';
import { Button } from '../../ui/controls/Button';
import { Card } from '../../ui/controls/Card';
import { Fold } from '../../ui/controls/Fold';
import { type Choice, SelectField } from '../../ui/controls/fields';
import { useShowMore } from '../../ui/controls/ShowMore';

interface OperatorQuestionsProps {
  questions: readonly OperatorQuestion[];
  answers: readonly OperatorAnswer[];
  onChange: (answers: OperatorAnswer[]) => void;
}

interface Assignment {
  name: string;
  label: string;
  value: string | undefined;
  suggestions: readonly Tariff[];
}

/** No sheet's id looks like this. */
const LEAVE_OUT = '-';
const FIRST_FIELDS = 6;

function Assignments(props: {
  items: Assignment[];
  first?: number;
  onAnswer: (answers: OperatorAnswer[]) => void;
}): ReactElement {
  const { items, first = FIRST_FIELDS, onAnswer } = props;
  const locale = useLocale();
  const { tariffs } = useCatalogue();
  const { shown, button } = useShowMore(items.length, first);
  const choice = (tariff: Tariff): Choice<string> => [tariff.id, sheetChoiceName(tariff, locale)];
  return (
    <>
      <div className="grid gap-3 md:grid-cols-2 xl:grid-cols-3">
        {items.slice(0, shown).map(({ name, label, value, suggestions }) => (
          <SelectField
            key={name}
            label={label}
            value={value}
            choices={[
              ...suggestions.map(choice),
              [LEAVE_OUT, siteTexts(locale).leaveOut],
              ...tariffs.filter((tariff) => !suggestions.includes(tariff)).map(choice),
            ]}
            onChange={(id) => onAnswer([{ name, sheetId: id === LEAVE_OUT ? null : id }])}
          />
        ))}
      </div>
      {button}
    </>
  );
}

/** One click accepts only what is in sight. */
const SUGGESTIONS_AT_ONCE = 24;

/** Each name is asked about once, however many sites carry it. The answer is saved with the portfolio. */
export function OperatorQuestions({ questions, answers, onChange }: OperatorQuestionsProps): ReactElement {
  const texts = siteTexts(useLocale());
  const answer = (added: OperatorAnswer[]): void => onChange(withAnswers(answers, added));
  const asked = ({ name, siteCount, suggestions, likely }: OperatorQuestion): Assignment => ({
    name,
    label: `${name} (${texts.sites(siteCount)})`,
    value: likely?.id,
    suggestions,
  });
  const likely = questions.filter((question) => question.likely).slice(0, SUGGESTIONS_AT_ONCE);
  const open = [...likely, ...questions.filter((question) => !question.likely && question.suggestions.length > 0)];
  // A name like no loaded operator's most likely lacks its sheet, so it does not press for an answer.
  const others = [
    ...answers.map(
      ({ name, sheetId }): Assignment => ({ name, label: name, value: sheetId ?? LEAVE_OUT, suggestions: [] }),
    ),
    ...questions.filter(({ suggestions }) => suggestions.length === 0).map(asked),
  ];
  return (
    <>
      {others.length > 0 && (
        <Fold summary={<span className="font-medium">{texts.assignments}</span>}>
          <Assignments items={others} onAnswer={answer} />
        </Fold>
      )}
      {open.length > 0 && (
        <Card title={texts.questions} className="mt-1 border-warn/40 bg-warn-wash">
          <Assignments items={open.map(asked)} first={Math.max(FIRST_FIELDS, likely.length)} onAnswer={answer} />
          {likely.length > 0 && (
            <Button
              look="primary"
              className="justify-self-start"
              onClick={() => answer(likely.map(({ name, likely }) => ({ name, sheetId: likely?.id ?? null })))}
            >
              {texts.acceptSuggestions(likely.length)}
            </Button>
          )}
        </Card>
      )}
    </>
  );
}
