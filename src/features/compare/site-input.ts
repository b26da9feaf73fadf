import {
  type Assumptions,
  arePossibleHours,
  completeSite,
  decideMetering,
  estimatePeak,
  HOURS_RANGE,
  invalidRates,
  METERINGS,
  type MeteringDecision,
  type PeakEstimate,
  type Site,
  USUAL_HOURS,
} from '../../engine';
import { readAssumptions } from '../../formats/link/assumptions';
import { oneOf } from '../../formats/link/param-values';
import { readFieldValue } from '../../formats/values/typed-number';

const DEFAULT_KWH = '20000';

/** The form as the link holds it, and the site that it describes. */
export interface SiteInput extends MeteringDecision {
  kwhText: string;
  kwText: string;
  hoursText: string;
  annualKwh?: string;
  peakKw?: string;
  /** Set where the user gave no peak. */
  estimate?: PeakEstimate;
  /** For an estimate, the same site at the fewest and the most usual hours. */
  rangeSites: Site[];
  /** Set where the figures come from a load profile with less than a whole year. */
  basis?: 'extrapolated' | 'gaps';
  assumptions: Assumptions;
  /** Undefined while an entry is missing or wrong. */
  site?: Site;
}

export function readSiteInput(params: URLSearchParams): SiteInput {
  const kwhText = params.get('kwh') ?? DEFAULT_KWH;
  const kwText = params.get('kw') ?? '';
  const hoursText = params.get('hours') ?? USUAL_HOURS;
  const [kwh, kw] = [readFieldValue(kwhText, 'energy'), readFieldValue(kwText, 'power')];
  const annualKwh = kwh.ok ? kwh.value : undefined;
  const givenKw = kw.ok ? kw.value : undefined;
  const decision = decideMetering(annualKwh, givenKw, oneOf(params.get('type'), METERINGS));
  const { metering, peakFault } = decision;
  const assumptions = readAssumptions(params);

  const typedHours = readFieldValue(hoursText, 'amount');
  const hours = typedHours.ok ? (typedHours.value ?? USUAL_HOURS) : '';
  const canEstimate = peakFault === 'missing' && kw.ok && annualKwh !== undefined && arePossibleHours(hours);
  const estimate = canEstimate ? estimatePeak(annualKwh, hours) : undefined;
  const peakKw = givenKw ?? estimate?.peakKw;
  const isComplete =
    annualKwh !== undefined && kw.ok && (estimate || !peakFault) && invalidRates(assumptions).length === 0;
  const siteWith = (peak: string | undefined): Site | undefined =>
    isComplete ? completeSite({ metering, annualKwh, peakKw: peak }, assumptions) : undefined;
  return {
    ...decision,
    kwhText,
    kwText,
    hoursText,
    annualKwh,
    peakKw,
    estimate,
    basis: oneOf(params.get('basis'), ['extrapolated', 'gaps'] as const),
    assumptions,
    site: siteWith(peakKw),
    rangeSites: canEstimate ? HOURS_RANGE.flatMap((end) => siteWith(estimatePeak(annualKwh, end).peakKw) ?? []) : [],
  };
}
