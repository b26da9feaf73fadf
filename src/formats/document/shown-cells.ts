import { type CellObject, SSF, type WorkSheet } from '@e965/xlsx';
import { remembered } from '../text/remember';
import { cellText, type Worksheet } from './model';

/** Excel rounds the decimal digits, so 1.005 goes up although its float lies just below. */
const PAST_FLOAT_ERROR = 1 + 4 * Number.EPSILON;
const LITERAL = String.raw`"[^"]*"|[\\_*].|\[[^\]]*\]`;
/** Some programs write a unit without quotes, which makes its m and h look like a time. */
const UNQUOTED_UNIT = new RegExp(`${LITERAL}|(?<=[0#] *)(?<unit>[a-z€][a-z€³/ ]+)(?=;|$)`, 'gi');

const quoted = remembered((code: string) => code.replace(UNQUOTED_UNIT, (all, unit) => (unit ? `"${unit}"` : all)));

/** Nothing, where the cell shows its value as it is. */
function shownText({ t, v, z }: CellObject): string | undefined {
  if (typeof z !== 'string' || z === 'General' || z === '@' || (t !== 'n' && t !== 's')) return undefined;
  const code = quoted(z);
  try {
    const text = SSF.format(code, typeof v === 'number' && !Number.isInteger(v) ? v * PAST_FLOAT_ERROR : v).trim();
    if (text === '') return '';
    if (typeof v !== 'number' || SSF.is_date(code)) return undefined;
    return text
      .replace(/(?<=\d),(?=\d{3})/g, '')
      .replace(/\d(?:\.\d+)?E[+-]\d+/i, (scientific: string) => cellText(Number(scientific)))
      .replace(/(?<=\d)(?=[\p{L}€])|\s+/gu, ' ');
  } catch {
    return undefined;
  }
}

/** Each cell rounded, scaled and worded as its number format has it. */
export function shownTextsOf(sheet: WorkSheet): Worksheet['shownTexts'] {
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  return data.map((cells = []) => cells.map((cell) => cell && shownText(cell)));
}
