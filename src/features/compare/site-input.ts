import {
  type Assumptions,
  completeSite,
  decideMetering,
  invalidRates,
  METERINGS,
  type MeteringDecision,
  type Site,
} from '../../engine';
import { readAssumptions } from '../../formats/link/assumptions';
import { oneOf } from '../../formats/link/param-values';
import { readFieldValue } from '../../formats/values/typed-number';

const DEFAULT_KWH = '20000';

/** The form as the link holds it, and the site that it describes. */
export interface SiteInput extends MeteringDecision {
  kwhText: string;
  kwText: string;
  annualKwh?: string;
  peakKw?: string;
  /** Set where the figures come from a load profile with less than a whole year. */
  basis?: 'extrapolated' | 'gaps';
  assumptions: Assumptions;
  /** Undefined while an entry is missing or wrong. */
  site?: Site;
}

export function readSiteInput(params: URLSearchParams): SiteInput {
  const kwhText = params.get('kwh') ?? DEFAULT_KWH;
  const kwText = params.get('kw') ?? '';
  const [kwh, kw] = [readFieldValue(kwhText, 'energy'), readFieldValue(kwText, 'power')];
  const annualKwh = kwh.ok ? kwh.value : undefined;
  const peakKw = kw.ok ? kw.value : undefined;
  const decision = decideMetering(annualKwh, peakKw, oneOf(params.get('type'), METERINGS));
  const assumptions = readAssumptions(params);

  const isComplete = annualKwh !== undefined && kw.ok && !decision.peakFault && invalidRates(assumptions).length === 0;
  const site = isComplete ? completeSite({ metering: decision.metering, annualKwh, peakKw }, assumptions) : undefined;
  return {
    ...decision,
    kwhText,
    kwText,
    annualKwh,
    peakKw,
    basis: oneOf(params.get('basis'), ['extrapolated', 'gaps'] as const),
    assumptions,
    site,
  };
}
