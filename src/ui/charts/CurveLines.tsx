import { type ReactElement, useId } from 'react';
import { DefaultZIndexes, ZIndexLayer } from 'recharts';
import type { Tariff } from '../../engine';
import { highlighted, highlights } from '../domain/highlight';
import { useSheetStyle } from '../domain/sheet-style';
import type { CurveRow, CurveSet } from './curve-data';
import { type Plane, usePlane } from './plane';

/** Lifts the pen wherever the sheet has no price. */
function pathOf(rows: readonly CurveRow[], column: number, { toX, toY }: Plane): string {
  let command = 'M';
  return rows
    .map(({ position, values }) => {
      const [x, y] = [toX(position), toY(values[column]?.toNumber() ?? Number.NaN)];
      const step = Number.isFinite(x + y) ? `${command}${x.toFixed(1)} ${y.toFixed(1)}` : '';
      command = step ? 'L' : 'M';
      return step;
    })
    .join('');
}

function Line({ tariff, path, focus }: { tariff: Tariff; path: string; focus: Tariff | undefined }): ReactElement {
  const { color, dash } = useSheetStyle()(tariff.id);
  const isFocus = tariff === focus;
  return (
    <g data-curve={tariff.id} data-highlighted={isFocus || undefined} fill="none" {...highlights(tariff)}>
      <path
        d={path}
        stroke={color}
        strokeDasharray={dash}
        strokeWidth={isFocus ? 3.5 : 2}
        opacity={focus && !isFocus ? 0.25 : 1}
      />
      {/* A line is too thin to point at. */}
      <path d={path} stroke="transparent" strokeWidth={10} />
    </g>
  );
}

/** The drawn sheets, and for the moment also a highlighted one that is not drawn. */
export function CurveLines({ curves: { drawn, rows, rowsOf, landmarks } }: { curves: CurveSet }): ReactElement | null {
  const plane = usePlane();
  const clip = useId();
  const wanted = highlighted.use();
  const sheetStyle = useSheetStyle();
  if (!plane) return null;
  const lines = drawn.map((tariff, column) => ({ tariff, path: pathOf(rows, column, plane) }));
  if (wanted && !drawn.includes(wanted)) lines.push({ tariff: wanted, path: pathOf(rowsOf(wanted), 0, plane) });
  const shown = lines.filter(({ path }) => path);
  const focus = shown.find(({ tariff }) => tariff === wanted)?.tariff;
  const { left, right, top, bottom, toX, toY } = plane;
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.line}>
      <clipPath id={clip}>
        <rect x={left} y={top} width={right - left} height={bottom - top} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {shown.map((line) => (
          <Line key={line.tariff.id} {...line} focus={focus} />
        ))}
        {landmarks.map(({ tariff, position, value }) => (
          <path
            key={tariff.id}
            data-mark="turning-point"
            d={`M${toX(position)} ${toY(value.toNumber()) - 5}l5 5-5 5-5-5z`}
            fill="var(--color-panel)"
            stroke={sheetStyle(tariff.id).color}
            strokeWidth="2"
            pointerEvents="none"
          />
        ))}
      </g>
    </ZIndexLayer>
  );
}
