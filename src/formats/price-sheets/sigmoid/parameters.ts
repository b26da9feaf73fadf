import { isGrossOf } from '../../tables/gross';
import type { Line } from '../../tables/lines';
import { runsOf } from '../../text/lists';
import { isPriceYear } from '../../values/numerals';
import type { Labelled } from '../labels/labelled';
import { parameterNames, ROLES, type Role, type RoleOf } from './names';

export interface Parameters extends Record<Role, Labelled> {
  /** The labels could not be read, so the order and the sizes decided. */
  isByPosition?: boolean;
}

interface Value {
  role: Role;
  figure: Labelled;
  /** It is its neighbour with VAT added, which next year's value may also be by chance. */
  mayBeGross: boolean;
}

/** The values of one list or table stand within so many lines of each other. */
const REACH = 12;
/** Energy and capacity, each with four parameters, for two years. */
const MAX_LIST_ROWS = 16;

const isFormula = ({ text }: Line): boolean => /[/^]\s*\((?!kw)|\\frac|\d\s*\+/i.test(text);

/** Flat text has its parameters' names in their order on a line above, or each on the line above its value. */
function rolesAbove(row: readonly Labelled[], lines: readonly Line[], roleOf: RoleOf): (Role | undefined)[] {
  const index = row[0]?.token.line ?? 0;
  const above = lines.slice(Math.max(0, index - 4), index).filter(({ numbers }) => numbers.length === 0);
  if (row.length === 1 && lines[index]?.wordCount === 0)
    return [above.at(-1)?.index === index - 1 ? roleOf(above.at(-1)?.text ?? '') : undefined];
  const named = above.map(({ text }) =>
    text
      .slice(0, 400)
      .split(text.includes('\t') ? '\t' : ' ')
      .flatMap((title) => roleOf(title) ?? []),
  );
  return named.findLast((roles) => roles.length === row.length && new Set(roles).size === ROLES.length) ?? [];
}

/** A value is named by the heading of its column, by the words before it, or by those after it. */
function valuesIn(row: readonly Labelled[], lines: readonly Line[], roleOf: RoleOf): Value[] {
  const headed = row.map(({ table, token }) =>
    table.kind === 'grid' ? roleOf(table.headings[token.cell]?.join(' ') ?? '') : undefined,
  );
  const columns = new Set(headed).size > 2 ? headed : rolesAbove(row, lines, roleOf);
  let role: Role | undefined;
  return row.flatMap((figure, at) => {
    const { before, after } = figure.token;
    const own = roleOf(before.split('\t').slice(-3).join(' '));
    role = columns[at] ?? own ?? (row.length === 1 && !before ? roleOf(after) : role);
    const mayBeGross =
      figure.own.tax === 'gross' || (!own && !columns[at] && isGrossOf(figure.token, row[at - 1]?.token));
    return role ? { role, figure, mayBeGross } : [];
  });
}

/** The nth value of each name belongs to the nth formula, whether they stand below or beside each other. */
function formulasOf(values: readonly Value[]): Parameters[] {
  const lists = ROLES.map((role) => values.filter((value) => value.role === role));
  if (lists.some(({ length }) => length !== lists[0]?.length)) return [];
  return (lists[0] ?? []).map(
    (_, nth) => Object.fromEntries(ROLES.map((role, at) => [role, lists[at]?.[nth]?.figure])) as Record<Role, Labelled>,
  );
}

/** Takes the shortest runs of rows that name each parameter equally often, so that a stray name spoils none. */
function byLabel(all: readonly Labelled[][], lines: readonly Line[]): Parameters[] {
  const roleOf = parameterNames(lines);
  const rows = all
    .filter((row) => row.length <= MAX_LIST_ROWS && !isFormula(lines[row[0]?.token.line ?? 0] as Line))
    .map((row) => valuesIn(row, lines, roleOf))
    .filter(({ length }) => length > 0);
  if (new Set(rows.flat().map(({ role }) => role)).size < ROLES.length) return [];
  const lineOf = (row: number): number => rows[row]?.[0]?.figure.token.line ?? Infinity;
  const runs: { start: number; end: number; formulas: Parameters[] }[] = [];
  for (let start = 0; start < rows.length; start++) {
    for (let end = start; end < start + MAX_LIST_ROWS; end++) {
      const values = rows.slice(start, end + 1).flat();
      const net = formulasOf(values.filter(({ mayBeGross }) => !mayBeGross));
      const formulas = net.length > 0 ? net : formulasOf(values);
      if (formulas.length > 0) {
        runs.push({ start, end, formulas });
        start = end;
      }
      if (formulas.length > 0 || lineOf(end + 1) - lineOf(end) > REACH) break;
    }
  }
  // Where a list has lost a label, a run may have taken its values from two lists, and leaves others over.
  return runs.flatMap(({ start, end, formulas }, at) => {
    const between = [
      ...rows.slice((runs[at - 1]?.end ?? -1) + 1, start),
      ...rows.slice(end + 1, runs[at + 1]?.start),
    ].flat();
    const near = between.filter(
      ({ figure: { token } }) => token.line >= lineOf(start) - REACH && token.line <= lineOf(end) + REACH,
    );
    const isMixed = new Set(near.map(({ role }) => role)).size >= ROLES.length - 1;
    return isMixed ? formulas.map((formula) => ({ ...formula, isByPosition: true })) : formulas;
  });
}

/** `0,57 / (1 + (W / 4.273.338)^1,25) + 0,19`, with the transport stamp in front or behind, on one line or as a fraction. */
function inFormula(row: readonly Labelled[], at: number, rows: readonly Labelled[][]): Parameters[] {
  const one = row.findIndex(({ token }) => token.digits === '1' && token.after.startsWith('+'));
  const [turningPoint, exponent, added] = row.slice(one + 1);
  const above = rows
    .slice(Math.max(0, at - 2), at)
    .flat()
    .filter(({ token }) => (row[0]?.token.line ?? 0) - token.line <= 2);
  const [localStamp, transportStamp] =
    one === 0
      ? [above[0], above[1] ?? added]
      : [row[one - 1], added?.token.before.includes('+') ? added : row[one - 2]];
  const isWhole = one === 0 ? above.length + row.length === 5 : row[one]?.token.before.includes('/');
  return isWhole && localStamp && turningPoint && exponent && transportStamp
    ? [{ localStamp, transportStamp, turningPoint, exponent }]
    : [];
}

/** Four short lines in a row: two stamps, a turning point and an exponent, as most sheets print them. */
function byPosition(rows: readonly Labelled[][], lines: readonly Line[]): Parameters[] {
  const found: Parameters[] = [];
  for (let start = 0; start < rows.length; start++) {
    const [localStamp, transportStamp, turningPoint, exponent] = rows
      .slice(start, start + 4)
      .map(([only, other], at) => {
        const isNext = only?.token.line === (rows[start]?.[0]?.token.line ?? 0) + at;
        return isNext && !other && (lines[only.token.line]?.wordCount ?? 0) <= 3 ? only : undefined;
      });
    if (!localStamp || !transportStamp || !turningPoint || !exponent) continue;
    if (localStamp.token.places < 2 || localStamp.token.value > 60 || turningPoint.token.value < 200) continue;
    found.push({ localStamp, transportStamp, turningPoint, exponent, isByPosition: true });
    start += 3;
  }
  return found;
}

export function findParameters(free: readonly Labelled[], lines: readonly Line[]): Parameters[] {
  const rows = runsOf(
    free.filter(({ token, table }) => table.kind !== 'title' || !isPriceYear(token)),
    (one, next) => one.token.line !== next.token.line,
  );
  const labelled = byLabel(rows, lines);
  const written = rows.flatMap(inFormula);
  if (labelled.length > 0 || written.length > 0) return labelled.length > 0 ? labelled : written;
  return lines.some(({ plain }) => /sigmoid|briefmarke|halbwert|wendepunkt/.test(plain)) ? byPosition(rows, lines) : [];
}
