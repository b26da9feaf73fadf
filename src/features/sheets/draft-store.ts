import type { Draft } from '../../formats/price-sheets/draft';
import { applyChanges, type Change, keyOf, loadCollection, type StoredRecord } from '../../storage/database';
import {
  DRAFT_FILE_VERSION,
  DRAFT_FILES,
  DRAFT_VERSION,
  DRAFTS,
  readOne,
  type StoredDraft,
} from '../../storage/drafts';
import { randomId } from '../../storage/portfolios';
import { createStore } from '../../ui/state/store';
import { guardUnsaved } from '../../ui/state/unsaved';
import type { EditState } from './editor/edits';

export interface OpenDraft extends StoredDraft {
  /** Earlier states, for undo. They end with the tab. */
  history: EditState[];
}

/** Each change shows here at once, and is then written to the database. */
export const drafts = createStore<OpenDraft[]>([]);
export const unreadableDrafts = createStore<StoredRecord[]>([]);
/** True while the database refuses the drafts, which then live only in this tab. */
export const draftsAtRisk = createStore(false);

const otherTabs = new BroadcastChannel('gasnetzvergleich-drafts');
const unwritten = new Map<string, Change>();
let isWriting = false;
let lastStamp = 0;

guardUnsaved(() => unwritten.size > 0 && drafts.get().length > 0);

async function writeAll(): Promise<void> {
  if (isWriting) return;
  isWriting = true;
  try {
    // Keystrokes that come during one write go into the next together.
    while (unwritten.size > 0) {
      const changes = [...unwritten.values()];
      await applyChanges(changes);
      for (const change of changes) if (unwritten.get(change.key) === change) unwritten.delete(change.key);
      otherTabs.postMessage(changes.map(({ key }) => key));
    }
    draftsAtRisk.update(() => false);
  } catch {
    draftsAtRisk.update(() => true);
  } finally {
    isWriting = false;
  }
}

function write(changes: readonly Change[]): void {
  for (const change of changes) unwritten.set(change.key, change);
  void writeAll();
}

function changeFor({ history: _, ...stored }: OpenDraft): Change {
  return { key: keyOf(DRAFTS, stored.key), value: stored };
}

/** Shows what is stored in place of the drafts with these keys, except where this tab has something newer. */
function adopt(keys: readonly string[], stored: readonly StoredDraft[]): void {
  const taken = new Set(keys.filter((key) => !unwritten.has(keyOf(DRAFTS, key))));
  drafts.update((all) =>
    [
      ...all.filter(({ key }) => !taken.has(key)),
      ...stored.filter(({ key }) => taken.has(key)).map((draft) => ({ ...draft, history: [] })),
    ].sort((a, b) => (a.key < b.key ? -1 : 1)),
  );
}

export async function loadDrafts(): Promise<void> {
  const { items, unreadable } = await loadCollection(DRAFTS);
  adopt(
    items.map(({ key }) => key),
    items,
  );
  unreadableDrafts.update(() => unreadable);
}

otherTabs.onmessage = async ({ data }: MessageEvent<string[]>) => {
  const prefix = keyOf(DRAFTS, '');
  const keys = data.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
  const stored = await Promise.all(keys.map((key) => readOne(DRAFTS, key)));
  adopt(
    keys,
    stored.filter((draft) => draft !== undefined),
  );
};

function newKey(): string {
  lastStamp = Math.max(Date.now(), lastStamp + 1);
  return `${lastStamp.toString(36)}-${randomId().slice(0, 6)}`;
}

/** Opens the drafts of one document, and gives their keys. */
export function addDrafts(read: readonly (Draft & Pick<StoredDraft, 'original'>)[], bytes?: Uint8Array): string[] {
  const fileId = bytes && newKey();
  const added = read.map(
    (draft): OpenDraft => ({
      ...draft,
      formatVersion: DRAFT_VERSION,
      key: newKey(),
      ...(fileId && { fileId }),
      history: [],
    }),
  );
  drafts.update((all) => [...all, ...added]);
  const file = fileId ? [{ key: keyOf(DRAFT_FILES, fileId), value: { formatVersion: DRAFT_FILE_VERSION, bytes } }] : [];
  write([...added.map(changeFor), ...file]);
  return added.map(({ key }) => key);
}

export function updateDraft(key: string, change: (draft: OpenDraft) => OpenDraft): void {
  drafts.update((all) => all.map((draft) => (draft.key === key ? change(draft) : draft)));
  write(
    drafts
      .get()
      .filter((draft) => draft.key === key)
      .map(changeFor),
  );
}

/** A file goes with the last of its drafts. */
export function removeDrafts(keys: readonly string[]): void {
  const removed = drafts.get().filter(({ key }) => keys.includes(key));
  drafts.update((all) => all.filter((draft) => !removed.includes(draft)));
  const needed = new Set(drafts.get().map(({ fileId }) => fileId));
  write([
    ...removed.map(({ key }) => ({ key: keyOf(DRAFTS, key) })),
    ...removed.flatMap(({ fileId }) => (fileId && !needed.has(fileId) ? [{ key: keyOf(DRAFT_FILES, fileId) }] : [])),
  ]);
}

export async function fileOfDraft(fileId: string): Promise<Uint8Array | undefined> {
  const waiting = DRAFT_FILES.parse(unwritten.get(keyOf(DRAFT_FILES, fileId))?.value);
  return (waiting.ok ? waiting.value : await readOne(DRAFT_FILES, fileId))?.bytes;
}
