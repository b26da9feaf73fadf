import { type NumberKind, readFieldValue } from '../../formats/values/typed-number';

/** A field that keeps the result from showing. Its name is its parameter. */
export interface Lack {
  field: string;
  fault: 'missing' | 'invalid';
}

/** Undefined where the field is empty, and null where it holds no number. */
export function numberIn(params: URLSearchParams, key: string, kind: NumberKind): string | undefined | null {
  const read = readFieldValue(params.get(key) ?? '', kind);
  return read.ok ? read.value : null;
}

/** Reads the link's fields, and notes each one that is in the way. */
export interface Entries {
  params: URLSearchParams;
  lacks: Lack[];
  optional: (field: string, kind: NumberKind) => string | undefined;
  required: (field: string, kind: NumberKind) => string | undefined;
  refuse: (field: string) => undefined;
}

export function entriesOf(params: URLSearchParams): Entries {
  const lacks: Lack[] = [];
  const refuse: Entries['refuse'] = (field) => {
    const fault = params.get(field)?.trim() ? 'invalid' : 'missing';
    if (!lacks.some((lack) => lack.field === field)) lacks.push({ field, fault });
    return undefined;
  };
  return {
    params,
    lacks,
    refuse,
    required: (field, kind) => numberIn(params, field, kind) ?? refuse(field),
    optional: (field, kind) => {
      const value = numberIn(params, field, kind);
      return value === null ? refuse(field) : value;
    },
  };
}
