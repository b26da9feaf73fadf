import { type DecimalMark, readDigits } from './numbers';

export type MarkEvidence = DecimalMark | 'either' | 'ambiguous' | 'mixed';

/**
 * The decimal mark that a whole column shows: `either` where no number has a separator, `ambiguous` where all that
 * have one look like 1.234, and `mixed` where the numbers contradict each other.
 */
export function markOfColumn(numbers: Iterable<string>): {
  evidence: MarkEvidence;
  likely?: DecimalMark;
  sample?: string;
} {
  const votes = { ',': 0, '.': 0 };
  let sample: string | undefined;
  for (const number of numbers) {
    if (!/[.,]/.test(number)) continue;
    // One mark that is not followed by three digits can only be the decimal mark.
    const only = /^\d+([.,])(?:\d\d?|\d{4,})$/.exec(number)?.[1] as DecimalMark | undefined;
    if (only) {
      votes[only] += 1;
      continue;
    }
    const [withComma, withPoint] = [readDigits(number, ','), readDigits(number, '.')];
    if (withComma !== undefined && withPoint !== undefined) sample ??= number;
    else if (withComma !== undefined) votes[','] += 1;
    else if (withPoint !== undefined) votes['.'] += 1;
  }
  if (votes[','] + votes['.'] === 0) return { evidence: sample ? 'ambiguous' : 'either', sample };
  const likely = votes['.'] > votes[','] ? '.' : ',';
  return { evidence: votes[','] > 0 && votes['.'] > 0 ? 'mixed' : likely, likely, sample };
}
