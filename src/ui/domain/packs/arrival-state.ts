import type { Result } from '../../../engine';
import type { BadSheet, PackProblem, ReadPack } from '../../../formats/packs/pack';
import { createStore, type Store } from '../../state/store';

/** How the sheets of a host, an offline file or a link are getting on. */
export interface Arrival {
  isLoading: boolean;
  /** Why none came. `unreachable` holds the host's HTTP status. */
  problems?: (PackProblem | { code: 'unreachable'; status: number })[];
  bad?: BadSheet[];
}

export function arrivalOf(read: Result<ReadPack, PackProblem>): Arrival {
  return read.ok ? { isLoading: false, bad: read.value.bad } : { isLoading: false, problems: read.problems };
}

export const providedArrival: Store<Arrival> = createStore<Arrival>({ isLoading: true });
export const linkArrival: Store<Arrival> = createStore<Arrival>({ isLoading: false });

/** The link's parameter that carries sheets. */
export const LINKED_SHEETS = 'with';

/** While this holds, a sheet that is not loaded may not be missing. */
export function useIsArriving(): boolean {
  return [providedArrival.use(), linkArrival.use()].some(({ isLoading }) => isLoading);
}
