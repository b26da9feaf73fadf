import { cellText } from '../document/model';
import type { Column } from '../tables/lists/model';
import { fold } from '../text/fold';
import { isEmptyValue, shareOf } from '../values/cells';
import type { Mapping, Role } from './mapping';
import {
  choiceIn,
  GROUP_WORDS,
  METERING_WORDS,
  meterSizeIn,
  namesMeterType,
  READING_WORDS,
  ROLE_HEADINGS,
} from './words';

type DetailRole = keyof typeof ROLE_HEADINGS;

/** What the values of a role look like. */
const FITS: Partial<Record<Role, (text: string) => unknown>> = {
  metering: (text) => choiceIn(text, METERING_WORDS),
  meterSize: meterSizeIn,
  meterType: namesMeterType,
  reading: (text) => choiceIn(text, READING_WORDS),
  concession: (text) => choiceIn(text, GROUP_WORDS),
  // A name, or the 13 digits of the operator's code in the market.
  operator: (text) => /\p{L}|^\d{13}$/u.test(text),
};

/** Values that tell their role under any heading. */
const TELLS: Partial<Record<Role, RegExp>> = { metering: /^(slp|rlm)$/i, meterSize: /^g ?\d+([.,]\d)?$/i };

/** The lower the better; undefined where heading and values do not agree on the role. */
function misfit(role: DetailRole, { path, words, sample }: Column): number | undefined {
  const texts = sample.filter((cell) => !isEmptyValue(cell)).map(cellText);
  const place = ROLE_HEADINGS[role].findIndex(
    (pattern) => pattern.test(fold(path.at(-1) ?? '')) || pattern.test(words),
  );
  const fits = FITS[role];
  if (place < 0)
    return TELLS[role] && shareOf(texts, (text) => TELLS[role]?.test(text) && fits?.(text)) > 0.8 ? 9 : undefined;
  // Under a heading that could mean anything, such as "Typ", the values must speak for themselves.
  const tells = (text: string): unknown => fits?.(text) && (role !== 'meterSize' || /g/i.test(text));
  const agrees =
    !fits || texts.length === 0 || (place === 0 ? shareOf(texts, fits) >= 0.5 : shareOf(texts, tells) > 0.6);
  return agrees ? place : undefined;
}

/** The columns of all roles but the two quantities. Without a heading for it, the first text names the site. */
export function detailColumns(columns: readonly Column[]): Mapping['columns'] {
  const free = new Set(columns);
  const found: Mapping['columns'] = {};
  for (const role of Object.keys(ROLE_HEADINGS) as DetailRole[]) {
    const fitting = [...free].flatMap((column) => {
      const rank = misfit(role, column);
      return rank === undefined ? [] : [{ column, rank }];
    });
    const column =
      fitting.sort((a, b) => a.rank - b.rank)[0]?.column ??
      (role === 'name' ? [...free].find(({ kind }) => kind === 'text') : undefined);
    if (!column) continue;
    found[role] = column.index;
    free.delete(column);
  }
  return found;
}
