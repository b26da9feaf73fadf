import { type DOMAttributes, type InputHTMLAttributes, type ReactElement, type ReactNode, useId } from 'react';
import { useTexts } from '../../i18n/context';
import { commonTexts } from '../../i18n/texts/common';

type ControlEvents = Pick<DOMAttributes<HTMLElement>, 'onFocus' | 'onKeyDown'>;

export interface FieldProps extends ControlEvents {
  label: string;
  /** Lets `goToField` find it. */
  name?: string;
  /** For table cells, where the column heading is the visible label. */
  hideLabel?: boolean;
  help?: ReactNode;
  hint?: ReactNode;
  error?: string;
  /** Marks a value that the user should check. */
  isDoubtful?: boolean;
  className?: string;
}

interface ControlProps extends ControlEvents {
  id: string;
  name: string | undefined;
  'aria-invalid': boolean;
  'aria-describedby': string;
  'data-doubtful': true | undefined;
}

export function Field(
  props: FieldProps & { after?: ReactNode; children: (control: ControlProps) => ReactNode },
): ReactElement {
  const {
    label,
    name,
    after,
    hideLabel,
    help,
    hint,
    error,
    isDoubtful,
    className = '',
    onFocus,
    onKeyDown,
    children,
  } = props;
  const id = useId();
  return (
    <div className={`min-w-0 ${className}`}>
      <div className={hideLabel ? 'sr-only' : 'field-label'}>
        <label htmlFor={id}>{label}</label>
        {help}
      </div>
      {children({
        id,
        name,
        'aria-invalid': Boolean(error),
        'aria-describedby': `${id}-note`,
        'data-doubtful': isDoubtful || undefined,
        onFocus,
        onKeyDown,
      })}
      <div id={`${id}-note`} className="field-note">
        {error ? (
          <span role="alert" className="font-medium text-danger">
            {error}
          </span>
        ) : (
          hint
        )}
      </div>
      {after}
    </div>
  );
}

interface TextFieldProps extends FieldProps, Pick<InputHTMLAttributes<HTMLInputElement>, 'type' | 'placeholder'> {
  value: string;
  onChange: (value: string) => void;
}

export function TextField({ value, onChange, type, placeholder, ...field }: TextFieldProps): ReactElement {
  return (
    <Field {...field}>
      {(control) => (
        <input
          {...control}
          {...{ type, placeholder, value }}
          className="input"
          autoComplete="off"
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export type Choice<T extends string> = readonly [value: T, label: string];

export function choicesOf<T extends string>(labels: Record<T, string>): Choice<T>[] {
  return Object.entries(labels) as [T, string][];
}

interface ChoiceProps<T extends string> {
  /** Undefined while the user has not chosen. */
  value: T | undefined;
  choices: readonly Choice<T>[];
  onChange: (value: T) => void;
}

export function SelectField<T extends string>({
  value,
  choices,
  onChange,
  ...field
}: FieldProps & ChoiceProps<T>): ReactElement {
  const texts = useTexts(commonTexts);
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          className="input"
          value={value ?? ''}
          onChange={(event) => onChange(event.target.value as T)}
        >
          {value === undefined && (
            <option value="" disabled>
              {texts.pleaseChoose}
            </option>
          )}
          {choices.map(([choice, label]) => (
            <option key={choice} value={choice}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few choices, all in sight. They are radio buttons, so the arrow keys work. */
export function Segmented<T extends string>(
  props: Pick<FieldProps, 'label' | 'hideLabel' | 'help' | 'className'> & ChoiceProps<T>,
): ReactElement {
  const { label, hideLabel, help, className = '', value, choices, onChange } = props;
  const id = useId();
  return (
    <div className={`min-w-0 ${className}`}>
      <div className={hideLabel ? 'sr-only' : 'field-label'}>
        <span id={id}>{label}</span>
        {help}
      </div>
      <div role="radiogroup" aria-labelledby={id} className="segmented">
        {choices.map(([choice, text]) => (
          <label key={choice}>
            <input type="radio" name={id} checked={choice === value} onChange={() => onChange(choice)} />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}

interface CheckFieldProps {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  help?: ReactNode;
}

export function CheckField({ label, checked, onChange, help }: CheckFieldProps): ReactElement {
  return (
    <div className="flex items-center">
      <label className="flex min-h-8 cursor-pointer items-center gap-2 text-sm">
        <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
        {label}
      </label>
      {help}
    </div>
  );
}
