import {
  type Interval,
  METER_SIZES,
  type MeterOperation,
  type MeterPrices,
  type MeterSize,
  type MeterType,
  type ReadingPrice,
  type SizeRange,
  sizesOf,
} from '../../engine';
import type { DoubtReason } from '../price-sheets/draft';
import { groupBy } from '../text/group-by';
import { scaled } from '../values/numbers';
import { meteringOf } from './customers';
import { DEVICE_TYPES, keyOf, METER_TYPE_NAMES, SERVICES } from './names';
import type { Node } from './node';
import { isFlat, priceOf, refuseSurcharges, requirePlainPrices, stepsOf, typeOf } from './position';
import { fixedUnit } from './units';

type Row<List extends keyof MeterPrices> = NonNullable<MeterPrices[List]>[number];
type Fee = Pick<MeterOperation, 'price' | 'onlyFor'>;
export type MeterRow = { [List in keyof MeterPrices]-?: { list: List; row: Row<List> } }[keyof MeterPrices];

function servicesOf(object: Node): Node[] {
  return object.get('inklusiveDienstleistungen', 'inklusiveDienstleistung').list();
}

function sizeNameOf(object: Node): string | undefined {
  return (
    object.get('zaehler').get('zaehlergroesse').choice() ?? object.get('basisgeraet').get('geraetemerkmal').choice()
  );
}

function sizeOf(object: Node): MeterSize | undefined {
  const name = sizeNameOf(object)
    ?.replace('GAS_', '')
    .replace(/KOMMA|P|_/, '.');
  return METER_SIZES.find((known) => known === name);
}

function meterTypeOf(object: Node, doubts: DoubtReason[]): MeterType | undefined {
  const field = object.get('zaehler').get('zaehlertyp');
  const name = (field.text() ?? object.get('basisgeraet').get('geraetetyp').text())?.toUpperCase();
  const type = keyOf(METER_TYPE_NAMES, (known) => known === name);
  if (field.exists && !type) doubts.push({ code: 'not-imported', name: field.quoted });
  return type;
}

function intervalOf(object: Node, doubts: DoubtReason[]): Interval | undefined {
  const services = servicesOf(object);
  const provides = (service: Node, known: string): boolean => {
    const name = service.choice() ?? '';
    return name.includes(known.slice(known.indexOf('_'))) && !name.includes('ZUSAETZLICH');
  };
  const interval = keyOf(SERVICES, (known) => services.some((service) => provides(service, known)));
  for (const service of services)
    if (!interval || !provides(service, SERVICES[interval]))
      doubts.push({ code: 'not-imported', name: service.quoted });
  return interval;
}

function operationOrDevice(
  object: Node,
  interval: Interval | undefined,
  fee: () => Fee,
  doubts: DoubtReason[],
): MeterRow | undefined {
  const size = sizeOf(object);
  const devices = object
    .get('inklusiveGeraete')
    .list()
    .map((device) => device.get('geraetetyp'));
  if (size) {
    const hasOwnReading = object
      .get('preispositionen')
      .list()
      .some((other) => /^MESS(DIENST|PREIS)/.test(typeOf(other)));
    // A sheet cannot say that a meter's price covers a device.
    for (const device of devices) doubts.push({ code: 'not-imported', name: device.quoted });
    const type = meterTypeOf(object, doubts);
    return {
      list: 'operation',
      row: {
        from: size,
        to: size,
        ...(type && { type }),
        ...fee(),
        ...(interval && !hasOwnReading && { includesReading: interval }),
      },
    };
  }
  const type = devices.length === 1 && !sizeNameOf(object) ? devices[0]?.choice() : undefined;
  const device = keyOf(DEVICE_TYPES, (known) => type?.startsWith(known) ?? false);
  return device && { list: 'devices', row: { device, ...fee() } };
}

function feeOf(object: Node, position: Node, doubts: DoubtReason[]): Fee {
  refuseSurcharges(object);
  requirePlainPrices(position);
  if (!isFlat(position)) position.get('preisstaffeln').refuse('banded-fee');
  const [step] = stepsOf(position);
  const { toEuros, timesAYear } = fixedUnit(position, step, doubts);
  const onlyFor = meteringOf(object);
  return { price: scaled(scaled(priceOf(step), toEuros), timesAYear), ...(onlyFor && { onlyFor }) };
}

/** Undefined where the position is for nothing that a sheet holds. */
export function readMeterRow(object: Node, position: Node, doubts: DoubtReason[]): MeterRow | undefined {
  const type = typeOf(position);
  if (!/^(MESS|ABRECHNUNG$)/.test(type)) return undefined;
  const interval = intervalOf(object, doubts);
  // Read only for what a sheet holds, so that the unit of some other service cannot refuse the file.
  const fee = (): Fee => feeOf(object, position, doubts);
  if (type === 'MESSSTELLENBETRIEB') return operationOrDevice(object, interval, fee, doubts);
  if (type === 'ABRECHNUNG') return interval && { list: 'billing', row: { interval, ...fee() } };
  // A price that names no service is the reading. One for a service that we do not know is not.
  if (!interval && (servicesOf(object).length > 0 || !/^MESS(DIENST|PREIS)/.test(type))) return undefined;
  const size = sizeOf(object);
  return { list: 'reading', row: { ...(interval && { interval }), ...(size && { from: size, to: size }), ...fee() } };
}

export const apartFromSize = ({ from: _from, to: _to, ...rest }: SizeRange): string => JSON.stringify(rest);

/** BO4E has one object for each meter size. Neighbouring sizes at one price become a range again. */
export function mergeSizes<Sized extends SizeRange>(rows: readonly Sized[]): Sized[] {
  const merged: Sized[] = [];
  const rank = (size: MeterSize | undefined): number => METER_SIZES.indexOf(size ?? 'G1.6');
  for (const row of rows.toSorted((a, b) => rank(a.from) - rank(b.from))) {
    const below = merged.find(
      (other) => other.to && rank(other.to) + 1 === rank(row.from) && apartFromSize(other) === apartFromSize(row),
    );
    if (below) below.to = row.to;
    else merged.push({ ...row });
  }
  return merged;
}

/** Files repeat the reading beside each meter. Where it costs the same for them all, the size is no part of its price. */
export function mergeReadings(rows: readonly ReadingPrice[], meters: readonly MeterOperation[] = []): ReadingPrice[] {
  const subjectOf = ({ interval, onlyFor }: ReadingPrice): string => `${interval} ${onlyFor}`;
  return groupBy(rows, subjectOf).flatMap((same) => {
    const [{ from: _from, to: _to, ...first }] = same;
    const fits = ({ onlyFor }: Fee): boolean => !onlyFor || !first.onlyFor || onlyFor === first.onlyFor;
    const [priced, offered] = [same.flatMap(sizesOf), meters.filter(fits).flatMap(sizesOf)];
    const isOnlyPrice = rows.every(
      (row) => row.interval !== first.interval || !fits(row) || apartFromSize(row) === apartFromSize(same[0]),
    );
    const isForAll = offered.length > 0 && offered.every((size) => priced.includes(size));
    return isOnlyPrice && isForAll ? [first] : mergeSizes(same);
  });
}
