import { useState } from 'react';
import { type Entry, type IsPlausible, readPlausibly } from '../../formats/values/plausible';
import { type NumberKind, type NumberProblem, readFieldValue, UNDECIDED } from '../../formats/values/typed-number';
import { useLocale } from '../../i18n/context';

export interface TypedNumber {
  text: string;
  /** The number as it was read, where that differs from the text. */
  readAs?: string;
  problem?: NumberProblem;
  type: (text: string) => void;
}

export interface TypedNumbers {
  fields: TypedNumber[];
  /** The two ways to read the fields, while the user has not chosen. */
  choices: string[][];
}

/** Fields that are read together. The typing is never rewritten; `values` are as `readFieldValue` takes them. */
export function useTypedNumbers(
  values: readonly string[],
  kind: NumberKind,
  isPlausible: IsPlausible,
  onChange: (values: string[]) => void,
): TypedNumbers {
  const locale = useLocale();
  const [typed, setTyped] = useState<{ entries: Entry[]; values: string[]; language: string }>();
  const reads = values.map((value) => readFieldValue(value, kind));
  const entries = reads.map((read, place): Entry => {
    const own = typed?.language === locale.language && typed.values[place] === values[place] && typed.entries[place];
    if (own) return own;
    if (read.ok) return { value: read.value ?? '' };
    const [problem] = read.problems;
    return { text: problem?.code === 'ambiguous-number' ? problem.text : (values[place] ?? '') };
  });

  function type(place: number, text: string): void {
    const next = entries.with(place, { text });
    const [first, second = first] = readPlausibly(next, kind, locale.decimalMark, isPlausible);
    const held = next.map((entry, index) => {
      if ('value' in entry) return entry.value;
      return first[index] === second[index] ? first[index] || entry.text.trim() : entry.text.trim() + UNDECIDED;
    });
    setTyped({ entries: next, values: held, language: locale.language });
    onChange(held);
  }

  const fields = reads.map((read, place): TypedNumber => {
    const entry = entries[place] as Entry;
    const formatted = read.ok && read.value !== undefined ? locale.number(read.value) : undefined;
    const text = 'text' in entry ? entry.text : (formatted ?? '');
    return {
      text,
      readAs: text === formatted ? undefined : formatted,
      problem: read.ok ? undefined : read.problems[0],
      type: (text) => type(place, text),
    };
  });
  const isUndecided = fields.some(({ problem }) => problem?.code === 'ambiguous-number');
  return { fields, choices: isUndecided ? readPlausibly(entries, kind, '.', () => true) : [] };
}
