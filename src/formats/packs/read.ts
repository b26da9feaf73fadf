import * as z from 'zod/mini';
import { isIsoDate, ok, parseTariff, type Result, refuse, sheetSchema, type Tariff } from '../../engine';
import { text, validate } from '../../engine/validation';
import { decodeText } from '../document/decode';
import { parseJson } from '../document/json';
import { type BadSheet, PACK_LIMITS, PACK_VERSION, type PackProblem, packSizeProblem, type ReadPack } from './pack';

const PROGRESS_EVERY = 250;
/** More than real sheets have in a pack of the largest size. */
const MAX_VALUES = 6_000_000;

/** Other keys are allowed, so that a later release may add some. */
const head = {
  packVersion: z.literal(PACK_VERSION),
  title: text(PACK_LIMITS.titleLength),
  madeOn: z.optional(z.string()),
};
const envelope = z.looseObject({ ...head, sheets: z.array(z.unknown()) });

/** What is published as JSON Schema. The reader checks the sheets one by one, so that a bad one spoils no other. */
export const packSchema = z.looseObject({
  ...head,
  id: z.optional(z.string()),
  sheets: z.array(sheetSchema).check(z.maxLength(PACK_LIMITS.sheets)),
});

function nameOf(json: unknown): string {
  const { operator, id } = (json ?? {}) as Record<string, unknown>;
  return [operator, id]
    .filter((part) => typeof part === 'string')
    .map((part) => part.slice(0, 120))
    .join(', ');
}

function parsePack(json: unknown, onProgress?: (share: number) => void): Result<ReadPack, PackProblem> {
  const found = (json as { packVersion?: unknown } | null)?.packVersion;
  if (found === undefined) return refuse({ code: 'not-a-pack' });
  if (typeof found === 'number' && found > PACK_VERSION)
    return refuse({ code: 'newer-format', found, supported: PACK_VERSION });
  const parsed = validate(envelope, json, () => []);
  if (!parsed.ok) return parsed;
  const { id, title, madeOn, sheets: items } = parsed.value;
  if (items.length > PACK_LIMITS.sheets) return refuse({ code: 'too-many-sheets', limit: PACK_LIMITS.sheets });

  const sheets = new Map<string, Tariff>();
  const bad: BadSheet[] = [];
  for (const [index, item] of items.entries()) {
    if (index % PROGRESS_EVERY === 0) onProgress?.(index / items.length);
    const read = parseTariff(item);
    if (read.ok && !sheets.has(read.value.id)) {
      const { $schema: _editorHint, ...sheet } = read.value;
      sheets.set(sheet.id, sheet);
    } else bad.push({ place: index + 1, name: nameOf(item), problems: read.ok ? [] : read.problems.slice(0, 3) });
  }
  return ok({
    ...(typeof id === 'string' && id !== '' && { id }),
    title: title.trim(),
    ...(madeOn && isIsoDate(madeOn) && { madeOn }),
    sheets: [...sheets.values()],
    bad,
  });
}

/** Reads a pack's file. A bad sheet is named, and the others load. */
export async function readPack(
  bytes: Uint8Array,
  onProgress?: (share: number) => void,
): Promise<Result<ReadPack, PackProblem>> {
  const tooLarge = packSizeProblem(bytes.length);
  if (tooLarge) return refuse(tooLarge);
  const source = decodeText(bytes).trim();
  if (source === '') return refuse({ code: 'empty-file' });
  if (!source.includes('"packVersion"') && !source.startsWith('{')) return refuse({ code: 'not-a-pack' });
  const json = parseJson(source, MAX_VALUES);
  return json.ok ? parsePack(json.value, onProgress) : json;
}
