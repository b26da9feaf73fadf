import type { ProfileOptions } from '../../../formats/load-profiles/types';
import { createStore } from '../../state/store';

/** The dropped file stays in this tab only; a link carries just the figures taken from it. */
export interface DroppedProfile {
  key: number;
  file: File;
  options: ProfileOptions;
}

/** Without a change, all corrections are discarded. */
export type CorrectReading = (change?: ProfileOptions) => void;

export interface ProfileStore {
  use: () => DroppedProfile | undefined;
  /** Without a file, the profile is removed. */
  drop: (files: File[]) => void;
  correct: CorrectReading;
}

let dropCount = 0;

/** Each view has its own, so that a file dropped on one does not fill in another's fields. */
export function createProfileStore(): ProfileStore {
  const { use, update } = createStore<DroppedProfile | undefined>(undefined);
  return {
    use,
    drop: ([file]) => update(() => file && { key: ++dropCount, file, options: {} }),
    correct: (change) =>
      update((dropped) => dropped && { ...dropped, options: change ? { ...dropped.options, ...change } : {} }),
  };
}
