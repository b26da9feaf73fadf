import {
  type ConcessionRate,
  type Interval,
  METER_SIZES,
  type Metering,
  type MeterOperation,
  type MeterPrices,
} from '../../engine';
import { scaled } from '../text/numbers';
import { DEVICE_TYPES, keyOf, LEVY_GROUPS, SERVICES } from './names';
import type { Node } from './node';
import { fixedUnit, priceFactor, priceOf, stepsOf } from './positions';

export function meteringOf(object: Node): Metering | undefined {
  const name = object.get('bilanzierungsmethode').choice() ?? object.get('kundengruppe').choice() ?? '';
  return (['slp', 'rlm'] as const).find((metering) => name.startsWith(metering.toUpperCase()));
}

function intervalOf(object: Node): Interval | undefined {
  const names = object
    .get('inklusiveDienstleistungen', 'inklusiveDienstleistung')
    .list()
    .map((service) => service.choice() ?? '');
  return keyOf(SERVICES, (known) => names.some((name) => name.includes(known.slice(known.indexOf('_')))));
}

/** Adds a position to the meter prices. False where it is for nothing that we model. */
export function addMeterPrice(prices: MeterPrices, object: Node, position: Node): boolean {
  const type = position.get('leistungstyp').choice() ?? '';
  if (!/^(MESS|ABRECHNUNG$)/.test(type)) return false;
  const { toEuros, timesAYear } = fixedUnit(position);
  const onlyFor = meteringOf(object);
  const row = {
    price: scaled(scaled(priceOf(stepsOf(position)[0] as Node), toEuros), timesAYear),
    ...(onlyFor && { onlyFor }),
  };
  const add = <List extends keyof MeterPrices>(list: List, entry: NonNullable<MeterPrices[List]>[number]): true => {
    const rows: object[] = prices[list] ?? [];
    if (!rows.some((other) => JSON.stringify(other) === JSON.stringify(entry)))
      Object.assign(prices, { [list]: [...rows, entry] });
    return true;
  };

  const interval = intervalOf(object);
  if (type !== 'MESSSTELLENBETRIEB')
    return interval ? add(type === 'ABRECHNUNG' ? 'billing' : 'reading', { interval, ...row }) : false;
  const sizeName =
    object.get('zaehler').get('zaehlergroesse').choice() ?? object.get('basisgeraet').get('geraetemerkmal').choice();
  const size = METER_SIZES.find((known) => known === sizeName?.replace('GAS_', '').replace(/KOMMA|P|_/, '.'));
  const hasOwnReading = object
    .get('preispositionen')
    .list()
    .some((other) => /^MESS(DIENST|PREIS)/.test(other.get('leistungstyp').choice() ?? ''));
  if (size)
    return add('operation', {
      from: size,
      to: size,
      ...row,
      ...(interval && !hasOwnReading && { includesReading: interval }),
    });
  const types = object
    .get('inklusiveGeraete')
    .list()
    .map((device) => device.get('geraetetyp').choice() ?? '');
  const device =
    types.length === 1 && !sizeName ? keyOf(DEVICE_TYPES, (known) => types[0]?.startsWith(known) ?? false) : undefined;
  return device ? add('devices', { device, ...row }) : false;
}

/** BO4E has one object for each meter size. Neighbouring sizes at one price become a range again. */
export function mergeSizes(rows: readonly MeterOperation[]): MeterOperation[] {
  const merged: MeterOperation[] = [];
  const rank = (size: MeterOperation['from']): number => METER_SIZES.indexOf(size ?? 'G1.6');
  for (const row of rows.toSorted((a, b) => rank(a.from) - rank(b.from))) {
    const below = merged.find(
      ({ to, price, onlyFor, includesReading }) =>
        rank(to) + 1 === rank(row.from) &&
        price === row.price &&
        onlyFor === row.onlyFor &&
        includesReading === row.includesReading,
    );
    if (below) below.to = row.to;
    else merged.push({ ...row });
  }
  return merged;
}

export function readLevy(object: Node, position: Node): ConcessionRate | undefined {
  const name = object.get('kundengruppeKA').choice() ?? '';
  const group = keyOf(LEVY_GROUPS, (known) => name.startsWith(known));
  const inhabitants = /[^G]_(\d+)$/.exec(name)?.[1];
  const ctPerKwh = scaled(priceOf(stepsOf(position)[0] as Node), priceFactor(position, 'energy'));
  return group && { group, ...(inhabitants && { upToInhabitants: Number(inhabitants) }), ctPerKwh };
}
