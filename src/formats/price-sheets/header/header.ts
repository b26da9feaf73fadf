import { calendarYear } from '../../../engine';
import type { Line } from '../../tables/lines';
import type { Doubt, DraftSheet } from '../draft';
import { type Edition, yearsIn } from '../labels/editions';
import type { Section } from '../sections/outline';
import { findOperator } from './operator-name';
import { statementsIn, statusIn, upstreamIn } from './statements';
import { findValidity } from './validity';

export interface Header {
  header: DraftSheet;
  doubts: Doubt[];
}

const MAX_OPERATOR_LENGTH = 200;

export function readHeader(sections: readonly Section[], lines: readonly Line[]): Header {
  const operator = findOperator(lines);
  const { doubts, ...validity } = findValidity(lines);
  const statements = statementsIn(sections);
  const upstreamIncluded = upstreamIn(statements);
  return {
    header: {
      ...(operator && { operator }),
      ...validity,
      status: statusIn(statements),
      ...(upstreamIncluded !== undefined && { upstreamIncluded }),
    },
    doubts: operator ? doubts : [{ code: 'not-found', path: 'operator' }, ...doubts],
  };
}

/** The document's dates and status are those of its own year. Another year has what its own headings say. */
function forYear(whole: Header, year: number, lines: readonly Line[]): Header {
  const { validFrom, validTo } = whole.header;
  const ownYear = Number(validFrom?.slice(0, 4));
  const { from, to } = calendarYear(year);
  if (year === ownYear) return validTo && validTo > to ? { ...whole, header: { ...whole.header, validTo: to } } : whole;
  const headings = lines.filter(({ text, wordCount }) => wordCount <= 14 && yearsIn(text).join() === String(year));
  const stated = findValidity(headings);
  const status = statusIn(headings.map(({ plain }) => ({ plain, isTitle: true })));
  const isDated = stated.validFrom?.startsWith(String(year)) && stated.doubts.length === 0;
  const header: DraftSheet = {
    ...whole.header,
    validFrom: isDated ? stated.validFrom : from,
    validTo: (isDated && stated.validTo) || to,
    status: year < ownYear || status === 'provisional' ? status : whole.header.status,
  };
  const doubts = whole.doubts.filter(({ path }) => !path.startsWith('valid'));
  return { header, doubts: isDated ? doubts : [...doubts, { code: 'validity-from-year', year, path: 'validFrom' }] };
}

/** The header of one of a document's sheets. The format knows no areas, so an area's name follows the operator's. */
export function editionHeader(whole: Header, { year, area }: Edition, lines: readonly Line[]): Header {
  const { header, doubts } = year ? forYear(whole, year, lines) : whole;
  if (!area) return { header, doubts };
  const operator = header.operator ? `${header.operator} (${area})` : area;
  return { header: { ...header, operator: operator.slice(0, MAX_OPERATOR_LENGTH) }, doubts };
}
