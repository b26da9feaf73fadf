import { InvalidArgumentError } from 'commander';
import { isIsoDate } from '../engine';
import { readFieldValue } from '../formats/values/typed-number';

// Parsers of the flags' values. A wrong value is refused, where a link would fall back to a default.

export function matching(pattern: RegExp, expected: string): (text: string) => string {
  return (text) => {
    if (!pattern.test(text)) throw new InvalidArgumentError(`Expected ${expected}, not "${text}".`);
    return text;
  };
}

export function decimalWithin(low: number, high: number): (text: string) => string {
  return (text) => {
    const read = readFieldValue(text, 'rate');
    if (read.ok && read.value && Number(read.value) >= low && Number(read.value) <= high) return read.value;
    throw new InvalidArgumentError(`Expected a number from ${low} to ${high}, not "${text}".`);
  };
}

export function port(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError(`Expected a number from 0 to 65535, not "${text}".`);
}

export function day(text: string): string {
  if (isIsoDate(text)) return text;
  throw new InvalidArgumentError(`Expected a date like 2027-01-01, not "${text}".`);
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** Cut at the last `=`, since an operator's name may hold one and an id may not. */
export function pairs(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, key, value] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  if (!key || !value) throw new InvalidArgumentError(`Expected two parts joined by "=", not "${text}".`);
  return [...earlier, [key.trim(), value.trim()]];
}
