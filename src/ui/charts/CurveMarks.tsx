import { type ReactElement, use } from 'react';
import { DefaultZIndexes, ZIndexLayer } from 'recharts';
import type { TableSlot } from '../../engine';
import { useSheetStyle } from '../domain/sheet-style';
import type { CurveProps } from './CurveFigures';
import { LiveSite, quantityFor } from './live-site';
import { holds, type Plane, usePlane } from './plane';

const LABEL_HALF_WIDTH = 45;

/** The site's quantity for a table, which follows each keystroke, or a fixed place. */
export type MarkedPlace = { slot: TableSlot } | { at: string };

function labelAnchor(x: number, { left, right }: Plane): 'start' | 'middle' | 'end' {
  if (x > right - LABEL_HALF_WIDTH) return 'end';
  return x < left + LABEL_HALF_WIDTH ? 'start' : 'middle';
}

function SiteMark({
  curves,
  words,
  place,
  plane,
}: CurveProps & { place: MarkedPlace; plane: Plane }): ReactElement | null {
  const site = use(LiveSite);
  const sheetStyle = useSheetStyle();
  const quantity = 'at' in place ? place.at : quantityFor(site, place.slot);
  if (quantity === undefined) return null;
  const row = curves.rowAt(quantity);
  const exactX = plane.toX(row.position);
  if (!Number.isFinite(exactX)) return null;
  // Until the axis has followed, a point beyond it waits at the edge, and its label points the way.
  const x = Math.min(Math.max(exactX, plane.left), plane.right);
  return (
    <g pointerEvents="none">
      <g data-mark="own-line">
        <line x1={x} x2={x} y1={plane.top} y2={plane.bottom} stroke="var(--color-muted)" strokeDasharray="2 3" />
        <text x={x} y={plane.top - 6} textAnchor={labelAnchor(x, plane)} fontSize="12" fill="var(--color-ink)">
          {`${exactX < x ? '← ' : ''}${words.quantity(row)}${exactX > x ? ' →' : ''}`}
        </text>
      </g>
      {curves.drawn.map(({ id }, column) => {
        const y = plane.toY(row.values[column]?.toNumber() ?? Number.NaN);
        return (
          holds(plane, exactX, y) && (
            <circle
              key={id}
              data-mark="own"
              cx={x}
              cy={y}
              r="4.5"
              fill={sheetStyle(id).color}
              stroke="var(--color-panel)"
              strokeWidth="1.5"
            />
          )
        );
      })}
    </g>
  );
}

export function CurveMarks(props: CurveProps & { place: MarkedPlace }): ReactElement | undefined {
  const plane = usePlane();
  return (
    plane && (
      <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
        <SiteMark {...props} plane={plane} />
      </ZIndexLayer>
    )
  );
}
