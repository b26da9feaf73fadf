import { Decimal } from '../../engine';
import { type Cell, cellText, withExponentsRead } from '../document/model';
import type { Column, Table } from '../tables/lists/model';
import { remembered } from '../text/remember';
import { digitsOf, isEmptyValue } from '../values/cells';
import { markOfColumn } from '../values/number-column';
import { type DecimalMark, readDigits } from '../values/numbers';
import { fail } from './types';

/** The decimal mark of some columns, or the number that leaves it open. */
export interface Mark {
  mark?: DecimalMark;
  ambiguous?: string;
}

function* digitsIn({ rows, body }: Table, columns: readonly Column[]): Generator<string> {
  for (const { index } of columns) {
    for (const row of body) {
      const digits = digitsOf(rows[row]?.[index]);
      if (digits !== undefined) yield digits;
    }
  }
}

/** From the columns' own numbers, else the table's other numbers, else its separator. Each is worked out once. */
export function markFinder(table: Table): (columns: readonly Column[]) => Mark {
  let ofTable: { likely?: DecimalMark } | undefined;
  function find(columns: readonly Column[]): Mark {
    const { likely, sample } = markOfColumn(digitsIn(table, columns));
    if (likely || !sample) return { mark: likely };
    ofTable ??= markOfColumn(
      digitsIn(
        table,
        table.columns.filter(({ kind }) => kind === 'number'),
      ),
    );
    if (ofTable.likely) return { mark: ofTable.likely };
    // 950 beside 1.020 has a thousands mark: three fixed decimals would have given 950.000.
    const plain = [...digitsIn(table, columns)].filter((number) => /^[1-9]\d*$/.test(number));
    if (plain.every(({ length }) => length <= 3) && plain.some(({ length }) => length === 3))
      return { mark: sample.includes('.') ? ',' : '.' };
    const { separator } = table.sheet;
    if (separator === ',' && sample.includes('.')) return { mark: '.' };
    return separator === ';' && sample.includes(',') ? { mark: ',' } : { ambiguous: sample };
  }
  const known = new Map<Column | undefined, Mark>();
  return (columns) => {
    const mark = known.get(columns[0]) ?? find(columns);
    known.set(columns[0], mark);
    return mark;
  };
}

/** A copy holds its digits in a third of the memory that the parsed one takes. */
const decimalOf = remembered((digits: string) => new Decimal(new Decimal(digits)));

/** What a device writes for "no value" and no load could be: a word, or a negative figure such as -1 or -9999. */
export function isErrorMark(cell: Cell | undefined): boolean {
  const text = cellText(cell);
  if (/^[-−]/.test(text))
    return /^.(1|99+([.,]9+)?|3276[78]|214748364[78])([.,]0+)?$/.test(text.replace(/[.,](?=\d{3})/g, ''));
  return /^([\p{L}#*]|0x)/u.test(text) && !isEmptyValue(cell) && !/\d[.,]\d|^(ca|rd)\b/i.test(text);
}

/** Undefined for an empty cell, which is a gap and not zero. `shift` moves the decimal point to the right. */
export function readValue(
  written: Cell | undefined,
  mark: DecimalMark | undefined,
  line: number,
  shift = 0,
): Decimal | undefined {
  if (isEmptyValue(written)) return undefined;
  const cell = withExponentsRead(written ?? '');
  const text = cellText(cell);
  const digits = typeof cell === 'number' ? text : readDigits(digitsOf(cell) ?? '', mark ?? ',');
  if (digits === undefined || digits.length > 40) return fail({ code: 'bad-value', line, text: text.slice(0, 60) });
  const value = decimalOf(shift ? `${digits}e${shift}` : digits);
  return /^[-−]/.test(text) && !value.isZero() ? fail({ code: 'negative-value', line, text }) : value;
}
