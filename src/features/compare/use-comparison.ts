import { useMemo } from 'react';
import {
  type Decimal,
  entryOf,
  type Site,
  type Standings,
  standingsOf,
  type Tariff,
  TOTALS,
  type Total,
} from '../../engine';
import { listOf, oneOf } from '../../formats/link/param-values';
import { useCatalogue } from '../../storage/catalogue';
import { filterSheets } from '../../ui/domain/sheet-search';
import { useParams } from '../../ui/state/location';
import { readSiteInput, type SiteInput } from './site-input';

/** The ranking, derived from the link and the catalogue. */
export interface Comparison {
  input: SiteInput;
  /** The input's site, as one object for as long as it stays the same. */
  site: Site | undefined;
  total: Total;
  years: 'newest' | 'all';
  /** The sheets that pass the search and the year filter. */
  listed: readonly Tariff[];
  standings: Standings | undefined;
  /** What differences are measured from. It has no amount if the chosen sheet cannot be ranked. */
  reference?: { tariff: Tariff; amount?: Decimal; isChosen: boolean };
  /** The sheets whose rows are open. */
  open: Tariff[];
  /** The sheets that the link names. */
  namedIds: string[];
}

export function amountOf(tariff: Tariff, site: Site, total: Total): Decimal | undefined {
  const entry = entryOf(tariff, site, total);
  return entry.state === 'ranked' ? entry.amount : undefined;
}

export function useComparison(): Comparison {
  const params = useParams();
  const { tariffs, byId } = useCatalogue();
  const input = readSiteInput(params);
  const total = oneOf(params.get('rank'), TOTALS) ?? 'networkCharge';
  const years = params.get('years') === 'all' ? 'all' : 'newest';
  const [query, year] = [params.get('q') ?? '', params.get('year') ?? ''];
  const listed = useMemo(() => filterSheets(tariffs, query, year), [tariffs, query, year]);

  const siteJson = input.site && JSON.stringify(input.site);
  const site = useMemo((): Site | undefined => siteJson && JSON.parse(siteJson), [siteJson]);
  const standings = useMemo(() => site && standingsOf(listed, site, total, years), [listed, site, total, years]);

  const chosen = byId.get(params.get('ref') ?? '');
  const tariff = chosen ?? standings?.lead.tariffs[0];
  return {
    input,
    site,
    total,
    years,
    listed,
    standings,
    reference: tariff && { tariff, amount: site && amountOf(tariff, site, total), isChosen: tariff === chosen },
    open: listOf(params.get('open')).flatMap((id) => byId.get(id) ?? []),
    namedIds: ['ref', 'open', 'draw', 'pair'].flatMap((key) => listOf(params.get(key))),
  };
}
