import { useSyncExternalStore } from 'react';

/** The state of the app, as held in the URL's hash: `#/compare?kwh=20000`. */
export interface AppLocation {
  view: string;
  params: URLSearchParams;
}

/** Null removes a parameter. */
export type ParamChanges = Record<string, string | null>;

const DEFAULT_VIEW = 'compare';
/** Keystrokes in one field with shorter pauses than this make one step of the history. */
const TYPING_PAUSE_MS = 1500;

const listeners = new Set<() => void>();
const lastParams = new Map<string, URLSearchParams>();
let current = readHash();
let lastTyping = { field: '', at: 0 };

function readHash(): AppLocation {
  const [, view, query] = /^#?\/?([^?]*)\??(.*)$/s.exec(window.location.hash) ?? [];
  return { view: view || DEFAULT_VIEW, params: new URLSearchParams(query) };
}

function publish(next: AppLocation): void {
  lastParams.set(current.view, current.params);
  current = next;
  for (const listener of listeners) listener();
}

window.addEventListener('hashchange', () => {
  lastTyping = { field: '', at: 0 };
  publish(readHash());
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function changed(params: URLSearchParams | undefined, changes: ParamChanges): URLSearchParams {
  const next = new URLSearchParams(params);
  for (const [key, value] of Object.entries(changes)) {
    if (value === null) next.delete(key);
    else next.set(key, value);
  }
  return next;
}

function toHash({ view, params }: AppLocation): string {
  const query = params.toString().replaceAll('%2C', ',');
  return `#/${view}${query && `?${query}`}`;
}

function write(changes: ParamChanges, method: 'pushState' | 'replaceState'): void {
  const next = { view: current.view, params: changed(current.params, changes) };
  if (toHash(next) === toHash(current)) return;
  try {
    window.history[method](null, '', toHash(next));
  } catch {
    // Safari limits how often the history may change. The next change writes the whole state again.
  }
  publish(next);
}

export function useAppLocation(): AppLocation {
  return useSyncExternalStore(subscribe, () => current);
}

export function useParams(): URLSearchParams {
  return useAppLocation().params;
}

/** One parameter, for components that should not render again when another changes. */
export function useParam(key: string): string | null {
  return useSyncExternalStore(subscribe, () => current.params.get(key));
}

export function setParams(changes: ParamChanges): void {
  lastTyping = { field: '', at: 0 };
  write(changes, 'pushState');
}

/** Without a step in the history. */
export function replaceParam(key: string, value: string | null): void {
  write({ [key]: value }, 'replaceState');
}

/** Removes a parameter here, and from the views that the user may return to. */
export function forgetParam(key: string): void {
  replaceParam(key, null);
  for (const [view, params] of lastParams) lastParams.set(view, changed(params, { [key]: null }));
}

/** For text fields: Back returns to the value before the typing began, not to each keystroke. */
export function typeParam(field: string, value: string | null, alongWith: ParamChanges = {}): void {
  const continues = lastTyping.field === field && Date.now() - lastTyping.at < TYPING_PAUSE_MS;
  lastTyping = { field, at: Date.now() };
  write({ ...alongWith, [field]: value }, continues ? 'replaceState' : 'pushState');
}

export function hrefTo(view: string, params: ParamChanges = {}): string {
  return toHash({ view, params: changed(undefined, { ...params, lang: current.params.get('lang') }) });
}

/** A link to a view as the user left it. */
export function hrefToResume(view: string, changes: ParamChanges = {}): string {
  const params = view === current.view ? current.params : lastParams.get(view);
  return hrefTo(view, { ...Object.fromEntries(params ?? []), ...changes });
}
