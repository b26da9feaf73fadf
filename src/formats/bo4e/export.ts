import {
  type Band,
  bandsOf,
  CONCESSION_CEILINGS,
  type Dimension,
  dimensionOf,
  findConcessionRate,
  type Interval,
  METERINGS,
  type Metering,
  type MeterType,
  meteringOf,
  type PriceTable,
  type SizeRange,
  sizesOf,
  type TableSlot,
  type Tariff,
  tablesOf,
} from '../../engine';
import {
  BO4E_VERSION,
  DEVICE_TYPES,
  EXTRAS_ATTRIBUTE,
  LEVY_GROUPS,
  METER_TYPE_NAMES,
  METHODS,
  SERVICES,
  sizeName,
} from './names';
import { withSurchargesAdded } from './surcharges';

type Json = Record<string, unknown>;

const PRICE_FIELDS: Record<Dimension, Json> = {
  energy: { leistungstyp: 'ARBEITSPREIS_WIRKARBEIT', preiseinheit: 'CT', bezugsgroesse: 'KWH' },
  capacity: {
    leistungstyp: 'LEISTUNGSPREIS_WIRKLEISTUNG',
    preiseinheit: 'EUR',
    bezugsgroesse: 'KW',
    zeitbasis: 'JAHR',
  },
};
const BASE_TYPES: Record<TableSlot, string> = {
  'slp.energy': 'GRUNDPREIS',
  'rlm.energy': 'GRUNDPREIS_ARBEIT',
  'rlm.capacity': 'GRUNDPREIS_LEISTUNG',
};
const FIXED = { preiseinheit: 'EUR', bezugsgroesse: 'STUECK', zeitbasis: 'JAHR' };

function tablePositions(table: PriceTable, slot: TableSlot): Json[] {
  const dimension = dimensionOf(slot);
  const common = {
    berechnungsmethode: METHODS[table.model],
    zonungsgroesse: dimension === 'energy' ? 'WIRKARBEIT_TH' : 'LEISTUNG_TH',
  };
  if (table.model === 'sigmoid') {
    const [A, B, C, D] = [table.localStamp, table.turningPoint, table.exponent, table.transportStamp].map(Number);
    return [{ ...common, ...PRICE_FIELDS[dimension], preisstaffeln: [{ sigmoidparameter: { A, B, C, D } }] }];
  }
  // An implied price goes out with all its digits, so that any reader arrives at the operator's charges.
  const steps = (priceOf: (band: Band, exact: number) => number): Json[] =>
    bandsOf(table, dimension).map(({ index, lower, upTo, price }) => ({
      preis: priceOf(table.bands[index] as Band, price.toNumber()),
      staffelgrenzeVon: index === 0 ? 0 : lower.plus(lower.isInteger() ? 1 : '0.001').toNumber(),
      staffelgrenzeBis: upTo?.toNumber() ?? null,
    }));
  const prices = { ...common, ...PRICE_FIELDS[dimension], preisstaffeln: steps((_, exact) => exact) };
  const zeitbasis = table.basePer === 'month' ? 'MONAT' : 'JAHR';
  const bases = { ...common, leistungstyp: BASE_TYPES[slot], ...FIXED, zeitbasis };
  if (table.model !== 'zones') return [prices, { ...bases, preisstaffeln: steps(({ base }) => Number(base ?? 0)) }];
  if (table.base === undefined) return [prices];
  return [prices, { ...bases, berechnungsmethode: METHODS.steps, preisstaffeln: [{ preis: Number(table.base) }] }];
}

function meterObjects({ metering = {} }: Tariff): Json[] {
  const object = (leistungstyp: string, row: { price: string; onlyFor?: Metering }, selectors: Json): Json => ({
    _typ: 'PREISBLATTMESSUNG',
    bilanzierungsmethode: row.onlyFor?.toUpperCase(),
    ...selectors,
    preispositionen: [{ leistungstyp, ...FIXED, preisstaffeln: [{ preis: Number(row.price) }] }],
  });
  const service = (interval: Interval | undefined): Json => ({
    inklusiveDienstleistungen: interval && [SERVICES[interval]],
  });
  const meters = ({ type, ...range }: SizeRange & { type?: MeterType }): Json[] =>
    sizesOf(range)
      // BO4E has no name for this size.
      .filter((size) => size !== 'G1.6')
      .map((size) => ({ zaehler: { zaehlergroesse: sizeName(size), zaehlertyp: type && METER_TYPE_NAMES[type] } }));
  return [
    ...(metering.operation ?? []).flatMap((row) =>
      meters(row).map((meter) => object('MESSSTELLENBETRIEB', row, { ...meter, ...service(row.includesReading) })),
    ),
    ...withSurchargesAdded(metering.reading ?? []).flatMap((row) =>
      (row.from || row.to ? meters(row) : [{}]).map((meter) =>
        object('MESSDIENSTLEISTUNG', row, { ...meter, ...service(row.interval) }),
      ),
    ),
    ...(metering.billing ?? []).map((row) => object('ABRECHNUNG', row, service(row.interval))),
    ...(metering.devices ?? []).map((row) =>
      object('MESSSTELLENBETRIEB', row, { inklusiveGeraete: [{ geraetetyp: DEVICE_TYPES[row.device] }] }),
    ),
  ];
}

/** BO4E names a rate by the town sizes of the law, so each rate goes out for the classes in which it is allowed. */
function levyObjects({ concession = [] }: Tariff): Json[] {
  return CONCESSION_CEILINGS.flatMap(({ group, upToInhabitants, ctPerKwh: ceiling }) => {
    const rate = findConcessionRate(concession, group, upToInhabitants ?? (group === 'special' ? 1 : 500_001));
    if (!rate || Number(rate.ctPerKwh) > Number(ceiling)) return [];
    const position = {
      ...PRICE_FIELDS.energy,
      leistungstyp: 'KONZESSIONS_ABGABE',
      preisstaffeln: [{ preis: Number(rate.ctPerKwh) }],
    };
    const town = group === 'special' ? '' : `_${upToInhabitants ?? 'G_500000'}`;
    return [
      { _typ: 'PREISBLATTKONZESSIONSABGABE', kundengruppeKA: LEVY_GROUPS[group] + town, preispositionen: [position] },
    ];
  });
}

/** A sheet as a list of BO4E objects. */
export function toBo4e(tariff: Tariff): Json[] {
  const common = {
    _version: BO4E_VERSION,
    bezeichnung: tariff.source.title,
    sparte: 'GAS',
    preisstatus: tariff.status === 'final' ? 'ENDGUELTIG' : 'VORLAEUFIG',
    gueltigkeit: { startdatum: tariff.validFrom, enddatum: tariff.validTo },
    herausgeber: { marktrolle: 'NB', geschaeftspartner: { organisationsname: tariff.operator } },
  };
  const network = METERINGS.filter((metering) => tariff[metering]).map((metering, index) => ({
    _typ: 'PREISBLATTNETZNUTZUNG',
    bilanzierungsmethode: metering.toUpperCase(),
    preispositionen: tablesOf(tariff).flatMap(({ slot, table }) =>
      meteringOf(slot) === metering ? tablePositions(table, slot) : [],
    ),
    zusatzAttribute: index === 0 ? [{ name: EXTRAS_ATTRIBUTE, wert: tariff }] : undefined,
  }));
  return [...network, ...meterObjects(tariff), ...levyObjects(tariff)].map((object) => ({
    _typ: object._typ,
    ...common,
    ...object,
  }));
}
