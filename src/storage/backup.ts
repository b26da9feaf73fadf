import { isSame, ok, type Problem, type Result, refuse } from '../engine';
import { decodeText } from '../formats/document/decode';
import { parseJson } from '../formats/document/json';
import type { FileProblem } from '../formats/document/problems';
import { readRecords, type StoredRecord } from './database';

const BACKUP_VERSION = 1;
/** Larger than other files, so that a backup of several large portfolios always opens. */
export const MAX_BACKUP_MB = 400;
const MAX_BACKUP_VALUES = 50_000_000;

export type BackupProblem = FileProblem | Problem | { code: 'not-a-backup' };

/** Records go in as they are stored, so even one that this release cannot read is saved and restored. */
export function backupText(records: readonly StoredRecord[]): string {
  return JSON.stringify({ application: 'gasnetzvergleich', backupVersion: BACKUP_VERSION, records });
}

export function readBackup(bytes: Uint8Array): Result<StoredRecord[], BackupProblem> {
  const json = parseJson(decodeText(bytes), MAX_BACKUP_VALUES);
  if (!json.ok) return json;
  const { backupVersion, records } = (json.value ?? {}) as { backupVersion?: unknown; records?: unknown };
  if (typeof backupVersion !== 'number') return refuse({ code: 'not-a-backup' });
  if (backupVersion > BACKUP_VERSION)
    return refuse({ code: 'newer-format', found: backupVersion, supported: BACKUP_VERSION });
  const isRecord = (record: Partial<StoredRecord> | null): boolean =>
    typeof record?.key === 'string' && record.value !== undefined;
  if (!Array.isArray(records) || !records.every(isRecord)) return refuse({ code: 'not-a-backup' });
  return ok(records.map(({ key, value }: StoredRecord) => ({ key, value })));
}

export interface RestorePlan {
  added: StoredRecord[];
  /** Stored here too, with other content. */
  differing: StoredRecord[];
  unchanged: number;
}

export async function planRestore(records: readonly StoredRecord[]): Promise<RestorePlan> {
  const stored = new Map((await readRecords()).map(({ key, value }) => [key, value]));
  const added = records.filter(({ key }) => !stored.has(key));
  const differing = records.filter(({ key, value }) => stored.has(key) && !isSame(stored.get(key), value));
  return { added, differing, unchanged: records.length - added.length - differing.length };
}
