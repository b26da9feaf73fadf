import type { ReactElement, ReactNode } from 'react';

export interface Stat {
  label: string;
  value: string;
  detail?: ReactNode;
}

/** The few figures that are the answer. */
export function Stats({ items, isCompact }: { items: readonly Stat[]; isCompact?: boolean }): ReactElement {
  return (
    <dl className={`flex flex-wrap ${isCompact ? 'gap-x-4 max-sm:justify-between sm:gap-x-10' : 'gap-x-10 gap-y-3'}`}>
      {items.map(({ label, value, detail }) => (
        <div key={label} className="min-w-0 max-w-102">
          <dt className="font-medium text-muted text-xs">{label}</dt>
          <dd className={`font-semibold text-2xl tabular-nums tracking-tight ${isCompact ? 'max-sm:text-xl' : ''}`}>
            {value}
          </dd>
          {detail && <dd className="text-muted text-xs">{detail}</dd>}
        </div>
      ))}
    </dl>
  );
}
