import { memo, type ReactElement } from 'react';
import { Area, AreaChart, CartesianGrid, ReferenceDot, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { berlinDate, DAY_MS } from '../../../formats/values/berlin-time';
import { useLocale } from '../../../i18n/context';
import { profileTexts } from '../../../i18n/texts/profile';
import { AXIS_STYLE, GRID_COLOR, linearAxis } from '../../../ui/charts/axes';
import { ChartFrame } from '../../../ui/charts/ChartFrame';
import { DataTable } from '../../../ui/controls/DataTable';
import { highestOfStretches, type ProfileYear } from './year';

const POINTS = 365;

interface Point {
  x: number;
  kw: number | null;
}

interface LoadChartProps {
  title: string;
  xName: string;
  points: Point[];
  ticks: number[];
  tickLabel: (x: number) => string;
  pointLabel: (x: number) => string;
  peak: { x: number; kw: number; label: string };
  capKw?: number;
}

function LoadChart({ title, xName, points, ticks, tickLabel, pointLabel, peak, capKw }: LoadChartProps): ReactElement {
  const locale = useLocale();
  const y = linearAxis(peak.kw * 1.08);
  const [first = 0, last = 0] = [points[0]?.x, points.at(-1)?.x];
  const rows = points.flatMap(({ x, kw }) => (kw === null ? [] : [[pointLabel(x), locale.number(kw)]]));
  const textAnchor = peak.x - first < last - peak.x ? 'start' : 'end';
  return (
    <ChartFrame
      title={title}
      xTitle={xName}
      table={<DataTable label={title} className="max-h-64" headings={[xName, 'kW']} rows={rows} />}
    >
      <AreaChart
        responsive
        className="h-56 w-full"
        data={points}
        aria-label={title}
        margin={{ top: 12, right: 16, bottom: 0, left: 0 }}
      >
        <CartesianGrid stroke={GRID_COLOR} />
        <XAxis
          {...AXIS_STYLE}
          dataKey="x"
          type="number"
          domain={[Math.min(first, ticks[0] ?? first), last]}
          ticks={ticks}
          tickFormatter={tickLabel}
        />
        <YAxis {...AXIS_STYLE} width={50} domain={[0, y.max]} ticks={y.ticks} tickFormatter={locale.short} />
        <Area
          dataKey="kw"
          stroke="var(--color-accent)"
          fill="var(--color-accent-wash)"
          fillOpacity={0.8}
          isAnimationActive={false}
        />
        {capKw !== undefined && (
          <ReferenceLine y={capKw} stroke="var(--series-1)" strokeDasharray="6 3" strokeWidth={1.5} />
        )}
        <ReferenceDot
          x={peak.x}
          y={peak.kw}
          r={4}
          fill="var(--series-1)"
          stroke="none"
          label={{ value: peak.label, position: 'top', textAnchor, fontSize: 11, fill: 'var(--color-ink)' }}
        />
        <Tooltip
          isAnimationActive={false}
          content={({ payload: [item] }) =>
            item && (
              <div className="tooltip">
                <span>{pointLabel(item.payload.x)}</span>
                <strong>{locale.withUnit(item.payload.kw, 'kW')}</strong>
              </div>
            )
          }
        />
      </AreaChart>
    </ChartFrame>
  );
}

/** The first hours of months, or of days in a short profile. */
function calendarTicks(starts: readonly number[], isShort: boolean): number[] {
  const unit = (start: number | undefined): string =>
    start === undefined ? '' : berlinDate(start).slice(0, isShort ? 10 : 7);
  return starts.filter((start, index) => unit(start) !== unit(starts[index - 1]));
}

export const LoadCharts = memo(function LoadCharts({
  year,
  capKw,
}: {
  year: ProfileYear;
  capKw?: number;
}): ReactElement {
  const locale = useLocale();
  const texts = profileTexts(locale);
  const { starts, peakIndex, peakKw } = year;
  const values = year.hourlyKwh.map((kwh) => kwh.toNumber());
  const falling = values.toSorted((a, b) => b - a);
  const isShort = (starts.at(-1) ?? 0) - (starts[0] ?? 0) < 62 * DAY_MS;
  const course = highestOfStretches(values, POINTS).flatMap((index, place, kept): Point[] => {
    const point = { x: starts[index] ?? 0, kw: values[index] ?? 0 };
    // A long gap breaks the line.
    const missingMs =
      point.x - (starts[kept[place - 1] ?? index] ?? 0) - (index - (kept[place - 1] ?? index)) * (DAY_MS / 24);
    return missingMs >= DAY_MS ? [{ x: point.x - missingMs, kw: null }, point] : [point];
  });
  const peak = { kw: peakKw.toNumber(), label: locale.withUnit(peakKw, 'kW') };
  const peakAt = starts[peakIndex] ?? 0;
  return (
    <div className="grid gap-4 md:grid-cols-2">
      <LoadChart
        title={texts.course}
        xName={texts.time}
        points={course}
        ticks={calendarTicks(starts, isShort)}
        tickLabel={(instant) =>
          isShort ? locale.date(berlinDate(instant)).slice(0, 6) : locale.month(berlinDate(instant))
        }
        pointLabel={locale.dateTime}
        peak={{ ...peak, x: peakAt, label: `${peak.label}, ${locale.dateTime(peakAt)}` }}
        capKw={capKw}
      />
      <LoadChart
        title={texts.duration}
        xName={texts.hoursAxis}
        points={highestOfStretches(falling, POINTS).map((index) => ({ x: index + 1, kw: falling[index] ?? 0 }))}
        ticks={linearAxis(values.length).ticks.filter((tick) => tick <= values.length)}
        tickLabel={locale.short}
        pointLabel={(hours) => locale.withUnit(hours, 'h')}
        peak={{ ...peak, x: 1 }}
        capKw={capKw}
      />
    </div>
  );
});
