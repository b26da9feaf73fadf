import { USUAL_READING } from '../assumptions';
import type { YearShare } from '../dates';
import { perObject, perText } from '../memo';
import { Decimal, ONE, sumAmounts } from '../money';
import type { Gap } from '../problems';
import { priceYear, type SizeRange, sizesOf } from '../sheet/access';
import type { MeterOperation, MeterPrices, ReadingPrice, Tariff } from '../sheet/schema';
import type { Site } from '../site';
import { DEVICES, type Interval, METER_SIZES, METER_TYPES, type MeterSize } from '../vocabulary';
import { type BillLine, finishLine, type LineItem } from './lines';
import { chooseReading, type ReadingOffer } from './readings';

/** MsbG § 7 ended the separate billing charge. */
const FIRST_YEAR_WITHOUT_BILLING = 2017;

type Row<List extends keyof MeterPrices> = NonNullable<MeterPrices[List]>[number];

function chargesBilling(tariff: Tariff): boolean {
  const billing = tariff.metering?.billing;
  return billing ? billing.length > 0 : (priceYear(tariff) ?? Infinity) < FIRST_YEAR_WITHOUT_BILLING;
}

function billingInterval(reading: Interval): Interval {
  return reading === 'daily' || reading === 'hourly' ? 'monthly' : reading;
}

interface MeterCharges {
  lines: BillLine[];
  gaps: Gap[];
  amount: Decimal;
}

interface Fee {
  item: LineItem;
  /** Euros a year, as printed. */
  price: string;
  source: string;
}

function rowsFor<List extends keyof MeterPrices>(tariff: Tariff, { metering }: Site, list: List): Row<List>[] {
  const rows: Row<List>[] = tariff.metering?.[list] ?? [];
  return rows.filter(({ onlyFor = metering }) => onlyFor === metering);
}

function holdsFor(row: SizeRange, size: MeterSize | undefined): boolean {
  return !(row.from || row.to) || (size !== undefined && sizesOf(row).includes(size));
}

/** The rows for a meter's size and type. One that names the type goes before one for every type. */
function operationRows(tariff: Tariff, site: Site, size: MeterSize | undefined): MeterOperation[] {
  const named = site.meter?.type;
  const rows = size ? rowsFor(tariff, site, 'operation').filter((row) => holdsFor(row, size)) : [];
  const type = named ?? METER_TYPES.find((known) => rows.some((row) => (row.type ?? known) === known));
  return [...rows.filter((row) => row.type && row.type === type), ...rows.filter((row) => !row.type)];
}

/** An estimated size gives way to the next larger one that the sheet prices, or else to the next smaller. */
function billedSize(tariff: Tariff, site: Site): MeterSize | undefined {
  const { size, isEstimated } = site.meter ?? {};
  if (!size || !isEstimated || !tariff.metering?.operation) return size;
  const at = METER_SIZES.indexOf(size);
  const nearest = [...METER_SIZES.slice(at), ...METER_SIZES.slice(0, at).reverse()];
  return nearest.find((one) => operationRows(tariff, site, one).length > 0) ?? size;
}

/** The rows of the sheet that a site's meter pays, and what the sheet has no row for. */
export function meterFees(tariff: Tariff, site: Site): { fees: Fee[]; gaps: Gap[] } {
  const fees: Fee[] = [];
  const gaps: Gap[] = [];
  const { size: asked, type, reading, devices = [] } = site.meter ?? {};
  const size = billedSize(tariff, site);

  function charge(list: keyof MeterPrices, row: { price: string } | undefined, item: LineItem, gap: Gap): void {
    if (!row) {
      gaps.push(gap);
      return;
    }
    const rows: { price: string }[] = tariff.metering?.[list] ?? [];
    fees.push({ item, price: row.price, source: `metering.${list}.${rows.indexOf(row)}` });
  }

  const operations = operationRows(tariff, site, size);
  const readings = rowsFor(tariff, site, 'reading').filter((row) => holdsFor(row, size));
  const included = operations.flatMap(({ includesReading }) => (includesReading ? { interval: includesReading } : []));
  const { main, surcharge } = reading
    ? chooseReading<ReadingOffer>([...included, ...readings], site.metering, reading)
    : {};
  const operation =
    operations.find((row) => row.includesReading === main?.interval) ?? operations.find((row) => !row.includesReading);
  const includesReading = operation?.includesReading;

  if (size) {
    const item: LineItem = { kind: 'meter-operation', size, type: operation?.type, includesReading };
    if (size !== asked) item.insteadOf = asked;
    charge('operation', operation, item, { code: 'no-meter-price', size, ...(type && { type }) });
  }
  if (reading) {
    const gap = { code: 'no-reading-price', interval: surcharge ? 'standard' : reading } as const;
    const rowOf = (offer: ReadingOffer | undefined): ReadingPrice | undefined => readings.find((row) => row === offer);
    const item: LineItem = {
      kind: 'reading',
      interval: main?.interval,
      ...(reading === 'standard' && { isStandard: true }),
    };
    if (!includesReading) charge('reading', rowOf(main), item, gap);
    if (surcharge)
      charge('reading', rowOf(surcharge), { kind: 'reading', interval: surcharge.interval, isSurcharge: true }, gap);
  }
  if (reading && chargesBilling(tariff)) {
    const interval = billingInterval(
      reading === 'standard' ? (main?.interval ?? USUAL_READING[site.metering]) : reading,
    );
    const row = rowsFor(tariff, site, 'billing').find((row) => row.interval === interval);
    charge('billing', row, { kind: 'billing', interval }, { code: 'no-billing-price', interval });
  }
  for (const device of DEVICES.filter((known) => devices.includes(known))) {
    const row = rowsFor(tariff, site, 'devices').find((row) => row.device === device);
    charge('devices', row, { kind: 'device', device }, { code: 'no-device-price', device });
  }
  return { fees, gaps };
}

function priceMeter(tariff: Tariff, site: Site, shares: YearShare[] | undefined): MeterCharges {
  const { fees, gaps } = meterFees(tariff, site);
  const lines = fees.map(({ item, price: printed, source }) => {
    const price = new Decimal(printed);
    const formula = { type: 'fixed', price: printed, per: 'year' } as const;
    return finishLine({ item, unrounded: price, formula, quantity: ONE, price, shares, sources: [source] });
  });
  return { lines, gaps, amount: sumAmounts(lines) };
}

/** Sites with the same key pay the same fees. */
export function meterKey({ metering, meter }: Site): string {
  return `${metering} ${meter?.size} ${meter?.isEstimated} ${meter?.type} ${meter?.reading} ${meter?.devices}`;
}

const yearlyCharges = perObject<Tariff, ReturnType<typeof perText<MeterCharges>>>();

/** Meter operation, reading, billing and devices. What the sheet does not price becomes a gap, never zero. */
export function meterCharges(tariff: Tariff, site: Site, shares?: YearShare[]): MeterCharges {
  const price = (): MeterCharges => priceMeter(tariff, site, shares);
  return shares ? price() : yearlyCharges(tariff, perText)(meterKey(site), price);
}
