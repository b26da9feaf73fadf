import { type ReactElement, type ReactNode, useId } from 'react';

interface CardProps {
  title: ReactNode;
  /** Stands beside the title. */
  aside?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Card({ title, aside, className = '', children }: CardProps): ReactElement {
  const id = useId();
  return (
    <section aria-labelledby={id} className={`card grid content-start gap-3 ${className}`}>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <h2 id={id} className="wrap-anywhere">
          {title}
        </h2>
        {aside}
      </div>
      {children}
    </section>
  );
}
