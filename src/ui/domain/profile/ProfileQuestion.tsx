import type { ReactElement } from 'react';
import type { ProfileAnswer } from '../../../formats/load-profiles/preview';
import type { ProfileProblem } from '../../../formats/load-profiles/types';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { describeProfileProblem } from '../../../i18n/profile-problems';
import { commonTexts } from '../../../i18n/texts/common';
import { profileTexts } from '../../../i18n/texts/profile';
import { Question } from '../../controls/Question';
import type { CorrectReading } from './store';

function labelOf({ options }: ProfileAnswer, locale: Locale): string {
  const texts = profileTexts(locale);
  const { mark, dateOrder, unit, areReadings, repeats, strays, include } = options;
  if (include) return texts.takeAll;
  if (strays) return texts.strays[strays];
  if (mark) return commonTexts(locale).decimalMarks[mark];
  if (dateOrder) return texts.dateOrders[dateOrder];
  if (repeats) return texts.repeats[repeats];
  if (areReadings !== undefined) return texts.valueKinds[areReadings ? 'readings' : 'amounts'];
  return unit ?? texts.takePart;
}

function outcomeOf({ outcome }: ProfileAnswer, locale: Locale): string | undefined {
  if (!outcome) return undefined;
  const { locations, totalKwh, peakKw, from } = outcome;
  const figure = (value: string, unit: string): string => locale.withUnit(Number(Number(value).toFixed(3)), unit);
  return profileTexts(locale).outcome(locations, figure(totalKwh, 'kWh'), figure(peakKw, 'kW'), locale.dateTime(from));
}

export function ProfileQuestion({
  question,
  answers,
  onAnswer,
}: {
  question: ProfileProblem;
  answers: ProfileAnswer[];
  onAnswer: CorrectReading;
}): ReactElement {
  const locale = useLocale();
  const choices = answers.map((answer, place) => ({
    label:
      question.code === 'which-series' && answer.options.exclude
        ? (question.choices[place]?.label ?? '')
        : labelOf(answer, locale),
    outcome: outcomeOf(answer, locale),
    onChoose: () => onAnswer(answer.options),
  }));
  return <Question text={describeProfileProblem(question, locale)} answers={choices} />;
}
