import { groupBy } from '../text/group-by';
import { looseWords } from '../text/operator-names';

const COMMON =
  'stadtwerke?|gemeindewerke?|netzgesellschaft|energieversorgung|energienetze?|gasnetze?|gasversorgung|netze?|gas|energie|sw';
const COMMON_WORD = new RegExp(`^(${COMMON})$`);
const COMMON_AFFIX = new RegExp(`^(${COMMON})(?=.{3})|(?<=.{3})(${COMMON})$`);
const MAX_SIMILAR = 5;

export interface Similar<T> {
  /** The closest first. */
  similar: T[];
  /** Set where one operator alone has all the telling words of the name. */
  likely?: T;
}

/** Finds the operators that a short or differently written name may mean. It only ever suggests. */
export function similarityOf<T>(
  operators: readonly T[],
  nameOf: (operator: T) => string,
): (name: string) => Similar<T> {
  const known = operators.map((operator) => ({ operator, words: looseWords(nameOf(operator)) }));
  // A name may also be written in one word.
  const pairs = known.flatMap((entry) =>
    [...new Set([...entry.words, entry.words.join('')])].map((word) => ({ word, entry })),
  );
  const byWord = new Map(
    groupBy(pairs, ({ word }) => word).map((group) => [group[0].word, group.map(({ entry }) => entry)]),
  );

  return (name) => {
    const words = looseWords(name);
    const sameLetters = (byWord.get(words.join('')) ?? []).filter((entry) => entry.words.join('') === words.join(''));
    const telling = words
      .filter((word) => !COMMON_WORD.test(word))
      .map((word) => (byWord.has(word) ? word : word.replace(COMMON_AFFIX, '')));
    const shared = (entry: (typeof known)[number], of: string[]): number =>
      of.filter((word) => entry.words.includes(word)).length;
    const close = [...new Set(telling.flatMap((word) => byWord.get(word) ?? []))].sort(
      (a, b) => shared(b, telling) - shared(a, telling) || shared(b, words) - shared(a, words),
    );
    const [likely, rival] =
      sameLetters.length > 0 ? sameLetters : close.filter((entry) => shared(entry, telling) === telling.length);
    return {
      similar: [...new Set([...sameLetters, ...close])].slice(0, MAX_SIMILAR).map(({ operator }) => operator),
      likely: rival ? undefined : likely?.operator,
    };
  };
}
