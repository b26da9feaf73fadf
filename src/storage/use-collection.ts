import { useSuspenseQuery } from '@tanstack/react-query';
import { STORED } from './changes';
import { type Collection, type Loaded, loadCollection } from './database';

export function useCollection<T>(collection: Collection<T>): Loaded<T> {
  return useSuspenseQuery({ queryKey: [STORED, collection.kind], queryFn: () => loadCollection(collection) }).data;
}
