import { useEffect, useLayoutEffect, useRef } from 'react';

/** Keeps the field that is being typed in at its place on the screen, when the keystroke changes what is above it. */
export function useSteadyField(): void {
  const typed = useRef<{ field: Element; top: number }>(undefined);
  useEffect(() => {
    const note = ({ target }: Event): void => {
      if (target instanceof Element) typed.current = { field: target, top: target.getBoundingClientRect().top };
      // A keystroke that changes nothing must not undo a later scroll.
      requestAnimationFrame(() => (typed.current = undefined));
    };
    window.addEventListener('input', note, true);
    return () => window.removeEventListener('input', note, true);
  }, []);
  useLayoutEffect(() => {
    const { field, top = 0 } = typed.current ?? {};
    if (field?.isConnected) window.scrollBy(0, field.getBoundingClientRect().top - top);
  });
}
