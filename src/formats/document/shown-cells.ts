import { type CellObject, SSF, type WorkSheet } from '@e965/xlsx';
import { remembered } from '../text/remember';
import { readDigits } from '../values/numbers';
import { cellText, type Worksheet } from './model';

/** Excel rounds the decimal digits, so 1.005 goes up although its float lies just below. */
const PAST_FLOAT_ERROR = 1 + 4 * Number.EPSILON;
/** A format may show a number as a percentage, or in thousands. */
const SCALES = [1, 100, 1e-3, 1e-6, 1e-9];
/** A price sheet with more rows is refused, so the time for them is saved. */
const MAX_SHOWN_ROWS = 10_000;
const LITERAL = String.raw`"[^"]*"|[\\_*].|\[[^\]]*\]`;
/** Some programs write a unit without quotes, which makes its m and h look like a time. */
const UNQUOTED_UNIT = new RegExp(`${LITERAL}|(?<=[0#] *)(?<unit>[a-z€][a-z€³/ ]+)(?=;|$)`, 'gi');
const FIGURE = /(?:(?<!\p{L})[.,])?\d(?:[.,'’]?\d|\s(?=\d{3})\d)*(E[+-]\d+)?/iu;

const quoted = remembered((code: string) => code.replace(UNQUOTED_UNIT, (all, unit) => (unit ? `"${unit}"` : all)));

/** The text with its figure in plain digits. Nothing, unless that is the value rounded: a fraction is not. */
function withPlainFigure(text: string, value: number): string | undefined {
  const match = FIGURE.exec(text);
  if (!match) return text;
  if (value < 0 || /\d\/\d/.test(text)) return undefined;
  const [figure, exponent] = match;
  const readings = (['.', ','] as const).flatMap((mark) => readDigits(figure, mark) ?? []);
  const isRounded = (digits: string, scale: number): boolean =>
    Math.abs(value * scale - Number(digits)) < 10 ** -(digits.split('.')[1]?.length ?? 0);
  const [digits] = exponent
    ? [cellText(Number(figure.replace(',', '.')))]
    : SCALES.flatMap((scale) => readings.filter((one) => isRounded(one, scale)));
  return digits && text.replace(figure, ` ${digits} `).replace(/\s+/g, ' ').trim();
}

/** Nothing, where the cell shows its value as it is. */
function shownText({ t, v, z, w }: CellObject): string | undefined {
  // OpenDocument keeps each cell's text, and the library takes its standard format for one without decimals.
  if (typeof v === 'number' && w && t === 'n') {
    if (w !== String(v)) return withPlainFigure(w, v);
    if (z === '0') return undefined;
  }
  if (typeof z !== 'string' || z === 'General' || z === '@' || (t !== 'n' && t !== 's')) return undefined;
  const code = quoted(z);
  try {
    const text = SSF.format(code, typeof v === 'number' && !Number.isInteger(v) ? v * PAST_FLOAT_ERROR : v).trim();
    if (text === '') return '';
    return typeof v === 'number' && !SSF.is_date(code) ? withPlainFigure(text, v) : undefined;
  } catch {
    return undefined;
  }
}

/** Each cell rounded, scaled and worded as its number format has it. */
export function shownTextsOf(sheet: WorkSheet): Worksheet['shownTexts'] {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  return data.slice(0, MAX_SHOWN_ROWS).map((cells = []) => cells.map((cell) => cell && shownText(cell)));
}
