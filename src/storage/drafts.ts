import * as z from 'zod/mini';
import { parseTariff, parseVersioned, type Tariff } from '../engine';
import type { Doubt, Draft, DraftSheet } from '../formats/price-sheets/draft';
import { type Collection, keyOf, readRecords, type StoredRecord } from './database';

/** Version 1 had no `spans` and `tables`, and is valid as it is. */
export const DRAFT_VERSION = 2;
export const DRAFT_FILE_VERSION = 1;

export interface StoredDraft extends Draft {
  formatVersion: 1 | typeof DRAFT_VERSION;
  /** Keys sort in the order in which the drafts were made. */
  key: string;
  /** The user's stored sheet that this draft edits in place. */
  original?: Tariff;
  /** The PDF or picture that it was read from. The drafts of one document share it. */
  fileId?: string;
}

function passing<T>(schema: z.ZodMiniType): z.ZodMiniCustom<T, T> {
  return z.custom<T>((value) => schema.safeParse(value).success);
}

// A draft may be wrong in any way that the editor allows, so only what lists it is checked.
const sheet = z.looseObject({
  operator: z.optional(z.string()),
  validFrom: z.nullish(z.string()),
  source: z.optional(z.looseObject({ title: z.optional(z.string()) })),
});
const box = z.object({ left: z.number(), top: z.number(), right: z.number(), bottom: z.number() });
const place = z.object({ page: z.number(), box });

const draft = z.object({
  formatVersion: z.literal([1, DRAFT_VERSION]),
  key: z.string(),
  original: z.optional(z.custom<Tariff>((value) => parseTariff(value).ok)),
  fileId: z.optional(z.string()),
  sheet: passing<DraftSheet>(sheet),
  doubts: z.array(passing<Doubt>(z.looseObject({ code: z.string(), path: z.string() }))),
  sourceLines: z.array(z.string()),
  spans: z.optional(z.array(z.array(z.tuple([z.number(), z.number()])))),
  tables: z.optional(z.array(z.object({ lines: z.array(z.number()), places: z.array(place) }))),
  pages: z.optional(z.array(z.object({ width: z.number(), height: z.number(), turn: z.optional(z.number()) }))),
  figures: z.optional(
    z.array(
      z.object({
        text: z.string(),
        value: z.string(),
        line: z.number(),
        paths: z.array(z.string()),
        isMoney: z.boolean(),
        place: z.optional(place),
        confidence: z.optional(z.number()),
      }),
    ),
  ),
  evidence: z.optional(z.array(z.object({ path: z.string(), names: z.array(z.string()) }))),
});

export const DRAFTS: Collection<StoredDraft> = {
  kind: 'draft',
  parse: (json) => parseVersioned(draft, DRAFT_VERSION, json),
};

const draftFile = z.object({ formatVersion: z.literal(DRAFT_FILE_VERSION), bytes: z.instanceof(Uint8Array) });

export const DRAFT_FILES: Collection<z.infer<typeof draftFile>> = {
  kind: 'draft-file',
  parse: (value) => parseVersioned(draftFile, DRAFT_FILE_VERSION, value),
};

/** Undefined where there is no such record, or one that this release cannot read. */
export async function readOne<T>(collection: Collection<T>, id: string): Promise<T | undefined> {
  const wanted = keyOf(collection, id);
  const parsed = collection.parse((await readRecords(wanted)).find(({ key }) => key === wanted)?.value);
  return parsed.ok ? parsed.value : undefined;
}

/** A backup is JSON and has no room for documents. A restored draft shows its text instead. */
export function withoutDraftFiles(records: readonly StoredRecord[]): StoredRecord[] {
  return records.filter(({ key }) => !key.startsWith(keyOf(DRAFT_FILES, '')));
}
