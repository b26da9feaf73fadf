import type { BadSheet, PackProblem } from '../../../formats/packs/pack';
import { createStore, type Store } from '../../state/store';

/** How the sheets of a host, an offline file or a link are getting on. */
export interface Arrival {
  isLoading: boolean;
  /** Why none came. `unreachable` holds the host's HTTP status. */
  problems?: (PackProblem | { code: 'unreachable'; status: number })[];
  bad?: BadSheet[];
}

export const providedArrival: Store<Arrival> = createStore<Arrival>({ isLoading: true });
export const linkArrival: Store<Arrival> = createStore<Arrival>({ isLoading: false });

/** The link's parameter that carries sheets. */
export const LINKED_SHEETS = 'with';

/** While this holds, a sheet that is not loaded may not be missing. */
export function useIsArriving(): boolean {
  return [providedArrival.use(), linkArrival.use()].some(({ isLoading }) => isLoading);
}
