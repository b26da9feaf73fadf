import { type QueryClient, type UseMutationResult, useMutation, useQueryClient } from '@tanstack/react-query';
import { applyChanges, type Change } from './database';

/** The first part of the key of every query that reads the database; the second is the record kind. */
export const STORED = 'stored';

const otherTabs = new BroadcastChannel('gasnetzvergleich');

async function refresh(client: QueryClient, kinds: readonly string[]): Promise<void> {
  await Promise.all(kinds.map((kind) => client.invalidateQueries({ queryKey: [STORED, kind], refetchType: 'all' })));
}

export function followOtherTabs(client: QueryClient): void {
  otherTabs.onmessage = ({ data }: MessageEvent<string[]>) => refresh(client, data);
}

/** Writes changes, then brings this tab and all others up to date. Resolves to false where a condition did not hold. */
export function useChanges(): UseMutationResult<boolean, Error, readonly Change[]> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: applyChanges,
    onSuccess: async (_, changes) => {
      const kinds = [...new Set(changes.map(({ key }) => key.split('/')[0] ?? ''))];
      otherTabs.postMessage(kinds);
      // Only now is there something worth keeping, and some browsers ask the user.
      void navigator.storage?.persist?.().catch(() => false);
      await refresh(client, kinds);
    },
  });
}
