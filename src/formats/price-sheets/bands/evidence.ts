/** No other evidence makes up for this much. */
const RULES_OUT = -100;
/** Charges that join at least this well bear a model out. */
export const JOINS_WELL = 0.45;
/** Readings of one grid that score within this of each other are too close to call. */
export const TOO_CLOSE = 1;

/**
 * What speaks for or against a reading of a band table, and how much. The headings of a printed grid
 * choose its columns first; of the readings that are left, arithmetic weighs most. The review words the same names.
 */
export const EVIDENCE = {
  // The rows as bands
  'limits-link': 3,
  /** For each doubling of the rows. */
  'many-bands': 2.5,
  'round-limits': 1.5,
  /** For each column between the lower and the upper limit. */
  'limits-apart': -0.1,
  /** For each row. */
  'limit-missing': -0.3,
  'one-limit-only': -1,
  'starts-with-row-number': -1.5,
  'rows-regrouped': -2,
  'figures-left-over': -2,
  // A column as the unit price
  'prices-fall': 2,
  'headed-as-price': 1,
  'fine-decimals': 0.3,
  'whole-prices': -1.5,
  'headed-as-other': -2,
  /** For each empty cell, less in a long table. */
  'prices-missing': -4,
  // Where the price and the base amount stand
  /** For each column in between. */
  'far-from-limits': -0.08,
  'left-of-limits': -0.25,
  // The units
  'rare-unit-stated': 1.2,
  'unit-stated': 1,
  'low-first-price': -1,
  'capacity-under-slp': -1.5,
  'unusual-prices': -2.5,
  'other-unit-stated': -3,
  'cheap-for-small-sites': -3,
  'ends-early': -3,
  'dear-for-large-sites': -4,
  'rare-unit-not-stated': -4,
  'limits-too-high': -5,
  'impossible-first-limit': RULES_OUT,
  'impossible-prices': RULES_OUT,
  // The model and its base amounts
  'charges-join': 7,
  'zone-totals-agree': 6,
  'bases-rise': 2.6,
  'needs-no-base': 2,
  'model-named': 1,
  'standing-charge': 1,
  'period-stated': 0.8,
  'headed-as-base': 0.5,
  'rarer-model': -0.2,
  'period-not-stated': -0.8,
  'other-model-named': -1.5,
  'base-column-unused': -1.5,
  'base-headed-as-other': -2,
  // One table against another for the same charge
  'model-unproven': -1,
  'titled-as-total': 1,
  'titled-as-side-prices': -2,
  'derived-from-another-table': -4,
  // Shown, but not weighed: nothing competes with these readings
  'single-price': 0,
  'base-table-joined': 0,
  'example-agrees': 0,
} as const;

export type Evidence = keyof typeof EVIDENCE;

/** How far each piece of evidence holds: wholly, not at all, by a share, or a number of times. */
export type Findings = Partial<Record<Evidence, number | boolean>>;

export function scoreOf(findings: Findings): number {
  let score = 0;
  for (const name in findings) score += EVIDENCE[name as Evidence] * Number(findings[name as Evidence] ?? 0);
  return score;
}

/** Evidence that holds by less than this is weighed, but would mislead if it were named. */
const NAMED_FROM = 0.45;

/** The evidence that holds, weightiest first. */
export function namesOf(parts: readonly Findings[]): Evidence[] {
  const held = parts
    .flatMap((findings) => Object.entries(findings) as [Evidence, number | boolean][])
    .filter(([, strength]) => Number(strength) >= NAMED_FROM)
    .map(([name, strength]) => ({ name, weight: Math.abs(EVIDENCE[name] * Number(strength)) }));
  return [...new Set(held.sort((a, b) => b.weight - a.weight).map(({ name }) => name))];
}
