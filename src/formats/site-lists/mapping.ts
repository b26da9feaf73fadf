import { fold } from '../text/fold';
import type { DecimalMark } from '../text/numbers';

export const ROLES = [
  'name',
  'operator',
  'annualKwh',
  'peakKw',
  'metering',
  'meterSize',
  'reading',
  'concession',
  'inhabitants',
] as const;
export type Role = (typeof ROLES)[number];

export const ENERGY_UNITS = ['kWh', 'MWh', 'GWh', 'm³'] as const;
export const POWER_UNITS = ['kW', 'MW'] as const;

/** In kWh or kW. Cubic metres have no fixed size. */
export const UNIT_SIZES = { kWh: 1, MWh: 1e3, GWh: 1e6, kW: 1, MW: 1e3 } as const;

/** Which column holds what. Columns without a role pass through unchanged. */
export interface Mapping {
  columns: Partial<Record<Role, number>>;
  energyUnit: (typeof ENERGY_UNITS)[number];
  powerUnit: (typeof POWER_UNITS)[number];
  /** Settles numbers like 1.500 where no other number in the list does. */
  mark?: DecimalMark;
  stateNumber?: string;
  kwhPerM3?: string;
}

/** Against folded headings. The first role that fits takes the column; an earlier pattern is the better fit. */
const HEADINGS: readonly [Role, ...RegExp[]][] = [
  [
    'operator',
    /netzbetreiber(?!\s?(nr|nummer|code|id))|\bvnb\b|operator|\bdso\b/,
    /^(netz|gasnetz|netzgebiet|network|grid|betreiber)$/,
  ],
  [
    'metering',
    /zahlverfahren|messart|messverfahren|bilanzierung(sart|smethode|sverfahren)|metering|kundenart|slp rlm|rlm slp/,
    /^(typ|type|art|profil|profile|messung|lastprofil|kundentyp)$/,
  ],
  ['meterSize', /zahlergrosse|meter size|zahlertyp/, /^(zahler|meter)$/],
  ['reading', /ablesung|ableseturnus|ableseintervall|reading interval/],
  ['concession', /konzession|concession|\bka gruppe/],
  ['inhabitants', /einwohner|inhabitants|population/],
  [
    'peakKw',
    /hochstleistung|hochstlast|spitze|\bpeak|\bpmax|\bmax\w* (leistung|last|load|demand|kw)|jahresleistung/,
    /leistung(?!smess)|\b[km]w\b|kwh h\b|capacity|kapazitat|demand|\bload\b/,
  ],
  [
    'annualKwh',
    /jahres(verbrauch|menge|arbeit|abnahme|bedarf)|annual|yearly|\bjvp\b/,
    /verbrauch(?!sstelle|er)|menge|\barbeit\b|consumption|usage|energ(y|ie)\b|quantity|volume|bedarf|\b[kmg]wh\b/,
  ],
  [
    'name',
    /^(standort|name|bezeichnung|site|abnahmestelle|lieferstelle|verbrauchsstelle|objekt|filiale|location)( name)?$/,
    /name|standort|kunde$|customer$/,
  ],
];
const NEVER_A_QUANTITY = /preis|kosten|entgelt|\beur\b|\bct\b|price|cost|charge|strom|electric|stunden|hours/;
const LESS_THAN_A_YEAR = /monat|month|quartal|\btag\b|taglich|daily/;
const SECOND_CHOICE = /vorjahr|previous|last year|\bm3\b|anschluss|install/;

export function roleOf(heading: string): { role: Role; fit: number } | undefined {
  const words = fold(heading.replace('€', ' eur '));
  for (const [role, ...patterns] of HEADINGS) {
    const place = patterns.findIndex((pattern) => pattern.test(words));
    if (place < 0 || (/Kwh?$/.test(role) && NEVER_A_QUANTITY.test(words))) continue;
    if (role === 'annualKwh' && LESS_THAN_A_YEAR.test(words) && !/\b12 mon/.test(words)) continue;
    return { role, fit: -place - (SECOND_CHOICE.test(words) ? 2 : 0) };
  }
  return undefined;
}

export function unitsOf(energyHeading = '', powerHeading = ''): Pick<Mapping, 'energyUnit' | 'powerUnit'> {
  const energy = fold(energyHeading);
  const units: [RegExp, Mapping['energyUnit']][] = [
    [/\bgwh\b|mio kwh/, 'GWh'],
    [/\bmwh\b|(tsd|1 000|1000) kwh/, 'MWh'],
    [/kwh/, 'kWh'],
    [/m3\b|cbm|kubik/, 'm³'],
  ];
  return {
    energyUnit: units.find(([pattern]) => pattern.test(energy))?.[1] ?? 'kWh',
    powerUnit: /\bmwh?\b/.test(fold(powerHeading)) ? 'MW' : 'kW',
  };
}

/** `rivals` names the headings that fit the consumption equally well, where there are several. */
export function suggestMapping(
  headings: readonly string[],
  separator?: string,
): { mapping: Mapping; rivals: string[] } {
  const fits = headings.map(roleOf);
  const best = (role: Role): number[] => {
    const top = Math.max(...fits.map((one) => (one?.role === role ? one.fit : -Infinity)));
    return [...fits.keys()].filter((index) => fits[index]?.role === role && fits[index].fit === top);
  };
  const columns: Mapping['columns'] = Object.fromEntries(
    ROLES.flatMap((role) =>
      best(role)
        .slice(0, 1)
        .map((index) => [role, index]),
    ),
  );
  const [energy, power] = [headings[columns.annualKwh ?? -1], headings[columns.peakKw ?? -1]];
  // The language of the titles settles the decimal mark only where the separator agrees with it.
  const isGerman = /verbrauch|menge|arbeit|leistung|standort|betreiber/i.test(headings.join(' '));
  const mark = separator === ',' ? (isGerman ? undefined : '.') : isGerman && separator ? ',' : undefined;
  const rivals = best('annualKwh').map((index) => headings[index] ?? '');
  const isSameInOtherUnits = new Set(rivals.map((heading) => unitsOf(heading).energyUnit)).size === rivals.length;
  return {
    mapping: { columns, ...unitsOf(energy, power), ...(mark && { mark }) },
    rivals: isSameInOtherUnits ? [] : rivals,
  };
}
