import { memo, type ReactElement, useMemo } from 'react';
import { type Metering, meteringOf } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Placement } from '../../../ui/charts/ChartFrame';
import { curveLegend } from '../../../ui/charts/curve-legend';
import { Legend } from '../../../ui/charts/Legend';
import { quantityFor } from '../../../ui/charts/live-site';
import PriceChart from '../../../ui/charts/PriceChart';
import { setParams } from '../../../ui/state/location';
import { HoursChart } from './HoursChart';
import { type ChartName, type Drawing, slotsFor } from './use-drawing';

/** The charts in their order, each with its width in twelfths. */
const LAYOUTS: Record<Metering, [ChartName, string][]> = {
  slp: [
    ['slp.energy', 'sm:col-span-12'],
    ['rlm.energy', 'sm:col-span-6'],
    ['rlm.capacity', 'sm:col-span-6'],
  ],
  rlm: [
    ['rlm.energy', 'sm:col-span-6'],
    ['rlm.capacity', 'sm:col-span-6'],
    ['hours', 'sm:col-span-12'],
  ],
};

export default memo(function ChartGrid({ drawing }: { drawing: Drawing }): ReactElement {
  const locale = useLocale();
  const { drawn, band, look, site, metering, rlmSite, enlarged } = drawing;
  const withRlm = useMemo(() => drawn.filter(({ rlm }) => rlm), [drawn]);

  function chart(name: ChartName): ReactElement | undefined {
    const isTable = name !== 'hours';
    const usualSize = isTable && meteringOf(name) !== metering ? 'small' : 'medium';
    const placement: Placement = {
      size: enlarged ? 'large' : usualSize,
      sharesLegend: !enlarged,
      onResize: () => setParams({ curve: enlarged ? null : name }),
    };
    if (isTable) {
      return (
        <PriceChart {...placement} {...look} slot={name} drawn={drawn} band={band} own={quantityFor(site, name)} />
      );
    }
    return rlmSite && <HoursChart {...placement} {...rlmSite} drawn={withRlm} />;
  }

  const charts: [ChartName, string][] = enlarged ? [[enlarged, 'sm:col-span-12']] : LAYOUTS[metering];
  return (
    <div className="grid break-inside-avoid gap-x-4 gap-y-2 sm:grid-cols-12">
      {charts.map(([name, width], place) => (
        <div key={name} className={`${width} ${place === 0 ? 'max-sm:-order-2' : ''}`}>
          {chart(name)}
        </div>
      ))}
      {!enlarged && (
        <div className="-order-1 sm:col-span-12">
          <Legend items={curveLegend(metering === 'rlm' ? withRlm : drawn, band, slotsFor(metering), locale)} />
        </div>
      )}
    </div>
  );
});
