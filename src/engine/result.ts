import type { Problem } from './problems';

/** A refusal is a value: a code and its figures, which i18n puts into words. */
export type Result<T, P = Problem> = { ok: true; value: T } | { ok: false; problems: P[] };

export function ok<T>(value: T): { ok: true; value: T } {
  return { ok: true, value };
}

export function refuse<const P>(...problems: P[]): { ok: false; problems: P[] } {
  return { ok: false, problems };
}
