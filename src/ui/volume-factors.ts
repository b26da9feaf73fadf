import { DECIMAL_PATTERN, VOLUME_FACTOR_RANGES } from '../engine';

export type FactorKey = keyof typeof VOLUME_FACTOR_RANGES;

export function factorRange(key: FactorKey): readonly [number, number] {
  return VOLUME_FACTOR_RANGES[key];
}

export function validFactor(key: FactorKey, value: string | null | undefined): string | undefined {
  const [low, high] = factorRange(key);
  return value && DECIMAL_PATTERN.test(value) && Number(value) >= low && Number(value) <= high ? value : undefined;
}
