/** A company's name in a piece of text. */
export interface CompanyName {
  /** Up to and including the legal form, if it has one. */
  core: string;
  /** With the seat or short name that may follow the legal form: "Gaswerk GmbH Unterstadt". */
  whole: string;
  hasLegalForm: boolean;
  before: string;
  after: string;
}

const LEGAL_FORM =
  /^\(?(?:(?:\S+-)?(?:[gG]mb[hH]|GMBH|mb[hH]|AG)|SE|KG|KGaA|OHG|eG|AöR|KU|Aktiengesellschaft)\)?[.,;:]?$/;
const PARTNERSHIP = /^(?:&|und|u\.|\+) ?Co\.? ?(?:\p{Lu}\p{Ll}+ )?(?:KGaA|KG|OHG|oHG)(?!\p{L})/iu;
/** What a municipal operator calls itself, often with no legal form. */
const UTILITY =
  /^(?!mess|grund|ersatz|regel|zähl|netzbetrieb|betrieb$)\S*(?:werke?|versorgung|betriebe?|zweckverband)$/i;
/** Small words that stand inside names: "Energie und Wasser", "Neustadt a. d. Aue". */
const JOINER = /^(?:und|u\.|&|\+|[-–/]|am|im|an|in|ob|vor|bei|c\/o|(?:\p{Ll}\.)+)$/u;
const PLACE_PREPOSITION = /^(?:an|in|ob|vor|auf|bei|[aiov]\.)$/;
const FUNCTION_WORD =
  /^(?:d(?:er|ie|as|es|em|en)|ein(?:e[mnrs]?)?|ihr\w{0,2}|unser\w{0,2}|f(?:ü|u|ue|ii?)r|vo[mn]|durch|mit|ohne|zu[mr]?|ab|bis|aus|auf|als|nach|über|gemäß|oder|sowie|bzw|ist|sind|wird|werden|hat|gilt|gelten|inkl|zzgl|einschl|of|for|by|the|copyright)$/i;
/** What a sheet says of itself, and what a letterhead prints beside the name. */
const SHEET_WORD =
  /preis|entgelt|netznutzung|netzzugang|netzbetreiber|gebiet|gültig|gueltig|vorläufig|endgültig|vorgelagert|^(?:(?:erd)?gasverteil\w*|stand|seite|anlage|tabelle|slp|rlm|kunden|herausgeber|sitz|tel|telefon|fax|e-?mail|postfach|hr[ab]|amtsgericht|geschäftsführ\S*|abteilung|nachfolgend|(?:19|20)\d\d)$|www\.|@|^[\d./-]+$/i;
const MEDIUM = /^\(?(?:erd)?gas\)?$/i;
const STREET = String.raw`(?:(?:Am|An de[rm]|Im|In de[rn]|Auf de[rm]|Zu[mr]) \S+|(?:\S+er? )?(?:Stra(?:ß|ss)e|Str\.|Weg|Platz|Allee|Ring|Markt)|\S+(?:[sS]tra(?:ß|ss)e|[sS]tr\.|[wW]eg|[pP]latz|[aA]llee|[rR]ing|gasse|damm|markt|ufer))`;
/** Marks that part a letterhead, and a street with its number where no mark does. */
const BREAK = new RegExp(String.raw`\t|[·•|▪■●∙;]|:\s| [*I] |(?:^| )${STREET} ?\d{1,3}(?!\d)`);
const MAX_WORDS = 12;

const bare = (word: string): string => word.replace(/^[("„“]+|[)"“”.,:]+$/g, '');
const isCapitalised = (word: string): boolean => /^\(?(?:\p{Lu}|(?:\p{Ll}\.)+\p{Lu})/u.test(word);

/** An article or "für" belongs to a name only in a few turns of phrase. */
function isInnerWord(words: readonly string[], at: number): boolean {
  const [previous = '', word, next = ''] = [words[at - 1], words[at], words[at + 1]];
  if (word === 'für') return /(?:gesellschaft|verband|betrieb)$/i.test(previous) && isCapitalised(next);
  if (word === 'des' || word === 'öffentlichen') return previous === 'Anstalt' || next === 'Rechts';
  if (word !== 'der' || SHEET_WORD.test(bare(previous))) return false;
  if (/^(?:Stadt|Gemeinde)$/.test(next)) return UTILITY.test(previous);
  return PLACE_PREPOSITION.test(previous) && isCapitalised(words[at - 2] ?? '') && !UTILITY.test(next);
}

function endsName(words: readonly string[], at: number): boolean {
  const word = words[at] ?? '';
  return (
    !isInnerWord(words, at) &&
    !JOINER.test(word) &&
    (FUNCTION_WORD.test(/^\(\p{Lu}/u.test(word) ? word : bare(word)) ||
      SHEET_WORD.test(bare(word)) ||
      !/\p{L}/u.test(word))
  );
}

/** A comma stays in a name after a short form or a hyphen; a full stop after an abbreviation. */
function endsClause(word: string, next: string): boolean {
  if (word.endsWith(',')) return !/^(?:\p{Lu}+|\S+-),$/u.test(word) && !LEGAL_FORM.test(next);
  return /\p{L}{6}\.$/u.test(word) && isCapitalised(next);
}

function startOf(words: readonly string[], anchor: number): number {
  let start = anchor;
  for (; start > Math.max(0, anchor - MAX_WORDS); start--) {
    const word = words[start - 1] ?? '';
    if (endsName(words, start - 1) || LEGAL_FORM.test(word) || endsClause(word, words[start] ?? '')) break;
  }
  // In "Netzentgelte Gas Stadtwerke Unterstadt" the medium belongs to the title.
  const followsTitle = SHEET_WORD.test(bare(words[start - 1] ?? '')) || words[start - 1] === 'für';
  const isLongEnough = anchor - start > 2 || UTILITY.test(words[start + 1] ?? '');
  if (followsTitle && MEDIUM.test(words[start] ?? '') && isLongEnough) start++;
  while (start < anchor && (JOINER.test(words[start] ?? '') || isInnerWord(words, start))) start++;
  return start;
}

/** The end of the place name that follows a word: "Bad Unterstadt an der Aue (Pfalz)". */
function placeEnd(words: readonly string[], from: number, listsSeats: boolean): number {
  let end = from;
  for (let at = from; at < Math.min(words.length, from + MAX_WORDS); at++) {
    const word = words[at] ?? '';
    if (endsName(words, at) || MEDIUM.test(word) || /^(?:und|&|[-–])$/.test(word)) break;
    if (isCapitalised(word)) end = at + 1;
    else if (!JOINER.test(word) && !isInnerWord(words, at)) break;
    if (/\p{L}{6}\.$/u.test(word) && isCapitalised(words[at + 1] ?? '')) break;
    if (word.endsWith(',') && !listsSeats) break;
  }
  return end;
}

function nameOf(words: readonly string[]): string {
  const name = words.join(' ').replace(/^["„“]|["“”,:]$|(?<=\p{L}{3}|[AKe]G|\))\.$/gu, '');
  return name.includes('(') ? name.replace(/^\((.*)\)$/, '$1').replace(/^\((?!.*\))/, '') : name.replace(/\)$/, '');
}

function withLegalForm(words: readonly string[], anchor: number): [start: number, core: number, end: number] {
  const partnership = PARTNERSHIP.exec(words.slice(anchor + 1, anchor + 5).join(' '))?.[0];
  const core = anchor + 1 + (partnership?.split(' ').length ?? 0);
  const end =
    /[.,]$/.test(words[core - 1] ?? '') || JOINER.test(words[core] ?? '') ? core : placeEnd(words, core, true);
  // Words that run on into a number or a sentence are no seat.
  const isShortName = /^\(\p{Lu}{2,5}\)/u.test(words[core] ?? '');
  const endsCleanly = end === words.length || /^(?:für|gültig)$/.test(words[end] ?? '');
  return [startOf(words, anchor), core, endsCleanly && !isShortName ? end : core];
}

function namesInSegment(segment: string): CompanyName[] {
  const words = segment.split(/\s+/).filter(Boolean);
  const names: CompanyName[] = [];
  let taken = 0;
  const add = ([start, core, end]: [number, number, number], hasLegalForm: boolean): void => {
    if (start < taken || core - start < (words[start]?.includes('-') && hasLegalForm ? 1 : 2)) return;
    taken = end;
    names.push({
      core: nameOf(words.slice(start, core)),
      whole: nameOf(words.slice(start, end)),
      hasLegalForm,
      before: words.slice(0, start).join(' '),
      after: words.slice(end).join(' '),
    });
  };
  for (const [at, word] of words.entries()) if (LEGAL_FORM.test(word)) add(withLegalForm(words, at), true);
  if (names.length > 0) return names;
  for (const [at, word] of words.entries()) {
    if (!UTILITY.test(word) || !isCapitalised(word)) continue;
    const end = placeEnd(words, at + 1, false);
    add([startOf(words, at), end, end], false);
  }
  return names;
}

/** Finds names by their grammar: from a legal form, or a word such as "Stadtwerke", out to the words that end a name. */
export function companyNamesIn(text: string): CompanyName[] {
  return /mbh|werk|versorgung|betrieb|verband|gesellschaft|\b(?:AG|SE|KG|KGaA|OHG|eG|AöR|KU)\b/i.test(text)
    ? text.split(BREAK).flatMap(namesInSegment)
    : [];
}

/** True where a line breaks off inside a name, so that the next line finishes it. */
export function nameRunsOn(line: string, next: string): boolean {
  if (PARTNERSHIP.test(next) || PARTNERSHIP.test(`${/(?:&|& Co\.?)$/.exec(line)?.[0]} ${next}`)) return true;
  const [words, nextWords] = [line.split(/\s+/), next.split(/\s+/)];
  const [last = '', legalFormAt] = [words.at(-1), nextWords.findIndex((word) => LEGAL_FORM.test(word))];
  if (words.some((word) => LEGAL_FORM.test(word)) || nextWords.includes(last)) return false;
  if (legalFormAt === 0) return true;
  const isOpen = (UTILITY.test(last) && !UTILITY.test(nextWords[0] ?? '')) || /^(?:und|&)$|\p{L}-$/u.test(last);
  if (isOpen) return legalFormAt > 0 || nextWords.length <= 3;
  return legalFormAt === 1 && companyNamesIn(line).at(-1)?.after === '' && /^(?:netz|gas|energie|versorg)/i.test(next);
}
