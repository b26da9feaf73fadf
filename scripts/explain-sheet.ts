// Prints what each stage of the price-sheet reader makes of a file.
import { readFileSync } from 'node:fs';
import { openFile } from '../src/formats/document/open';
import { figuresOf } from '../src/formats/price-sheets/labels/figures';
import { readDocument } from '../src/formats/price-sheets/read-document';
import { sectionsOf } from '../src/formats/price-sheets/sections/outline';
import type { Passage } from '../src/formats/price-sheets/sections/passages';
import { sourceOf } from '../src/formats/price-sheets/source';
import { readParts } from '../src/formats/tables/lines';

const brief = (value: unknown): string => JSON.stringify(value).replaceAll('"', '');

function shown(passage: Passage): string[] {
  if (passage.kind !== 'grid') return [`${passage.kind}: ${passage.text.slice(0, 140)}`];
  const headings = passage.headings.map((stack) => stack.join(' > '));
  return [`grid: ${headings.join(' | ')}`, ...passage.rows.map(({ cells }) => `      ${cells.join(' | ')}`)];
}

export async function explain(path: string): Promise<string> {
  const file = openFile(new Uint8Array(readFileSync(path)));
  const source = file.ok ? await sourceOf(file.value) : file;
  if (!source.ok) return brief(source.problems);
  const sections = sectionsOf(readParts(source.value.blocks).parts);
  const amounts = figuresOf(sections).filter(({ isMoney }) => isMoney);
  const drafts = readDocument(source.value, path);
  const used = new Set(
    drafts.ok
      ? drafts.value.flatMap(({ figures = [] }) =>
          figures.flatMap(({ paths, line }) => (paths.some((one) => /^(slp|rlm)/.test(one)) ? line : [])),
        )
      : [],
  );
  return [
    ...sections.flatMap((section) => [
      `\n== ${section.topic ?? 'no topic'}: ${section.titles.map(({ text }) => text.slice(0, 40)).join(' > ')}`,
      ...section.passages.flatMap(shown),
      ...amounts
        .filter(({ token, section: own }) => own === section && !used.has(token.line))
        .map(({ token, own }) => `    ${token.printed} ${brief(own)}`),
    ]),
    '',
    ...(drafts.ok ? drafts.value.flatMap(({ sheet, doubts }) => [sheet, ...doubts]) : drafts.problems).map(brief),
  ].join('\n');
}
