import { plainOf } from '../../tables/lines';
import { toPlain } from '../../text/fold';
import { type Facets, facetsOf } from '../labels/facets';
import type { Named } from '../labels/vocabulary';
import type { Section } from '../sections/outline';
import { linesOfPassage, sentencesIn } from '../sections/passages';

type Model = Named['model'];

function modelsIn({ passages }: Section): Model[] {
  const texts = passages.flatMap((passage) =>
    passage.kind === 'grid' ? passage.headings.flat() : passage.kind === 'row' ? [] : sentencesIn(passage.text),
  );
  return texts.flatMap((text) => facetsOf(text).model ?? []);
}

/** The model that the text names for each section's tables: there, in its part for SLP or RLM, or before those parts. */
export function namedModels(sections: readonly Section[]): Map<Section, Model | undefined> {
  const only = (models: readonly Model[]): Model | undefined => (new Set(models).size === 1 ? models[0] : undefined);
  const own = new Map(sections.map((section) => [section, section.topic === 'other' ? [] : modelsIn(section)]));
  const ofPart = (metering: Facets['metering']): Model | undefined =>
    only(sections.flatMap((section) => (section.facets.metering === metering ? (own.get(section) ?? []) : [])));
  const parts = { slp: ofPart('slp'), rlm: ofPart('rlm'), both: undefined };
  const general = ofPart(undefined);
  return new Map(
    sections.map((section) => [
      section,
      only(own.get(section) ?? []) ?? parts[section.facets.metering ?? 'both'] ?? general,
    ]),
  );
}

/** Whether a section may hold prices of the network. One for metering or the levy may run on into a table without a title. */
export function mayHoldPrices({ topic }: Section): boolean {
  return topic !== 'example' && topic !== 'other';
}

/** The short lines of a section above one of its passages, which may state a table's units. */
export function notesAbove({ passages }: Section, at: number): string {
  const above = passages
    .slice(Math.max(0, at - 3), at)
    .flatMap((passage) => (passage.kind === 'grid' ? [] : linesOfPassage(passage)));
  return toPlain(plainOf(above.filter(({ wordCount }) => wordCount <= 10)));
}
