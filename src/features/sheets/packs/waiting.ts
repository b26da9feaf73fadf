import { createStore, type Store } from '../../../ui/state/store';

/** Packs' files that wait for their preview, one after the other. */
export const waitingPacks: Store<readonly File[]> = createStore<readonly File[]>([]);

export function previewPacks(files: readonly File[]): void {
  waitingPacks.update((waiting) => [...waiting, ...files]);
}
