import { dimensionOf, type TableSlot } from '../../../engine';
import { least } from '../../text/lists';
import type { Labelled } from '../labels/labelled';
import { findSigmoids, toFound } from '../sigmoid/formulas';
import { ROLES, type Role } from '../sigmoid/names';
import type { Excerpt } from './excerpt';
import { inSlot } from './in-slot';
import { figuresAbout } from './labelled';
import type { Choice, Proposal } from './proposal';

const MAX_FIGURES = 16;

/** The turning point is by far the largest, and most sheets print the others in this order. */
function byOrder(figures: readonly Labelled[]): Partial<Record<Role, number>> {
  const columns = [...figures.keys()];
  const turningPoint = least(columns, (column) => -(figures[column]?.token.value ?? 0));
  const [localStamp, transportStamp, exponent] = columns.filter((column) => column !== turningPoint);
  return { localStamp, transportStamp, turningPoint, exponent };
}

/** Each figure is a column. Undefined where neither the labels nor the user call the excerpt a formula. */
export function proposeSigmoid(excerpt: Excerpt, slot: TableSlot, choice: Choice): Proposal | undefined {
  const all = figuresAbout(excerpt, 'network').inside;
  const found = findSigmoids(all, excerpt.lines).find(({ dimension }) => dimension === dimensionOf(slot));
  if ((choice.model ?? found?.table.model) !== 'sigmoid') return undefined;
  const isFound = ({ token }: Labelled): boolean => found?.cells.some(({ id }) => id === token.id) ?? false;
  const figures = all.filter((figure, at) => at < MAX_FIGURES || isFound(figure));
  const named = found?.uses.map(({ path, token }) => [path, figures.findIndex((one) => one.token.id === token.id)]);
  const columns: Choice['columns'] = { ...(named ? Object.fromEntries(named) : byOrder(figures)), ...choice.columns };
  const [localStamp, transportStamp, turningPoint, exponent] = ROLES.map((role) => figures[columns?.[role] ?? -1]);
  const parameters = localStamp &&
    transportStamp &&
    turningPoint &&
    exponent && { localStamp, transportStamp, turningPoint, exponent };
  return {
    headings: figures.map(({ token, labels }) => labels.join(' ') || token.before),
    rows: [figures.map(({ token }) => token)],
    offered: ROLES,
    roles: figures.map((_, column) => ROLES.find((role) => columns?.[role] === column)),
    settings: { model: 'sigmoid' },
    read: parameters && inSlot(toFound(parameters, excerpt.lines), slot),
  };
}
