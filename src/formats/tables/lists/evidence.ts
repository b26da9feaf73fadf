const RULES_OUT = -100;

/** What speaks for or against a reading, and how much. The preview words the same names. */
export const EVIDENCE = {
  // A column or series as the gas used
  'names-gas': 8,
  'names-fuel': 4,
  'sum-of-parts': 4,
  'names-year': 2,
  'names-quantity': 2,
  'has-unit': 1,
  'title-names-quantity': 1,
  'in-cubic-metres': -2,
  'installed-load': -3,
  'plan-or-past': -10,
  'hidden-column': -10,
  'no-numbers': -12,
  'other-medium': RULES_OUT,
  'other-quantity': RULES_OUT,
  'part-of-year': RULES_OUT,
  identifier: RULES_OUT,
  calendar: RULES_OUT,
  // A row as a total
  'sum-label': 4,
  'sum-formula': 4,
  'adds-up': 2,
  'no-coincidence': 1,
  'sum-hint': 1,
  'no-name': 1,
  'fewer-details': 1,
  'full-details': -2,
} as const;

export type Evidence = keyof typeof EVIDENCE;

export interface Weighed {
  evidence: Evidence[];
  score: number;
  /** The evidence that excludes the reading, if any does. */
  ruledOutBy: Evidence | undefined;
}

export function weigh(found: Partial<Record<Evidence, unknown>>): Weighed {
  const evidence = (Object.keys(found) as Evidence[]).filter((name) => found[name]);
  return {
    evidence,
    score: evidence.reduce((score, name) => score + EVIDENCE[name], 0),
    ruledOutBy: evidence.find((name) => EVIDENCE[name] === RULES_OUT),
  };
}
