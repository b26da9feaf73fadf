import { type PackProblem, packSizeProblem, type ReadPack } from '../formats/packs/pack';
import { readPack } from '../formats/packs/read';
import type { SheetFileProblem } from '../formats/price-sheets/draft';
import { LOCALES } from '../i18n/locale';
import { describeBadSheet, describeSheetProblem } from '../i18n/sheet-problems';
import { readInput } from './files';
import { Stop, tell } from './outcome';

export function describeFaults(problems: readonly (PackProblem | SheetFileProblem)[]): string {
  return problems
    .slice(0, 5)
    .map((problem) => describeSheetProblem(problem, LOCALES.en))
    .join(' ');
}

export function packSizeFault(bytes: number): string | undefined {
  const problem = packSizeProblem(bytes);
  return problem && describeFaults([problem]);
}

export interface LoadedPacks {
  packs: ReadPack[];
  badSheets: { file: string; place: number; cause: string }[];
}

/** The packs of `--sheets`. A bad sheet is named, and the others load. */
export async function loadPacks(files: readonly string[]): Promise<LoadedPacks> {
  const loaded: LoadedPacks = { packs: [], badSheets: [] };
  for (const file of files) {
    const bytes = readInput(file, packSizeFault);
    if (!bytes.ok) throw new Stop(`${file}: ${bytes.problems[0]}`);
    const read = await readPack(bytes.value);
    if (!read.ok) {
      const hint =
        read.problems[0]?.code === 'not-a-pack' ? ' "gasnetzvergleich import" makes a pack of other files.' : '';
      throw new Stop(`${file}: ${describeFaults(read.problems)}${hint}`);
    }
    loaded.packs.push(read.value);
    for (const bad of read.value.bad) {
      const cause = describeBadSheet(bad, LOCALES.en);
      tell(`${file}: ${cause}`);
      loaded.badSheets.push({ file, place: bad.place, cause });
    }
  }
  return loaded;
}
