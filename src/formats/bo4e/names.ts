import type { ConcessionGroup, Device, Interval, MeterSize, MeterType, PriceTable } from '../../engine';

export const BO4E_VERSION = '202607.1.0';
/** Our export keeps here what BO4E has no field for, such as rounding, examples and doubts. */
export const EXTRAS_ATTRIBUTE = 'gasnetzvergleich';

export const METHODS: Record<PriceTable['model'], string> = {
  steps: 'STUFEN',
  zones: 'ZONEN',
  sockel: 'VORZONEN_GP',
  sigmoid: 'SIGMOID',
};

export const SERVICES: Record<Interval, string> = {
  yearly: 'ABLESUNG_JAEHRLICH',
  'half-yearly': 'ABLESUNG_HALBJAEHRLICH',
  quarterly: 'ABLESUNG_VIERTELJAEHRLICH',
  monthly: 'ABLESUNG_MONATLICH',
  daily: 'DATENBEREITSTELLUNG_TAEGLICH',
  hourly: 'DATENBEREITSTELLUNG_STUENDLICH',
};

export const METER_TYPE_NAMES: Record<MeterType, string> = {
  bellows: 'BALGENGASZAEHLER',
  rotary: 'DREHKOLBENZAEHLER',
  turbine: 'TURBINENRADGASZAEHLER',
};

export const DEVICE_TYPES: Record<Device, string> = {
  converter: 'MENGENUMWERTER',
  logger: 'DATENLOGGER',
  modem: 'MODEM',
};
export const LEVY_GROUPS: Record<ConcessionGroup, string> = {
  special: 'G_SONDERKUNDE',
  tariff: 'G_TARIF',
  cooking: 'G_KOWA',
};

export function sizeName(size: MeterSize): string {
  return size.replace('.', 'KOMMA');
}

export function keyOf<Key extends string>(
  names: Record<Key, string>,
  test: (name: string) => boolean,
): Key | undefined {
  return (Object.keys(names) as Key[]).find((key) => test(names[key]));
}
