import { keepPreviousData, useQuery, useQueryClient } from '@tanstack/react-query';
import { proxy } from 'comlink';
import { useState } from 'react';
import type { Portfolio } from '../../storage/portfolios';
import { inSitesWorker } from './in-worker';
import type { Plan, Pricing } from './pricing';
import type { Planning } from './use-plan';

export interface PricingJob {
  /** The result for the present rows and plan. */
  pricing: Pricing | undefined;
  /** The last result, with its plan. It holds the page's layout while the next is computed. */
  last: { pricing: Pricing; plan: Plan } | undefined;
  isRunning: boolean;
  share: number;
  error: Error | null;
  cancel: () => void;
  restart: () => void;
}

/** Prices a portfolio in a worker. A change of rows or plan stops the running job and starts the next. */
export function usePricing(
  { revision, headings, rows, mapping }: Portfolio,
  { plan, key }: Planning,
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
      return { pricing, plan };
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
