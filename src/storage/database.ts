import { type IDBPDatabase, openDB } from 'idb';
import type { Result } from '../engine';

/** Everything a user stores is one record under `<kind>/<id>`. Each value carries its own format version. */
export interface StoredRecord {
  key: string;
  value: unknown;
}

export interface Collection<T> {
  kind: string;
  /** Takes every released format version. */
  parse: (json: unknown) => Result<T>;
}

export type StorageFault = 'full' | 'blocked';

export interface Loaded<T> {
  items: T[];
  /** Kept as they are: a later release may read them. */
  unreadable: StoredRecord[];
  fault?: StorageFault;
}

const NAME = 'gasnetzvergleich';
const STORE = 'records';
/** Some browsers neither open nor refuse, and the bundled sheets should not wait for ever. */
const OPEN_TIMEOUT_MS = 8000;

let opening: Promise<IDBPDatabase> | undefined;

async function open(): Promise<IDBPDatabase> {
  const forget = (): void => {
    void opening?.then((database) => database.close());
    opening = undefined;
  };
  opening ??= openDB(NAME, 1, {
    upgrade: (database) => database.createObjectStore(STORE),
    blocking: forget,
    terminated: forget,
  });
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error('The database does not open')), OPEN_TIMEOUT_MS);
  });
  try {
    return await Promise.race([opening, timeout]);
  } catch (error) {
    opening = undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

export function faultOf(error: unknown): StorageFault {
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'blocked';
}

export function keyOf({ kind }: Collection<unknown>, id: string): string {
  return `${kind}/${id}`;
}

export async function readRecords(prefix = ''): Promise<StoredRecord[]> {
  const range = IDBKeyRange.bound(prefix, `${prefix}\uffff`);
  const { store } = (await open()).transaction(STORE);
  const [keys, values] = await Promise.all([store.getAllKeys(range), store.getAll(range)]);
  return keys.map((key, index) => ({ key: String(key), value: values[index] }));
}

export async function loadCollection<T>(collection: Collection<T>): Promise<Loaded<T>> {
  const loaded: Loaded<T> = { items: [], unreadable: [] };
  try {
    for (const record of await readRecords(keyOf(collection, ''))) {
      const parsed = collection.parse(record.value);
      if (parsed.ok) loaded.items.push(parsed.value);
      else loaded.unreadable.push(record);
    }
    return loaded;
  } catch (error) {
    return { ...loaded, fault: faultOf(error) };
  }
}

/** A change to one record. Without a value it is deleted. */
export interface Change {
  key: string;
  value?: unknown;
  /** Looks at what is stored now, which another tab may have written. False leaves everything as it is. */
  onlyIf?: (stored: unknown) => boolean;
}

/** Applies all changes or none. False where a condition did not hold. */
export async function applyChanges(changes: readonly Change[]): Promise<boolean> {
  const transaction = (await open()).transaction(STORE, 'readwrite');
  const { store } = transaction;
  // A failure reaches the caller once, below; the requests that it drags down need no handler of their own.
  const quietly = (request: Promise<unknown>): void => void request.catch(() => undefined);
  quietly(transaction.done);
  const allowed = await Promise.all(changes.map(async ({ key, onlyIf }) => !onlyIf || onlyIf(await store.get(key))));
  if (!allowed.every(Boolean)) return false;
  try {
    for (const { key, value } of changes) quietly(value === undefined ? store.delete(key) : store.put(value, key));
  } catch (error) {
    transaction.abort();
    throw error;
  }
  await transaction.done;
  return true;
}
