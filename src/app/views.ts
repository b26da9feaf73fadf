import { type ComponentType, lazy } from 'react';
import { CompareView } from '../features/compare/CompareView';

export const VIEW_NAMES = ['compare', 'sheets', 'sites', 'bill'] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

/** Only the first view is part of the first download. */
export const VIEWS: Record<ViewName, ComponentType> = {
  compare: CompareView,
  sheets: lazy(() => import('../features/sheets/SheetsView')),
  sites: lazy(() => import('../features/sites/SitesView')),
  bill: lazy(() => import('../features/bill/BillView')),
};
