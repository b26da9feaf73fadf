import * as z from 'zod/mini';
import { atMost, decimal, fault, inhabitants, isoDate, positiveDecimal, text } from '../validation';
import { CONCESSION_GROUPS, DEVICES, INTERVALS, METER_SIZES, METER_TYPES, METERINGS, type Origin } from '../vocabulary';

export const SHEET_FORMAT_VERSION = 2;
export const MAX_BANDS = 200;
/** The error bound of the fast sigmoid rests on this limit. Real exponents are near 1. */
const MAX_EXPONENT = 100;
export const SHEET_PARTS = ['slp', 'rlm', 'metering', 'concession'] as const;

function rows<Shape extends z.core.$ZodShape>(shape: Shape): z.ZodMiniArray<z.ZodMiniObject<Shape, z.core.$strict>> {
  return z.array(z.strictObject(shape)).check(z.maxLength(MAX_BANDS));
}

const note = z.union([text(2000), z.strictObject({ de: text(2000), en: text(2000) })]);
const webAddress = z.string().check(z.regex(/^https?:\/\/\S+$/, fault('not-a-web-address')), z.maxLength(2000));
const upTo = z.nullable(positiveDecimal);
const basePer = z.optional(z.enum(['year', 'month']));
const onlyFor = z.optional(z.enum(METERINGS));

const sizes = { from: z.optional(z.enum(METER_SIZES)), to: z.optional(z.enum(METER_SIZES)) };

const priceTable = z.discriminatedUnion('model', [
  z.strictObject({
    model: z.literal('steps'),
    basePer,
    bands: rows({ upTo, base: z.optional(decimal), price: decimal }).check(z.minLength(1)),
  }),
  z.strictObject({
    model: z.literal('zones'),
    base: z.optional(decimal),
    basePer,
    bands: rows({ upTo, price: decimal }).check(z.minLength(1)),
  }),
  z.strictObject({
    model: z.literal('sockel'),
    basePer,
    unitPrice: z.optional(z.enum(['printed', 'implied'])),
    bands: rows({ upTo, base: decimal, price: decimal }).check(z.minLength(1)),
  }),
  z.strictObject({
    model: z.literal('sigmoid'),
    localStamp: decimal,
    turningPoint: positiveDecimal,
    exponent: positiveDecimal.check(atMost(MAX_EXPONENT)),
    transportStamp: decimal,
    priceDecimals: z.optional(z.int().check(z.gte(0), z.lte(10))),
  }),
]);

const meterPrices = z.strictObject({
  operation: z.optional(
    rows({
      ...sizes,
      type: z.optional(z.enum(METER_TYPES)),
      price: decimal,
      includesReading: z.optional(z.enum(INTERVALS)),
      onlyFor,
    }),
  ),
  reading: z.optional(
    rows({
      interval: z.optional(z.enum(INTERVALS)),
      ...sizes,
      price: decimal,
      onlyFor,
      standard: z.optional(z.boolean()),
      surcharge: z.optional(z.boolean()),
    }),
  ),
  billing: z.optional(rows({ interval: z.enum(INTERVALS), price: decimal, onlyFor })),
  devices: z.optional(rows({ device: z.enum(DEVICES), price: decimal, onlyFor })),
});

export const sheetSchema = z.strictObject({
  $schema: z.optional(z.string()),
  // Version 2 only adds what may be left out, so a sheet of version 1 is kept exactly as it was stored.
  formatVersion: z.literal([1, SHEET_FORMAT_VERSION]),
  id: z.string().check(z.regex(/^[a-z0-9][a-z0-9-]{0,119}$/, fault('not-an-id'))),
  operator: text(200),
  validFrom: z.nullable(isoDate),
  validTo: z.nullable(isoDate),
  status: z.enum(['final', 'provisional']),
  source: z.strictObject({ title: text(300), url: z.optional(webAddress) }),
  provenance: z.optional(
    z.strictObject({
      kind: z.enum(['operator', 'second-hand']),
      credit: z.optional(text(300)),
      url: z.optional(webAddress),
      notTranscribed: z.optional(z.array(z.enum(SHEET_PARTS))),
    }),
  ),
  upstreamIncluded: z.optional(z.boolean()),
  rounding: z.optional(z.enum(['lines', 'total'])),
  slp: z.optional(z.strictObject({ energy: priceTable })),
  rlm: z.optional(
    z.strictObject({ energy: priceTable, capacity: priceTable, peakRounding: z.optional(z.enum(['up', 'nearest'])) }),
  ),
  metering: z.optional(meterPrices),
  concession: z.optional(
    rows({ group: z.enum(CONCESSION_GROUPS), upToInhabitants: z.optional(inhabitants), ctPerKwh: decimal }),
  ),
  examples: z.optional(
    rows({
      metering: z.enum(METERINGS),
      annualKwh: decimal,
      peakKw: z.optional(decimal),
      energy: z.optional(decimal),
      capacity: z.optional(decimal),
      networkCharge: z.optional(decimal),
      knownDeviation: z.optional(z.strictObject({ computed: decimal, note })),
    }),
  ),
  doubts: z.optional(rows({ path: z.string().check(z.maxLength(200)), note })),
  notes: z.optional(z.array(note).check(z.maxLength(MAX_BANDS))),
});

/** A checked price sheet. It stays plain JSON, so it can be stored and sent to a worker as it is. */
export type Tariff = z.infer<typeof sheetSchema> & { origin?: Origin };
export type PriceTable = z.infer<typeof priceTable>;
export type SigmoidTable = Extract<PriceTable, { model: 'sigmoid' }>;
export type BandTable = Exclude<PriceTable, SigmoidTable>;
export type MeterPrices = z.infer<typeof meterPrices>;
export type MeterOperation = NonNullable<MeterPrices['operation']>[number];
export type ReadingPrice = NonNullable<MeterPrices['reading']>[number];
export type ConcessionRate = NonNullable<Tariff['concession']>[number];
export type PrintedExample = NonNullable<Tariff['examples']>[number];

/** One row of any banded table. */
export interface Band {
  upTo: string | null;
  base?: string;
  price: string;
}
