import type { Tariff } from '../engine';
import { BUNDLED_TARIFFS, isBundled } from '../formats/bundled';
import type { Locale } from './locale';

/** Also for a copy of a bundled sheet, which keeps its credit. */
export function isModelMade(tariff: Tariff): boolean {
  const credit = tariff.provenance?.credit;
  return isBundled(tariff) || (!!credit && BUNDLED_TARIFFS.some(({ provenance }) => provenance?.credit === credit));
}

/** Who transcribed a sheet. What a user wrote stays as written. */
export function creditOf(tariff: Tariff, { t }: Locale): string | undefined {
  if (!isModelMade(tariff)) return tariff.provenance?.credit;
  return tariff.provenance?.kind === 'second-hand'
    ? t('von einem KI-Modell, nach einer fremden Sammlung', 'by an AI model, from a third party’s collection')
    : t('von einem KI-Modell', 'by an AI model');
}
