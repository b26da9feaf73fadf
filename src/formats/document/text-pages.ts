import type { Page } from './page';

// A typewriter's measures, in points.
const SIZE = 10;
const CHARACTER = 6.02;
const LINE = 12.5;
const TAB = 8;
/** Lines of margin, so that a short page's own text does not lie in its head or foot. */
const MIN_LINES = 60;

function withTabsExpanded(line: string): string {
  return line.split('\t').reduce((left, right) => left.padEnd(TAB * Math.ceil((left.length + 2) / TAB)) + right);
}

/** Text with aligned columns as the pages that it would print. A form feed starts a new one. */
export function pagesOfText(text: string): Page[] {
  return text.split('\f').map((page) => {
    const lines = page.trimEnd().split('\n').map(withTabsExpanded);
    const words = lines.flatMap((line, row) =>
      [...line.matchAll(/\S+(?:[\u00a0\u202f]\S+)*/g)].map(({ 0: text, index }) => ({
        text,
        size: SIZE,
        box: {
          left: index * CHARACTER,
          right: (index + text.length) * CHARACTER,
          top: row * LINE,
          bottom: row * LINE + SIZE,
        },
      })),
    );
    const width = lines.reduce((most, { length }) => Math.max(most, length), 0) * CHARACTER;
    return { width, height: Math.max(lines.length, MIN_LINES) * LINE, words, rules: [] };
  });
}
