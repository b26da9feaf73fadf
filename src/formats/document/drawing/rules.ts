import { grown, heightOf, intersection, widthOf } from '../boxes';
import type { Box } from '../page';
import { boxAround } from '../pdf-matrix';
import type { Area } from './model';

// In points.
const MAX_THICKNESS = 3;
const MIN_LENGTH = 3;
/** A border with mitred ends has six, and its first again. */
export const MAX_RULE_CORNERS = 9;
/** More on one page are a drawing. */
const MAX_RULES = 20_000;

function isRule(box: Box): boolean {
  const [short, long] = [Math.min(widthOf(box), heightOf(box)), Math.max(widthOf(box), heightOf(box))];
  return short >= 0 && short <= MAX_THICKNESS && long >= MIN_LENGTH;
}

/** Word processors draw a rule as a stroke or as a thin filled rectangle. Shading is no rule. */
export function rulesIn({ sides, shape, picture }: Area): Box[] {
  if (picture) return [];
  return (sides ?? shape.figures.filter(({ length }) => length <= MAX_RULE_CORNERS)).map(boxAround).filter(isRule);
}

/** The frame of a field or a stamp is no part of a table. */
export function rulesOf(areas: readonly Area[]): Box[] {
  const rules = areas.flatMap((area) =>
    area.annotation
      ? []
      : rulesIn(area).filter((rule) => isRule(intersection(rule, grown(area.clip.box, MAX_THICKNESS)))),
  );
  return rules.length > MAX_RULES ? [] : rules;
}
