import { type ReactElement, useState } from 'react';
import type { Tariff } from '../../../engine';
import { useLocale } from '../../../i18n/context';
import type { Locale } from '../../../i18n/locale';
import { sheetName, terms } from '../../../i18n/terms';
import { compareTexts } from '../../../i18n/texts/compare';
import { useCatalogue } from '../../../storage/catalogue';
import { ExportButtons } from '../../../ui/controls/ExportButtons';
import { Disclosure } from '../../../ui/controls/Fold';
import { CheckField } from '../../../ui/controls/fields';
import { Empty, Notice } from '../../../ui/controls/Notice';
import { NoMatch } from '../../../ui/domain/SheetFilter';
import { setParams, useParams } from '../../../ui/state/location';
import { HandOn } from '../HandOn';
import { amountOf, type Comparison } from '../use-comparison';
import { RankingControls } from './RankingControls';
import { RankingTable } from './RankingTable';

function summarise({ input, site, standings, total, years }: Comparison, locale: Locale): string {
  if (!site || !standings) return '';
  const texts = compareTexts(locale);
  const { lead, others, leadYear } = standings;
  const [low, high] = [lead.tariffs[0], lead.tariffs.at(-1)].map((tariff) => tariff && amountOf(tariff, site, total));
  if (!low || !high) return others.tariffs.length > 0 ? texts.nothingSound : texts.nothingRanked;
  const sheets = texts.sheetsOf(lead.tariffs.length, years === 'newest' ? leadYear : undefined);
  const summary = texts.summary(sheets, terms(locale).total[total], locale.euro(low), locale.euro(high));
  return input.estimate ? `${summary}. ${texts.peakIsEstimated}` : summary;
}

export function Ranking({ comparison, drawn }: { comparison: Comparison; drawn: readonly Tariff[] }): ReactElement {
  const locale = useLocale();
  const texts = compareTexts(locale);
  const { site, standings, listed, total, years, reference } = comparison;
  const params = useParams();
  const { byId } = useCatalogue();
  const [isOpened, setOpened] = useState<boolean>();
  // A link's filter must not work unseen.
  const isFiltered = ['q', 'year', 'ref'].some((key) => params.has(key));
  if (isOpened === undefined && isFiltered) setOpened(true);
  return (
    <section aria-labelledby="ranking" className="card overflow-hidden p-0 print:overflow-visible">
      <div className="grid gap-x-4 gap-y-1 p-4 pb-1 print:px-0">
        <div className="flex items-baseline justify-between gap-x-3">
          <h2 id="ranking">{texts.ranking}</h2>
          <Disclosure label={texts.controls} isOpen={isOpened ?? false} onToggle={setOpened} />
        </div>
        {isOpened && <RankingControls total={total} />}
        <div className="flex flex-wrap items-center justify-between gap-x-4">
          <p id="ranking-summary" role="status" className="text-sm">
            {summarise(comparison, locale)}
          </p>
          <div className="text-muted print:hidden">
            <CheckField
              label={texts.allYearsTogether}
              checked={years === 'all'}
              onChange={(isOn) => setParams({ years: isOn ? 'all' : null })}
            />
          </div>
        </div>
        {site && reference && !reference.amount && (
          <Notice>{texts.referenceUnranked(sheetName(reference.tariff, locale))}</Notice>
        )}
      </div>
      {listed.length === 0 && <NoMatch />}
      {listed.length > 0 && !standings && <Empty>{texts.waiting}</Empty>}
      {listed.length > 0 && site && standings && (
        <>
          <RankingTable comparison={comparison} site={site} standings={standings} drawn={drawn} />
          <HandOn sheets={() => [...listed, ...comparison.namedIds.flatMap((id) => byId.get(id) ?? [])]}>
            <ExportButtons
              fileName="gasnetzvergleich"
              write={async (format) => (await import('../report')).writeComparison(comparison, format, locale)}
            />
          </HandOn>
        </>
      )}
    </section>
  );
}
