import { NEW_PAGE } from '../typeset';
import { JOINT } from './house-style';

// A section is `{ title, blocks, parts? }`. Its blocks are paragraphs, `{ lines }` that stay as they are, or lists of
// tables side by side. The outline turns sections into the lines and tables that `typeset` takes.

const NUMBERINGS = [
  [(at) => `${at + 1}. `, (at, part) => `${at + 1}.${part + 1} `],
  [(at) => `${at + 1}   `, (at, part) => `${at + 1}.${part + 1}   `],
  [(at) => `${'I II III IV V VI VII VIII IX X'.split(' ')[at]}. `, (_, part) => `${'abcd'[part]}) `],
  [(at) => `${'ABCDEFGHIJ'[at]}  `, (_, part) => `${part + 1}. `],
  [(at) => `Preisblatt ${at + 1}: `, () => ''],
  [() => '', () => ''],
];

function wrapped(paragraph, width, hyphenates) {
  const lines = [''];
  for (const word of paragraph.split(' ')) {
    const line = lines.pop();
    const [start, ...rest] = word.split(JOINT);
    if (line.length + word.length < width) lines.push(`${line} ${word}`.trimStart());
    else if (hyphenates && rest.length > 0 && line.length + start.length < width)
      lines.push(`${line} ${start}-`, rest.join(''));
    else lines.push(line, word);
  }
  return lines;
}

/** Runs of lines and tables, each of which stays on one page. `pagesOf` tells the contents where a run stands. */
export function outline(dice, front, sections, house, pagesOf) {
  const [number, partNumber] = dice.pick(...NUMBERINGS);
  const [width, hasCaptions, hasContents] = [dice.whole(80, 110), dice.chance(0.3), dice.chance(0.3)];
  const pageEach = dice.chance(0.2) ? [[NEW_PAGE]] : [];
  let count = 0;

  function runsOf({ title, blocks }, heading) {
    const runs = blocks.map((block) => {
      if (typeof block === 'string') return wrapped(block, width, house.hyphenates);
      if (block.lines) return block.lines;
      return [
        hasCaptions
          ? block.map((table) => ({ ...table, title: `Tabelle ${++count}: ${table.title ?? title}` }))
          : block,
      ];
    });
    return [[...heading, ...(runs[0] ? ['', ...runs[0]] : [])], ...runs.slice(1)];
  }

  const opening = runsOf({ blocks: front.opening }, front.title);
  const chapters = sections.map(({ parts = [], ...section }, at) => {
    const [own, ...more] = runsOf(section, ['', number(at) + section.title]);
    const below = parts.flatMap((part, index) => runsOf(part, [partNumber(at, index) + part.title]));
    // A title with nothing of its own stays with its first part.
    return section.blocks.length > 0 ? [own, ...more, ...below] : [[...own, '', ...below[0]], ...below.slice(1)];
  });
  const body = chapters.flatMap((runs, at) => (at > 0 ? [...pageEach, ...runs] : runs));
  if (!hasContents) return [...opening, ...body];
  const pages = pagesOf(body);
  const contents = chapters.map(([first], at) => {
    const page = 2 + pages.findIndex((runs) => runs.includes(first));
    return `${`${number(at)}${sections[at].title} `.padEnd(width - 4, '.')} ${page}`;
  });
  return [...opening, ['Inhalt', ...contents], [NEW_PAGE], ...body];
}
