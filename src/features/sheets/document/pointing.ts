import { createStore } from '../../../ui/state/store';

/** The field that has the focus, or had it last. */
export interface Target {
  path: string;
  label: string;
  element: HTMLElement;
  /** What the field would store for a figure. Left out where it takes no number. */
  toStored?: (value: string) => unknown;
}

/** What the form and the document point at in each other. Apart from the draft, so that pointing renders no field. */
export interface Pointing {
  target?: Target;
  /** The index of the figure that is picked out. */
  figure?: number;
  /** The user picked the figure in the document, and may mean it for the field. */
  isChosen?: boolean;
  /** A line that a doubt speaks of. */
  line?: number;
}

export const pointing = createStore<Pointing>({});

export const REVIEW_ID = 'review';
export const DOCUMENT_ID = 'source-document';
export const figureId = (index: number): string => `source-figure-${index}`;
export const lineId = (line: number): string => `source-line-${line}`;

export function focusDocument(): void {
  document.getElementById(DOCUMENT_ID)?.focus({ preventScroll: true });
}
