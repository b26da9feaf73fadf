import type { ButtonHTMLAttributes, ReactElement } from 'react';

const PATHS = {
  table: 'M2 3h12v10H2zM2 6.5h12M2 9.75h12M6.5 3v10',
  save: 'M8 2v8M4.5 7 8 10.5 11.5 7M3 13.5h10',
  enlarge: 'M9.5 2.5h4v4M13.5 2.5 9 7M6.5 13.5h-4v-4M2.5 13.5 7 9',
  pair: 'M2 5h11M10.5 2.5 13 5l-2.5 2.5M14 11H3M5.5 8.5 3 11l2.5 2.5',
  shrink: 'M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5',
} as const;

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: keyof typeof PATHS;
  label: string;
}

export function IconButton({ icon, label, ...button }: IconButtonProps): ReactElement {
  return (
    <button type="button" className="tool" aria-label={label} title={label} {...button}>
      <svg aria-hidden="true" viewBox="0 0 16 16" width="14" height="14">
        <path d={PATHS[icon]} fill="none" stroke="currentColor" strokeWidth="1.4" strokeLinejoin="round" />
      </svg>
    </button>
  );
}
