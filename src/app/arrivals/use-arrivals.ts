import { useQueryClient } from '@tanstack/react-query';
import { useCallback, useEffect, useLayoutEffect, useRef } from 'react';
import { ARRIVALS_KEY, type Arrivals } from '../../storage/catalogue';
import { arrivalOf, LINKED_SHEETS, linkArrival } from '../../ui/domain/packs/arrival-state';
import { forgetParam, useParam } from '../../ui/state/location';
import { loadProvided } from './provided';

/** Brings in the provided and the linked sheets, and returns the way to put the linked ones away. */
export function useArrivals(): () => void {
  const client = useQueryClient();
  const publish = useCallback(
    (change: Arrivals): void =>
      void client.setQueryData<Arrivals>(ARRIVALS_KEY, (arrivals) => ({ ...arrivals, ...change })),
    [client],
  );
  const hasStarted = useRef(false);
  useEffect(() => {
    if (!hasStarted.current) void loadProvided((provided) => publish({ provided }));
    hasStarted.current = true;
  }, [publish]);

  // A link's sheets stay while the reader looks at other views, whose links do not carry them.
  const text = useParam(LINKED_SHEETS);
  const taken = useRef<string>(undefined);
  useLayoutEffect(() => {
    if (!text || text === taken.current) return;
    taken.current = text;
    linkArrival.update(() => ({ isLoading: true }));
    void import('../../formats/packs/link').then(async ({ sheetsFromLink }) => {
      const read = await sheetsFromLink(text);
      if (text !== taken.current) return;
      publish({ linked: read.ok ? read.value.sheets : undefined });
      linkArrival.update(() => arrivalOf(read));
    });
  }, [text, publish]);

  return () => {
    taken.current = undefined;
    forgetParam(LINKED_SHEETS);
    publish({ linked: undefined });
    linkArrival.update(() => ({ isLoading: false }));
  };
}
