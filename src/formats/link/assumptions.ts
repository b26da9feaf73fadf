import {
  type Assumptions,
  CONCESSION_GROUPS,
  DEVICES,
  METER_SIZES,
  METER_TYPES,
  READINGS,
  townClassOf,
} from '../../engine';
import { readFieldValue } from '../values/typed-number';
import { listOf, oneOf } from './param-values';

/** Text that is no number stays as it is, so that its field can show it with its fault. */
function plainRate(text: string): string {
  const read = readFieldValue(text, 'rate');
  return read.ok ? (read.value ?? '') : text;
}

/** The keys of the assumptions are the link's parameters. */
export function readAssumptions(params: URLSearchParams): Assumptions {
  return {
    meter: oneOf(params.get('meter'), [...METER_SIZES, 'none'] as const) ?? 'auto',
    meterType: oneOf(params.get('meterType'), METER_TYPES),
    reading: oneOf(params.get('reading'), READINGS) ?? 'auto',
    devices: DEVICES.filter((device) => listOf(params.get('devices')).includes(device)),
    levy: oneOf(params.get('levy'), [...CONCESSION_GROUPS, 'none'] as const) ?? 'special',
    town: townClassOf(Number(params.get('town')) || 0),
    exempt: params.get('exempt') === '1',
    levyRate: plainRate(params.get('levyRate') ?? ''),
    rebate: plainRate(params.get('rebate') ?? ''),
    vat: plainRate(params.get('vat') ?? '19'),
  };
}
