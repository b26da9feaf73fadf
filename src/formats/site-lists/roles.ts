import { cellText } from '../document/model';
import type { Column } from '../tables/lists/model';
import { fold } from '../text/fold';
import { isEmptyValue, shareOf } from '../values/cells';
import type { Mapping, QuantityRole, Role } from './mapping';
import {
  choiceIn,
  GROUP_WORDS,
  METERING_WORDS,
  meterSizeIn,
  namesMeterType,
  READING_WORDS,
  ROLE_HEADINGS,
} from './words';

/** An end of contract alone is mostly that of the present supplier's, so it counts only beside a start. */
const SUPPLY_HEADINGS = {
  supplyFrom: [
    /(liefer|belieferung|versorgung)\w* ?(beginn|start|ab\b|von\b|zeitraum(?! (bis|ende)))|beginn der (be)?lieferung|(supply|delivery) (start|from|period(?! (to|end)))|start of (supply|delivery)/,
    /vertrags ?(beginn|start)|contract start/,
  ],
  supplyTo: [
    /(liefer|belieferung|versorgung)\w* ?(ende|bis\b)|ende der (be)?lieferung|(supply|delivery)( period)? (end|to|until)|end of (supply|delivery)/,
    /vertrags ?ende|contract end/,
  ],
};

const { operator, name, ...OF_METER } = ROLE_HEADINGS;
/** In the order in which they take their columns. */
const HEADINGS: Record<Exclude<Role, QuantityRole>, RegExp[]> = {
  operator,
  ...OF_METER,
  ...SUPPLY_HEADINGS,
  gasPrice: [/(gas|energie|beschaffungs|einkaufs|bezugs) ?preis|\bek\b|(gas|energy|purchase|commodity) price/],
  margin: [/marge|margin\b/],
  name,
  id: [
    /\bmalo|marktlokation|market location/,
    /zahlpunkt|messlokation|\bmelo|\bid\b|(stellen|standort|objekt) ?(nr|nummer)/,
  ],
  street: [/strasse|\bstr\b|street|anschrift|(?<!mail )add?resse?\b/],
  houseNumber: [/^(haus ?(nr|nummer)|hnr|house n(o|umber))$/],
  postcode: [/\bplz\b|postleitzahl|post ?code|postal code|\bzip\b/],
  city: [/^(ort|stadt|gemeinde|city|town)$/],
};

type DetailRole = keyof typeof HEADINGS;
/** These may be another's than the site's or the offer's. */
const OF_OTHERS = /rechnung|invoice|billing|bisher|aktuell|vorjahr|\balt\w?\b|current|previous/;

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
  if (!(role in ROLE_HEADINGS) && OF_OTHERS.test(words)) return undefined;
  const place = HEADINGS[role].findIndex((pattern) => pattern.test(fold(path.at(-1) ?? '')) || pattern.test(words));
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
  const startWords = (): string => columns.find(({ index }) => index === found.supplyFrom)?.words ?? '';
  for (const role of Object.keys(HEADINGS) as DetailRole[]) {
    const fitting = [...free].flatMap((column) => {
      const rank = misfit(role, column);
      const isAlone = role === 'supplyTo' && rank === 1 && !SUPPLY_HEADINGS.supplyFrom[1]?.test(startWords());
      return rank === undefined || isAlone ? [] : [{ column, rank }];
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

/** The columns of a start or end of supply that a mapping leaves unused, as one stored before they were read does. */
export function unusedSupplyColumns(headings: readonly string[], { columns }: Mapping): Mapping['columns'] {
  const used = Object.values(columns);
  const free = (['supplyFrom', 'supplyTo'] as const).flatMap((role) => {
    const index = headings.findIndex(
      (heading, at) => !used.includes(at) && SUPPLY_HEADINGS[role][0]?.test(fold(heading)),
    );
    return index < 0 || columns[role] !== undefined ? [] : [[role, index]];
  });
  return Object.fromEntries(free);
}
