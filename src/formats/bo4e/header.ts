import { addDays, type IsoDate, isIsoDate, type Tariff } from '../../engine';
import type { Doubt } from '../price-sheets/draft';
import { berlinDate, HOUR_MS } from '../values/berlin-time';
import type { Node } from './node';

/** A plain end date is included. A timestamp up to 06:00 on the first of a month is the first moment that is not. */
function dateOf(node: Node, isEnd: boolean): IsoDate | null {
  if (!node.exists) return null;
  const text = node.text() ?? node.refuse();
  if (/^(0001|9999)/.test(text)) return null;
  if (isIsoDate(text)) return text;
  const instant = Date.parse(/(Z|[+-]\d\d:?\d\d)$/.test(text) ? text : `${text}+01:00`);
  if (!isIsoDate(text.slice(0, 10)) || Number.isNaN(instant)) node.refuse();
  const date = berlinDate(instant);
  const startsMonth = date.endsWith('-01') && berlinDate(instant - 6 * HOUR_MS - 1) !== date;
  return isEnd && startsMonth ? addDays(date, -1) : date;
}

type Header = Pick<Tariff, 'validFrom' | 'validTo' | 'status'>;

function statusOf(object: Node): Header['status'] {
  const status = object.get('preisstatus');
  if (status.choice() === 'VORLAEUFIG') return 'provisional';
  return (status.choice() ?? 'ENDGUELTIG') === 'ENDGUELTIG' ? 'final' : status.refuse();
}

export function readHeader(object: Node): Header {
  const validity = object.get('gueltigkeit');
  if (validity.exists && typeof validity.value !== 'object') validity.refuse();
  return {
    validFrom: dateOf(validity.get('startdatum'), false) ?? dateOf(validity.get('startzeitpunkt'), false),
    validTo: dateOf(validity.get('enddatum'), true) ?? dateOf(validity.get('endzeitpunkt'), true),
    status: statusOf(object),
  };
}

/** A sheet has one end, so it holds only as long as all of its objects do. */
export function commonHeader(objects: readonly [Node, ...Node[]]): { header: Header; doubts: Doubt[] } {
  const ends = objects.map((object) => readHeader(object).validTo);
  const validTo = ends.filter((end) => end !== null).toSorted()[0] ?? null;
  const longer = objects.find((_, index) => ends[index] !== validTo);
  return {
    header: { ...readHeader(objects[0]), validTo },
    doubts: longer ? [{ code: 'bo4e-second-value', name: longer.get('gueltigkeit').quoted, path: 'validTo' }] : [],
  };
}
