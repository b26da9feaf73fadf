import { Decimal } from '../../engine';

export type DecimalMark = ',' | '.';

const SPACES = /[\s'’]/;
const PLAIN: Record<DecimalMark, RegExp> = { ',': /^[1-9]\d*(?:,\d+)?$/, '.': /^[1-9]\d*(?:\.\d+)?$/ };
const WITH_MARK: Record<DecimalMark, RegExp> = {
  ',': /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d*))?$/,
  '.': /^(\d*|[1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d*))?$/,
};

/**
 * Reads unsigned digits under one decimal mark into a decimal string that keeps its trailing zeros.
 * The other mark, a space or an apostrophe may group thousands, but only in threes.
 */
export function readDigits(text: string, mark: DecimalMark): string | undefined {
  if (PLAIN[mark].test(text)) return text.replace(',', '.');
  const grouping = mark === ',' ? '.' : ',';
  const [, whole, fraction] = WITH_MARK[mark].exec(text.split(SPACES).join(grouping)) ?? [];
  if (whole === undefined || (whole === '' && !fraction)) return undefined;
  const digits = whole.replaceAll(grouping, '').replace(/^0+(?=\d)/, '') || '0';
  return fraction ? `${digits}.${fraction}` : digits;
}

export function otherMark(mark: DecimalMark): DecimalMark {
  return mark === ',' ? '.' : ',';
}

export function scaled(digits: string, factor: number): string {
  return factor === 1 ? digits : new Decimal(digits).times(factor).toFixed();
}

/** The words that multiply a number, as sources of patterns. */
export const MULTIPLIERS = {
  thousand: 'tausend|thousands?|tsd',
  million: 'mill?ionen|millions?|mio|mill',
  billion: 'milliarden?|billion|mrd|mia|bn',
} as const;
const FACTORS = [
  [new RegExp(MULTIPLIERS.billion, 'i'), 1e9],
  [new RegExp(MULTIPLIERS.million, 'i'), 1e6],
  [new RegExp(MULTIPLIERS.thousand, 'i'), 1e3],
] as const;

/** The factor that a number is printed with, as in "1,5 Mio.". */
export function multiplierIn(printed: string): number {
  return FACTORS.find(([words]) => words.test(printed))?.[1] ?? 1;
}
