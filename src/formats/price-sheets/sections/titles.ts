// Which titles are in force at each place of a document.
import { TITLE_NUMBER } from '../../tables/cell-kinds';
import { type Facets, facetsOf } from '../labels/facets';

export interface Title {
  text: string;
  facets: Facets;
  /** Titles whose numbers are written alike are on one level. */
  numbering?: { style: string; depth: number; lead: string; isFirst: boolean };
  /** "Tabelle 3" numbers a table, and is no level of the outline. */
  isCaption?: boolean;
  /** A sentence that announces what follows. It holds only up to the next title. */
  isLeadIn?: boolean;
}

/** What makes a line without a number a title. The first ones open a part of the sheet, the others a group of rows. */
const MAJOR = ['topic', 'metering', 'year', 'area'] as const;
const MINOR = ['charge', 'interval', 'type', 'group', 'inhabitants', 'tax', 'share', 'age', 'model'] as const;

function numberingOf(text: string): Title['numbering'] {
  const match = TITLE_NUMBER.exec(text);
  if (!match) return undefined;
  const { paragraph, word = paragraph, digits, roman, letter = '' } = match.groups ?? {};
  const isFirst = /(?:^|[ .(])[1aiAI]\W*$/.test(match[0]);
  if (word) return { style: word.toLowerCase(), depth: 1, lead: '', isFirst };
  const [lead = '', ...levels] = (digits ?? roman ?? letter).match(/[A-Za-z]+|\d+/g) ?? [];
  return {
    style: digits ? '1' : roman ? 'I' : /[a-h]/.test(letter) ? 'a' : 'A',
    depth: levels.length + 1,
    lead,
    isFirst,
  };
}

/** Undefined for a line that has no number and says nothing of prices. */
export function titleOf(line: string): Title | undefined {
  const numbering = numberingOf(line);
  // A remark may follow a numbered title on its line.
  const [text = ''] = line.replace(TITLE_NUMBER, '').split(/(?<=\p{Ll}{5})\. |\sdie \S+ \S+ sich/u);
  const facets = facetsOf(text);
  const isTelling = [...MAJOR, ...MINOR].some((facet) => facet in facets);
  const isFootnote = /^\d\d? /.test(line) && !isTelling && text.split(' ').length > 3;
  if (numbering?.style.startsWith('tab')) return { text, facets, isCaption: true };
  return (numbering && !isFootnote) || isTelling ? { text, facets, numbering } : undefined;
}

const isMajor = ({ facets }: Title): boolean => MAJOR.some((facet) => facet in facets);

/** Such a part has no numbered sections of its own, nor ones for SLP and RLM. */
function isSidePart({ facets: { topic }, numbering, isCaption }: Title): boolean {
  return !numbering && (isCaption || topic === 'example' || topic === 'other' || topic === 'levy');
}

/** Whether a title without a number starts a part on the level of another, rather than one within it. */
function succeeds({ facets: own }: Title, { facets: other }: Title, hasParts: boolean): boolean {
  const both = (facet: keyof Facets): boolean => facet in own && facet in other;
  if (both('metering') || both('area')) return true;
  // "Arbeitspreis" is a part of "Netzentgelte für RLM", while "Messung" is not.
  if (both('topic')) return own.topic !== other.topic || !hasParts;
  return both('year') && !other.topic && !other.metering;
}

function underNumbered(above: readonly Title[], title: Title, firstUnused: number): Title[] {
  const { style, depth = 1, lead, isFirst } = title.numbering ?? {};
  const sibling = above.findIndex(
    ({ numbering }) => numbering && numbering.style === style && (numbering.depth >= depth || numbering.lead !== lead),
  );
  if (sibling < 0) {
    const side = above.findIndex((one, at) => isSidePart(one) && at < firstUnused);
    return above.slice(0, side < 0 ? undefined : side);
  }
  // Where the numbers start again, the titles right above them are those of a new part.
  const fresh = isFirst ? above.slice(Math.max(sibling, firstUnused)).filter(({ numbering }) => !numbering) : [];
  const isOfOldPart = (one: Title): boolean =>
    !one.numbering && 'metering' in one.facets && fresh.some(({ facets }) => facets.topic);
  return [...above.slice(0, sibling).filter((one) => !isOfOldPart(one)), ...fresh];
}

function underUnnumbered(above: readonly Title[], title: Title, firstUnused: number): Title[] {
  const lastNumbered = above.findLastIndex(({ numbering }) => numbering);
  const isEnded = (other: Title, at: number): boolean => {
    if (other.numbering || at >= firstUnused) return false;
    if (at < lastNumbered)
      return (
        Boolean(title.facets.area && other.facets.area) ||
        (above[lastNumbered]?.facets.topic !== 'metering' && Boolean(title.facets.metering && other.facets.metering))
      );
    if (title.isCaption && other.isCaption) return true;
    if (!isMajor(title))
      return !isMajor(other) && MINOR.some((facet) => facet in title.facets && facet in other.facets);
    const hasParts = above.slice(at).some(({ facets }) => facets.metering ?? facets.area);
    return succeeds(title, other, hasParts) || (isSidePart(other) && other.facets.topic !== 'metering');
  };
  const sibling = above.findLastIndex(isEnded);
  const kept = above.slice(0, sibling < 0 ? undefined : sibling);
  // The titles of groups of rows end with their table.
  const isOfRows = (other: Title, at: number): boolean =>
    isMajor(title) && !isMajor(other) && !other.numbering && !other.facets.model && at < firstUnused;
  return kept.slice(0, kept.findLastIndex((other, at) => !isOfRows(other, at)) + 1);
}

/**
 * The titles that stay in force above a new one. It takes the place of the last that is numbered alike, or that speaks of
 * the same thing. `unused` counts the last titles with nothing under them yet, whose subtitle it is.
 */
export function titlesAbove(title: Title, inForce: readonly Title[], unused: number): Title[] {
  const isOfRows = !isMajor(title) && !title.numbering && !title.isLeadIn;
  const above = inForce.filter(({ isLeadIn }) => !isLeadIn || isOfRows);
  if (title.isLeadIn) return above;
  return (title.numbering ? underNumbered : underUnnumbered)(above, title, above.length - unused);
}
