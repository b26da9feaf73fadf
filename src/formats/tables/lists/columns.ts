import { type Cell, cellText } from '../../document/model';
import { fold } from '../../text/fold';
import { figureKind, isEmptyValue, LOCATION_ID, shareOf } from '../../values/cells';
import { readStamp, stampKind } from '../../values/stamps';
import { isUnitCell, unitIn } from '../../values/units';
import type { Column, ColumnKind } from './model';
import { withNumericTimes } from './time-columns';

const SAMPLE_SIZE = 200;

/** The first filled cells, and as many again from all over the table. The stride is odd, for rows that alternate. */
function sampleOf(rows: readonly Cell[][], body: readonly number[], column: number): Cell[] {
  const stride = Math.floor(body.length / SAMPLE_SIZE) | 1;
  const sample: Cell[] = [];
  for (let place = 0; place < body.length; place += sample.length < SAMPLE_SIZE ? 1 : stride) {
    const cell = rows[body[place] as number]?.[column] ?? '';
    if (cell !== '' && !isEmptyValue(cell)) sample.push(cell);
  }
  return sample;
}

function kindOf(sample: readonly Cell[], heading: string): ColumnKind {
  if (sample.length === 0) return 'empty';
  const stamps = sample.flatMap((cell) => readStamp(cell) ?? []);
  if (stamps.length > sample.length / 2) return stampKind(stamps);
  if (
    !unitIn(heading) &&
    shareOf(sample, (cell) => /^\d{10,}$/.test(cellText(cell)) || LOCATION_ID.exec(cellText(cell))?.[0] === cell) > 0.9
  )
    return 'identifier';
  const words = sample.filter((cell) => figureKind(cell) !== 'number');
  // Under a unit, one word may stand for "none" in most rows.
  const isSparse =
    words.length < sample.length && new Set(words).size === 1 && unitIn(heading) && !isUnitCell(words[0]);
  if (words.length <= sample.length / 2 || isSparse) return 'number';
  // Under such a heading, what is no known unit is an unknown one.
  return shareOf(sample, isUnitCell) > (/einheit|unit/i.test(heading) ? 0 : 0.5) ? 'unit' : 'text';
}

/** Databases run words together: NaturalGas. */
export function spaced(heading: string): string {
  return heading.replace(/(?<=\p{Ll}{3})(?=\p{Lu}\p{Ll})/gu, ' ');
}

export function columnsOf(rows: readonly Cell[][], body: readonly number[], paths: readonly string[][]): Column[] {
  const columns = paths.map((path, index): Column => {
    const [heading, sample] = [path.join(' '), sampleOf(rows, body, index)];
    const words = fold(spaced(heading).replaceAll('€', ' eur '));
    return {
      index,
      path,
      heading,
      words,
      sample,
      kind: kindOf(sample, heading),
      stampOf: (row) => readStamp(row[index]),
    };
  });
  return withNumericTimes(rows, body, columns);
}
