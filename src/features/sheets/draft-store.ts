import { isSame } from '../../engine';
import type { Draft } from '../../formats/price-sheets/draft';
import { applyChanges, faultOf, keyOf, loadCollection, readRecords, type StoredRecord } from '../../storage/database';
import {
  DRAFT_FILE_VERSION,
  DRAFT_FILES,
  DRAFT_VERSION,
  DRAFTS,
  readOne,
  type StoredDraft,
} from '../../storage/drafts';
import { randomId } from '../../storage/portfolios';
import { setParams } from '../../ui/state/location';
import { createStore } from '../../ui/state/store';
import { guardUnsaved } from '../../ui/state/unsaved';
import type { EditState } from './editor/edits';

export interface OpenDraft extends StoredDraft {
  /** Earlier states, for undo. They end with the tab. */
  history: EditState[];
  /** Set where another tab's change crossed this tab's and the draft was kept for that reason: its key until then. */
  rescuedFrom?: string;
}

/** Each change shows here at once, and is then written to the database. */
export const drafts = createStore<OpenDraft[]>([]);
export const unreadableDrafts = createStore<StoredRecord[]>([]);
/** True while the database refuses a draft, which then lives only in this tab. */
export const draftsAtRisk = createStore(false);

const otherTabs = new BroadcastChannel('gasnetzvergleich-drafts');
/** Each draft as this tab last read or wrote it. Nothing else is overwritten or deleted. */
const seen = new Map<string, StoredDraft>();
/** The keys of the drafts that were changed or removed here since. */
const unwritten = new Set<string>();
/** By id. A file that the database refuses stays here; after this tab, its draft shows the text instead. */
const unwrittenFiles = new Map<string, Uint8Array>();
const dueFiles: string[] = [];
let isWriting = false;
let isDue = false;
let lastStamp = 0;

guardUnsaved(() => drafts.get().some(({ key }) => unwritten.has(key)));

function find(key: string): OpenDraft | undefined {
  return drafts.get().find((draft) => draft.key === key);
}

function isSameWork(a: unknown, b: StoredDraft | undefined): boolean {
  const { sheet, doubts } = (a ?? {}) as Partial<StoredDraft>;
  return isSame([sheet, doubts], [b?.sheet, b?.doubts]);
}

function storedOf({ history: _, rescuedFrom: __, ...stored }: OpenDraft): StoredDraft {
  return stored;
}

/** Shows what is stored in place of the drafts with these keys, except where this tab has something newer. */
function adopt(keys: readonly string[], stored: readonly (StoredDraft | undefined)[]): void {
  const now = new Map(stored.map((draft) => [draft?.key, draft]));
  const taken = new Set(keys.filter((key) => !unwritten.has(key) && !isSameWork(now.get(key), seen.get(key))));
  const arrived = [...taken].flatMap((key) => now.get(key) ?? []);
  for (const key of taken) seen.delete(key);
  for (const draft of arrived) seen.set(draft.key, draft);
  drafts.update((all) =>
    [...all.filter(({ key }) => !taken.has(key)), ...arrived.map((draft) => ({ ...draft, history: [] }))].sort(
      (a, b) => (a.key < b.key ? -1 : 1),
    ),
  );
}

async function reload(keys: readonly string[]): Promise<void> {
  adopt(keys, await Promise.all(keys.map((key) => readOne(DRAFTS, key))));
}

/** Another tab was first. Its version keeps the key, and what was typed here goes on as a draft of its own. */
async function rescue(key: string): Promise<void> {
  const mine = find(key);
  const kept = mine ? newKey() : key;
  const mark = (): void =>
    drafts.update((all) =>
      all.map((draft) => (draft.key === key ? { ...draft, key: kept, rescuedFrom: draft.rescuedFrom ?? key } : draft)),
    );
  unwritten.delete(key);
  if (mine) {
    mark();
    // An open review follows what was typed in it.
    if (window.location.hash.includes(key)) setParams({ draft: kept });
    write([kept]);
  }
  seen.delete(key);
  await reload([key]);
  if (!mine) mark();
}

async function writeDraft(key: string): Promise<void> {
  const [draft, before] = [find(key), seen.get(key)];
  const value = draft && storedOf(draft);
  const onlyIf = (stored: unknown): boolean => isSameWork(stored, before) || isSameWork(stored, value);
  if (!(await applyChanges([{ key: keyOf(DRAFTS, key), value, onlyIf }]))) return rescue(key);
  if (find(key) === draft) unwritten.delete(key);
  if (value) seen.set(key, value);
  else seen.delete(key);
  // A file goes with the last of its drafts.
  const fileId = !draft && before?.fileId;
  if (fileId && !drafts.get().some((other) => other.fileId === fileId)) {
    unwrittenFiles.delete(fileId);
    await applyChanges([{ key: keyOf(DRAFT_FILES, fileId) }]);
  }
}

/** Tried once, since every keystroke would otherwise copy a file that does not fit. */
async function writeFile(fileId: string): Promise<void> {
  const bytes = unwrittenFiles.get(fileId);
  const change = { key: keyOf(DRAFT_FILES, fileId), value: { formatVersion: DRAFT_FILE_VERSION, bytes } };
  if (bytes && (await applyChanges([change]).catch(() => false))) unwrittenFiles.delete(fileId);
}

/** A document can be opened again, but what was typed cannot. False where there was no file to give way. */
async function dropFiles(): Promise<boolean> {
  const records = await readRecords(keyOf(DRAFT_FILES, ''));
  for (const { key, value } of records) {
    const file = DRAFT_FILES.parse(value);
    if (file.ok) unwrittenFiles.set(key.slice(keyOf(DRAFT_FILES, '').length), file.value.bytes);
  }
  return records.length > 0 && applyChanges(records.map(({ key }) => ({ key })));
}

async function writeAll(): Promise<void> {
  isWriting = true;
  // Keystrokes that come during one round go into the next together.
  while (isDue) {
    isDue = false;
    const [keys, files] = [[...unwritten], dueFiles.splice(0)];
    // Each by itself, so that one that does not fit costs no other.
    const results = await Promise.allSettled(keys.map(writeDraft));
    const faults = results.flatMap((result) => (result.status === 'rejected' ? faultOf(result.reason) : []));
    if (faults.includes('full') && (await dropFiles().catch(() => false))) isDue = true;
    else draftsAtRisk.update(() => faults.length > 0);
    otherTabs.postMessage(keys.map((key) => keyOf(DRAFTS, key)));
    // Not beside the drafts: Chromium then counts even a file that it refuses against the quota.
    for (const fileId of files) await writeFile(fileId);
  }
  isWriting = false;
}

function write(keys: readonly string[]): void {
  for (const key of keys) unwritten.add(key);
  isDue = true;
  if (!isWriting) void writeAll();
}

export async function loadDrafts(): Promise<void> {
  const { items, unreadable } = await loadCollection(DRAFTS);
  adopt(
    items.map(({ key }) => key),
    items,
  );
  unreadableDrafts.update(() => unreadable);
}

otherTabs.onmessage = ({ data }: MessageEvent<string[]>) => {
  const prefix = keyOf(DRAFTS, '');
  return reload(data.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length)));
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
  const keys = added.map(({ key }) => key);
  drafts.update((all) => [...all, ...added]);
  if (fileId) {
    unwrittenFiles.set(fileId, bytes);
    dueFiles.push(fileId);
  }
  write(keys);
  return keys;
}

export function updateDraft(key: string, change: (draft: OpenDraft) => OpenDraft): void {
  if (!find(key)) return;
  drafts.update((all) => all.map((draft) => (draft.key === key ? change(draft) : draft)));
  write([key]);
}

export function removeDrafts(keys: readonly string[]): void {
  drafts.update((all) => all.filter(({ key }) => !keys.includes(key)));
  write(keys);
}

export async function fileOfDraft(fileId: string): Promise<Uint8Array | undefined> {
  return unwrittenFiles.get(fileId) ?? (await readOne(DRAFT_FILES, fileId))?.bytes;
}
