// Titles that open no section: running headers, and the entries of a table of contents.
import { TITLE_NUMBER } from '../../tables/cell-kinds';
import { groupBy } from '../../text/group-by';
import { runsOf } from '../../text/lists';
import type { Passage, Text } from './passages';
import { titleOf } from './titles';

/** A running header repeats one of these first lines. */
const HEAD_PASSAGES = 6;
const NAMES_SHEET = /preisblatt|entgelt|netz/i;
const LEAST_ENTRIES = 3;

const isTitle = (passage: Passage): passage is Text => passage.kind === 'title';
const numberOf = ({ text }: Text): string | undefined => TITLE_NUMBER.exec(text)?.[0].trim();

function runningHeaders(passages: readonly Passage[]): Text[] {
  const isGeneral = ({ text, lines: [first] }: Text): boolean => {
    const { numbering, facets } = titleOf(text) ?? {};
    return first.wordCount > 1 && !facets?.metering && !facets?.area && (!!numbering || NAMES_SHEET.test(text));
  };
  const head = passages.slice(0, HEAD_PASSAGES).filter(isTitle).filter(isGeneral);
  const later = passages.slice(HEAD_PASSAGES).filter(isTitle);
  return later.filter(({ text }) => head.some((one) => one.text === text));
}

/** Several titles of one level with nothing between them, whose numbers come again. The first may come again at once. */
function contents(passages: readonly Passage[]): Text[] {
  const titles = passages.filter(isTitle);
  const lastWith = new Map(titles.map((title) => [numberOf(title), title]));
  const isEntry = (title: Text): boolean => !!numberOf(title) && lastWith.get(numberOf(title)) !== title;
  const inBody = passages.filter(({ kind }) => kind !== 'letterhead');
  return runsOf(inBody, (one, next) => !isTitle(one) || !isTitle(next)).flatMap((run) => {
    const own = run.filter(isTitle);
    const [first, ...others] = own.slice(own.findIndex(isEntry));
    const again = others.findIndex((title) => first && numberOf(title) === numberOf(first));
    const entries = first ? [first, ...others.slice(0, again < 0 ? undefined : again)] : [];
    const levels = groupBy(entries.filter(isEntry), (title) => numberOf(title)?.replace(/\d+|\b[A-Z]+\b/g, '#') ?? '');
    return levels.some(({ length }) => length >= LEAST_ENTRIES) ? entries : [];
  });
}

export function withoutRepeatedTitles(passages: readonly Passage[]): Passage[] {
  const entries = contents(passages);
  const repeated = new Set<Passage>(entries);
  for (const header of runningHeaders(passages.filter((one) => !repeated.has(one)))) repeated.add(header);
  return passages.map((one) => (isTitle(one) && repeated.has(one) ? { ...one, kind: 'letterhead' } : one));
}
