import { keptText } from './kept-text';
import { hrefTo } from './location';
import { createStore } from './store';

/** The user left a view to fetch something that it lacks, and wants to return to it as it was. */
export interface Errand {
  view: string;
  params: Record<string, string>;
  /** The id of what was fetched last. */
  fetched?: string;
}

const kept = keptText('errand', 'sessionStorage');
const errand = createStore<Errand | null>(JSON.parse(kept.get() ?? 'null'));

export const useErrand: () => Errand | null = errand.use;

export function setErrand(next: Errand | null): void {
  kept.set(next && JSON.stringify(next));
  errand.update(() => next);
}

export function noteFetched(id: string): void {
  const current = errand.get();
  if (current) setErrand({ ...current, fetched: id });
}

export function hrefBack({ view, params }: Errand, changes: Record<string, string | null>): string {
  return hrefTo(view, { ...params, ...changes });
}
