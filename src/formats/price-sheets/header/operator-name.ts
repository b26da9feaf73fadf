import type { Line } from '../../tables/lines';
import { groupBy } from '../../text/group-by';
import { type CompanyName, companyNamesIn, nameRunsOn } from './company-names';

/** What speaks for a company being the one whose sheet this is. Each counts once. */
const OPERATOR_EVIDENCE = {
  'called-operator': 8,
  'owns-sheet-or-network': 5,
  'has-legal-form': 3,
  'stands-alone': 2,
  'in-head': 2,
  'named-again': 1,
  'named-for-network': 1,
} as const;
type OperatorEvidence = keyof typeof OPERATOR_EVIDENCE;

interface Mention extends CompanyName {
  isInHead: boolean;
}

const HEAD_LINES = 8;
const MAX_LINE_LENGTH = 400;
const MAX_MENTIONS = 200;
const LABELLED = /^(?:(?:gas|verteil(?:er)?)?netzbetreiber|operator)(?::\s*|\t)([^\t]{3,100})/i;
/** The upstream operator, the parent company or the market area's manager. */
const THIRD_PARTY_LEAD = /(?:vorgelagert|unternehmen der|tochter|marktgebiet|grundversorger)[^,.]{0,40}$/i;
/** A bank, or the general partner that a footer must name. */
const THIRD_PARTY = /bank\b|sparkasse|(?:verwaltungs|beteiligungs)[- ]?(?:gmbh|gesellschaft)/i;

/** The lines, with each name that wraps joined. A letterhead's columns stand side by side, so they wrap cell by cell. */
function unwrapped(lines: readonly Line[]): string[] {
  const rows = lines.filter(({ text }) => text).map(({ text }) => text.slice(0, MAX_LINE_LENGTH).trim().split('\t'));
  return rows.map((cells, at) => {
    const below = rows[at + 1] ?? [];
    for (const [index, cell] of cells.entries()) {
      const next = index === 0 || cells.length === below.length ? below[index] : undefined;
      if (!cell || !next || !nameRunsOn(cell, next)) continue;
      cells[index] += /\p{L}-$/u.test(cell) && !/^(?:und|u\.) /.test(next) ? next : ` ${next}`;
      below[index] = '';
    }
    return cells.join('\t');
  });
}

function mentionsIn(lines: readonly Line[]): Mention[] {
  const mentions: Mention[] = [];
  for (const [at, text] of unwrapped(lines).entries()) {
    if (mentions.length >= MAX_MENTIONS) break;
    const isAboutOthers = /^[^:\t]{0,40}(?:vorgelagert|marktgebiet)[^:\t]{0,40}[:\t]/i.test(text);
    for (const name of isAboutOthers ? [] : companyNamesIn(text))
      if (!THIRD_PARTY_LEAD.test(name.before) && !THIRD_PARTY.test(name.core))
        mentions.push({ ...name, isInHead: at < HEAD_LINES });
  }
  return mentions;
}

function weigh(mentions: readonly Mention[]): number {
  const some = (test: (mention: Mention) => boolean): boolean => mentions.some(test);
  const found: Record<OperatorEvidence, boolean> = {
    'called-operator': some(({ before }) => /netzbetreibers?(?:in)?(?: ist)?(?: d(?:ie|er))?$/i.test(before)),
    'owns-sheet-or-network': some(({ before }) => /preisbl|entgelt|netz\S* der$/i.test(before.slice(-60))),
    'has-legal-form': some(({ hasLegalForm }) => hasLegalForm),
    'stands-alone': some(({ before }) => before === ''),
    'in-head': some(({ isInHead }) => isInHead),
    'named-again': mentions.length > 1,
    'named-for-network': some(({ core }) => /netz/i.test(core)),
  };
  return (Object.keys(found) as OperatorEvidence[]).reduce(
    (sum, name) => sum + (found[name] ? OPERATOR_EVIDENCE[name] : 0),
    0,
  );
}

/** The operator's name as printed: after a label, in the title, in a letterhead or footer, or in the prose. */
export function findOperator(lines: readonly Line[]): string | undefined {
  const labelled = lines.map(({ text }) => LABELLED.exec(text)?.[1]).find(Boolean);
  if (labelled) {
    const [name] = companyNamesIn(labelled);
    return name && !name.before ? name.whole : labelled.trim();
  }
  const mentions = mentionsIn(lines);
  // A logo or a sentence may shorten the name that another place prints with its legal form.
  const fullest = ({ core, hasLegalForm }: Mention): string =>
    (
      (!hasLegalForm &&
        mentions.find((other) => other.hasLegalForm && other.core.toLowerCase().includes(core.toLowerCase()))?.core) ||
      core
    ).toLowerCase();
  const [best = []] = groupBy(mentions, fullest).sort((a, b) => weigh(b) - weigh(a));
  // What follows the legal form belongs to the name only if it always does.
  const complete = best.filter((mention) => mention.core.toLowerCase() === fullest(mention));
  return complete.sort((a, b) => a.whole.length - b.whole.length)[0]?.whole;
}
