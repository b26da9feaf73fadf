import type { ReactElement } from 'react';
import { Decimal } from '../../engine';
import type { IsPlausible } from '../../formats/values/plausible';
import type { NumberKind } from '../../formats/values/typed-number';
import { useLocale } from '../../i18n/context';
import { describeNumberProblem } from '../../i18n/problems';
import { commonTexts } from '../../i18n/texts/common';
import { Button } from './Button';
import { Field, type FieldProps } from './fields';
import { type TypedNumber, useTypedNumbers } from './use-typed-numbers';

export interface NumberProps extends FieldProps {
  kind: NumberKind;
  unit?: string;
  placeholder?: string;
  /** The hint itself shows the number as it was read. */
  alwaysEchoes?: boolean;
  /** Decides how `18.000` is read. Without it, the app's language does. */
  plausible?: IsPlausible;
}

export function NumberInput(props: NumberProps & { typed: TypedNumber; after?: ReactElement | false }): ReactElement {
  const { typed, kind, unit, placeholder, alwaysEchoes, after, ...field } = props;
  const locale = useLocale();
  const echo = typed.readAs && !alwaysEchoes ? `= ${typed.readAs} ${unit ?? ''}` : undefined;
  return (
    <Field
      {...field}
      error={typed.problem ? describeNumberProblem(typed.problem, locale) : field.error}
      hint={echo ?? field.hint}
      after={after}
    >
      {(control) => (
        <div className="input input-with-unit">
          <input
            {...control}
            inputMode={kind === 'energy' ? 'text' : 'decimal'}
            autoComplete="off"
            spellCheck={false}
            size={1}
            value={typed.text}
            placeholder={placeholder}
            onChange={(event) => typed.type(event.target.value)}
          />
          {unit && <span>{unit}</span>}
        </div>
      )}
    </Field>
  );
}

interface ReadingChoiceProps {
  choices: readonly string[][];
  unit?: string;
  onChoose: (values: string[]) => void;
}

/** Thousands are set off by a space here, since either mark is what the user is in doubt about. */
export function ReadingChoice({ choices, unit = '', onChoose }: ReadingChoiceProps): ReactElement {
  const locale = useLocale();
  const spelled = (value: string): string =>
    new Decimal(value)
      .toFixed()
      .replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u202f'))
      .replace('.', locale.decimalMark);
  return (
    <fieldset aria-label={commonTexts(locale).whichReading} className="col-span-full flex flex-wrap gap-1.5 pt-1">
      {choices.map((values) => (
        <Button key={values.join()} look="chip" onClick={() => onChoose(values)}>
          {values.filter(Boolean).map(spelled).join(' → ')} {unit}
        </Button>
      ))}
    </fieldset>
  );
}

interface NumberFieldProps extends NumberProps {
  /** A plain decimal string, or the text as typed while it is no number. See `readFieldValue`. */
  value: string;
  onChange: (value: string) => void;
}

/** Takes a number as people type it, never rewrites the typing, and says how it was read where that differs. */
export function NumberField({ value, onChange, plausible = () => false, ...field }: NumberFieldProps): ReactElement {
  const change = ([next = '']: string[]): void => onChange(next);
  const { fields, choices } = useTypedNumbers([value], field.kind, plausible, change);
  return (
    <NumberInput
      {...field}
      typed={fields[0] as TypedNumber}
      after={choices.length > 0 && <ReadingChoice choices={choices} unit={field.unit} onChoose={change} />}
    />
  );
}
