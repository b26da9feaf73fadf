import { type ConcessionRate, Decimal, METERINGS, type MeterPrices, type SizeRange, type Tariff } from '../../engine';
import type { Doubt, DoubtReason } from '../price-sheets/draft';
import { isMunicipal } from './customers';
import { readLevy } from './levy';
import { apartFromSize, type MeterRow, mergeReadings, mergeSizes, readMeterRow } from './meter-rows';
import { networkPositionsOf } from './network';
import type { Node } from './node';
import { stepsOf } from './position';

type Fees = Pick<Tariff, 'metering' | 'concession'>;

/** The first price for a thing stays. False where this one is left out for that. */
function addMeterRow(prices: MeterPrices, { list, row }: MeterRow): boolean {
  const rows: MeterRow['row'][] = prices[list] ?? [];
  const subject = ({ price: _price, onlyFor: _onlyFor, ...rest }: MeterRow['row']): string =>
    apartFromSize(rest as SizeRange);
  const sizeOf = (one: MeterRow['row']): string | undefined => ('from' in one ? one.from : undefined);
  // Each row is for one size so far, or for all.
  const sharesSize = (other: MeterRow['row']): boolean =>
    !sizeOf(other) || !sizeOf(row) || sizeOf(other) === sizeOf(row);
  const rivals = rows.filter((other) => sharesSize(other) && subject(other) === subject(row));
  const present = rivals.find(({ onlyFor }) => !onlyFor || onlyFor === row.onlyFor);
  if (present) return new Decimal(present.price).eq(row.price);
  // A price for all customers is left with those who have none of their own.
  const unpriced = METERINGS.filter((metering) => !rivals.some(({ onlyFor }) => onlyFor === metering));
  const added = row.onlyFor || rivals.length === 0 ? [row] : unpriced.map((onlyFor) => ({ ...row, onlyFor }));
  Object.assign(prices, { [list]: [...rows, ...added] });
  return added.length > 0;
}

function addLevy(rates: ConcessionRate[], rate: ConcessionRate): boolean {
  const present = rates.find(
    ({ group, upToInhabitants }) => group === rate.group && upToInhabitants === rate.upToInhabitants,
  );
  if (!present) rates.push(rate);
  return !present || new Decimal(present.ctPerKwh).eq(rate.ctPerKwh);
}

/** Meter fees and levy rates. Every other position outside the network tables is named in a doubt. */
export function readFees(objects: readonly Node[]): { fees: Fees; doubts: Doubt[] } {
  const metering: MeterPrices = {};
  const concession: ConcessionRate[] = [];
  const doubts: Doubt[] = [];
  // Prices for one kind of metering come before those for all, and a town's own come last.
  const rank = (object: Node): number =>
    2 * Number(isMunicipal(object)) + Number(!object.get('bilanzierungsmethode', 'kundengruppe').exists);
  for (const object of objects.toSorted((a, b) => rank(a) - rank(b))) {
    const inTables = new Set(networkPositionsOf(object).map(({ place }) => place));
    for (const position of object
      .get('preispositionen')
      .list()
      .filter(({ place }) => !inTables.has(place))) {
      const reasons: DoubtReason[] = [];
      const levy = readLevy(object, position, reasons);
      const row = readMeterRow(object, position, reasons);
      const isTaken = levy ? addLevy(concession, levy) : row && addMeterRow(metering, row);
      const path = levy ? 'concession' : 'metering';
      if (isTaken) doubts.push(...reasons.map((reason) => ({ ...reason, path })));
      else if (levy || row)
        doubts.push({
          code: 'bo4e-second-value',
          name: stepsOf(position)[0].get('preis', 'einheitspreis').quoted,
          path,
        });
      else doubts.push({ code: 'not-imported', name: position.get('leistungstyp').quoted, path: '' });
    }
  }
  if (metering.operation) metering.operation = mergeSizes(metering.operation);
  if (metering.reading) metering.reading = mergeReadings(metering.reading, metering.operation);
  const fees = { ...(Object.keys(metering).length > 0 && { metering }), ...(concession.length > 0 && { concession }) };
  return { fees, doubts };
}
