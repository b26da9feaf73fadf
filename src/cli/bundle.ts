import { join } from 'node:path';
import { PACK_LIMITS } from '../formats/packs/pack';
import { embedPack, SINGLE_FILE } from '../formats/packs/write';
import { LOCALES } from '../i18n/locale';
import { packTexts } from '../i18n/texts/packs';
import { readInput } from './files';
import { type Outcome, Stop } from './outcome';
import { checkOutput, writeOutput } from './output';
import { describeFaults, loadPacks } from './packs';

export interface BundleOptions {
  sheets: string[];
  out: string;
  ocr?: boolean;
}

/** Several packs become one. Where they share an id, the later one counts. */
export async function bundle({ sheets: files, out, ocr }: BundleOptions, site: string): Promise<Outcome> {
  const template = join(site, ocr ? SINGLE_FILE.replace('.html', '-ocr.html') : SINGLE_FILE);
  checkOutput(out, [...files, template]);
  const { packs, badSheets } = await loadPacks(files);
  const sheets = [...new Map(packs.flatMap((pack) => pack.sheets).map((sheet) => [sheet.id, sheet])).values()];
  if (sheets.length === 0) throw new Stop(`No sheet is readable, so ${out} is not written.`, undefined, { badSheets });
  if (sheets.length > PACK_LIMITS.sheets)
    throw new Stop(describeFaults([{ code: 'too-many-sheets', limit: PACK_LIMITS.sheets }]));
  const html = readInput(template, () => undefined);
  if (!html.ok) throw new Stop(`${template}: ${html.problems[0]}`);
  const title = packs
    .map((pack) => pack.title)
    .join(', ')
    .slice(0, PACK_LIMITS.titleLength);
  writeOutput(out, embedPack(new TextDecoder().decode(html.value), { title, madeOn: packs.at(-1)?.madeOn, sheets }));
  return {
    isPartial: badSheets.length > 0,
    summary: `Wrote ${out} with ${packTexts(LOCALES.en).sheets(sheets.length)} beside the bundled ones.`,
    report: { sheets: sheets.length, badSheets },
  };
}
