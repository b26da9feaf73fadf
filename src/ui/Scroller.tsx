import type { ReactElement, ReactNode } from 'react';

/** Lets a wide or long table scroll by itself, by keyboard too. */
export function Scroller({
  label,
  className = '',
  children,
}: {
  label: string;
  className?: string;
  children: ReactNode;
}): ReactElement {
  return (
    // biome-ignore lint/a11y: a scrolling area must take focus to be scrolled by keyboard
    <div role="group" aria-label={label} tabIndex={0} className={`relative overflow-auto ${className}`}>
      {children}
    </div>
  );
}
