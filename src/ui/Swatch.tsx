import type { ReactElement } from 'react';
import { sheetStyle } from './sheet-style';

export function LineSwatch({ id }: { id: string }): ReactElement {
  const { color, dash } = sheetStyle(id);
  return (
    <svg aria-hidden="true" width="22" height="8" className="inline-block shrink-0">
      <line x1="0" x2="22" y1="4" y2="4" stroke={color} strokeWidth="3" strokeDasharray={dash} />
    </svg>
  );
}

export function BoxSwatch({ color }: { color: string }): ReactElement {
  return <span className="inline-block size-2.5 shrink-0 rounded-xs" style={{ background: color }} />;
}
