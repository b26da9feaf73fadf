import { useSuspenseQuery } from '@tanstack/react-query';
import type { Tariff } from '../engine';
import { BUNDLED_TARIFFS } from './bundled';

export interface Catalogue {
  tariffs: readonly Tariff[];
  byId: ReadonlyMap<string, Tariff>;
}

async function loadCatalogue(): Promise<Catalogue> {
  return { tariffs: BUNDLED_TARIFFS, byId: new Map(BUNDLED_TARIFFS.map((tariff) => [tariff.id, tariff])) };
}

export function useCatalogue(): Catalogue {
  return useSuspenseQuery({ queryKey: ['catalogue'], queryFn: loadCatalogue }).data;
}
