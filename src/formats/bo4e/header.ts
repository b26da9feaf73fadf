import { addDays, type IsoDate, isIsoDate } from '../../engine';
import type { DraftSheet } from '../price-sheets/draft';
import { berlinDate, HOUR_MS } from '../text/berlin-time';
import type { Node } from './node';

/** A plain end date is included. A timestamp up to 06:00 on the first of a month is the first moment that is not. */
function dateOf(node: Node, isEnd: boolean): IsoDate | null {
  const text = node.text();
  if (!text || /^(0001|9999)/.test(text)) return null;
  if (isIsoDate(text)) return text;
  const instant = Date.parse(/(Z|[+-]\d\d:?\d\d)$/.test(text) ? text : `${text}+01:00`);
  if (!/^\d{4}-/.test(text) || Number.isNaN(instant)) node.refuse();
  const date = berlinDate(instant);
  const startsMonth = date.endsWith('-01') && berlinDate(instant - 6 * HOUR_MS - 1) !== date;
  return isEnd && startsMonth ? addDays(date, -1) : date;
}

export function readHeader(object: Node): DraftSheet {
  const publisher = object.get('herausgeber');
  const operator =
    publisher.get('geschaeftspartner').get('organisationsname', 'name1').text() ??
    publisher.get('name1', 'organisationsname').text();
  const validity = object.get('gueltigkeit');
  return {
    ...(operator && { operator }),
    validFrom: dateOf(validity.get('startdatum', 'startzeitpunkt'), false),
    validTo: dateOf(validity.get('enddatum', 'endzeitpunkt'), true),
    status: object.get('preisstatus').choice() === 'VORLAEUFIG' ? 'provisional' : 'final',
  };
}
