// The user's word enters as a section's topic and as the roles of columns, and the reader's later stages run again.
import { priceYear, tableAt, tablesOf } from '../../../engine';
import type { DraftSheet } from '../draft';
import { findExamples } from '../proof/examples';
import { proveByExamples } from '../proof/prove';
import { proposeBands } from './band-proposal';
import { bandNumbers } from './band-reading';
import type { Excerpt } from './excerpt';
import { proposeFees } from './fees';
import { figuresAbout } from './labelled';
import type { Choice, Part, Proposal } from './proposal';
import { proposeSigmoid } from './sigmoid';

function proposeExamples(excerpt: Excerpt, sheet: DraftSheet): Proposal {
  const slots = Object.fromEntries(tablesOf(sheet).map(({ slot, table }) => [slot, { table, alternatives: [] }]));
  const { inside, around } = figuresAbout(excerpt, 'example');
  // The quantities of a table of working often stand right above it.
  const given = around.filter(({ token, isMoney }) => !isMoney && token.line < (inside[0]?.token.line ?? 0));
  const { examples, rounding, uses, doubts } = proveByExamples(slots, findExamples([...given, ...inside]));
  const read = { sheet: { examples, ...(rounding && { rounding }) }, uses, doubts };
  return { headings: [], rows: [], offered: [], roles: [], settings: {}, read: examples.length > 0 ? read : undefined };
}

/** Gives the proposal for each choice of the user. The search for the rows and columns is done once. */
export function proposerFor(excerpt: Excerpt, part: Part, sheet: DraftSheet): (choice: Choice) => Proposal {
  if (part === 'examples') return () => proposeExamples(excerpt, sheet);
  if (part === 'metering' || part === 'concession') {
    const year = priceYear({ validFrom: sheet.validFrom ?? null, validTo: null }) ?? undefined;
    return (choice) => proposeFees(excerpt, part, choice, year);
  }
  const numbers = bandNumbers(excerpt, part);
  return (choice) =>
    proposeSigmoid(excerpt, part, choice) ?? proposeBands(excerpt, numbers, part, choice, tableAt(sheet, part));
}
