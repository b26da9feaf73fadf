// Tells the titles among a document's lines from its prose and its rows.
import { isNumberedTitle, joinWrapped, PAGE_NUMBER, runsOn, TITLE_NUMBER } from '../../tables/cell-kinds';
import { type Grid, isLine, type Line, type Part, type Token } from '../../tables/lines';
import { CURRENCY, leadingUnit } from '../../values/price-units';

/** Lines that are read as one. A `row` is a label with its prices, outside any grid. */
export interface Text {
  kind: 'title' | 'prose' | 'row' | 'letterhead';
  lines: [Line, ...Line[]];
  text: string;
}

export type Passage = Text | (Grid & { kind: 'grid' });

const MAX_TITLE_WORDS = 14;
/** A shorter line that is no sentence's end is complete, as a title or a heading is. */
const FULL_LINE_WORDS = 8;
const MAX_PARAGRAPH_LINES = 20;
const VERB =
  /\b(?:ist|sind|wird|werden|wurden?|gilt|gelten|hat|haben|betrag(?:t|en)(?= \D)|betragt|enthal[a-z]*t(?:en)?|versteh(?:t|en)|ergibt|ergeben|erfolg(?:t|en)|kann|konnen|kommt|kommen|fallt|fallen|zahl(?:t|en)|kostet|berechne[nt]|finden|erhalten|setzt|besteht|richtet|entfallt|erhoht|siehe|wir|sich|dass|folgt)\b|^d(?:ie|er|as|iese) (?:\S+ ){7}/;
const LETTERHEAD =
  /\b(?:tel(?:efon|efax)?|fax|iban|bic|hr[ab]|ust-?id\w*|steuer-?n\w+|amtsgericht|registergericht|stammkapital|geschaftsfuhr\w+|aufsichtsrat\w*|postfach|bankverbindung)\b|@|www\./;
const FOOTNOTE_MARK = /^\d\)?$/;
/** An entry of a table of contents ends in its page. */
const CONTENTS = /[\p{L}\d]\)?(?:\s?\.){4,}\s?\d\d?$|^\d[\d.]*\s.*\p{L}\)?\t\d\d?$/u;
const ABBREVIATION = String.raw`(?:^|[ (.])(?:\p{L}|\d\d?|inkl|exkl|zzgl|einschl|gem|bzw|ggf|ca|Abs|Nr|Mio|Ziff|Tab|gesetzl|spez|sog|vgl|evtl|lt|Co|max|mind)`;
const SENTENCE_END = new RegExp(String.raw`(?<=[.!])(?<!${ABBREVIATION}\.) (?=\p{Lu})`, 'u');
const STARTS_WITH_CURRENCY = new RegExp(String.raw`^[(\[]?${CURRENCY}`);
const ENDS_WITH_CURRENCY = /(?:^|[a-z:=] |\t)(?:€|euro?)$/;

/** Money has decimals or a currency. */
export function isMoney({ kind, places, before, after, printed }: Token): boolean {
  if (kind !== 'number' || /^(?:[kmg]w|m³|m3|m?bar|h\b|std|stunden|einw)/.test(after)) return false;
  if (STARTS_WITH_CURRENCY.test(after) || ENDS_WITH_CURRENCY.test(before)) return true;
  const isSectionNumber = /^\d\d?\.\d\d?$/.test(printed) && /^(?:\.? ?[a-z]{4}|\.$)/.test(after);
  return places >= 2 && !isSectionNumber;
}

export function hasVerb(plain: string): boolean {
  return VERB.test(plain);
}

function isRow(line: Line): boolean {
  const last = line.numbers.findLast(isMoney);
  if (!last) return line.wordCount === 0 && line.numbers.length > 0;
  const rest = last.after.slice(leadingUnit(last.after).length);
  return !hasVerb(line.plain) && line.wordCount <= MAX_TITLE_WORDS && !/[a-z]{3}.*[a-z]{3}|[.,]$/.test(rest);
}

function kindOfLine(line: Line): Text['kind'] | undefined {
  const isContact = LETTERHEAD.test(line.plain) && !hasVerb(line.plain) && !/gultig|preisblatt/.test(line.plain);
  if (
    line.isAside ||
    PAGE_NUMBER.test(line.plain) ||
    CONTENTS.test(line.text) ||
    (isContact && (!line.numbers.some(isMoney) || /kapital/.test(line.plain)))
  )
    return 'letterhead';
  return isRow(line) ? 'row' : undefined;
}

const isLong = ({ text }: Line): boolean => text.split(/\s/, FULL_LINE_WORDS).length >= FULL_LINE_WORDS;

/** Whether a line goes on with the title or the sentence of the lines above it. */
function goesOn(above: readonly Line[], lower: Line): boolean {
  const [first, upper] = [above[0], above.at(-1)] as [Line, Line];
  const kind = kindOfLine(lower);
  // Extracted text has a footnote's mark on a line of its own.
  if (FOOTNOTE_MARK.test(upper.text)) return above.length === 1 && !lower.followsGap && !kind && lower.wordCount > 2;
  if (
    (kindOfLine(first) && !FOOTNOTE_MARK.test(first.text)) ||
    kind === 'letterhead' ||
    above.length > MAX_PARAGRAPH_LINES
  )
    return false;
  const isOpen = isLong(upper) && !/[.:!]\)?$/.test(upper.text) && !isNumberedTitle(first.cells);
  const isCutAtUnit = /\d$/.test(upper.text) && leadingUnit(lower.plain) !== '';
  if (isOpen && [...above, ...(isCutAtUnit ? [lower] : [])].some(({ plain }) => hasVerb(plain))) {
    // Wide line spacing looks like a gap.
    const isRest = lower.cells.length === 1 && (!lower.followsGap || /^\P{Lu}|\.$/u.test(lower.text));
    return (isLong(lower) || isRest) && (!isNumberedTitle(lower.cells) || hasVerb(lower.plain));
  }
  if (lower.followsGap || kind || upper.cells.length > 2 || lower.cells.length > 1 || isNumberedTitle(lower.cells))
    return false;
  const isTitleWrapped = isLong(upper) && isNumberedTitle(upper.cells) && / \p{Ll}+$/u.test(upper.text);
  return (
    isTitleWrapped || (isOpen && /^\p{Ll}/u.test(lower.text)) || (upper.wordCount > 1 && runsOn(upper.text, lower.text))
  );
}

/** A line may break between a number and its unit. */
function carryOver(upper: Line, lower: Line): void {
  const [last, next] = [upper.tokens.at(-1), lower.tokens[0]];
  const [end, start] = [last?.after ?? upper.plain, next?.before ?? lower.plain];
  for (const [token, side] of [
    [last, 'after'],
    [next, 'before'],
  ] as const)
    if (token) token[side] = `${end} ${start}`.trim();
}

function toText(lines: [Line, ...Line[]]): Text {
  const [first] = lines;
  const text = joinWrapped(lines.map((line) => line.text));
  const kind = lines.length === 1 && kindOfLine(first);
  if (kind) return { kind, lines, text };
  const hasMoney = lines.some(({ numbers }) => numbers.some(isMoney));
  const isSentence = lines.some(({ plain }) => hasVerb(plain));
  const isNote = FOOTNOTE_MARK.test(first.text) || /^(?:[*¹²³⁴•-]|\d\)|\S{1,4} ?[:=])/.test(text) || text.includes('=');
  const isNumbered =
    isNumberedTitle(first.cells) &&
    !(isSentence && /^(?:d[aei]\w|für|bei|alle|ein\w?|in)\s/i.test(text.replace(TITLE_NUMBER, '')));
  const isShort =
    lines.reduce((sum, { wordCount }) => sum + wordCount, 0) <= MAX_TITLE_WORDS &&
    !(isLong(first) && text.endsWith('.'));
  return { kind: !hasMoney && (isNumbered || (isShort && !isSentence && !isNote)) ? 'title' : 'prose', lines, text };
}

export function passagesOf(parts: readonly Part[]): Passage[] {
  const groups: (Grid | [Line, ...Line[]])[] = [];
  for (const part of parts) {
    const above = groups.at(-1);
    if (!isLine(part)) groups.push(part);
    else if (Array.isArray(above) && goesOn(above, part)) {
      carryOver(above.at(-1) as Line, part);
      above.push(part);
    } else groups.push([part]);
  }
  return groups.map((group) => (Array.isArray(group) ? toText(group) : { ...group, kind: 'grid' }));
}

export function linesOfPassage(passage: Passage): Line[] {
  return passage.kind === 'grid' ? [...passage.headingLines, ...passage.rows] : passage.lines;
}

export function sentencesIn(text: string): string[] {
  return text.split(SENTENCE_END);
}
