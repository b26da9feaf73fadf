import * as z from 'zod/mini';
import { isIsoDate } from './dates';
import type { FieldFault, Problem } from './problems';
import { ok, type Result, refuse } from './result';

// Zod would otherwise probe for `new Function`, which the Content-Security-Policy forbids.
z.config({ jitless: true });

export const DECIMAL_PATTERN = /^\d{1,13}(\.\d{1,20})?$/;

/** Marks a check with the fault it stands for. Zod hands it back as the issue's message. */
export function fault(name: FieldFault): { error: string; abort: true } {
  return { error: `fault:${name}`, abort: true };
}

export const decimal = z.string(fault('not-a-decimal')).check(z.regex(DECIMAL_PATTERN, fault('not-a-decimal')));
export const positiveDecimal = decimal.check(z.refine((text) => Number(text) > 0, fault('not-positive')));
export const isoDate = z.string().check(z.refine(isIsoDate, fault('not-a-date')));
export const inhabitants = z.int().check(z.positive(fault('not-positive')));

export function atMost(limit: number): z.core.$ZodCheck<string> {
  return z.refine<string>((text) => Number(text) <= limit, fault('out-of-range'));
}

export function text(maxLength: number): z.ZodMiniString<string> {
  return z.string().check(z.regex(/\S/, fault('missing')), z.maxLength(maxLength));
}

export function invalidField(path: string, name: FieldFault, found?: unknown): Problem {
  const isShort = ['string', 'number', 'boolean'].includes(typeof found) && found !== '';
  return { code: 'invalid-field', path, fault: name, ...(isShort && { found: String(found).slice(0, 60) }) };
}

function faultOf(issue: z.core.$ZodIssue): FieldFault {
  if (issue.input === undefined || issue.input === '') return 'missing';
  if (issue.message.startsWith('fault:')) return issue.message.slice('fault:'.length) as FieldFault;
  if (issue.code === 'invalid_value' || issue.code === 'invalid_union') return 'not-a-choice';
  if (issue.code === 'too_big' || issue.code === 'too_small') {
    if (issue.origin === 'number' || issue.origin === 'int') return 'out-of-range';
    return issue.code === 'too_big' ? 'too-long' : 'missing';
  }
  return 'wrong-type';
}

function problemsOf(issue: z.core.$ZodIssue): Problem[] {
  if (issue.code !== 'unrecognized_keys') return [invalidField(issue.path.join('.'), faultOf(issue), issue.input)];
  return issue.keys.map((key) => invalidField([...issue.path, key].join('.'), 'unknown-key'));
}

/** Checks the shape first, then the rules that span several values. */
export function validate<T>(schema: z.ZodMiniType<T>, json: unknown, rules: (value: T) => Problem[]): Result<T> {
  const parsed = schema.safeParse(json, { reportInput: true });
  if (!parsed.success) return { ok: false, problems: parsed.error.issues.flatMap(problemsOf) };
  const problems = rules(parsed.data);
  return problems.length > 0 ? { ok: false, problems } : ok(parsed.data);
}

/** Data from a newer release is refused as such, not as a list of unknown fields. */
export function parseVersioned<T>(
  schema: z.ZodMiniType<T>,
  supported: number,
  json: unknown,
  rules: (value: T) => Problem[] = () => [],
): Result<T> {
  const found = (json as { formatVersion?: unknown } | null | undefined)?.formatVersion;
  return typeof found === 'number' && found > supported
    ? refuse({ code: 'newer-format', found, supported })
    : validate(schema, json, rules);
}
