import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { useState } from 'react';
import type { Plan } from '../../engine';
import type { ListPricing } from '../../formats/site-lists/price';
import type { SiteTable } from '../../formats/site-lists/types';
import type { Portfolio } from '../../storage/portfolios';
import { inSitesWorker } from './in-worker';
import type { Planning } from './use-plan';

/** A result with the rows and the plan that it is for. */
export interface Priced {
  pricing: ListPricing;
  plan: Plan;
  table: SiteTable;
  operatorNames: ReadonlyMap<string, string>;
}

export interface PricingJob {
  /** The result for the present rows and plan. */
  pricing: ListPricing | undefined;
  /** The last result. It holds the page's layout while the next is computed. */
  last: Priced | undefined;
  isRunning: boolean;
  share: number;
  error: Error | null;
  cancel: () => void;
  restart: () => void;
}

/** Prices a portfolio in a worker. A change of rows or plan stops the running job and starts the next. */
export function usePricing(
  { revision, headings, rows, mapping }: Portfolio,
  { plan, key, match }: Planning,
  enabled: boolean,
): PricingJob {
  const client = useQueryClient();
  const [share, setShare] = useState(0);
  const queryKey = ['pricing', revision, key];
  const query = useQuery({
    queryKey,
    queryFn: async ({ signal }) => {
      const pricing = await inSitesWorker(
        (api) =>
          api.price(
            { headings, rows, mapping },
            plan,
            proxy((done: number) => setShare(done)),
          ),
        signal,
      );
      return { pricing, plan, table: { headings, rows, mapping }, operatorNames: match.names };
    },
    enabled,
    gcTime: 0,
    placeholderData: keepPreviousData,
  });
  return {
    pricing: enabled && !query.isPlaceholderData ? query.data?.pricing : undefined,
    last: query.data,
    isRunning: query.isFetching,
    share,
    error: query.error,
    cancel: () => void client.cancelQueries({ queryKey }),
    restart: () => void query.refetch(),
  };
}
