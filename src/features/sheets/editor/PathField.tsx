import type { FocusEvent, KeyboardEvent, ReactElement } from 'react';
import type { Note } from '../../../engine';
import type { NumberKind } from '../../../formats/values/typed-number';
import { useLocale } from '../../../i18n/context';
import { describePath, segmentName } from '../../../i18n/paths';
import { fieldFaults } from '../../../i18n/problems';
import { type Choice, type FieldProps, SelectField, TextField } from '../../../ui/controls/fields';
import { NumberField } from '../../../ui/controls/NumberField';
import { figureFor } from '../document/marks';
import { focusDocument, pointing } from '../document/pointing';
import { useEditing } from './context';
import { setValue, valueAt } from './edits';

export type FieldSpec = { label?: string; placeholder?: string; width?: 'narrowest' | 'narrow' | 'wide' } & (
  | { type: 'text' | 'date' | 'note' | 'check' }
  | { type: 'number'; kind: NumberKind; unit?: string; isInteger?: boolean; isNullable?: boolean }
  | { type: 'choice'; choices: readonly Choice<string>[]; isBoolean?: boolean; keepsEmpty?: boolean }
);

/** What the sheet holds for a field's text. */
export function toStored(spec: FieldSpec, text: string): unknown {
  if (spec.type === 'note' || (spec.type === 'choice' && spec.keepsEmpty)) return text;
  if (spec.type === 'check') return /^(true|ja|yes|x|1)$/i.test(text) || undefined;
  if (text === '') return spec.type === 'date' || (spec.type === 'number' && spec.isNullable) ? null : undefined;
  if (spec.type === 'choice' && spec.isBoolean) return text === 'true';
  return spec.type === 'number' && spec.isInteger && /^\d+$/.test(text) ? Number(text) : text;
}

/** The field for one value of the sheet, with that value's problem and doubt. */
export function PathField({
  path,
  spec,
  ...rest
}: { path: string; spec: FieldSpec } & Partial<FieldProps>): ReactElement {
  const locale = useLocale();
  const { sheet, doubts, figures = [], problems, edit } = useEditing();
  const stored = valueAt(sheet, path);
  const problem = problems.find((one) => one.code === 'invalid-field' && one.path === path);
  const field = {
    label: spec.label ?? segmentName(path.split('.').at(-1) ?? '', locale),
    error: problem?.code === 'invalid-field' ? fieldFaults(locale)[problem.fault] : undefined,
    isDoubtful: [...doubts, ...(sheet.doubts ?? [])].some((doubt) => doubt.path === path),
    value: spec.type === 'note' ? locale.note((stored as Note | undefined) ?? '') : String(stored ?? ''),
    onChange: (text: string): void => {
      // A note in two languages keeps the one that is not being edited.
      const value =
        typeof stored === 'object' && stored ? { ...stored, [locale.language]: text } : toStored(spec, text);
      edit((state) => setValue(state, path, value), path);
    },
    onFocus: ({ currentTarget: element }: FocusEvent<HTMLElement>): void => {
      const takes = spec.type === 'number' && { toStored: (value: string): unknown => toStored(spec, value) };
      const target = { path, label: describePath(path, locale), element, ...takes };
      pointing.update(() => ({ target, figure: figureFor(path, figures) }));
    },
    onKeyDown: ({ key }: KeyboardEvent): void => {
      if (key === 'F2') focusDocument();
    },
    ...rest,
  };
  if (spec.type === 'check')
    return (
      <label className="flex min-h-9 cursor-pointer items-center justify-center">
        <input
          type="checkbox"
          aria-label={field.label}
          checked={stored === true}
          onFocus={field.onFocus}
          onChange={({ target }) => field.onChange(String(target.checked))}
        />
      </label>
    );
  if (spec.type === 'choice') return <SelectField {...field} choices={spec.choices} />;
  if (spec.type === 'number')
    return (
      <NumberField
        {...field}
        kind={spec.kind}
        unit={rest.hideLabel ? undefined : spec.unit}
        placeholder={spec.placeholder}
      />
    );
  return <TextField {...field} type={spec.type === 'date' ? 'date' : 'text'} placeholder={spec.placeholder} />;
}
