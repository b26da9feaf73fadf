import type { Problem, Tariff } from '../../engine';
import type { FileProblem } from '../document/problems';

export const PACK_VERSION = 1;
export const PACK_LIMITS = { sheets: 20_000, megabytes: 80, titleLength: 200 } as const;

/** Price sheets to pass on. */
export interface Pack {
  /** A later pack with the same id updates this one. Where either has none, the title decides. */
  id?: string;
  title: string;
  /** The day on which it was written. */
  madeOn?: string;
  sheets: Tariff[];
}

export interface BadSheet {
  /** In the pack's list, from 1. */
  place: number;
  /** Its operator or id, as far as it has one. */
  name: string;
  /** Empty where the sheet is sound, but an earlier one has its id. */
  problems: Problem[];
}

export interface ReadPack extends Pack {
  bad: BadSheet[];
}

export type PackProblem = FileProblem | Problem | { code: 'not-a-pack' } | { code: 'too-many-sheets'; limit: number };

export function packSizeProblem(bytes: number): PackProblem | undefined {
  return bytes > PACK_LIMITS.megabytes * 2 ** 20
    ? { code: 'file-too-large', limitMb: PACK_LIMITS.megabytes }
    : undefined;
}
