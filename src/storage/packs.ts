import * as z from 'zod/mini';
import { ok, parseTariff, parseVersioned, type Tariff } from '../engine';
import type { Pack } from '../formats/packs/pack';
import { type Collection, keyOf } from './database';

/** Version 1 had no `id`, and is valid as it is. */
export const STORED_PACK_VERSION = 2;

/** An imported pack. It is one record, so it is updated or removed as a whole. */
export interface StoredPack extends Pack {
  formatVersion: 1 | typeof STORED_PACK_VERSION;
  /** In milliseconds. Where two packs hold one sheet, the later import counts. */
  importedAt: number;
}

const storedPack = z.strictObject({
  formatVersion: z.literal([1, STORED_PACK_VERSION]),
  id: z.optional(z.string()),
  title: z.string(),
  madeOn: z.optional(z.string()),
  importedAt: z.number(),
  sheets: z.array(z.unknown()),
});

export const PACKS: Collection<StoredPack> = {
  kind: 'pack',
  parse: (json) => {
    const record = parseVersioned(storedPack, STORED_PACK_VERSION, json);
    if (!record.ok) return record;
    const sheets: Tariff[] = [];
    for (const item of record.value.sheets) {
      const sheet = parseTariff(item);
      if (!sheet.ok) return sheet;
      sheets.push(sheet.value);
    }
    return ok({ ...record.value, sheets });
  },
};

export function packKey({ title }: Pick<Pack, 'title'>): string {
  return keyOf(PACKS, title);
}

/** The last sound copy of a host's pack, for use offline. It is the host's data, so backups leave it out. */
export const HOSTED_COPY_KIND = 'hosted-pack';
