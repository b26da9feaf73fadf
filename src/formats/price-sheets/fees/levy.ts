import { CONCESSION_CEILINGS, type ConcessionRate } from '../../../engine';
import type { Line } from '../../tables/lines';
import { groupBy } from '../../text/group-by';
import { scaled } from '../../values/numbers';
import { type Doubt, lineNotRead, type Use } from '../draft';
import type { Labelled } from '../labels/labelled';

export interface Levy {
  concession?: ConcessionRate[];
  uses: Use[];
  doubts: Doubt[];
}

interface Rate extends ConcessionRate {
  figure: Labelled;
}

/** No lawful rate reaches a cent. */
const MOST_CT_PER_KWH = 1;

export function isLevy({ own, section, token, isMoney, table }: Labelled): boolean {
  const isNamed =
    section.topic === 'levy' || own.topic === 'levy' || (own.group !== undefined && own.inhabitants !== undefined);
  const hasUnit = own.priceUnit?.dimension === 'energy' || (!own.currency && table.kind !== 'prose');
  return (
    isNamed &&
    isMoney &&
    hasUnit &&
    token.value < 2 * MOST_CT_PER_KWH &&
    section.topic !== 'example' &&
    own.topic !== 'other'
  );
}

/** Each of the law's ceilings is another number, so a rate at a ceiling says whose it is where its labels do not. */
function rateOf(figure: Labelled): Rate | undefined {
  const { token, facets, own } = figure;
  const ctPerKwh = scaled(token.digits, own.priceUnit?.factor ?? 1);
  const ceiling = CONCESSION_CEILINGS.find((one) => Number(one.ctPerKwh) === Number(ctPerKwh));
  const isLawful = CONCESSION_CEILINGS.some(
    (one) => one.group === facets.group && Number(ctPerKwh) <= Number(one.ctPerKwh),
  );
  const group =
    isLawful && !(ceiling && ceiling.group !== facets.group && figure.table.kind !== 'grid')
      ? facets.group
      : ceiling?.group;
  if (!group) return undefined;
  const upToInhabitants = group === 'special' ? undefined : (facets.inhabitants ?? undefined);
  return { group, ...(upToInhabitants && { upToInhabitants }), ctPerKwh, figure };
}

/** The ceilings also tell rates apart whose labels do not, as where towns are named instead of their sizes. */
function toldApart(rates: readonly Rate[]): readonly Rate[] {
  const ceilingOf = ({ ctPerKwh }: Rate): ConcessionRate | undefined =>
    CONCESSION_CEILINGS.find((one) => Number(one.ctPerKwh) === Number(ctPerKwh));
  if (new Set(rates.map(({ ctPerKwh }) => Number(ctPerKwh))).size === 1 || !rates.every(ceilingOf)) return rates;
  return rates.map((rate) => ({
    ...(ceilingOf(rate) as ConcessionRate),
    ctPerKwh: rate.ctPerKwh,
    figure: rate.figure,
  }));
}

export function readLevy(figures: readonly Labelled[], lines: readonly Line[]): Levy {
  const net = figures.filter((figure) => isLevy(figure) && figure.facets.tax !== 'gross' && figure.token.value > 0);
  const keyOf = ({ group, upToInhabitants }: Rate): string => `${group} ${upToInhabitants}`;
  const read = net.flatMap((figure) => rateOf(figure) ?? []);
  const rows = groupBy(groupBy(read, keyOf).flatMap(toldApart), keyOf);
  const taken = rows.flatMap(([first, ...others], row) =>
    [first, ...others.filter(({ ctPerKwh }) => Number(ctPerKwh) === Number(first.ctPerKwh))].map(({ figure }) => ({
      figure,
      row,
    })),
  );
  const used = new Set(taken.map(({ figure }) => figure));
  const seen = new Set<unknown>();
  return {
    concession: rows.length > 0 ? rows.map(([{ figure: _, ...rate }]) => rate) : undefined,
    uses: taken.map(({ figure, row }) => ({ path: `concession.${row}.ctPerKwh`, token: figure.token })),
    doubts: net
      .filter((figure) => !used.has(figure) && !seen.has(figure.table) && seen.add(figure.table))
      .map(({ token }) => lineNotRead(lines[token.line] as Line, 'concession')),
  };
}
