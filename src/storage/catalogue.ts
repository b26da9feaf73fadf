import { skipToken, useQuery, useSuspenseQueries } from '@tanstack/react-query';
import type { Tariff } from '../engine';
import { BUNDLED_TARIFFS } from '../formats/bundled';
import type { Pack } from '../formats/packs/pack';
import { STORED } from './changes';
import { keyOf, type Loaded, loadCollection } from './database';
import { indexLayers, type SheetIndex, withOrigin } from './layers';
import { PACKS, type StoredPack } from './packs';
import { SHEETS } from './sheets';

/** The sheets that come from outside the browser's storage. They arrive after the first result. */
export interface Arrivals {
  /** The host's pack, or the one inside an offline file. */
  provided?: Pack & { via: 'host' | 'file' };
  linked?: readonly Tariff[];
}

export const ARRIVALS_KEY = ['arrivals'] as const;

export interface Catalogue extends SheetIndex, Arrivals {
  own: Loaded<Tariff>;
  packs: Loaded<StoredPack>;
  /** The sheets that stay when the tab is closed, which is all but a link's. */
  lasting: ReadonlyMap<string, Tariff>;
}

const NO_ARRIVALS: Arrivals = {};
let last: { sources: unknown[]; catalogue: Catalogue } | undefined;

/** The user's own sheets count before a pack's. A link's count before all, so that its reader sees the sender's figures. */
function assemble(own: Loaded<Tariff>, packs: Loaded<StoredPack>, arrivals: Arrivals): Catalogue {
  const sources = [own, packs, arrivals];
  if (last?.sources.every((source, place) => source === sources[place])) return last.catalogue;
  const { provided, linked } = arrivals;
  const lasting = indexLayers([
    BUNDLED_TARIFFS,
    provided ? withOrigin(provided.sheets, { via: provided.via, title: provided.title }) : [],
    ...packs.items
      .toSorted((a, b) => a.importedAt - b.importedAt)
      .map(({ title, sheets }) => withOrigin(sheets, { via: 'pack', title })),
    own.items,
  ]);
  const all = linked ? indexLayers([lasting.tariffs, withOrigin(linked, { via: 'link' })]) : lasting;
  last = { sources, catalogue: { ...all, ...arrivals, own, packs, lasting: lasting.byId } };
  return last.catalogue;
}

export function useCatalogue(): Catalogue {
  const [own, packs] = useSuspenseQueries({
    queries: [
      { queryKey: [STORED, SHEETS.kind], queryFn: () => loadCollection(SHEETS) },
      { queryKey: [STORED, PACKS.kind], queryFn: () => loadCollection(PACKS) },
    ],
  });
  const arrivals = useQuery<Arrivals>({ queryKey: ARRIVALS_KEY, queryFn: skipToken, gcTime: Infinity });
  return assemble(own.data, packs.data, arrivals.data ?? NO_ARRIVALS);
}

/** A record that cannot be read keeps its id too. */
export function isIdTaken({ byId, own }: Catalogue, id: string): boolean {
  return byId.has(id) || own.unreadable.some(({ key }) => key === keyOf(SHEETS, id));
}
