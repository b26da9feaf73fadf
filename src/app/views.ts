import type { ComponentType } from 'react';
import { CompareView } from '../features/compare/CompareView';

export const VIEW_NAMES = ['compare'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export const VIEWS: Record<ViewName, ComponentType> = { compare: CompareView };
