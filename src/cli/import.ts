import { basename, extname } from 'node:path';
import { checkTables, ok, type Result, refuse, type Tariff } from '../engine';
import { PACK_LIMITS } from '../formats/packs/pack';
import { readPack } from '../formats/packs/read';
import { isPackFile } from '../formats/packs/sniff';
import { writePack } from '../formats/packs/write';
import { type Draft, suggestId } from '../formats/price-sheets/draft';
import { readPriceSheets } from '../formats/price-sheets/read';
import { berlinDate } from '../formats/values/berlin-time';
import { LOCALES } from '../i18n/locale';
import { describePath } from '../i18n/paths';
import { describeBadSheet, describeDoubt, describeFinding } from '../i18n/sheet-problems';
import { packTexts } from '../i18n/texts/packs';
import { isTidy, type QueueEntry, queueOf } from '../storage/draft-queue';
import { finishDraft, MAX_DOUBTS } from '../storage/finish-draft';
import { freeId } from '../storage/sheets';
import { checkOutput, filesIn, readInput, writeOutput } from './files';
import { EXIT, type Outcome, Stop, showProgress, tell } from './outcome';
import { describeFaults, packSizeFault } from './packs';

export interface ImportOptions {
  out: string;
  title?: string;
  withDoubts?: boolean;
  operator?: string;
  validFrom?: string;
}

type Read = Pick<Draft, 'sheet' | 'doubts'>;

interface SheetReport {
  /** Set where the sheet is in the pack. */
  id?: string;
  operator?: string;
  validFrom?: string | null;
  state: 'imported' | 'imported-with-doubts' | 'doubts' | 'incomplete' | 'duplicate' | 'conflict';
  notes: string[];
}

const { en } = LOCALES;

const STATE_TEXTS: Record<SheetReport['state'], string> = {
  imported: 'imported',
  'imported-with-doubts': 'imported with doubts',
  doubts: 'left out for its doubts; --with-doubts takes it',
  incomplete: 'left out, incomplete',
  duplicate: 'skipped, the same as an earlier one',
  conflict: 'left out: an earlier sheet has the same operator, start and status, but other prices',
};
const ANSWERING_FLAGS = {
  operator: 'Give the operator with --operator NAME.',
  validFrom: 'Give the first day with --valid-from DATE.',
} as const;

async function readSheets(file: string): Promise<Result<{ drafts: Read[]; faults: string[] }, string>> {
  const bytes = readInput(file, packSizeFault);
  if (!bytes.ok) return bytes;
  if (await isPackFile(new Blob([bytes.value as BlobPart]))) {
    const pack = await readPack(bytes.value);
    if (!pack.ok) return refuse(describeFaults(pack.problems));
    const { sheets, bad } = pack.value;
    return ok({
      drafts: sheets.map((sheet) => ({ sheet, doubts: [] })),
      faults: bad.map((one) => describeBadSheet(one, en)),
    });
  }
  try {
    const read = await readPriceSheets(bytes.value, basename(file), (done, total) => showProgress(file, done / total));
    return read.ok ? ok({ drafts: read.value, faults: [] }) : refuse(describeFaults(read.problems));
  } catch (error) {
    return refuse(`The file could not be read (${(error as Error).message}).`);
  } finally {
    showProgress(file, 1);
  }
}

/** A flag only fills a gap: what a document states holds. */
function answered({ sheet, doubts }: Read, options: ImportOptions): Read {
  const gaps = (['operator', 'validFrom'] as const).filter((key) => options[key] && !sheet[key]);
  const filled = { ...sheet, ...Object.fromEntries(gaps.map((key) => [key, options[key]])) };
  return {
    sheet: sheet.id === suggestId(sheet) ? { ...filled, id: suggestId(filled) } : filled,
    doubts: doubts.filter(({ code, path }) => !(code === 'not-found' && gaps.some((key) => key === path))),
  };
}

function notesOn({ draft, state }: QueueEntry): string[] {
  const { sheet, doubts } = draft;
  const finished = finishDraft(draft);
  const at = (path: string, text: string): string => (path ? `${describePath(path, en)}: ${text}` : text);
  const flags = (['operator', 'validFrom'] as const).filter(
    (key) => !sheet[key] && (key === 'operator' || doubts.some(({ path }) => path === key)),
  );
  return [
    ...doubts.map((doubt) => at(doubt.path, describeDoubt(doubt, en))),
    ...(sheet.doubts ?? []).map(({ path, note }) => at(path, en.note(note))),
    ...(finished.ok ? [] : [describeFaults(finished.problems)]),
    ...(finished.ok && state === 'implausible'
      ? checkTables(finished.value).map((finding) => describeFinding(finding, en))
      : []),
    ...flags.map((key) => ANSWERING_FLAGS[key]),
  ];
}

function stateOf({ state, tariff }: QueueEntry): SheetReport['state'] {
  if (state === 'doubts' || state === 'implausible') return tariff ? 'imported-with-doubts' : 'doubts';
  if (state === 'known') return 'duplicate';
  if (state === 'differs') return 'conflict';
  return tariff ? 'imported' : 'incomplete';
}

/** Nobody has looked at an implausible table here, so results under it must say that it is one. */
function withFindings(tariff: Tariff, { state }: QueueEntry): Tariff {
  if (state !== 'implausible') return tariff;
  const findings = checkTables(tariff)
    .filter(({ code }) => code !== 'jump')
    .slice(0, MAX_DOUBTS);
  const doubts = findings.map((finding) => ({
    path: finding.path,
    note: { de: describeFinding(finding, LOCALES.de), en: describeFinding(finding, en) },
  }));
  return { ...tariff, doubts };
}

export async function importSheets(paths: readonly string[], options: ImportOptions): Promise<Outcome> {
  const { out, withDoubts = false } = options;
  const inputs = filesIn(paths);
  checkOutput(out, inputs);
  const sheets = new Map<string, Tariff>();
  const files: { file: string; faults: string[]; sheets: SheetReport[] }[] = [];

  for (const [place, file] of inputs.entries()) {
    const read = await readSheets(file);
    const { drafts, faults } = read.ok ? read.value : { drafts: [], faults: read.problems };
    const entries = queueOf(
      drafts.map((draft) => answered(draft, options)),
      [...sheets.values()],
      (draft) => withDoubts || isTidy(draft),
    );
    const reports = entries.map((entry): SheetReport => {
      const { tariff, draft } = entry;
      const id = tariff && freeId(tariff.id, (wanted) => sheets.has(wanted));
      if (tariff && id) sheets.set(id, { ...withFindings(tariff, entry), id });
      const state = stateOf(entry);
      const notes = state === 'imported' || state === 'duplicate' ? [] : notesOn(entry);
      return { id, operator: draft.sheet.operator, validFrom: draft.sheet.validFrom, state, notes };
    });
    files.push({ file, faults, sheets: reports });
    tell(`[${place + 1}/${inputs.length}] ${file}`);
    for (const fault of faults) tell(`  ${read.ok ? 'Left out' : 'Not read'}: ${fault}`);
    for (const { operator = 'No operator', validFrom, state, notes } of reports) {
      tell([`  ${operator}, ${validFrom ?? 'undated'}: ${STATE_TEXTS[state]}`, ...notes].join('\n    '));
    }
  }

  const leftOut = files.flatMap((file) => file.sheets).filter(({ id, state }) => !id && state !== 'duplicate');
  const faultCount = files.flatMap(({ faults }) => faults).length;
  const report = { imported: sheets.size, leftOut: leftOut.length + faultCount, files };
  if (sheets.size === 0) {
    const needsAnswer = leftOut.some(({ state, operator }) => state === 'doubts' || !operator);
    throw new Stop(
      `No sheet was imported, so ${out} is not written.`,
      needsAnswer ? EXIT.question : EXIT.failed,
      report,
    );
  }
  if (sheets.size > PACK_LIMITS.sheets)
    throw new Stop(describeFaults([{ code: 'too-many-sheets', limit: PACK_LIMITS.sheets }]));
  const title = options.title ?? basename(out, extname(out)).slice(0, PACK_LIMITS.titleLength);
  const text = writePack({ title, madeOn: berlinDate(Date.now()), sheets: [...sheets.values()] });
  const tooLarge = packSizeFault(Buffer.byteLength(text));
  if (tooLarge) throw new Stop(`${out}: ${tooLarge}`);
  writeOutput(out, text);
  const count = packTexts(en).sheets(sheets.size);
  return {
    isPartial: report.leftOut > 0,
    summary: `Wrote ${count} to ${out}${report.leftOut > 0 ? `; ${report.leftOut} left out` : ''}.`,
    report,
  };
}
