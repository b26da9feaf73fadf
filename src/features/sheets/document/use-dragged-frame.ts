import { type CSSProperties, type PointerEvent, useRef, useState } from 'react';
import type { Box } from '../../../formats/document/page';
import { boxAround } from '../../../formats/tables/pages/geometry';

/** A shorter way is a click with an unsteady hand. */
const LEAST_DRAG_PIXELS = 10;

/** The figures that a box on the screen touches. Text has ragged columns, so there whole lines count. */
export function figuresUnder(document: HTMLElement, box: Box): number[] {
  return [...document.querySelectorAll<HTMLElement>('[data-figure]')].flatMap((element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const isLevel = (top + bottom) / 2 >= box.top && (top + bottom) / 2 <= box.bottom;
    const isBetween = element.closest('.source-text') !== null || (right >= box.left && left <= box.right);
    return isLevel && isBetween ? Number(element.dataset.figure) : [];
  });
}

interface DraggedFrame {
  /** Where to draw it in the scrolling area. */
  style?: CSSProperties;
  events: Record<'onPointerDown' | 'onPointerMove' | 'onPointerUp', (event: PointerEvent<HTMLElement>) => void>;
}

/** A frame dragged with the mouse. A finger scrolls instead, and marks a table by its corners. */
export function useDraggedFrame(onFrame: (figures: number[]) => void): DraggedFrame {
  const start = useRef<Box>(undefined);
  const [box, setBox] = useState<Box>();
  // Counted from the content's corner, so that the document may scroll during the drag.
  const originOf = (area: HTMLElement): [number, number] => {
    const { left, top } = area.getBoundingClientRect();
    return [left - area.scrollLeft, top - area.scrollTop];
  };
  const pointOf = ({ currentTarget, clientX, clientY }: PointerEvent<HTMLElement>): Box => {
    const [x, y] = originOf(currentTarget);
    return { left: clientX - x, right: clientX - x, top: clientY - y, bottom: clientY - y };
  };

  const events: DraggedFrame['events'] = {
    onPointerDown: (event) => {
      const isOnContent = event.target !== event.currentTarget;
      start.current = event.pointerType === 'mouse' && event.button === 0 && isOnContent ? pointOf(event) : undefined;
    },
    onPointerMove: (event) => {
      const next = start.current && event.buttons === 1 ? boxAround([start.current, pointOf(event)]) : undefined;
      if (!next || (!box && next.bottom - next.top < LEAST_DRAG_PIXELS)) return;
      event.currentTarget.setPointerCapture(event.pointerId);
      getSelection()?.removeAllRanges();
      setBox(next);
    },
    onPointerUp: ({ currentTarget }) => {
      start.current = undefined;
      setBox(undefined);
      const [x, y] = originOf(currentTarget);
      const onScreen = box && { left: box.left + x, right: box.right + x, top: box.top + y, bottom: box.bottom + y };
      const figures = onScreen ? figuresUnder(currentTarget, onScreen) : [];
      if (figures.length > 0) onFrame(figures);
    },
  };
  return {
    events,
    style: box && { left: box.left, top: box.top, width: box.right - box.left, height: box.bottom - box.top },
  };
}
