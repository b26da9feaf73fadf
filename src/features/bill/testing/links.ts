import type { Tariff } from '../../../engine';
import { ALL_BUNDLED } from '../../../engine/testing/fixtures';
import { type Estimate, estimateOf } from '../estimate';
import { sheetsOfOperator } from '../network';

/** What the view computes for a link. */
export function estimate(query: string, tariffs: readonly Tariff[] = ALL_BUNDLED): Estimate {
  const params = new URLSearchParams(query);
  return estimateOf(params, sheetsOfOperator(params.get('operator'), params.get('sheet'), tariffs), 2026);
}
