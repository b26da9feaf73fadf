import type { Figure } from './draft';

/** Splits a line of text into its figures, by their index, and the text between them. */
export function splitLine(text: string, figures: readonly [number, Figure][]): { text: string; figure?: number }[] {
  const parts: { text: string; figure?: number }[] = [];
  let end = 0;
  for (const [index, figure] of figures) {
    const pattern = figure.text.replace(/[.*+?^$(){}|[\]\\]/g, '\\$&');
    const search = new RegExp(`(?<!\\d[.,]?)${pattern.replace(/\s/g, '\\s')}(?![.,]?\\d)`, 'g');
    search.lastIndex = end;
    const match = search.exec(text);
    if (!match) continue;
    parts.push({ text: text.slice(end, match.index) }, { text: match[0], figure: index });
    end = search.lastIndex;
  }
  return [...parts, { text: text.slice(end) }];
}
