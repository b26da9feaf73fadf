import { fold } from './fold';
import { groupBy } from './group-by';
import { remembered } from './remember';

const LEGAL_WORDS = /^(gmbh|mbh|ag|co|kg|eg|se|aoe?r)$/;
const JOINING_WORDS = /^(und|u)$/;
const UMLAUTS: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };

interface OperatorName {
  /** Ü is ue but never u: Münster and Munster have different operators. */
  stem: string;
  /** Empty where the name has none. */
  legalForm: string;
}

/** A first word is part of the name even if it looks like a legal form. */
function isLegalWord(word: string, place: number): boolean {
  return place > 0 && LEGAL_WORDS.test(word);
}

const parseName = remembered((name: string): OperatorName => {
  const words = name
    .normalize('NFC')
    .toLowerCase()
    .replace(/[äöüß]/g, (letter) => UMLAUTS[letter] ?? letter)
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word && !JOINING_WORDS.test(word));
  return {
    stem: words.filter((word, place) => !isLegalWord(word, place)).join(' '),
    legalForm: words.filter(isLegalWord).join(' ').replace(/\bmbh/, 'gmbh'),
  };
});

/** Equal for names that differ only in spelling or legal form. */
export function operatorKey(name: string): string {
  return parseName(name).stem;
}

/** Equal for names that differ only in spelling. */
export function exactOperatorKey(name: string): string {
  const { stem, legalForm } = parseName(name);
  return `${stem}, ${legalForm}`;
}

/** The legal form may be left out, but not differ: a GmbH and a GmbH & Co. KG of one name can be two operators. */
export function isSameOperator(a: string, b: string): boolean {
  const [first, second] = [parseName(a), parseName(b)];
  return first.stem === second.stem && (first.legalForm === second.legalForm || !first.legalForm || !second.legalForm);
}

/** One group for each operator. A name without a legal form joins the others unless they have several. */
export function groupByOperator<T>(items: readonly T[], nameOf: (item: T) => string): [T, ...T[]][] {
  return groupBy(items, (item) => operatorKey(nameOf(item))).flatMap((group) => {
    const formOf = (item: T): string => parseName(nameOf(item)).legalForm;
    return new Set(group.map(formOf).filter(Boolean)).size > 1 ? groupBy(group, formOf) : [group];
  });
}

/** The words of a name for ids and for finding similar names, however its umlauts are spelled. */
export function looseWords(name: string): string[] {
  return fold(name)
    .split(' ')
    .filter((word, place) => word && !JOINING_WORDS.test(word) && !isLegalWord(word, place));
}
