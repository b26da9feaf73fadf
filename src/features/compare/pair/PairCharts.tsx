import { memo, type ReactElement } from 'react';
import { meteringOf, TABLE_SLOTS, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { curveLegend } from '../../../ui/charts/curve-legend';
import { Legend } from '../../../ui/charts/Legend';
import { quantityFor } from '../../../ui/charts/live-site';
import PriceChart from '../../../ui/charts/PriceChart';
import type { Drawing } from '../curves/use-drawing';
import { CheapestMap } from './CheapestMap';

export default memo(function PairCharts({
  drawn,
  drawing,
}: {
  drawn: readonly Tariff[];
  drawing: Drawing;
}): ReactElement {
  const { site, metering, look } = drawing;
  const slots = TABLE_SLOTS.filter((slot) => meteringOf(slot) === metering);
  const { annualKwh = '0', peakKw = '0' } = site ?? {};
  const hasMap =
    metering === 'rlm' && Number(annualKwh) * Number(peakKw) > 0 && drawn.filter(({ rlm }) => rlm).length > 1;
  return (
    <>
      <Legend items={curveLegend(drawn, { tariffs: [] }, slots, useLocale())} />
      <div className={`pair-charts grid gap-x-4 gap-y-2 ${slots.length > 1 ? 'sm:grid-cols-2 print:grid-cols-2' : ''}`}>
        {slots.map((slot) => (
          <PriceChart key={slot} {...look} sharesLegend slot={slot} drawn={drawn} own={quantityFor(site, slot)} />
        ))}
      </div>
      {hasMap && (
        <div className="print:hidden">
          <CheapestMap sharesLegend drawn={drawn} annualKwh={annualKwh} peakKw={peakKw} />
        </div>
      )}
    </>
  );
});
