import { type Context, createContext, use } from 'react';
import type { Problem } from '../../../engine';
import type { EditState } from './edits';

export interface Editing extends EditState {
  problems: readonly Problem[];
  /** Changes with the same `group` in a row are one step of undo, as the keystrokes in one field are. */
  edit: (change: (state: EditState) => EditState, group?: string) => void;
}

export const EditingContext: Context<Editing | undefined> = createContext<Editing | undefined>(undefined);

export function useEditing(): Editing {
  const editing = use(EditingContext);
  if (!editing) throw new Error('Editor fields need an EditingContext');
  return editing;
}
