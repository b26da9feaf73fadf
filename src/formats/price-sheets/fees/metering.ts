import { MAX_BANDS, type MeterPrices } from '../../../engine';
import type { Line } from '../../tables/lines';
import { groupBy } from '../../text/group-by';
import { type Doubt, lineNotRead, type Use } from '../draft';
import type { Labelled } from '../labels/labelled';
import { type Entry, meaningOf } from './entries';
import { isStandard, type Settled, settle } from './lists';

export interface Metering {
  metering?: MeterPrices;
  uses: Use[];
  doubts: Doubt[];
}

function toRow(entry: Entry, all: readonly Entry[]): object {
  const { list, sizes, type, device, interval, onlyFor, price, figure } = entry;
  const row = {
    device,
    [list === 'operation' ? 'includesReading' : 'interval']: interval,
    from: sizes?.from,
    to: sizes?.to,
    type,
    price,
    onlyFor,
    standard: isStandard(entry, all) || undefined,
    surcharge: (list === 'reading' && figure.facets.isSurcharge) || undefined,
  };
  return Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined));
}

function doubtsOnEntry({ sizes, figure: { token, facets } }: Entry, path: string): Doubt[] {
  const { line } = token;
  const read = [sizes?.from, sizes?.to].filter(Boolean).join('–');
  const doubts: (Doubt | false)[] = [
    sizes?.repairedFrom !== undefined && {
      code: 'repaired-cell',
      printed: sizes.repairedFrom,
      read,
      path: `${path}.from`,
      line,
    },
    token.isRepaired && {
      code: 'repaired-cell',
      printed: token.printed,
      read: token.digits,
      path: `${path}.price`,
      line,
    },
    facets.period === 'day' && { code: 'daily-fee', path: `${path}.price`, line },
  ];
  return doubts.filter((doubt) => doubt !== false);
}

/** What was not understood or had to be chosen, once for each table. */
function doubtsOnTables(
  unread: readonly Labelled[],
  { entries, chosen }: Settled,
  pathOf: (entry: Entry) => string,
  lines: readonly Line[],
): Doubt[] {
  const textOf = ({ token }: Labelled): string => lines[token.line]?.text.slice(0, 80) ?? '';
  const all: { figure: Labelled; doubt: Doubt }[] = [
    ...chosen.map(({ taken, left }) => ({
      figure: left.figure,
      doubt: {
        code: 'price-chosen',
        taken: taken.price,
        left: left.price,
        text: textOf(taken.figure),
        path: pathOf(taken),
        line: taken.figure.token.line,
      } as const,
    })),
    ...unread.map((figure) => ({ figure, doubt: lineNotRead(lines[figure.token.line] as Line, 'metering') })),
    ...entries
      .filter(({ isAssumed }) => isAssumed)
      .map(({ figure }) => ({
        figure,
        doubt: { code: 'reading-included', path: 'metering.operation', line: figure.token.line } as const,
      }))
      .slice(0, 1),
  ];
  const seen = new Set<unknown>();
  return all.filter(({ figure }) => !seen.has(figure.table) && seen.add(figure.table)).map(({ doubt }) => doubt);
}

/** Folds the figures that no price table uses into the lists of metering prices. */
export function readMetering(figures: readonly Labelled[], lines: readonly Line[], year: number | undefined): Metering {
  const meanings = figures
    .filter(({ isMoney }) => isMoney)
    .map((figure) => ({ figure, meaning: meaningOf(figure, year) }));
  const all = meanings.flatMap(({ meaning }) => (typeof meaning === 'string' ? [] : meaning));
  const settled = settle(all.slice(0, 2 * MAX_BANDS));
  const lists = groupBy(settled.entries, ({ list }) => list).map((list) => list.slice(0, MAX_BANDS));
  const paths = new Map(
    lists.flatMap((list) => list.map((entry, row) => [entry, `metering.${entry.list}.${row}`] as const)),
  );
  const unread = meanings.flatMap(({ figure, meaning }) => (meaning === 'not-understood' ? figure : []));
  const onlyGross =
    all.length === 0 ? figures.filter(({ isMoney, facets }) => isMoney && facets.sizes && facets.tax === 'gross') : [];
  const excess = all.slice(2 * MAX_BANDS).map(({ figure }) => figure);
  const metering = Object.fromEntries(
    lists.map((list) => [list[0]?.list, list.map((entry) => toRow(entry, settled.entries))]),
  );
  return {
    metering: lists.length > 0 ? metering : undefined,
    uses: [...paths].flatMap(([entry, path]) =>
      [entry, ...(settled.repeats.get(entry) ?? [])].map(({ figure }) => ({
        path: `${path}.price`,
        token: figure.token,
      })),
    ),
    doubts: [
      ...[...paths].flatMap(([entry, path]) => doubtsOnEntry(entry, path)),
      ...doubtsOnTables(
        [...unread, ...onlyGross, ...excess],
        settled,
        (entry) => `${paths.get(entry) ?? 'metering'}`,
        lines,
      ),
    ],
  };
}
