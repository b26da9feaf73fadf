// biome-ignore-all lint/a11y: a scrolling area must take focus to be scrolled by keyboard
import type { ComponentProps, ReactElement } from 'react';

/** Lets a wide or long table scroll by itself, by keyboard too. */
export function Scroller({ label, className = '', ...rest }: { label: string } & ComponentProps<'div'>): ReactElement {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={`relative overflow-auto print:overflow-visible ${className}`}
      {...rest}
    />
  );
}
