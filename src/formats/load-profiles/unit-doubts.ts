// Where kWh may not be assumed: the file gives the column a unit that is not known here, or gives units only to others.
import { cellText } from '../document/model';
import { unitsAround } from '../tables/lists/column-units';
import type { Column, Table } from '../tables/lists/model';
import { fold } from '../text/fold';
import { isGasUnit, unitIn } from '../values/units';
import type { Candidate } from './candidates';
import type { ProfileProblem } from './types';
import { placeIn, UNIT_LABEL } from './words';

/** Short, and not written as a word is: ccf, kBtu, Dth, Sm3. */
function looksLikeUnit(token: string): boolean {
  const isWord = /^\p{Lu}\p{Ll}+$/u.test(token) && /[aeiouy]/.test(fold(token));
  return /^\p{L}[\p{L}23²³/]{0,6}$/u.test(token) && !isWord && placeIn(token) !== '';
}

/** What stands in brackets or after "in". */
function markedIn(text: string): string[] {
  return [...text.matchAll(/[([]([^()[\]]{1,20})[)\]]|\bin ([^\s,;]+)$/g)].map((match) => match[1] ?? match[2] ?? '');
}

/** Where nothing else states a unit, more is taken for one: any name after "in", and a word beside no other name. */
function unknownInHeading({ heading }: Column, hasOther: boolean): string | undefined {
  const words = heading.split(/[\s_]+/);
  const last = !hasOther && placeIn(words.slice(0, -1).join(' ')) === '' ? words.slice(-1) : [];
  const announced = hasOther ? undefined : /(?:\[|\bin )(\p{L}[^\]]*)\]?$/u.exec(heading)?.[1];
  return announced && placeIn(announced)
    ? announced
    : [...markedIn(heading), ...last.filter((word) => word !== heading || !/^\p{Lu}{1,2}$/u.test(word))].find(
        looksLikeUnit,
      );
}

/** In a column of units beside the values, or in a line above them. */
function unknownBeside({ columns, title, context }: Table, { index }: Column): string | undefined {
  const beside = columns.find(
    (other) =>
      other.kind !== 'number' &&
      (UNIT_LABEL.test(other.words) || (other.kind === 'unit' && other.index === index + 1)) &&
      (other.index === index + 1 || columns[other.index - 1]?.kind !== 'number'),
  );
  const stated = [...title, ...context].flatMap((line) => {
    const [, key = '', value] = /^([^\s:]+)[\s:]+(\S.*)$/.exec(line.join(' ')) ?? [];
    return UNIT_LABEL.test(fold(key))
      ? (value ?? [])
      : markedIn(line.join(' ')).filter((one) => /\p{Ll}/u.test(one) && looksLikeUnit(one));
  });
  return [cellText(beside?.sample[0]), ...stated].find((text) => text && !isGasUnit(unitIn(text)));
}

export function unitDoubt({ grid: { table }, column, unit, source, name }: Candidate): ProfileProblem | undefined {
  if (unit?.base === 'other') return { code: 'unknown-unit', text: name };
  // A heading may only imply its unit, as "Volume" does.
  const isStated = unit && source !== 'title' && (source !== 'heading' || unitIn(column.heading));
  if (isStated) return undefined;
  const text = unknownInHeading(column, source === 'title') ?? (unit ? undefined : unknownBeside(table, column));
  if (text) return { code: 'unknown-unit', text: text.slice(0, 60) };
  if (unit) return undefined;
  const hasUnit = ({ kind, heading, sample }: Column): boolean =>
    // In capitals, KW is the calendar week.
    [heading.replace(/\bKW\b/, ''), kind === 'unit' ? cellText(sample[0]) : ''].some(
      (one) => isGasUnit(unitIn(one)) || /m[³3]/.test(one),
    );
  return table.columns.some(hasUnit) || unitsAround(table, () => true).length > 0
    ? { code: 'missing-unit', name }
    : undefined;
}
