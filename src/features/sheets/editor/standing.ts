// How far each part of a draft can be trusted.
import {
  checkTables,
  type Finding,
  meteringOf,
  type Problem,
  pathsTouch,
  type Replay,
  replayExamples,
  TABLE_SLOTS,
  type TableSlot,
  tableAt,
} from '../../../engine';
import type { Doubt, DraftSheet } from '../../../formats/price-sheets/draft';
import { isSlot, PARTS, type Part } from '../../../formats/price-sheets/pointed/proposal';
import { trialSheet } from '../../../formats/price-sheets/proof/trial';
import { type EditState, valueAt } from './edits';

export interface Standing {
  state: 'proven' | 'read' | 'look' | 'absent';
  proof?: 'example' | 'joins';
  doubts: Doubt[];
  findings: Finding[];
  /** Of the examples that it takes part in. */
  replays: Replay[];
}

/** One edge that joins may be chance. */
const LEAST_BANDS = 3;

const comesOut = ({ verdict }: Replay): boolean => verdict !== 'differs' && verdict !== 'unpriced';

/** Undefined for the header, and for the sheet as a whole. An RLM doubt goes with the table that is missing, if one is. */
export function partOf(path: string, sheet: DraftSheet): Part | undefined {
  const touched = PARTS.filter((part) => path !== '' && pathsTouch(path, part));
  return touched.find((part) => !valueAt(sheet, part)) ?? touched[0];
}

/** Each example is tried by itself, so that a fault elsewhere in the draft hides none. */
export function replaysOf(sheet: DraftSheet): Replay[] {
  return (sheet.examples ?? []).flatMap((example) => {
    const own = TABLE_SLOTS.filter((slot) => meteringOf(slot) === example.metering);
    const tables = own.map((slot) => [slot, tableAt(sheet, slot)]);
    const trial = trialSheet(Object.fromEntries(tables), {
      rlm: sheet.rlm,
      rounding: sheet.rounding,
      examples: [example],
    });
    return trial.ok && tables.every(([, table]) => table) ? replayExamples(trial.value) : [];
  });
}

function provesSlot({ example }: Replay, slot: TableSlot): boolean {
  const result = example.networkCharge ?? example[slot === 'rlm.capacity' ? 'capacity' : 'energy'];
  return example.metering === meteringOf(slot) && result !== undefined;
}

function proofOf(sheet: DraftSheet, part: Part): Pick<Standing, 'proof' | 'findings' | 'replays'> {
  const all = part === 'metering' || part === 'concession' ? [] : replaysOf(sheet);
  const replays = all.filter((replay) => !isSlot(part) || provesSlot(replay, part));
  const table = isSlot(part) ? tableAt(sheet, part) : undefined;
  const trial = table && trialSheet({ [part]: table });
  const findings = trial?.ok ? checkTables(trial.value) : [];
  const hasBases = table?.model === 'steps' || table?.model === 'sockel';
  const joins =
    hasBases && table.bands.length >= LEAST_BANDS && new Set(table.bands.map(({ base }) => base)).size > 1 && trial?.ok;
  const byJoins = joins && findings.length === 0 ? 'joins' : undefined;
  return { proof: replays.length > 0 && replays.every(comesOut) ? 'example' : byJoins, findings, replays };
}

export function standingOf({ sheet, doubts: all }: EditState, part: Part, problems: readonly Problem[] = []): Standing {
  const doubts = all.filter(({ path }) => partOf(path, sheet) === part);
  const isFaulty = problems.some((one) => one.code === 'invalid-field' && partOf(one.path, sheet) === part);
  const needsLook = isFaulty || doubts.length > 0;
  if (!valueAt(sheet, part)) return { state: needsLook ? 'look' : 'absent', doubts, findings: [], replays: [] };
  const proven = proofOf(sheet, part);
  // Real sheets have jumps, and the reader doubts those that it cannot explain.
  const isOdd = proven.findings.some(({ code }) => code !== 'jump') || !proven.replays.every(comesOut);
  return { ...proven, doubts, state: needsLook || isOdd ? 'look' : proven.proof ? 'proven' : 'read' };
}
