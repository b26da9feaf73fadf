import { type KeyboardEvent, type RefObject, useEffect, useRef } from 'react';
import { type Grid, type GridPlace, type KeyPress, placeAfter } from './moves';

function caretOf(element: HTMLElement): KeyPress['caret'] {
  if (!(element instanceof HTMLInputElement)) return undefined;
  const [start, end] = [element.selectionStart ?? 0, element.selectionEnd ?? 0];
  const isAllSelected = end - start === element.value.length;
  return { canGoLeft: !isAllSelected && end > 0, canGoRight: !isAllSelected && start < element.value.length };
}

interface GridKeys {
  onKeyDown: (event: KeyboardEvent) => void;
  goTo: (place: GridPlace) => void;
}

/** Moves the focus between cells. One that is not in the page yet is scrolled to first, and takes it when it appears. */
export function useGridKeys(
  scroller: RefObject<HTMLElement | null>,
  grid: Grid,
  scrollTo: (place: GridPlace) => void,
): GridKeys {
  const awaited = useRef<GridPlace>(undefined);

  function focus({ row, column }: GridPlace): boolean {
    const control = scroller.current?.querySelector<HTMLElement>(
      `[data-row="${row}"] [data-column="${column}"] :is(input, button)`,
    );
    if (!control) return false;
    // Leaving and entering the same cell commits it, as Enter in the last row must.
    control.blur();
    control.focus();
    if (control instanceof HTMLInputElement) control.select();
    return true;
  }

  function goTo(place: GridPlace): void {
    awaited.current = focus(place) ? undefined : place;
    if (awaited.current) scrollTo(place);
  }

  useEffect(() => {
    if (awaited.current && focus(awaited.current)) awaited.current = undefined;
  });

  function onKeyDown(event: KeyboardEvent): void {
    const control = event.target as HTMLElement;
    const [row, column] = ['row', 'column'].map((name) =>
      control.closest(`[data-${name}]`)?.getAttribute(`data-${name}`),
    );
    if (!row || !column || event.altKey || event.nativeEvent.isComposing) return;
    const press = {
      key: event.key,
      shiftKey: event.shiftKey,
      ctrlKey: event.ctrlKey || event.metaKey,
      caret: caretOf(control),
    };
    const next = placeAfter(press, { row: Number(row), column: Number(column) }, grid);
    if (!next) return;
    event.preventDefault();
    goTo(next);
  }

  return { onKeyDown, goTo };
}
