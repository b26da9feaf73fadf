// Metering prices and levy rates. A column's role is one more label of its figures, nearer than all the printed ones.
import { CONCESSION_GROUPS } from '../../../engine';
import { isFigure } from '../../tables/cell-kinds';
import type { Line } from '../../tables/lines';
import { groupBy } from '../../text/group-by';
import { readLevy } from '../fees/levy';
import { readMetering } from '../fees/metering';
import type { Facets } from '../labels/facets';
import type { Labelled } from '../labels/labelled';
import type { Excerpt } from './excerpt';
import { figuresAbout } from './labelled';
import type { Choice, FeeRole, Proposal } from './proposal';

type FeePart = 'metering' | 'concession';
type Read = NonNullable<Proposal['read']>;

const OWN_ROLES: Record<FeePart, readonly FeeRole[]> = {
  metering: ['operation', 'reading'],
  concession: CONCESSION_GROUPS,
};
/** What the user calls a price counts, whatever its heading says against that. */
const COUNTS: Facets = { tax: undefined, age: undefined, isRebated: undefined, role: undefined };

function relabelled(figure: Labelled, role: FeeRole | undefined, { sites = 'labelled' }: Choice): Labelled[] {
  if (role === 'unused') return [];
  const said: Facets = {
    ...(role && COUNTS),
    ...((role === 'operation' || role === 'reading') && { charge: role }),
    ...(CONCESSION_GROUPS.some((group) => group === role) && { group: role as Facets['group'] }),
    ...(sites !== 'labelled' && { metering: sites }),
  };
  const isTold = role !== undefined;
  return [
    {
      ...figure,
      isTold,
      isMoney: figure.isMoney || isTold,
      own: { ...figure.own, ...said },
      facets: { ...figure.facets, ...said },
    },
  ];
}

function read(part: FeePart, figures: readonly Labelled[], lines: readonly Line[], year: number | undefined): Read {
  const { uses, doubts, ...sheet } =
    part === 'metering' ? readMetering(figures, lines, year) : readLevy(figures, lines);
  return { sheet, uses, doubts };
}

/** The role that a column's figures came to have. */
function roleOf(column: readonly Labelled[], { sheet, uses }: Read, part: FeePart): FeeRole {
  const [first, second] = new Set(
    uses
      .filter(({ token }) => column.some((figure) => figure.token.id === token.id))
      .map(({ path }) => path.split('.')[1])
      .map((key) => (part === 'metering' ? key : sheet.concession?.[Number(key)]?.group)),
  );
  return first ? (OWN_ROLES[part].find((role) => role === first && !second) ?? 'labelled') : 'unused';
}

export function proposeFees(excerpt: Excerpt, part: FeePart, choice: Choice, year: number | undefined): Proposal {
  const figures = figuresAbout(excerpt, part === 'metering' ? 'metering' : 'levy').inside.filter(
    ({ isMoney, token, table }) =>
      isMoney || (part === 'metering' && table.kind === 'grid' && token.cell > 0 && isFigure(token.source.text)),
  );
  const rows = groupBy(figures, ({ token }) => String(token.line));
  const placeOf = (figure: Labelled): number =>
    figure.table.kind === 'grid' ? figure.token.cell : (rows.find((row) => row.includes(figure))?.indexOf(figure) ?? 0);
  const columns = groupBy(figures, (figure) => String(placeOf(figure))).sort(([a], [b]) => placeOf(a) - placeOf(b));
  const columnOf = (figure: Labelled): number => columns.findIndex((column) => column.includes(figure));
  const chosen = figures.flatMap((figure) => relabelled(figure, choice.roles?.[columnOf(figure)], choice));
  const result = read(part, chosen, excerpt.lines, year);
  const labelOf = ([{ token }]: (typeof rows)[number]): string => {
    const { text } = excerpt.lines[token.line] as Line;
    return text.slice(0, text.indexOf(token.printed)).trim();
  };
  return {
    headings: columns.map(
      ([{ table, token }]) => (table.kind === 'grid' && table.headings[token.cell]?.join(' ')) || '',
    ),
    labels: rows.map(labelOf),
    rows: rows.map((row) => columns.map((column) => row.find((figure) => column.includes(figure))?.token)),
    offered: [...OWN_ROLES[part], 'labelled', 'unused'],
    roles: columns.map((column, at) => choice.roles?.[at] ?? roleOf(column, result, part)),
    settings: part === 'metering' ? { sites: choice.sites ?? 'labelled' } : {},
    read: result.uses.length > 0 ? result : undefined,
  };
}
