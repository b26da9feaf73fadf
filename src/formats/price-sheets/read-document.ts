import {
  METERINGS,
  ok,
  type Result,
  refuse,
  SHEET_FORMAT_VERSION,
  type SHEET_PARTS,
  TABLE_SLOTS,
  tableAt,
} from '../../engine';
import { type Line, readParts } from '../tables/lines';
import { findTables } from './bands/find-tables';
import { idsOf, underSlot } from './bands/found';
import { assignSlots, type Slots } from './bands/slots';
import {
  type Doubt,
  type Draft,
  type DraftSheet,
  lineNotRead,
  type SheetFileProblem,
  suggestId,
  type Use,
  withTable,
} from './draft';
import { type Part, splitEditions } from './editions';
import { isLevy, readLevy } from './fees/levy';
import { readMetering } from './fees/metering';
import { editionHeader, type Header, readHeader } from './header/header';
import { otherDocument } from './header/kind';
import { figuresOf } from './labels/figures';
import { printedFigures } from './printed-figures';
import { printedLayout } from './printed-layout';
import { type ExampleText, findExamples } from './proof/examples';
import { type Proof, proveByExamples } from './proof/prove';
import { scanDoubts, scanLabelDoubts } from './proof/scan-doubts';
import { type Section, sectionsOf } from './sections/outline';
import { linesOfPassage } from './sections/passages';
import { MAX_SOURCE_LINES, type Source, TOO_MANY_LINES } from './source';

type SheetPart = (typeof SHEET_PARTS)[number];

/** What the drafts of one document have in common. */
interface Document {
  source: Source;
  fileName: string;
  lines: readonly Line[];
  sections: readonly Section[];
  layout: Pick<Draft, 'spans' | 'tables'>;
  header: Header;
  examples: ExampleText[];
  /** The ids of all amounts of money, and of the cells of all price tables. */
  money: ReadonlySet<number>;
  inTables: ReadonlySet<number>;
  doubts: Doubt[];
  /** The price tables of each of its sheets. */
  slots: Slots[];
}

/** An example that comes out settles these. */
const SETTLED_BY_EXAMPLE: readonly Doubt['code'][] = [
  'model-assumed',
  'columns-assumed',
  'metering-assumed',
  'parameters-by-position',
];
/** Each is tried with the tables of each sheet, so their number is bounded. */
const MAX_SHARED_EXAMPLES = 20;
const MAX_UNREAD_TABLES = 10;
/** With fewer amounts, a document has no table to point at. */
const LEAST_AMOUNTS = 2;

/** Names each part that has a section and that the draft lacks. */
function missingParts(sheet: DraftSheet, sections: readonly Section[]): Doubt[] {
  const own = sections.filter(({ topic }) => topic !== 'example' && topic !== 'other');
  const titled = (test: (section: Section) => boolean): number | undefined =>
    own.filter(test).flatMap(({ passages }) => passages.slice(0, 1).flatMap(linesOfPassage))[0]?.index;
  const isPriced =
    (metering: string) =>
    ({ facets, topic }: Section): boolean =>
      facets.metering === metering && topic !== 'metering';
  const parts: [string, unknown, number | undefined][] = [
    ['slp', sheet.slp, titled(isPriced('slp'))],
    ['rlm', sheet.rlm, titled(isPriced('rlm'))],
    [
      'metering',
      sheet.metering?.operation,
      titled(({ facets: { charge } }) => charge === 'operation' || charge === 'both' || charge === 'inclusive'),
    ],
  ];
  const halves = (['rlm.energy', 'rlm.capacity'] as const).filter((slot) => sheet.rlm && !tableAt(sheet, slot));
  return [
    ...parts.flatMap(([path, read, line]): Doubt[] =>
      read || line === undefined ? [] : [{ code: 'not-found', path, line }],
    ),
    ...halves.map((path): Doubt => ({ code: 'not-found', path })),
  ];
}

/** Where no title tells which price table was missed, any may have been. */
function missingTables({ doubts }: Draft): Doubt[] {
  const isNamed = doubts.some(({ code, path }) => code === 'not-found' && METERINGS.some((one) => one === path));
  return isNamed ? [] : METERINGS.map((path) => ({ code: 'not-found', path }));
}

/** An example that does not come out with one year's or area's prices may be meant for another's. */
function ownExamples(slots: Slots, { examples, slots: all }: Document): readonly ExampleText[] {
  if (all.length < 2) return examples;
  const proves = (text: ExampleText, tried: Slots): boolean => proveByExamples(tried, [text]).proven.length > 0;
  return examples
    .slice(0, MAX_SHARED_EXAMPLES)
    .filter((text) => proves(text, slots) || !all.some((other) => proves(text, other)));
}

/** The price tables as the examples leave them, with their paths in the sheet. */
function provenTables(
  slots: Slots,
  slotDoubts: readonly Doubt[],
  proof: Proof,
): Pick<Draft, 'sheet' | 'doubts' | 'evidence'> & { uses: Use[] } {
  const placed = TABLE_SLOTS.flatMap((slot) => (slots[slot] ? { slot, found: slots[slot] } : []));
  const isSettled = ({ code, path }: Doubt): boolean =>
    SETTLED_BY_EXAMPLE.includes(code) && proof.proven.some((slot) => path.startsWith(slot));
  return {
    sheet: placed.reduce<DraftSheet>(
      (sheet, { slot, found }) => withTable(sheet, slot, proof.tables[slot] ?? found.table),
      {},
    ),
    doubts: [
      ...slotDoubts,
      ...placed.flatMap(({ slot, found }) => found.doubts.map((doubt) => underSlot(slot, doubt))),
    ].filter((doubt) => !isSettled(doubt)),
    uses: placed.flatMap(({ slot, found }) => found.uses.map((use) => underSlot(slot, use))),
    evidence: placed
      .map(({ slot, found }) => ({
        path: slot,
        names: [...(proof.proven.includes(slot) ? ['example-agrees'] : []), ...found.evidence],
      }))
      .filter(({ names }) => names.length > 0),
  };
}

function draftOf(part: Part, { slots, doubts: slotDoubts }: ReturnType<typeof assignSlots>, document: Document): Draft {
  const { source, fileName, lines } = document;
  const proof = proveByExamples(slots, ownExamples(slots, document));
  const tables = provenTables(slots, slotDoubts, proof);
  const { header, doubts: headerDoubts } = editionHeader(document.header, part.edition, lines);
  const free = part.figures.filter(
    ({ token, section }) => section.topic !== 'example' && !document.inTables.has(token.id),
  );
  const { metering, ...fees } = readMetering(
    free.filter((figure) => !isLevy(figure)),
    lines,
    Number(header.validFrom?.slice(0, 4)) || undefined,
  );
  const { concession, ...levy } = readLevy(free, lines);
  const { rounding, examples } = proof;
  const sheet: DraftSheet = {
    formatVersion: SHEET_FORMAT_VERSION,
    id: suggestId(header),
    ...header,
    source: { title: fileName },
    ...tables.sheet,
    ...(rounding && { rounding }),
    ...(metering && { metering }),
    ...(concession && { concession }),
    ...(examples.length > 0 && { examples }),
  };

  const missing = missingParts(sheet, document.sections);
  const notTranscribed = missing.map(({ path }) => path).filter((path): path is SheetPart => !path.includes('.'));
  if (notTranscribed.length > 0) sheet.provenance = { kind: 'operator', notTranscribed };
  const read = [tables, proof, fees, levy];
  const figures = printedFigures(
    lines,
    read.flatMap(({ uses }) => uses),
    document.money,
  );
  const doubts = [
    ...document.doubts,
    ...headerDoubts,
    ...read.flatMap((one) => one.doubts),
    ...missing,
    ...scanDoubts(figures),
    ...scanLabelDoubts(sheet, lines, figures),
  ];
  return {
    sheet,
    doubts,
    sourceLines: lines.map(({ text }) => text),
    ...document.layout,
    evidence: tables.evidence,
    figures,
    ...(source.pages && { pages: source.pages }),
  };
}

/** Blocks, sections, labelled figures, and then a sheet and its proof for each year and network area. */
export function readDocument(source: Source, fileName: string, keepsUnread = false): Result<Draft[], SheetFileProblem> {
  const { parts, lines } = readParts(source.blocks);
  if (lines.length > MAX_SOURCE_LINES) return refuse(TOO_MANY_LINES);
  const other = otherDocument(lines);
  if (other) return refuse(other);
  const sections = sectionsOf(parts);
  const figures = figuresOf(sections);
  const search = findTables(sections, figures, lines);
  if (!search.ok) return search;
  const { tables, unreadLines } = search.value;
  const header = readHeader(sections, lines);
  const editions = splitEditions(tables, figures, Number(header.header.validFrom?.slice(0, 4)) || undefined).map(
    (part) => ({ part, assigned: assignSlots(part.tables) }),
  );
  // In a text with more numbers than can be searched, something may have been missed from one line on.
  const skipped = lines.find(({ isSkipped }) => isSkipped)?.index;
  const unread = [skipped ?? [], unreadLines].flat().slice(0, MAX_UNREAD_TABLES);
  const document: Document = {
    source,
    fileName,
    lines,
    sections,
    layout: printedLayout(source.blocks, parts, sections, tables),
    header,
    examples: findExamples(figures),
    money: new Set(figures.flatMap(({ isMoney, token }) => (isMoney ? token.id : []))),
    inTables: idsOf(tables),
    doubts: [...source.doubts, ...unread.map((index) => lineNotRead(lines[index] as Line))],
    slots: editions.map(({ assigned }) => assigned.slots),
  };
  const drafts = editions.map(({ part, assigned }) => draftOf(part, assigned, document));
  // Many operators publish their metering prices as a file of their own.
  if (tables.length > 0 || drafts.some(({ sheet }) => sheet.metering?.operation)) return ok(drafts);
  if (keepsUnread && document.money.size >= LEAST_AMOUNTS)
    return ok(drafts.map((draft) => ({ ...draft, doubts: [...draft.doubts, ...missingTables(draft)] })));
  return refuse({
    code: source.doubts.some(({ code }) => code === 'page-without-text' || code === 'picture-not-read')
      ? 'scanned-pdf'
      : 'no-prices-found',
  });
}
