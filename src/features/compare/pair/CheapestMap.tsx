import { type KeyboardEvent, type ReactElement, type ReactNode, use, useMemo, useState } from 'react';
import { ComposedChart } from 'recharts';
import { cheapestAt, exceedsFullLoad, rankTariffs, suggestMetering, type Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import { sheetName, siteLabel, terms } from '../../../i18n/terms';
import { pairTexts } from '../../../i18n/texts/pair';
import { type Axis, logAxis } from '../../../ui/charts/axes';
import { ChartFrame, PLOT_HEIGHT } from '../../../ui/charts/ChartFrame';
import { SheetTooltip } from '../../../ui/charts/CurveFigures';
import { sheetLegend } from '../../../ui/charts/curve-legend';
import { quantityTitle } from '../../../ui/charts/curve-words';
import { LiveSite } from '../../../ui/charts/live-site';
import { NumberAxes, PLOT_MARGIN } from '../../../ui/charts/NumberAxes';
import { DataTable } from '../../../ui/controls/DataTable';
import { setParams } from '../../../ui/state/location';
import { RLM_SLOTS, type RlmChartProps } from '../curves/rlm-charts';
import { MapLayer, type Spot } from './MapLayer';
import { mapAxis, mapRegions, roundFigure, tableSteps } from './map-data';

const STEP = 1.2;
const ARROWS: Record<string, [kwh: number, kw: number]> = {
  ArrowRight: [STEP, 1],
  ArrowLeft: [1 / STEP, 1],
  ArrowUp: [1, STEP],
  ArrowDown: [1, 1 / STEP],
};

/** The site stays an RLM site, also where it becomes small. */
function moveSite({ annualKwh, peakKw }: Spot): void {
  if (exceedsFullLoad(annualKwh, peakKw)) return;
  const type = suggestMetering(annualKwh, peakKw) === 'rlm' ? null : 'rlm';
  setParams({ kwh: annualKwh, kw: peakKw, type, basis: null });
}

function ArrowKeys({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const site = use(LiveSite);
  function move(event: KeyboardEvent): void {
    const factors = ARROWS[event.key];
    if (!factors || !site || event.altKey) return;
    event.preventDefault();
    const moved = (value: string | undefined, factor: number): string =>
      factor === 1 ? String(value) : roundFigure(Math.max(1, Number(value) * factor));
    moveSite({ annualKwh: moved(site.annualKwh, factors[0]), peakKw: moved(site.peakKw, factors[1]) });
  }
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the focus to get its keys
    <div role="application" tabIndex={0} aria-label={label} className="relative" onKeyDown={move}>
      {children}
    </div>
  );
}

function SpotCharges({ drawn, spot }: { drawn: readonly Tariff[]; spot: Spot }): ReactElement {
  const locale = useLocale();
  const figures = rankTariffs(drawn, { metering: 'rlm', ...spot }, 'networkCharge').map((entry): [Tariff, string] => [
    entry.tariff,
    entry.state === 'ranked' ? locale.euro(entry.amount) : '–',
  ]);
  return (
    <div className="pointer-events-none absolute top-full right-0 z-5">
      <SheetTooltip heading={siteLabel(spot, locale)} figures={figures} />
    </div>
  );
}

function MapTable({ drawn, x, y }: { drawn: readonly Tariff[]; x: Axis; y: Axis }): ReactElement {
  const locale = useLocale();
  const term = terms(locale);
  const rows = tableSteps(x).flatMap((annualKwh) =>
    tableSteps(y).flatMap((peakKw) => {
      const cheapest = cheapestAt(drawn, annualKwh, peakKw);
      return cheapest ? [[siteLabel({ annualKwh, peakKw }, locale), sheetName(cheapest, locale)]] : [];
    }),
  );
  const { mapTitle } = pairTexts(locale);
  const headings = [`${term.annualKwh}, ${term.peakKw}`, mapTitle];
  return <DataTable label={mapTitle} className="max-h-80" textColumns={2} headings={headings} rows={rows} />;
}

/** Which of the two sheets has the lower network charge, over consumption and peak load. */
export function CheapestMap({ drawn, annualKwh, peakKw, ...placement }: RlmChartProps): ReactElement {
  const locale = useLocale();
  const texts = pairTexts(locale);
  const [spot, point] = useState<Spot>();
  const [x, y] = [mapAxis('rlm.energy', annualKwh), mapAxis('rlm.capacity', peakKw)];
  const { size = 'medium' } = placement;
  const plot = useMemo(() => {
    const [kwh, kw] = [logAxis(x.min, x.max), logAxis(y.min, y.max)];
    const corners = [{ position: kwh.min }, { position: kwh.max }];
    return (
      <ComposedChart
        responsive
        accessibilityLayer={false}
        className={`w-full ${PLOT_HEIGHT[size]}`}
        data={corners}
        margin={PLOT_MARGIN}
      >
        <NumberAxes x={kwh} y={kw} />
        <MapLayer regions={mapRegions(drawn, kwh, kw)} onPoint={point} onPick={moveSite} />
      </ComposedChart>
    );
  }, [drawn, x.min, x.max, y.min, y.max, size]);
  return (
    <ChartFrame
      {...placement}
      title={texts.mapTitle}
      yTitle={`${quantityTitle('capacity', locale)}, ${texts.mapRange}`}
      xTitle={quantityTitle('energy', locale)}
      legend={sheetLegend(drawn, RLM_SLOTS, locale)}
      table={<MapTable drawn={drawn} x={x} y={y} />}
    >
      <ArrowKeys label={`${texts.mapTitle}. ${texts.mapHint}`}>
        <p aria-hidden="true" className="absolute top-0 right-3.5 text-muted text-xs print:hidden">
          {texts.mapHint}
        </p>
        {plot}
        {spot && <SpotCharges drawn={drawn} spot={spot} />}
      </ArrowKeys>
    </ChartFrame>
  );
}
