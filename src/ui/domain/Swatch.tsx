import type { ReactElement, ReactNode } from 'react';
import { useSheetStyle } from './sheet-style';

/** Swatches are SVG, so they print and can be drawn into a saved picture. */
function Swatch({ width = 10, children }: { width?: number; children: ReactNode }): ReactElement {
  return (
    <svg aria-hidden="true" width={width} height="10" className="inline-block shrink-0">
      {children}
    </svg>
  );
}

export function LineSwatch({ id }: { id: string }): ReactElement {
  const { color, dash } = useSheetStyle()(id);
  return (
    <Swatch width={22}>
      <line x1="0" x2="22" y1="5" y2="5" stroke={color} strokeWidth="3" strokeDasharray={dash} />
    </Swatch>
  );
}

export function BoxSwatch({ color }: { color: string }): ReactElement {
  return (
    <Swatch>
      <rect width="10" height="10" rx="2" fill={color} />
    </Swatch>
  );
}

export function DiamondSwatch(): ReactElement {
  return (
    <Swatch>
      <path d="M5 1l4 4-4 4-4-4z" fill="none" stroke="var(--color-ink)" strokeWidth="1.2" />
    </Swatch>
  );
}
