import { figuresOf } from '../labels/figures';
import type { Labelled } from '../labels/labelled';
import type { Topic } from '../labels/vocabulary';
import { type Section, sectionsOf } from '../sections/outline';
import type { Excerpt } from './excerpt';

/** The user has said what the excerpt is about, which overrules its titles. */
function sectionsAbout({ parts }: Excerpt, topic: Topic): Section[] {
  return sectionsOf(parts).map(({ titles, facets, passages }) => ({
    titles: [
      { text: '', facets: { topic } },
      ...titles.map((title) => ({ ...title, facets: { ...title.facets, topic: undefined } })),
    ],
    facets: { ...facets, topic },
    topic,
    passages,
  }));
}

/** The figures in the frame, and those around it. */
export function figuresAbout(excerpt: Excerpt, topic: Topic): Record<'inside' | 'around', Labelled[]> {
  const framed = new Set(excerpt.body.map(({ index }) => index));
  const all = figuresOf(sectionsAbout(excerpt, topic)).map((figure) => ({
    ...figure,
    own: { ...figure.own, topic },
    facets: { ...figure.facets, topic },
  }));
  return {
    inside: all.filter(({ token }) => framed.has(token.line)),
    around: all.filter(({ token }) => !framed.has(token.line)),
  };
}
