import { ok, parseTariff, type Result, refuse } from '../../engine';
import { readBo4e } from '../bo4e/import';
import { parseJson } from '../document/json';
import type { Draft, SheetFileProblem } from './draft';
import { MAX_SOURCE_LINES } from './source';

/** Hundreds of sheets in BO4E, whose reader looks into every object. */
const MAX_VALUES = 1_000_000;

function isObjectWith(key: string, value: unknown): boolean {
  return typeof value === 'object' && value !== null && key in value;
}

/** Our own format, one sheet or a list of them, or else BO4E. */
export function readJsonSheets(text: string, fileName: string): Result<Draft[], SheetFileProblem> {
  const json = parseJson(text, MAX_VALUES);
  if (!json.ok) return json;
  if (isObjectWith('backupVersion', json.value)) return refuse({ code: 'backup-not-sheet' });
  if (isObjectWith('packVersion', json.value)) return refuse({ code: 'pack-not-sheet' });
  const linesOf = (value: unknown): string[] => JSON.stringify(value, null, 2).split('\n', MAX_SOURCE_LINES);
  const items = [json.value].flat();
  if (!items.some((item) => ['formatVersion', 'slp', 'rlm'].some((key) => isObjectWith(key, item)))) {
    const drafts = readBo4e(json.value, fileName);
    const sourceLines = drafts.ok ? linesOf(json.value) : [];
    return drafts.ok ? ok(drafts.value.map((draft) => ({ ...draft, sourceLines }))) : drafts;
  }
  const drafts: Draft[] = [];
  for (const item of items) {
    const tariff = parseTariff(item);
    if (!tariff.ok) return tariff;
    const { $schema: _editorHint, ...sheet } = tariff.value;
    drafts.push({ sheet, doubts: [], sourceLines: linesOf(item) });
  }
  return ok(drafts);
}
