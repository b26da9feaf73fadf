import type { DOMAttributes } from 'react';
import { flushSync } from 'react-dom';
import type { Tariff } from '../../engine';
import { createStore, type Store } from '../state/store';

/** The sheet under the pointer or the focus. Its row, its curves and its legend entry all show it. */
export const highlighted: Store<Tariff | undefined> = createStore<Tariff | undefined>(undefined);

// Paper is for all the curves, wherever the pointer was left.
window.addEventListener('beforeprint', () => flushSync(() => highlighted.update(() => undefined)));

export function highlights(tariff: Tariff): DOMAttributes<Element> {
  const start = (): void => highlighted.update(() => tariff);
  const stop = (): void => highlighted.update(() => undefined);
  return { onPointerEnter: start, onFocus: start, onPointerLeave: stop, onBlur: stop };
}
