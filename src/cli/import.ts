import { createHash } from 'node:crypto';
import { homedir, hostname } from 'node:os';
import { basename, extname } from 'node:path';
import { checkTables, ok, type Result, refuse, type Tariff } from '../engine';
import { PACK_LIMITS } from '../formats/packs/pack';
import { readPack } from '../formats/packs/read';
import { isPackFile } from '../formats/packs/sniff';
import { writePack } from '../formats/packs/write';
import { suggestId } from '../formats/price-sheets/draft';
import { readPriceSheets } from '../formats/price-sheets/read';
import { groupBy } from '../formats/text/group-by';
import { berlinDate } from '../formats/values/berlin-time';
import { LOCALES } from '../i18n/locale';
import { describePath } from '../i18n/paths';
import { describeBadSheet, describeDoubt, describeFinding } from '../i18n/sheet-problems';
import { packTexts } from '../i18n/texts/packs';
import { partTexts } from '../i18n/texts/parts';
import { isTidy, type QueueEntry, queueOf } from '../storage/draft-queue';
import { finishParts, MAX_DOUBTS, type Read } from '../storage/finish-draft';
import { filesIn, readInput } from './files';
import { EXIT, type Outcome, Stop, showProgress, tell } from './outcome';
import { checkOutput, isSameFileAs, writeOutput } from './output';
import { describeFaults, packSizeFault } from './packs';

export interface ImportOptions {
  out: string;
  title?: string;
  withDoubts?: boolean;
  operator?: string;
  validFrom?: string;
}

type FileDraft = Read & { file: string };

interface SheetReport {
  /** Set where the sheet is in the pack. */
  id?: string;
  operator?: string;
  validFrom?: string | null;
  state: 'imported' | 'imported-with-doubts' | 'doubts' | 'incomplete' | 'duplicate' | 'conflict';
  notes: string[];
  /** The other files of the same sheet. */
  joinedWith?: string[];
  /** Of an incomplete one that is sound in itself: the tables that no file has. */
  waitsFor?: string[];
}

const { en } = LOCALES;

const STATE_TEXTS: Record<SheetReport['state'], string> = {
  imported: 'imported',
  'imported-with-doubts': 'imported with doubts',
  doubts: 'left out for its doubts; --with-doubts takes it',
  incomplete: 'left out, incomplete',
  duplicate: 'skipped, the same as an earlier one',
  conflict: 'left out: an earlier sheet has the same operator, days and status, but differs from it',
};
const ANSWERING_FLAGS = {
  operator: 'Give the operator with --operator NAME.',
  validFrom: 'Give the first day with --valid-from DATE.',
} as const;

function isPack(bytes: Uint8Array): Promise<boolean> {
  return isPackFile(new Blob([bytes as BlobPart]));
}

async function readSheets(file: string): Promise<Result<{ drafts: Read[]; faults: string[] }, string>> {
  const bytes = readInput(file, packSizeFault);
  if (!bytes.ok) return bytes;
  if (await isPack(bytes.value)) {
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

function notesOn({ draft, state, doubts, partners, conflicts, missing }: QueueEntry<FileDraft>): string[] {
  const { sheet } = draft;
  const finished = finishParts(draft);
  const texts = partTexts(en);
  const at = (path: string, text: string): string => (path ? `${describePath(path, en)}: ${text}` : text);
  const flags = (['operator', 'validFrom'] as const).filter(
    (key) => !sheet[key] && (key === 'operator' || doubts.some(({ path }) => path === key)),
  );
  const waits = missing?.length
    ? `${texts.waitsFor(missing, sheet)} Give that file, or a pack with the sheet, in the same run.`
    : `It belongs with ${partners.map(({ file }) => file).join(', ')}, which is left out.`;
  return [
    ...(missing ? [waits] : []),
    ...(conflicts ? [`${texts.differsIn(conflicts)}.`] : []),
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
function withFindings(tariff: Tariff): Tariff {
  const findings = checkTables(tariff)
    .filter(({ code }) => code !== 'jump')
    .map((finding) => ({
      path: finding.path,
      note: { de: describeFinding(finding, LOCALES.de), en: describeFinding(finding, en) },
    }));
  return { ...tariff, doubts: [...(tariff.doubts ?? []), ...findings].slice(0, MAX_DOUBTS) };
}

/** Counts on from the last number, so that many sheets with one id do not each try all earlier numbers. */
function numbering(isTaken: (id: string) => boolean): (wanted: string) => string {
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    if (!isTaken(wanted)) return wanted;
    const stem = wanted.slice(0, 110);
    let number = lastNumbers.get(stem) ?? 2;
    while (isTaken(`${stem}-${number}`)) number++;
    lastNumbers.set(stem, number);
    return `${stem}-${number}`;
  };
}

function reportOn(entry: QueueEntry<FileDraft>, id: string | undefined, files: readonly string[]): SheetReport {
  const { operator, validFrom } = entry.draft.sheet;
  const state = stateOf(entry);
  const notes = state === 'imported' || state === 'duplicate' ? [] : notesOn(entry);
  const joinedWith = files.filter((file) => file !== entry.draft.file);
  return {
    id,
    operator,
    validFrom,
    state,
    notes,
    ...(joinedWith.length > 0 && { joinedWith }),
    waitsFor: entry.missing,
  };
}

function describeReport(
  file: string,
  { operator = 'No operator', validFrom, state, notes, joinedWith, waitsFor }: SheetReport,
): string {
  const outcome = waitsFor ? 'left out, only a part of a sheet' : STATE_TEXTS[state];
  const joined = joinedWith ? `, as one sheet with ${joinedWith.join(', ')}` : '';
  return [`${file}: ${operator}, ${validFrom ?? 'undated'}: ${outcome}${joined}`, ...notes].join('\n    ');
}

/** The pack of an earlier run may lie in a named folder. Any other file there is a document, and must not be lost. */
async function inputsOf(paths: readonly string[], out: string): Promise<string[]> {
  checkOutput(out, paths);
  const found = filesIn(paths);
  const isOutput = isSameFileAs(out);
  if (!found.some(isOutput)) return found;
  const earlier = readInput(out, packSizeFault);
  const isReplaceable = earlier.ok && (earlier.value.length === 0 || (await isPack(earlier.value)));
  if (!isReplaceable) throw new Stop(`${out} is one of the inputs, and no pack. Name another file with --out.`);
  return found.filter((file) => !isOutput(file));
}

export async function importSheets(paths: readonly string[], options: ImportOptions): Promise<Outcome> {
  const { out, withDoubts = false } = options;
  const inputs = await inputsOf(paths, out);
  const read: { file: string; faults: string[]; drafts: FileDraft[] }[] = [];
  for (const [place, file] of inputs.entries()) {
    const result = await readSheets(file);
    const { drafts, faults } = result.ok ? result.value : { drafts: [], faults: result.problems };
    read.push({ file, faults, drafts: drafts.map((draft) => ({ ...answered(draft, options), file })) });
    tell(`[${place + 1}/${inputs.length}] ${file}`);
    for (const fault of faults) tell(`  ${result.ok ? 'Left out' : 'Not read'}: ${fault}`);
  }

  // Only now can a file be judged: the rest of its sheet may have come last.
  const entries = queueOf(
    read.flatMap(({ drafts }) => drafts),
    [],
    (draft, open) => withDoubts || isTidy(draft, open),
  );
  const sheets = new Map<string, Tariff>();
  const nextId = numbering((id) => sheets.has(id));
  const reports = new Map<FileDraft, SheetReport>();
  for (const own of groupBy(entries, (entry) => entry.tariff)) {
    const [{ tariff }] = own;
    const id = tariff && nextId(tariff.id);
    const isImplausible = own.some(({ state }) => state === 'implausible');
    if (tariff && id) sheets.set(id, { ...(isImplausible ? withFindings(tariff) : tariff), id });
    const sources = tariff ? own.map(({ draft }) => draft.file) : [];
    for (const entry of own) reports.set(entry.draft, reportOn(entry, id, sources));
  }
  const files = read.map(({ file, faults, drafts }) => ({
    file,
    faults,
    sheets: drafts.flatMap((draft) => reports.get(draft) ?? []),
  }));
  for (const { file, sheets } of files) for (const sheet of sheets) tell(describeReport(file, sheet));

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
  // The same for this user's next pack of that title, and for no colleague's.
  const id = createHash('sha256').update([hostname(), homedir(), title].join('\n')).digest('hex').slice(0, 16);
  const text = writePack({ id, title, madeOn: berlinDate(Date.now()), sheets: [...sheets.values()] });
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
