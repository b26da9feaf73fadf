import type { ReactElement, ReactNode } from 'react';
import { useTexts } from '../../i18n/context';
import { chartTexts } from '../../i18n/texts/chart';
import { Fold } from '../Fold';

export interface LegendItem {
  key: string;
  swatch: ReactNode;
  label: string;
  extra?: ReactNode;
}

interface ChartFrameProps {
  /** What the vertical axis shows, with its unit. */
  title: string;
  xTitle?: string;
  legend?: LegendItem[];
  /** The same figures for those who cannot or would rather not read a chart. */
  table: ReactNode;
  children: ReactNode;
}

export function ChartFrame({ title, xTitle, legend = [], table, children }: ChartFrameProps): ReactElement {
  const texts = useTexts(chartTexts);
  return (
    <figure className="min-w-0 break-inside-avoid">
      <figcaption className="font-medium text-muted text-xs">{title}</figcaption>
      {children}
      {xTitle && <p className="text-center font-medium text-muted text-xs">{xTitle}</p>}
      <ul className="mt-2 grid gap-x-4 text-xs empty:hidden">
        {legend.map(({ key, swatch, label, extra }) => (
          <li key={key} className="flex min-h-6 flex-wrap items-center gap-x-1.5">
            <span className="flex w-6 shrink-0 justify-center">{swatch}</span>
            <span className="max-w-[calc(100%-2rem)]">{label}</span>
            {extra}
          </li>
        ))}
      </ul>
      <Fold summary={texts.asTable} className="mt-1 print:hidden">
        {table}
      </Fold>
    </figure>
  );
}
