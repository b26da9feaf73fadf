import type { Grid, Line, Part, Token } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { runsOf } from '../../text/lists';
import { type Facets, facetsOf, mentionsOf, merged } from '../labels/facets';
import { SUBTOTAL, TOTAL_WORDS, type Topic } from '../labels/vocabulary';
import { isMoney, linesOfPassage, type Passage, passagesOf, sentencesIn, type Text } from './passages';
import { withoutRepeatedTitles } from './repeated-titles';
import { type Title, titleOf, titlesAbove } from './titles';

/** What stands under one title, up to the next. */
export interface Section {
  /** From the outermost to its own. */
  titles: Title[];
  /** What its titles say of all its figures. */
  facets: Facets;
  topic: Topic | undefined;
  passages: Passage[];
}

const LOOK_AHEAD = 3;
const ANNOUNCES = /:$|\bbetr(?:ägt|agen)\b(?!.*\.$)|\b(?:folgende|nachfolgend|nachstehend|wie folgt)/i;

function toSection(titles: Title[]): Section {
  const facets = merged(titles.map((title) => title.facets).reverse());
  const isExample = titles.some((title) => title.facets.topic === 'example');
  // Special charges have energy and capacity prices too, under titles of their own.
  const special = titles.findLast(({ facets: { topic } }) => topic && topic !== 'network')?.facets.topic === 'other';
  return { titles, facets, topic: isExample ? 'example' : special ? 'other' : facets.topic, passages: [] };
}

/** A label that has a row to itself titles the rows below it, which keep the columns' headings. */
function withSubheadings(passage: Passage): Passage[] {
  if (passage.kind !== 'grid') return [passage];
  const isTitle = ({ cells, numbers, text }: Line): boolean =>
    cells.filter(Boolean).length === 1 && !numbers.some(isMoney) && titleOf(text) !== undefined;
  const isExample = ({ text }: Line): boolean => facetsOf(text).topic === 'example';
  return runsOf(passage.rows, (_, row) => isTitle(row) || isExample(row)).flatMap(
    ([first, ...rows], index): Passage[] => {
      const headingLines = index === 0 ? passage.headingLines : [];
      if (!isTitle(first) && !isExample(first)) return [{ ...passage, rows: [first, ...rows] }];
      const title: Text = { kind: 'title', lines: [first], text: first.text };
      const headings = passage.headings.map((stack) => (isExample(first) && isTitle(first) ? [] : stack));
      return isTitle(first)
        ? [title, { ...passage, headings, headingLines, rows, subheading: first.text }]
        : [{ ...passage, headingLines, rows: [first, ...rows] }];
    },
  );
}

/** The quantity of one site, and no limit of a band or of a kind of metering. */
function namesQuantity({ numbers }: Line): boolean {
  const isLimit = ({ before, after }: Token): boolean =>
    /(?:bis|ab|uber|als|[<>≤≥-])$|(?:\b(?:ab|bis|uber|unter\w*) (?:\S+ ){0,3}|grenze |^)von$/.test(before) ||
    /^\S+ (?:bis\b|[-–]$)/.test(after);
  return numbers.some((token) => /^[km]w/.test(token.after) && !isLimit(token));
}

function multiplies(passage: Passage): boolean {
  return linesOfPassage(passage).some(({ plain }) => /\d\s?[km]wh?\S*\s[x×*·]\s\d/.test(plain));
}

/** Whatever it is called, a case is an example if the lines right below it multiply a quantity by a price. */
function asExample({ text, lines }: Text, following: readonly Passage[]): Title | undefined {
  const isOtherMatter = (passage: Passage): boolean =>
    passage.kind === 'grid' ? passage.rows.length > 1 : facetsOf(passage.text).topic === 'example';
  const next = lines.some(namesQuantity) ? following.find((one) => multiplies(one) || isOtherMatter(one)) : undefined;
  const isCaptioned = next === following[0] && next?.kind === 'title' && titleOf(next.text)?.isCaption;
  return next && (multiplies(next) || isCaptioned) ? { text, facets: { topic: 'example' } } : undefined;
}

/** A sentence or row that starts an example, or a sentence that announces a table. */
function leadOf({ kind, text, lines }: Text, following: readonly Passage[]): Title | undefined {
  const hasCase = [...lines, ...following.slice(0, 1).flatMap(linesOfPassage)].some(namesQuantity);
  if (facetsOf(text).topic === 'example' && hasCase) return { text, facets: { topic: 'example' } };
  const sentence = sentencesIn(text).at(-1) ?? '';
  if (kind !== 'prose' || !ANNOUNCES.test(sentence) || lines.some(({ numbers }) => numbers.some(isMoney)))
    return undefined;
  const { topic: named, metering, charge, interval, isSurcharge, group, inhabitants } = facetsOf(sentence);
  // A sentence about the network's prices may mention anything else.
  const topic = mentionsOf('topic', toPlain(sentence))[0]?.value === 'network' ? 'network' : named;
  const facets = Object.entries({
    topic,
    metering,
    charge,
    interval,
    isSurcharge,
    ...(named === 'levy' && { group, inhabitants }),
  }).filter(([, value]) => value && value !== 'both');
  return facets.length > 0
    ? { text: sentence, facets: Object.fromEntries(facets), isLeadIn: topic !== 'example' }
    : undefined;
}

/** A sentence may work out a case without calling it an example. */
function asWorkedCase(passage: Text): Title | undefined {
  const { kind, text, lines } = passage;
  const hasTotal = lines.some(({ numbers }) =>
    numbers.some((token) => isMoney(token) && TOTAL_WORDS.test(token.before)),
  );
  const isWorked = kind === 'prose' && lines.some(namesQuantity) && (hasTotal || multiplies(passage));
  return isWorked ? { text, facets: { topic: 'example' }, isLeadIn: true } : undefined;
}

/** The heading of a grid's labels may be all the title that it has. */
function titleOfGrid({ headings, rows }: Grid): Title | undefined {
  const corner =
    facetsOf(rows[0]?.text ?? '').topic === 'example' ? 'example' : facetsOf(headings[0]?.join(' ') ?? '').topic;
  const named = headings.flat().map((heading) => facetsOf(heading).topic);
  const hasBands = rows.length > 2 && /\bbis\b|grenze/i.test(`${headings.flat().join(' ')} ${rows[0]?.text}`);
  const topic = corner === 'network' ? undefined : (corner ?? named.find((one) => one === 'levy' && rows.length > 1));
  return topic || hasBands ? { text: '', facets: { topic: topic ?? 'network' } } : undefined;
}

/** An example has titles of its own. It ends at a title only once it has a result, and no further case follows. */
function endsExample(title: Title, example: readonly Line[], following: readonly Passage[]): boolean {
  const { topic, metering, area } = title.facets;
  const priced = example.filter(
    ({ numbers, hasColumns, plain }) => numbers.some(isMoney) && (!hasColumns || /€|eur|summe/.test(plain)),
  );
  const hasTotal = priced.some(({ plain }) => TOTAL_WORDS.test(plain.replace(SUBTOTAL, '')));
  if (topic === 'example' || topic === 'other' || topic === 'levy' || topic === 'metering')
    return example.length > 1 || priced.length > 0;
  if (example.length > 1 && !example.some(({ plain }) => /\b[km]wh?\b/.test(plain)))
    return Boolean(topic ?? metering) && !following.some((passage) => linesOfPassage(passage).some(namesQuantity));
  const isNextCase = following.some((passage) => passage.kind !== 'grid' && passage.lines.some(namesQuantity));
  const isWorking = (passage: Passage): boolean =>
    multiplies(passage) || (passage.kind === 'grid' && passage.rows.length === 1 && !hasTotal);
  if (title.isCaption && following.slice(0, 2).some(isWorking)) return false;
  return !isNextCase && ((metering ?? area) ? priced.length > 0 : hasTotal && topic !== undefined);
}

/** Follows a document's titles from its top to its end. */
class Outline {
  readonly sections: Section[] = [toSection([])];
  /** How many of the last titles have nothing under them yet. */
  private unused = 0;
  private example: Line[] = [];

  get current(): Section {
    return this.sections.at(-1) as Section;
  }

  private titlesOver(title: Title, following: readonly Passage[]): Title[] {
    const { titles, topic } = this.current;
    const start = titles.findIndex(({ facets }) => facets.topic === 'example');
    if (topic !== 'example' || title.numbering) return titlesAbove(title, titles, this.unused);
    if (!endsExample(title, this.example, following) || (titles[start]?.numbering && !title.facets.topic))
      return titles.slice(0, start + 1);
    return titlesAbove(title, titles.slice(0, start), 0);
  }

  open(title: Title, following: readonly Passage[]): void {
    const section = toSection([...this.titlesOver(title, following), title]);
    if (section.topic !== 'example' || title.facets.topic === 'example') this.example = [];
    this.sections.push(section);
    this.unused = title.isLeadIn ? 0 : this.unused + 1;
  }

  add(passage: Passage): void {
    this.current.passages.push(passage);
    if (this.current.topic === 'example') for (const line of linesOfPassage(passage)) this.example.push(line);
    if (passage.kind !== 'title' && passage.kind !== 'letterhead') this.unused = 0;
  }

  /** A passage whose own title holds for it alone, but ends what a title would end. */
  addTitled(passage: Passage, title: Title | undefined): void {
    const { topic, titles } = this.current;
    const isExample = title?.facets.topic === 'example';
    const isOwnPart = title && (topic === 'example' ? !isExample && endsExample(title, this.example, []) : isExample);
    const rest = isOwnPart && (isExample ? titles : this.titlesOver(title, []));
    if (rest) this.sections.push(toSection([...rest, title]));
    this.add(passage);
    if (rest) this.sections.push(toSection(rest));
  }
}

function addText(outline: Outline, passage: Text, following: readonly Passage[]): void {
  const own = passage.kind === 'title' ? titleOf(passage.text) : undefined;
  const named = own ?? leadOf(passage, following);
  if (named) outline.open(named, [passage, ...following.slice(0, -1)]);
  const worked = outline.current.topic === 'example' ? undefined : asExample(passage, following);
  if (worked) outline.open(worked, []);
  outline.addTitled(passage, (named ?? worked) ? undefined : asWorkedCase(passage));
}

function addGrid(outline: Outline, grid: Passage & Grid): void {
  const title = grid.subheading ? undefined : titleOfGrid(grid);
  if (title?.facets.topic === 'example') outline.open(title, []);
  outline.addTitled(grid, title);
}

/** The sections of a document in their order. Footers and watermarks are a last one of their own. */
export function sectionsOf(parts: readonly Part[]): Section[] {
  const passages = withoutRepeatedTitles(passagesOf(parts).flatMap(withSubheadings));
  const isAside = (passage: Passage): boolean => linesOfPassage(passage).some((line) => line.isAside);
  const outline = new Outline();
  for (const [index, passage] of passages.entries()) {
    if (isAside(passage)) continue;
    if (passage.kind === 'grid') addGrid(outline, passage);
    else if (passage.kind === 'letterhead') outline.add(passage);
    else addText(outline, passage, passages.slice(index + 1, index + 1 + LOOK_AHEAD));
  }
  const asides = { ...toSection([]), passages: passages.filter(isAside) };
  return [...outline.sections, asides].filter((section) => section.passages.length > 0);
}
