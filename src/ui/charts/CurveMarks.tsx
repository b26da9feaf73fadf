import { type Context, createContext, type ReactElement, use } from 'react';
import { DefaultZIndexes, usePlotArea, useXAxisScale, useYAxisScale, ZIndexLayer } from 'recharts';

export interface Mark {
  id: string;
  shape: 'own' | 'turning-point';
  position: number;
  value: number;
  color: string;
}

export interface Marks {
  marks: Mark[];
  own?: { position: number; label: string };
}

/** Marks reach the chart by context, so a keystroke moves them without drawing the curves again. */
export const MarksContext: Context<Marks> = createContext<Marks>({ marks: [] });

export function CurveMarks(): ReactElement | null {
  const { marks, own } = use(MarksContext);
  const [toX, toY, area] = [useXAxisScale(), useYAxisScale(), usePlotArea()];
  if (!toX || !toY || !area) return null;
  const exactX = (own && toX(own.position)) ?? Number.NaN;
  // Until the axis has followed, a point beyond it waits at the edge, and its label points the way.
  const ownX = Math.min(Math.max(exactX, area.x), area.x + area.width);
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.scatter}>
      <g pointerEvents="none">
        {own && Number.isFinite(exactX) && (
          <g data-mark="own-line">
            <line
              x1={ownX}
              x2={ownX}
              y1={area.y}
              y2={area.y + area.height}
              stroke="var(--color-muted)"
              strokeDasharray="2 3"
            />
            <text
              x={ownX}
              y={area.y - 6}
              textAnchor={ownX > area.x + area.width - 40 ? 'end' : 'middle'}
              fontSize="12"
              fill="var(--color-ink)"
            >
              {exactX < ownX && '← '}
              {own.label}
              {exactX > ownX && ' →'}
            </text>
          </g>
        )}
        {marks.map(({ id, shape, position, value, color }) => {
          const [x = Number.NaN, y = Number.NaN] = [toX(position), toY(value)];
          if (!(x <= area.x + area.width && x >= area.x && y >= area.y && y <= area.y + area.height)) return null;
          return shape === 'own' ? (
            <circle
              key={id + shape}
              data-mark={shape}
              cx={x}
              cy={y}
              r="5"
              fill={color}
              stroke="var(--color-panel)"
              strokeWidth="1.5"
            />
          ) : (
            <path
              key={id + shape}
              data-mark={shape}
              d={`M${x} ${y - 6}l6 6-6 6-6-6z`}
              fill="var(--color-panel)"
              stroke={color}
              strokeWidth="2"
            />
          );
        })}
      </g>
    </ZIndexLayer>
  );
}
