import { VOLUME_FACTOR_RANGES } from '../../engine';
import { readFieldValue } from '../../formats/values/typed-number';

export type FactorKey = keyof typeof VOLUME_FACTOR_RANGES;

export function factorRange(key: FactorKey): readonly [number, number] {
  return VOLUME_FACTOR_RANGES[key];
}

export function validFactor(key: FactorKey, value: string | null | undefined): string | undefined {
  const [low, high] = factorRange(key);
  const read = readFieldValue(value ?? '', 'rate');
  return read.ok && Number(read.value) >= low && Number(read.value) <= high ? read.value : undefined;
}

/** A factor that is out of range or no number counts as not given. */
export function withValidFactors<T extends Partial<Record<FactorKey, string>>>(values: T): T {
  return {
    ...values,
    stateNumber: validFactor('stateNumber', values.stateNumber),
    kwhPerM3: validFactor('kwhPerM3', values.kwhPerM3),
  };
}
