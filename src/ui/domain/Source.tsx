import type { ReactElement } from 'react';
import type { Tariff } from '../../engine';
import { useLocale } from '../../i18n/context';
import { creditOf, isModelMade } from '../../i18n/credit';
import { terms, validityLabel } from '../../i18n/terms';
import { commonTexts } from '../../i18n/texts/common';

function MaybeLink({ url, children }: { url: string | undefined; children: string }): ReactElement {
  if (!url) return <>{children}</>;
  return (
    <a href={url} target="_blank" rel="noreferrer" className="link">
      {children}
    </a>
  );
}

interface SourceProps {
  tariff: Tariff;
  /** With the repository and commit that a bundled sheet was transcribed from. */
  isInFull?: boolean;
}

export function SourceLinks({ tariff, isInFull }: SourceProps): ReactElement {
  const locale = useLocale();
  const { source, provenance } = tariff;
  const credit = creditOf(tariff, locale);
  const [repository] = (isInFull && isModelMade(tariff) && /\S+\/.*/.exec(provenance?.credit ?? '')) || [];
  return (
    <span className="wrap-anywhere">
      {terms(locale).source}: <MaybeLink url={source.url}>{source.title}</MaybeLink>.{' '}
      {credit && (
        <>
          {commonTexts(locale).transcription}:{' '}
          <MaybeLink url={isModelMade(tariff) ? undefined : provenance?.url}>{credit}</MaybeLink>
          {repository && (
            <>
              {' '}
              (<MaybeLink url={provenance?.url}>{repository}</MaybeLink>)
            </>
          )}
          .
        </>
      )}
    </span>
  );
}

/** Where a sheet comes from, when it holds, and what else it says. */
export function Source({ tariff, isInFull }: SourceProps): ReactElement {
  const locale = useLocale();
  return (
    <div className="grid gap-1 text-muted text-xs">
      <p>
        <SourceLinks tariff={tariff} isInFull={isInFull} />
      </p>
      <p>
        {commonTexts(locale).validity}: {validityLabel(tariff, locale)}.{' '}
        {commonTexts(locale).upstream(tariff.upstreamIncluded)}
      </p>
      {[...new Set(tariff.notes?.map(locale.note))].map((note) => (
        <p key={note}>{note}</p>
      ))}
    </div>
  );
}
