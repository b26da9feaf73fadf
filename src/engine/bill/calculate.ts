import { yearShares } from '../dates';
import { Decimal, hundredths, roundCents, sumAmounts, ZERO } from '../money';
import type { Precision } from '../prices/sigmoid';
import { ok, type Result, refuse } from '../result';
import type { Tariff } from '../sheet/schema';
import type { Site } from '../site';
import { invalidField } from '../validation';
import { concessionCharges } from './concession';
import { type Bill, type BillLine, finishLine } from './lines';
import { meterCharges } from './meter';
import { networkLines } from './network';
import { billWarnings } from './warnings';

/** On base, energy and capacity only (BGH, EnVR 59/21). */
export function rebateLine(networkCharge: Decimal, percent: string): BillLine {
  return finishLine({
    item: { kind: 'rebate' },
    unrounded: hundredths(networkCharge, percent).neg(),
    formula: { type: 'percent', percent, of: networkCharge },
    quantity: networkCharge,
    price: new Decimal(percent),
    sources: [],
  });
}

/** `calculate` with a choice of precision, so that tests can show that both give the same cents. */
export function calculateWith(precision: Precision, tariff: Tariff, site: Site): Result<Bill> {
  const { period, municipalRebatePercent, vatPercent } = site;
  const { validFrom, validTo } = tariff;
  if (site.metering === 'rlm' && site.peakKw === undefined) return refuse(invalidField('peakKw', 'missing'));
  if (period && ((validFrom && period.from < validFrom) || (validTo && period.to > validTo))) {
    return refuse({ code: 'outside-validity', from: period.from, to: period.to, validFrom, validTo });
  }

  const shares = period && yearShares(period);
  const network = networkLines(tariff, site, shares, precision);
  if (!network.ok) return network;
  const meter = meterCharges(tariff, site, shares);
  const concession = concessionCharges(tariff, site);
  const lines = [...network.value, ...meter.lines, ...concession.lines];
  const gaps = [...meter.gaps, ...concession.gaps];

  const networkCharge = sumAmounts(network.value);
  // VAT is due on the amount before the rebate (BMF letter of 2017-05-24).
  const vatBase = networkCharge.plus(meter.amount).plus(sumAmounts(concession.lines));
  const vat = vatPercent ? roundCents(hundredths(vatBase, vatPercent)) : ZERO;
  const rebate = Number(municipalRebatePercent) > 0 ? rebateLine(networkCharge, municipalRebatePercent ?? '0') : null;
  if (rebate) lines.push(rebate);
  const net = rebate ? vatBase.plus(rebate.amount) : vatBase;

  const warnings = [...billWarnings(tariff, site, lines), ...concession.warnings, ...gaps];
  return ok({ lines, networkCharge, net, vatBase, vat, gross: net.plus(vat), gaps, warnings });
}

export function calculate(tariff: Tariff, site: Site): Result<Bill> {
  return calculateWith('fast', tariff, site);
}
